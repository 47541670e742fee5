using System.Globalization;

namespace AmbientVib.Formats.NodeRecordings.Frames;

/// <summary>Tells a node from every other. A board's has 48 bits, and only a simulated node sets any of the rest.</summary>
internal readonly record struct NodeSerial(long Number)
{
    public bool IsSimulated => Number >> 48 != 0;

    public override string ToString() => Number.ToString("X12", CultureInfo.InvariantCulture);
}
