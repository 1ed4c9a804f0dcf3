namespace PackLab;

/// <summary>
/// Writes a file whole or not at all, so that a crash or a full disk never spoils an earlier version.
/// </summary>
internal static class AtomicFile
{
    /// <summary>Writes UTF-8 to a draft beside the file, then renames it. The folder is made if need be.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, string text) => Replace(path, stream =>
    {
        using var writer = new StreamWriter(stream);
        writer.Write(text);
    });

    /// <summary>Writes bytes in the same way and, if asked, waits until they would outlast a power cut.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void WriteBytes(string path, byte[] bytes, bool toDisk = false) => Replace(path, stream =>
    {
        stream.Write(bytes);
        if (stream is FileStream file) file.Flush(toDisk);
    });

    /// <summary>Refuses now what <see cref="Write"/> would refuse later, and leaves the file as it is.</summary>
    public static void RequireWritable(string path) => WithDraft(path, (draft, target) =>
    {
        if (IsStream(target)) return;
        File.WriteAllText(draft, "");

        // Only the real name can show that it is too long, or holds a character that the file system forbids.
        if (!File.Exists(target)) File.Create(target, bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
    });

    private static void Replace(string path, Action<Stream> write) => WithDraft(path, (draft, target) =>
    {
        using (var stream = Open(IsStream(target) ? target : draft)) write(stream);
        if (IsStream(target)) return;

        if (File.Exists(target) && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
        }

        File.Move(draft, target, overwrite: true);
    });

    // Opened by its name, a stream that is redirected to a file would write over what that file has.
    private static Stream Open(string path) => path switch
    {
        "/dev/stdout" or "/dev/fd/1" => Console.OpenStandardOutput(),
        "/dev/stderr" or "/dev/fd/2" => Console.OpenStandardError(),
        _ => new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0),
    };

    private static void WithDraft(string path, Action<string, string> act)
    {
        string? draft = null;
        try
        {
            string target = Resolve(path), folder = Path.GetDirectoryName(target) ?? target;
            if (Directory.Exists(target) || Path.EndsInDirectorySeparator(target))
            {
                throw new InputException($"{path}: this is a folder. Name a file in it.");
            }

            if (File.Exists(target) && new FileInfo(target).IsReadOnly)
            {
                throw new InputException($"{path}: the file is read-only. Name another.");
            }

            Directory.CreateDirectory(folder);
            act(draft = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp"), target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = draft is null ? error.Message : error.Message.Replace(draft, path, StringComparison.Ordinal);
            throw new InputException($"{path}: cannot be written. {cause}", error);
        }
        finally
        {
            if (File.Exists(draft)) File.Delete(draft);
        }
    }

    /// <summary>The full path of the file that writing replaces. A link stays a link.</summary>
    public static string Resolve(string path) => new FileInfo(path) is { LinkTarget: not null } link && !IsStream(path)
        ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
        : Path.GetFullPath(path);

    // A rename would replace the device itself.
    private static bool IsStream(string path) =>
        path is "/dev/null" or "/dev/stdout" or "/dev/stderr" || path.StartsWith("/dev/fd/", StringComparison.Ordinal);
}
