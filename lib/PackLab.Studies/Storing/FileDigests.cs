using System.Collections.Concurrent;
using System.Security.Cryptography;

namespace PackLab.Studies;

/// <summary>The contents of files and folders as digests, each read once.</summary>
internal sealed class FileDigests
{
    private readonly ConcurrentDictionary<string, (string Stamp, string? Digest)> known = [];

    /// <summary>Null if there is no such file or folder.</summary>
    /// <exception cref="InputException">It cannot be read.</exception>
    public string? Of(string path) => known.GetOrAdd(path, _ => (StampOf(path), Read(path))).Digest;

    /// <summary>Whether it differs from when it was read. Only one that was touched since is read again.</summary>
    public bool HasChanged(string path) =>
        known.TryGetValue(path, out var then) && StampOf(path) != then.Stamp && Read(path) != then.Digest;

    private static string StampOf(string path) => string.Join('\0', FilesAt(path).Select(file => new FileInfo(file))
        .Select(file => file.Exists ? $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}" : ""));

    private static string? Read(string path)
    {
        if (!Path.Exists(path)) return null;
        try
        {
            return RunId.Digest(string.Join('\0', FilesAt(path).Select(file =>
            {
                using var bytes = File.OpenRead(file);
                string name = Path.GetRelativePath(path, file).Replace('\\', '/');
                return $"{name} {Convert.ToHexString(SHA256.HashData(bytes))}";
            })));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"'{path}' decides a method's results, and cannot be read: {error.Message}", error);
        }
    }

    /// <summary>Of a folder, all but what is hidden, and the cache that Python writes as it runs.</summary>
    private static IEnumerable<string> FilesAt(string path) => !Directory.Exists(path) ? [path]
        : Directory.EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true })
            .Where(file => Path.GetFileName(Path.GetDirectoryName(file)) != "__pycache__")
            .Order(StringComparer.Ordinal);
}
