using AmbientVib.Acquisition.Links;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Nodes;

/// <summary>A node to record from, and where it stands. The session disposes of the link.</summary>
internal sealed record NodeSetup(IByteLink Link)
{
    /// <summary>Starts its channels' names. By default n1, n2 and so on; a second sensor adds "b".</summary>
    public string? Name { get; init; }

    public string? PairingCode { get; init; }

    public Placement Placement { get; init; } = Placement.Unknown;

    /// <summary>By default the first sensor's floor and heading, at an unknown position.</summary>
    public Placement? SecondPlacement { get; init; }

    public Placement PlacementOf(int sensor) => sensor == 0
        ? Placement with { Sensor = Name }
        : (SecondPlacement ?? Placement with { XM = null, YM = null }) with { Sensor = $"{Name}b" };
}
