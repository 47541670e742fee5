using AmbientVib.Structures.Members;

namespace AmbientVib.Structures;

/// <summary>A shear wall, rectangular or T in plan.</summary>
public sealed record Wall
{
    public required double LengthM { get; init; }

    public required double ThicknessM { get; init; }

    /// <summary>Of its length, anticlockwise from the x axis.</summary>
    public double AngleDeg { get; init; }

    /// <summary>Of its top above the base; null for the building's.</summary>
    public double? HeightM { get; init; }

    /// <summary>Its centre in plan.</summary>
    public double? XM { get; init; }

    /// <inheritdoc cref="XM"/>
    public double? YM { get; init; }

    /// <summary>Makes it a T section, whose flange lies within <see cref="LengthM"/>.</summary>
    public double? FlangeWidthM { get; init; }

    public double? FlangeThicknessM { get; init; }

    internal string? Name { get; init; }

    /// <summary>Its place in the file, from 1, by which a wall with no name is called.</summary>
    internal int? Number { get; init; }

    internal int FromStorey { get; init; } = 1;

    /// <summary>Where this section ends; null to go by <see cref="HeightM"/>.</summary>
    internal int? ToStorey { get; init; }

    internal double? ElasticModulusPa { get; init; }

    internal double? StiffnessFactor { get; init; }

    /// <summary>Null to go by the building's system.</summary>
    internal bool? IsMasonry { get; init; }

    /// <summary>Whether every floor holds it against rotation, as deep spandrels hold a pier.</summary>
    internal bool IsFixedAtFloors { get; init; }

    /// <summary>Shear over drift in each of its storeys, where that is known from elsewhere.</summary>
    internal double? StoreyStiffnessNPerM { get; init; }

    /// <summary>The vertical steel's share of the gross area.</summary>
    internal double? ReinforcementRatio { get; init; }

    /// <summary>The axial load in this section's lowest storey, over its gross area times the concrete's strength.</summary>
    internal double? AxialLoadRatio { get; init; }

    /// <summary>In all of this section's storeys and in both senses, in place of what its reinforcement gives.</summary>
    internal double? YieldMomentNm { get; init; }

    internal IReadOnlyList<Opening> Openings { get; init => field = new ValueList<Opening>(value); } = new ValueList<Opening>([]);

    /// <summary>Whether it acts storey by storey, as a spring between the floors.</summary>
    internal bool IsSpring => IsFixedAtFloors || StoreyStiffnessNPerM is not null;

    internal Phrase Label => Name ?? Phrase.Of("member.wall", ("number", Number));

    internal MemberPlace Place => new(Name, AngleDeg, XM, YM, FromStorey, ToStorey, HeightM, LengthM);

    /// <summary>Its length less the openings in a storey, at the level where they are widest together.</summary>
    internal double NetLengthM(int storey)
    {
        var openings = Openings.Where(opening => opening.IsIn(storey)).ToList();
        double OpenM(double levelM) =>
            openings.Where(each => levelM >= each.SillM && levelM < each.SillM + each.HeightM).Sum(each => each.WidthM);
        return LengthM - openings.Select(opening => OpenM(opening.SillM)).DefaultIfEmpty().Max();
    }

    /// <summary>The key whose value makes the section impossible, and the fault; null for a sound section.</summary>
    internal (string Key, Finding Fault)? SectionFault()
    {
        (string, Finding) Fault(string key, double? valueM, string limitKey, double? limitM) => (key, Finding.Serious(
            "wall-section-impossible", ("storey", FromStorey), ("key", key), ("valueM", valueM), ("limitKey", limitKey),
            ("limitM", limitM)));
        if (ThicknessM > LengthM)
            return Fault("thickness_m", ThicknessM, "length_m", LengthM);
        if (FlangeThicknessM >= LengthM)
            return Fault("flange_thickness_m", FlangeThicknessM, "length_m", LengthM);
        return FlangeWidthM < ThicknessM ? Fault("thickness_m", ThicknessM, "flange_width_m", FlangeWidthM) : null;
    }
}
