namespace AmbientVib.Structures.Members;

/// <summary>A plane moment frame, over the storeys in which its sections stay the same.</summary>
internal sealed record Frame
{
    public required MemberPlace Place { get; init; }

    /// <summary>Its place in the file, from 1.</summary>
    public int Number { get; init; } = 1;

    public required IReadOnlyList<double> BaysM { get; init => field = new ValueList<double>(value); }

    /// <summary>One for each column line: one more than the bays.</summary>
    public required IReadOnlyList<Section> Columns { get; init => field = new ValueList<Section>(value); }

    /// <summary>Null for rigid beams.</summary>
    public required Section? Beam { get; init; }

    public bool IsPinnedAtBase { get; init; }

    public double? ElasticModulusPa { get; init; }

    public double? StiffnessFactor { get; init; }

    public Phrase Label => Place.Name ?? Phrase.Of("member.frame", ("number", Number));
}
