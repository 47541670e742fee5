using AmbientVib.Formats.Archives;
using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.GroundMotions;
using AmbientVib.Formats.Lvm;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Formats.Phones;
using AmbientVib.Formats.Sac;
using AmbientVib.Formats.Saf;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Uff;
using AmbientVib.Formats.Workbooks;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Reading;

/// <summary>Tells which format a file is in, and hands it to that format's reader. A new format is one line here.</summary>
internal static class KnownFormats
{
    public static IReadOnlyList<RecordingPart> Read(InputFile file, ReadContext context)
    {
        if (Workbook.IsWorkbook(file))
            return WorkbookRecording.Read(file, context);
        return Zip.IsZip(file) ? ZippedRecordings.Read(file, context) : ReadUnpacked(file, context);
    }

    /// <summary>Opens no archive, so that archives in archives cannot multiply their expansion.</summary>
    public static IReadOnlyList<RecordingPart> ReadUnpacked(InputFile file, ReadContext context)
    {
        if (file.Head.IsEmpty)
            throw new InputException(Finding.Serious("file-empty"));
        if (Zip.IsZip(file) || file.Head is [0x1F, 0x8B, ..])
            throw new InputException(Finding.Serious("archive-in-archive"));
        if (SacHeader.OfBinary(file.Head) is { } sac)
            return [SacReader.Read(file, sac, context)];
        if (NodeRecordingReader.IsNodeRecording(file))
            return [new(file.Stem, NodeRecordingReader.Read(MiniSeedFile.ReadRecords(file, context), context))];
        if (MiniSeedFile.IsMiniSeed(file))
            return [MiniSeedReader.Read(file, context)];
        return [ReadText(file, context)];
    }

    public static RecordingPart ReadText(InputFile file, ReadContext context)
    {
        var text = new TextSource(file, context.Options.Encoding);
        if (UffReader.IsUff(text))
            return new(file.Stem, UffReader.Read(text, context));
        context.Note(text.Decoder.Note);
        if (LvmReader.IsLvm(text))
            return new(file.Stem, LvmReader.Read(text, context));
        if (SafReader.IsSaf(text))
            return new(file.Stem, SafReader.Read(text, context));
        if (PeerReader.IsPeer(text))
            return new(file.Stem, PeerReader.Read(text, context));
        if (SacHeader.OfText(text.HeadLines) is { } sac)
            return SacReader.Read(text, sac, context);

        var layout = DelimitedLayout.Of(text, context.Options);
        if (SeriesReader.IsSeries(text, layout, context))
            return new(file.Stem, SeriesReader.Read(text, layout, context));
        return new(file.Stem, PhoneApps.Describe(DelimitedReader.Read(text, layout, context), layout.Header, file, context));
    }
}
