using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PackLab.Notebooks;

/// <summary>The file from which Jupyter learns how to start the C# kernel.</summary>
internal static class KernelSpec
{
    // Without it, the kernel serves HTTP on every network interface. Its installer has no way to set it.
    private const string LoopbackOnly = "--http-local-only";
    private const string Name = ".net-csharp";

    /// <summary>Where Jupyter looks for a user's kernels.</summary>
    public static string DataFolder =>
        Variable("JUPYTER_DATA_DIR")
        ?? (OperatingSystem.IsWindows() ? Path.Combine(Variable("APPDATA") ?? Home, "jupyter")
            : OperatingSystem.IsMacOS() ? Path.Combine(Home, "Library", "Jupyter")
            : Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(Home, ".local", "share"), "jupyter"));

    private static string Home => Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    /// <summary>Installs the kernel, bound to loopback. One that is there already keeps its other settings.</summary>
    /// <returns>The path of its file.</returns>
    public static string Install(string root, string dataFolder)
    {
        string path = Path.GetFullPath(Path.Combine(dataFolder, "kernels", Name, "kernel.json"));
        try
        {
            var spec = JsonNode.Parse(File.Exists(path) ? File.ReadAllText(path) : FromInstaller(root));
            var argv = spec?["argv"]?.AsArray() ?? throw new JsonException("It has no argv.");
            if (!argv.Any(argument => (string?)argument == LoopbackOnly)) argv.Add(LoopbackOnly);
            (spec["env"] ??= new JsonObject())[InteractiveTool.NoTelemetry] ??= "1";
            AtomicFile.Write(path, spec.ToJsonString(NotebookFile.Json) + "\n");
            return path;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InputException($"{path}: not a kernel's file. Remove it and try again. {error.Message}", error);
        }
    }

    // The installer also writes kernels for other languages, which would not be bound to loopback.
    private static string FromInstaller(string root)
    {
        var scratch = Directory.CreateTempSubdirectory("packlab-");
        try
        {
            using var installer = Process.Start(
                InteractiveTool.In(root, "jupyter", "install", "--path", scratch.FullName))!;
            var errors = installer.StandardError.ReadToEndAsync();
            string messages = installer.StandardOutput.ReadToEnd() + errors.Result;
            installer.WaitForExit();
            return installer.ExitCode == 0
                ? File.ReadAllText(Path.Combine(scratch.FullName, Name, "kernel.json"))
                : throw new InputException($"The kernel's installer failed. {messages}");
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
