namespace AmbientVib.Simulation.Nodes;

/// <param name="Sensors">One or two.</param>
internal sealed record SimulatedNodeSettings(IReadOnlyList<VirtualSensor> Sensors)
{
    /// <summary>Of the noise and the polling.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Tells nodes apart; the seed by default.</summary>
    public int? Number { get; init; }

    /// <summary>The fraction by which the node's timer runs fast.</summary>
    public double CrystalError { get; init; } = 8e-6;

    /// <summary>As if it had been set over the cable before.</summary>
    public string? PairingCode { get; init; }

    /// <summary>The root of its card; null for no card.</summary>
    public string? CardFolder { get; init; }
}
