using System.Text.Json.Nodes;
using AmbientVib.Acquisition.Checks;
using AmbientVib.Cli.Shell;
using AmbientVib.Simulation.Buildings;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Cli.Commands.Field;

/// <summary>What <c>simulate</c> prints: where its node is, and the truth about its building.</summary>
/// <param name="FirstTry">Of the simulated crew, if there is one.</param>
internal sealed record SimulateOutput(VirtualStructure Structure, BeatPlan? FirstTry)
{
    public CommandOutput OfNode(string address) => Of(
        new() { ["address"] = address }, Phrase.Of("simulate.node", ("address", address)), Phrase.Of("simulate.how-to-stop"));

    public CommandOutput OfCard(string folder, string file) => Of(
        new() { ["card"] = folder, ["file"] = file },
        Phrase.Of("simulate.card", ("file", file)),
        Phrase.Of("simulate.how-to-read", ("folder", folder)));

    private CommandOutput Of(JsonObject json, Phrase place, Phrase next) => new()
    {
        Json = () =>
        {
            json["modes"] = Structure.Modes.ToJsonArray(mode => new JsonObject
            {
                ["direction"] = mode.Kind.ToString().ToLowerInvariant(),
                ["frequencyHz"] = mode.FrequencyHz,
                ["dampingRatio"] = mode.DampingRatio,
            });
            json["crew"] = FirstTry is null ? null : new JsonObject
            {
                ["direction"] = FirstTry.Direction?.Word(),
                ["beatHz"] = FirstTry.BeatHz,
                ["pushStartS"] = FirstTry.FirstBeatS,
                ["pushEndS"] = FirstTry.StopS,
            };
            return json;
        },
        Print = terminal =>
        {
            var (x, y) = (Structure.Fundamental(VirtualModeKind.X), Structure.Fundamental(VirtualModeKind.Y));
            terminal.Paragraph(place.ToString());
            terminal.Paragraph(Phrase.Text("simulate.periods", ("xS", x.PeriodS), ("yS", y.PeriodS)));
            if (FirstTry is { } plan)
            {
                terminal.Paragraph(Phrase.Text(
                    "simulate.crew",
                    ("axis", plan.Direction?.Word()), ("beatHz", plan.BeatHz),
                    ("startS", plan.FirstBeatS), ("endS", plan.StopS)));
            }

            terminal.Paragraph(next.ToString());
        },
    };
}
