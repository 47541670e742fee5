using System.Security.Cryptography;
using System.Text;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;

namespace AmbientVib.Surveys.Cache;

/// <summary>
/// Results that took long, kept in a survey's hidden folder: one file for each record or visit, which the next result replaces.
/// A file is the SHA-256 of the code's version, the key and the result, and then the result. So one comparison finds a file
/// that is outdated, damaged or another's. No fault of the disk leaves this class. Safe to share between threads.
/// </summary>
/// <param name="codeVersion">Null for that of the running code.</param>
internal sealed class ResultCache(Survey survey, string? codeVersion = null)
{
    public const string FolderName = ".cache";

    private const string Extension = ".result";

    /// <summary>Few, since Windows ends a path at 260 characters. Entries of one name only displace each other.</summary>
    private const int NameDigits = 16;

    private const int MostBytes = 64 << 20;

    private readonly Lock writing = new();
    private bool isClosed;

    private string FolderPath => SurveyPaths.Unlinked(Path.Combine(survey.Root, FolderName));

    /// <summary>A key that changes with any field of the inputs, however deep.</summary>
    /// <exception cref="NotSupportedException">They hold something that is not data.</exception>
    public static string KeyOf<T>(T inputs) => Convert.ToHexStringLower(SHA256.HashData(ObjectWriter.BytesOf(inputs)));

    /// <param name="owner">The folder of the record or the visit.</param>
    /// <returns>Null unless this code kept it under this key.</returns>
    public T? Find<T>(string owner, string key)
        where T : class
    {
        T? found = null;
        Attempt(() =>
        {
            var file = new FileInfo(SurveyPaths.Child(FolderPath, NameOf(owner)));
            if (file is not { Exists: true, Length: > SHA256.HashSizeInBytes and < MostBytes })
                return;
            ArraySegment<byte> bytes = File.ReadAllBytes(file.FullName);
            var result = bytes[SHA256.HashSizeInBytes..];
            if (bytes.AsSpan().StartsWith(ChecksumOf(key, result)))
                found = ObjectReader.Read<T>(result);
        });
        return found;
    }

    public void Keep<T>(string owner, string key, T result) => Change(() =>
    {
        var bytes = ObjectWriter.BytesOf(result);
        var path = SurveyPaths.Child(survey.Hidden(FolderName), NameOf(owner));
        AtomicFile.Write(path, stream => stream.Write([.. ChecksumOf(key, bytes), .. bytes]));
    });

    /// <param name="compute">Must depend on its argument alone.</param>
    public T FindOrKeep<TInput, T>(string owner, TInput input, Func<TInput, T> compute)
        where T : class
    {
        string? key = null;
        Attempt(() => key = KeyOf(input));
        if (key is not null && Find<T>(owner, key) is { } found)
            return found;
        var result = compute(input);
        if (key is not null)
            Keep(owner, key, result);
        return result;
    }

    /// <summary>Deletes the results of all other folders, and what a killed server left half written.</summary>
    public void KeepOnly(IEnumerable<string> owners) => Change(() =>
    {
        var ours = SurveyPaths.Files(FolderPath).Where(name => name.IndexOf(Extension, StringComparison.Ordinal) == NameDigits);
        foreach (var name in ours.Except(owners.Select(NameOf)))
            Attempt(() => File.Delete(Path.Combine(FolderPath, name)));
    });

    /// <summary>An analysis may outlast its server, and must then leave the folder alone.</summary>
    public void Close()
    {
        lock (writing)
            isClosed = true;
    }

    /// <summary>Whatever goes wrong here, the result can be computed again.</summary>
    private static void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is InputException or SystemException)
        {
        }
    }

    private static string NameOf(string owner) => KeyOf(owner)[..NameDigits] + Extension;

    private void Change(Action change)
    {
        lock (writing)
        {
            if (!isClosed && Survey.IsAt(survey.Root))
                Attempt(change);
        }
    }

    private byte[] ChecksumOf(string key, ReadOnlySpan<byte> result)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes($"{codeVersion ?? CodeVersion.Current}\n{key}\n"));
        hash.AppendData(result);
        return hash.GetHashAndReset();
    }
}
