using System.Runtime.InteropServices;

namespace PackLab.Studies;

/// <summary>The <c>packlab</c> that a cluster's nodes run.</summary>
internal static class Worker
{
    private const string Program = "packlab.dll";

    /// <summary>
    /// The one beside this library, copied into the store so that a later build cannot change it under waiting tasks.
    /// Failing that, the installed tool.
    /// </summary>
    public static string[] Command(string clusterFolder)
    {
        var library = typeof(Worker).Assembly;
        string source = Path.GetDirectoryName(library.Location) ?? "";
        if (!File.Exists(Path.Combine(source, Program))) return ["packlab"];

        string build = RunId.Digest(
            RunId.Build(library) + RunId.Digest(File.ReadAllBytes(Path.Combine(source, Program))));
        string copy = Path.Combine(clusterFolder, $"code-{build[..12]}");
        if (!Directory.Exists(copy)) Copy(source, copy);
        string dotnet = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet"));
        return [dotnet, Path.Combine(copy, Program)];
    }

    private static void Copy(string source, string target)
    {
        string draft = $"{target}.{Guid.NewGuid():N}.tmp", native = Path.Combine(source, "runtimes");
        try
        {
            string[] deeper = Directory.Exists(native)
                ? Directory.GetFiles(native, "*", SearchOption.AllDirectories)
                : [];
            foreach (string file in Directory.GetFiles(source).Concat(deeper))
            {
                string path = Path.Combine(draft, Path.GetRelativePath(source, file));
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.Copy(file, path);
            }

            Directory.Move(draft, target);
        }
        catch (IOException error)
        {
            if (Directory.Exists(draft)) Directory.Delete(draft, recursive: true);

            // Another process may have been quicker.
            if (!Directory.Exists(target))
            {
                throw new InputException($"The store cannot take the code: {error.Message}", error);
            }
        }
    }
}
