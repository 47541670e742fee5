namespace AmbientVib.Modal.Directions;

/// <summary>Says why the lowest mode that sensors along one axis show may not be that direction's fundamental.</summary>
internal sealed class SingleAxis(IReadOnlyList<ShapeChannel> channels)
{
    /// <summary>Null if it may be the fundamental.</summary>
    /// <param name="above">The modes above it along the same axis.</param>
    public string? ReasonToPassOver(Mode mode, List<Mode> above)
    {
        bool IsLowDown(Mode one) => HeightProfile.MovesMostLowDown(one, channels);
        if (IsLowDown(mode) && !above.TrueForAll(IsLowDown))
            return "it moves a lower floor far more than the top one.";
        if (above.Find(other => LeaksFromAside(mode, other)) is not { } stronger)
            return null;
        return Words.Of($"it moves the sensors far less than the one at {stronger.FrequencyHz:G4} Hz, as a mode of the other ")
            + "direction or torsion would. Record both horizontal axes, named x and y, to settle it.";
    }

    /// <summary>
    /// A sensor along one axis also feels the other direction's mode, torsion and its own surroundings, a little. But a
    /// fundamental displaces the sensors more than any mode above it.
    /// </summary>
    private static bool LeaksFromAside(Mode lower, Mode higher)
    {
        if (lower.Strength is not { } weak || higher.Strength is not { } strong)
            return false;
        var isHump = lower.DampingRatio > 0.07;
        var isFarClearer = strong.Prominence > (isHump ? 3 : 10) * weak.Prominence;
        var isTooNearForSecondMode = higher.FrequencyHz < ModeDirections.FirstFamilyRatio * lower.FrequencyHz;
        var share = isTooNearForSecondMode
            ? (isFarClearer || ModalAssurance.Between(lower.Shape, higher.Shape) > 0.5 ? 0.5 : 0.05)
            : (isFarClearer ? 0.25 : 0);
        return weak.VelocityVariance / Math.Pow(lower.FrequencyHz, 2) < share * strong.VelocityVariance / Math.Pow(higher.FrequencyHz, 2);
    }
}
