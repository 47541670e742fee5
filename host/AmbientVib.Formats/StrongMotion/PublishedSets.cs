namespace AmbientVib.Formats.StrongMotion;

/// <summary>Makes one record of the files that an agency publishes for a station and an earthquake.</summary>
internal static class PublishedSets
{
    /// <summary>Each channel once, at its best stage. Where floors count from 1 at the ground, floor 1 becomes 0.</summary>
    public static List<RecordingPart> Chosen(IReadOnlyList<RecordingPart> parts, ReadContext context)
    {
        static string NameOf(RecordingPart part) => part.Recording.Channels[0].Name;

        var stages = parts.Where(part => part.Stage is not null).ToLookup(NameOf, part => part.Stage);
        var byIsLesser = parts.ToLookup(part => part.Stage < stages[NameOf(part)].Max());
        context.NoteLeftOut([.. byIsLesser[true].Select(part => part.Source)], Phrase.Of("left-out.other-stage"));

        var kept = byIsLesser[false].ToList();
        var floors = kept.Where(part => part.CountsGroundAsFirstFloor)
            .Select(part => part.Recording.Channels[0].Placement.Floor).ToList();
        if (!floors.Contains(1) || floors.Contains(0))
            return kept;
        context.Note(Finding.Note("first-floor-is-ground"));
        return kept.ConvertAll(OnTheGround);
    }

    private static RecordingPart OnTheGround(RecordingPart part)
    {
        if (part is not { CountsGroundAsFirstFloor: true, Recording.Channels: [{ Placement.Floor: 1 } channel] })
            return part;
        var grounded = channel with { Placement = channel.Placement with { Floor = 0 } };
        return part with { Recording = part.Recording with { Channels = [grounded] } };
    }
}
