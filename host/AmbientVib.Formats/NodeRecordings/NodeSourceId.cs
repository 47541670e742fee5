using AmbientVib.Signals;

namespace AmbientVib.Formats.NodeRecordings;

/// <summary>The FDSN source identifiers of a node's channels, such as FDSN:XX_N1_00_H_N_Z.</summary>
internal static class NodeSourceId
{
    /// <summary>1 and 2 are the FDSN's codes for horizontal axes that need not point north and east.</summary>
    private const string AxisCodes = "12Z";

    /// <summary>The FDSN's band H starts here, above band B.</summary>
    private const double LowestHighBandHz = 80;

    /// <param name="node">From 0, in the order in which the nodes were named.</param>
    public static string[] Of(int node, int sensor, double rateHz) =>
        [.. AxisCodes.Select(axis => $"FDSN:XX_N{node + 1}_0{sensor}_{(rateHz < LowestHighBandHz ? 'B' : 'H')}_N_{axis}")];

    public static Axis AxisOf(string sourceId) => sourceId.Length > 0 && AxisCodes.IndexOf(sourceId[^1]) is >= 0 and var axis
        ? (Axis)axis
        : throw NodeRecordingReader.Malformed(Phrase.Of("recording.malformed.axis", ("id", Wording.Excerpt(sourceId))));
}
