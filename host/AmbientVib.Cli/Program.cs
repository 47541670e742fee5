using AmbientVib.Cli;
using AmbientVib.Cli.Shell;

using var profile = args is ["analyze", ..] ? StartupProfile.Start() : null;
return await Tool.RunAsync(args, Terminal.OfProcess());
