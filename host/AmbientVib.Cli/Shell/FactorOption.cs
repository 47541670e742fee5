using System.CommandLine;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Cli.Shell;

/// <summary><c>--factor</c>, for every command that carries an ambient period to the earthquake level.</summary>
internal sealed class FactorOption
{
    /// <summary>Shaking never stiffens a building, and only heavy damage more than doubles its period.</summary>
    private const double Least = 1, Most = 3;

    private readonly Option<double?> factor = NumberOptions.Between(
        "--factor",
        "1.25",
        "Earthquake period over ambient period. The default is 1.25, or 1 for an earthquake record.",
        Least,
        Most);

    public FactorOption(Command command) => command.Options.Add(factor);

    public double? Given(ParseResult parsed) => parsed.GetValue(factor);

    public double Read(ParseResult parsed) => Given(parsed) ?? EarthquakeFactor.Default;
}
