using AmbientVib.Signals;

namespace AmbientVib.Surveys.Folder;

/// <summary>The photos of a record's sensor places: JPEG and PNG files in one folder.</summary>
internal sealed record RecordPhotos(string Folder)
{
    public const int MostBytes = 8 << 20;

    public IReadOnlyList<string> Names => [.. SurveyPaths.Files(Folder).Where(name => MediaTypeOf(name) is not null)];

    /// <summary>Null for a file that is no photo.</summary>
    public static string? MediaTypeOf(string name) => Path.GetExtension(name).ToLowerInvariant() switch
    {
        ".jpg" or ".jpeg" => "image/jpeg",
        ".png" => "image/png",
        _ => null,
    };

    public static InputException NoPhoto(string name) =>
        new(Finding.Serious("photo-unreadable"), name);

    public string PathOf(string name) => SurveyPaths.Child(Folder, name);

    /// <summary>They are numbered, so that they keep the order in which they were taken.</summary>
    public string Add(string givenName, byte[] bytes) => StoredText.Alone(Folder, () =>
    {
        // The record may have been moved meanwhile, and a folder of photos alone would pass for a damaged one.
        var record = new DirectoryInfo(Folder).Parent!;
        Survey.Existing(record.Parent!.FullName, record.Name);
        var extension = bytes switch
        {
            [0xFF, 0xD8, 0xFF, ..] => "jpg",
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "png",
            _ => throw NoPhoto(givenName),
        };
        var name = Enumerable.Range(Names.Count + 1, short.MaxValue).Select(number => $"photo-{number:00}.{extension}")
            .First(each => !File.Exists(PathOf(each)));
        AtomicFile.Write(PathOf(name), stream => stream.Write(bytes));
        return name;
    });
}
