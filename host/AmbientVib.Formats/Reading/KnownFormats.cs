using AmbientVib.Formats.Archives;
using AmbientVib.Formats.Arrays;
using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.GroundMotions;
using AmbientVib.Formats.Loggers;
using AmbientVib.Formats.Lvm;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Formats.NodeRecordings.Cards;
using AmbientVib.Formats.Phones;
using AmbientVib.Formats.Sac;
using AmbientVib.Formats.Saf;
using AmbientVib.Formats.Slist;
using AmbientVib.Formats.StationXml;
using AmbientVib.Formats.StrongMotion;
using AmbientVib.Formats.Tdms;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Uff;
using AmbientVib.Formats.Wav;
using AmbientVib.Formats.Workbooks;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Reading;

/// <summary>Tells which format a file is in, and hands it to that format's reader. A new format is one line here.</summary>
internal static class KnownFormats
{
    public static IReadOnlyList<RecordingPart> Read(InputFile file, ReadContext context) =>
        ReadUnlessArchive(file, context) ?? ArchiveReader.Read(file, context);

    /// <summary>Null for an archive of other files, and no part for StationXML.</summary>
    public static IReadOnlyList<RecordingPart>? ReadUnlessArchive(InputFile file, ReadContext context)
    {
        if (file.Head.IsEmpty)
            throw new InputException(Finding.Serious("file-empty"));
        if (ReadNodes(file, context) is { } own)
        {
            context.HasAzimuths = false;
            return [own];
        }

        if (Workbook.IsWorkbook(file))
            return WorkbookRecording.Read(file, context);
        if (NumpyReader.IsNpy(file) || NumpyReader.IsNpz(file))
            return [new(file.Stem, NumpyReader.Read(file, context))];
        if (ArchiveReader.IsArchive(file))
            return null;
        if (Hdf5Reader.IsHdf5(file))
            return [new(file.Stem, Hdf5Reader.Read(file, context))];
        if (MatReader.IsMat(file))
            return [new(file.Stem, MatReader.Read(file, context))];
        if (WavReader.IsWav(file))
            return [new(file.Stem, WavReader.Read(file, context))];
        if (TdmsReader.IsTdms(file))
            return [new(file.Stem, TdmsReader.Read(file, context))];
        if (Inventory.IsStationXml(file))
        {
            context.Inventories.Add(InputFile.Of(file.Name, file.ReadAll()));
            return [];
        }

        return ReadSeismic(file, context)
            ?? (UnreadFormats.RefusalOf(file) is { } refusal ? throw refusal : ReadText(file, context));
    }

    public static IReadOnlyList<RecordingPart> ReadText(InputFile file, ReadContext context)
    {
        var text = new TextSource(file, context.Options.Encoding);
        if (UffReader.IsUff(text))
            return [new(file.Stem, UffReader.Read(text, context))];
        if (ReadStrongMotion(text, context) is { } parts)
            return parts.ConvertAll(part => part with { Recording = part.Recording with { IsOfEarthquake = true } });
        context.Note(text.Decoder.Note);
        if (SlistReader.IsSlist(text))
            return SlistReader.Read(text, context);
        if (SacHeader.OfText(text.HeadLines) is { } sac)
            return [SacReader.Read(text, sac, context)];
        return [new(file.Stem, ReadLoggersText(text, context))];
    }

    private static RecordingPart? ReadNodes(InputFile file, ReadContext context)
    {
        if (CardFile.IsCardFile(file))
            return CardReader.Read([file], context);
        return !ArchiveReader.IsArchive(file) && NodeRecordingReader.IsNodeRecording(file)
            ? new(file.Stem, NodeRecordingReader.Read(MiniSeedFile.ReadRecords(file, context), context))
            : null;
    }

    private static IReadOnlyList<RecordingPart>? ReadSeismic(InputFile file, ReadContext context)
    {
        var sac = SacHeader.OfBinary(file.Head);
        if (sac is null && !MiniSeedFile.IsMiniSeed(file))
            return null;
        if (file.IsOnDisk)
            context.SeedPaths.Add(Path.GetFullPath(file.Name));
        return [sac is null ? MiniSeedReader.Read(file, context) : SacReader.Read(file, sac, context)];
    }

    private static List<RecordingPart>? ReadStrongMotion(TextSource text, ReadContext context) =>
        KnetReader.IsKnet(text) ? [KnetReader.Read(text, context)]
        : CosmosReader.IsCosmos(text) ? CosmosReader.Read(text, context)
        : CsmipReader.IsCsmip(text) ? CsmipReader.Read(text, context)
        : SmcReader.IsSmc(text) ? [SmcReader.Read(text, context)]
        : EsmReader.IsEsm(text) ? [EsmReader.Read(text, context)]
        : null;

    private static Recording ReadLoggersText(TextSource text, ReadContext context)
    {
        if (LvmReader.IsLvm(text))
            return LvmReader.Read(text, context);
        if (SafReader.IsSaf(text))
            return SafReader.Read(text, context);
        if (PeerReader.IsPeer(text))
            return PeerReader.Read(text, context);
        if (SensorConnect.IsExport(text))
            return SensorConnect.Read(text, context);
        if (SerialLog.IsSerialLog(text))
            return SerialLog.Read(text, context);

        var layout = DelimitedLayout.Of(text, context.Options);
        return SeriesReader.IsSeries(text, layout, context)
            ? SeriesReader.Read(text, layout, context)
            : PhoneApps.Describe(DelimitedReader.Read(text, layout, context), layout.Header, text.File, context);
    }
}
