using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Sessions;

internal sealed record RecorderSettings
{
    public const double DefaultConnectTimeoutS = 8;

    /// <summary>
    /// Null for each node's own choice. Sensors of another kind than the one that has it take their matching rate.
    /// </summary>
    public double? RateHz { get; init; }

    /// <inheritdoc cref="RateHz"/>
    public double? RangeG { get; init; }

    /// <summary>How long a node may take to answer at first. Once recording has begun, it is waited for without end.</summary>
    public double ConnectTimeoutS { get; init; } = DefaultConnectTimeoutS;

    /// <summary>Never zero. A node's counters start at the stream's id.</summary>
    public Func<uint> NewStreamId { get; init; } = () => (uint)Random.Shared.NextInt64(1, 1L << 32);

    /// <param name="models">Of all the session's sensors.</param>
    public SamplingMode ModeFor(SamplingMode preferred, IReadOnlyList<SensorModel> models) => new(
        CodeOf(RateHz, models.SelectMany(model => model.RatesHz), "Hz", "--rate") ?? preferred.RateCode,
        CodeOf(RangeG, models.SelectMany(model => model.RangesG), "g", "--range") ?? preferred.RangeCode);

    private static int? CodeOf(double? wanted, IEnumerable<(int Code, double Value)> offered, string unit, string option)
    {
        if (wanted is null)
            return null;
        var codes = offered.DistinctBy(each => each.Value).ToDictionary(each => each.Value, each => each.Code);
        return codes.TryGetValue(wanted.Value, out var code)
            ? code
            : throw new InputException(
                Finding.Serious(
                    "sensor-lacks-setting", ("wanted", wanted), ("unit", unit), ("offered", codes.Keys.Order().ToList())),
                place: option);
    }
}
