using AmbientVib.Formats.Buildings;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.UseCases.Design;

namespace AmbientVib.UseCases.Tests.Design;

/// <summary>The model is a two-storey shear building, whose frequencies are as 1 to 2.618 and whose shapes are golden.</summary>
public class ModeMatchTests
{
    private const double Golden = 0.6180340;

    private static readonly BuildingSource Source = new(
        BuildingFile.Parse("""
            height_m = 6
            storeys = 2
            storey_mass_t = 100
            walls = [
              { length_m = 4, thickness_m = 0.2, storey_stiffness_kn_per_m = 1e5 },
              { length_m = 4, thickness_m = 0.2, storey_stiffness_kn_per_m = 9e5, angle_deg = 90 },
            ]
            """),
        []);

    [Fact]
    public void The_first_mode_sets_the_factor_and_the_second_shows_its_error_and_MAC()
    {
        var modal = Modal(Axis.X, [1, 2], (4, [Golden, 1]), (10, [1, 0]));

        var result = ModelResult.Of(Source, new() { Modal = modal });

        Assert.Equal(Math.Pow(8 * Math.PI / Golden, 2) / 1000, result.Calibration.Factors[PlanDirection.X], 1e-5);
        Assert.Equal([true, false], result.Matches.Select(match => match.WasFitted));
        Assert.Equal(1, result.Matches[0].Mac.Value, 1e-9);
        Assert.Equal((10 / (4 * 2.618034)) - 1, result.Matches[1].Error, 1e-5);
        Assert.Equal(1 / (1 + (Golden * Golden)), result.Matches[1].Mac.Value, 1e-6);
    }

    [Fact]
    public void Sensors_on_unknown_floors_give_no_MAC_and_a_warning()
    {
        var result = ModelResult.Of(Source, new() { Modal = Modal(Axis.X, [null, null], (4, [Golden, 1])) });

        Assert.Null(result.Matches.Single().Mac);
        Assert.Contains(result.Findings.Messages(), warning => warning.Contains("floor is not known"));
    }

    [Fact]
    public void A_period_of_unknown_direction_is_not_guessed_onto_an_axis() => Assert.Contains(
        "direction",
        Assert.Throws<InputException>(() => ModelResult.Of(Source, new() { Modal = Modal(null, [2], (4, [1])) })).Cause);

    private static ModalResult Modal(Axis? axis, int?[] floors, params (double Hz, double[] Shape)[] found)
    {
        var modes = found.Select(mode => new Mode
        {
            FrequencyHz = mode.Hz,
            FrequencySdHz = 0.01,
            DampingRatio = 0.02,
            DampingRatioSd = 0.002,
            Shape = mode.Shape,
            SignalToNoise = 100,
            Direction = axis is null ? null : ModeDirection.X,
        }).ToList();
        return new()
        {
            Channels = [.. floors.Select((floor, i) => new ShapeChannel($"c{i}", axis, new() { Floor = floor }))],
            Method = IdentificationMethod.Combined,
            Band = new(0.1, 25),
            UsedDurationS = 600,
            Modes = modes,
            Fundamentals = [new(axis, modes[0], 600)],
        };
    }
}
