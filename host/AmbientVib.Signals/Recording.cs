namespace AmbientVib.Signals;

/// <summary>Channels that share a time axis.</summary>
public sealed record Recording
{
    public Recording(IReadOnlyList<Channel> channels)
    {
        ArgumentNullException.ThrowIfNull(channels);
        if (channels.Count == 0)
            throw new ArgumentException("A recording needs a channel.", nameof(channels));
        Channels = channels;
    }

    public IReadOnlyList<Channel> Channels { get; init; }

    /// <summary>The instant that is time zero, where the file gives one.</summary>
    public DateTimeOffset? StartUtc { get; init; }

    /// <summary>The format it was read from, in words.</summary>
    public string? Format { get; init; }

    /// <summary>Whether the format holds only earthquakes, whose records are often cut down to the strong motion.</summary>
    internal bool IsOfEarthquake { get; init; }

    /// <summary>The StationXML files that describe its channels, whether they were named or only lay beside it.</summary>
    internal IReadOnlyList<string> MetadataPaths { get; init; } = [];

    /// <summary>What the reader left out, repaired or assumed.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The messages of <see cref="Findings"/>.</summary>
    public IReadOnlyList<string> Notes
    {
        get => Findings.Messages();
        init => Findings = [.. value.Select(Finding.Given)];
    }

    public double DurationS => Channels.Max(channel => channel.EndS) - Channels.Min(channel => channel.StartS);
}
