using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PackLab.Notebooks;

/// <summary>The files from which Jupyter learns how to start the C# and F# kernels.</summary>
internal static class KernelSpec
{
    // Without it, the kernel serves HTTP on every network interface. Its installer has no way to set it.
    private const string LoopbackOnly = "--http-local-only";
    private const string Launcher = "launcher.py";

    private static readonly string[] Names = [".net-csharp", ".net-fsharp"];

    /// <summary>Where Jupyter looks for a user's kernels.</summary>
    public static string DataFolder =>
        Variable("JUPYTER_DATA_DIR")
        ?? (OperatingSystem.IsWindows() ? Path.Combine(Variable("APPDATA") ?? Home, "jupyter")
            : OperatingSystem.IsMacOS() ? Path.Combine(Home, "Library", "Jupyter")
            : Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(Home, ".local", "share"), "jupyter"));

    private static string Home => Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    /// <summary>
    /// Installs the kernels, bound to loopback and behind the launcher of <see cref="StopButton"/>. One that is there
    /// already keeps its other settings.
    /// </summary>
    /// <returns>The paths of their files.</returns>
    public static string[] Install(string root, string dataFolder)
    {
        var fresh = new Lazy<Dictionary<string, string>>(() => FromInstaller(root));
        return Array.ConvertAll(Names, name =>
        {
            string path = Path.GetFullPath(Path.Combine(dataFolder, "kernels", name, "kernel.json"));
            Write(path, File.Exists(path) ? File.ReadAllText(path) : fresh.Value[name]);
            return path;
        });
    }

    private static void Write(string path, string json)
    {
        try
        {
            var spec = JsonNode.Parse(json);
            var argv = spec?["argv"]?.AsArray() ?? throw new JsonException("It has no argv.");
            if (!argv.Any(argument => (string?)argument == LoopbackOnly)) argv.Add(LoopbackOnly);

            // Jupyter puts its own interpreter in the place of the first word.
            string[] launch = ["python", $"{{resource_dir}}/{Launcher}", "{connection_file}"];
            if (!argv.Any(argument => (string?)argument == launch[1]))
            {
                foreach (var (at, word) in launch.Index()) argv.Insert(at, word);
            }

            spec["interrupt_mode"] = "signal";
            (spec["env"] ??= new JsonObject())[InteractiveTool.NoTelemetry] ??= "1";
            AtomicFile.Write(Path.Combine(Path.GetDirectoryName(path)!, Launcher), Assets.Read(Launcher));
            AtomicFile.Write(path, spec.ToJsonString(NotebookFile.Json) + "\n");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InputException($"{path}: not a kernel's file. Remove it and try again. {error.Message}", error);
        }
    }

    // The installer also writes kernels for other languages, which would not be bound to loopback.
    private static Dictionary<string, string> FromInstaller(string root)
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
                ? Names.ToDictionary(name => name, Read)
                : throw new InputException($"The kernel's installer failed. {messages}");
        }
        finally
        {
            scratch.Delete(recursive: true);
        }

        string Read(string name) => File.ReadAllText(Path.Combine(scratch.FullName, name, "kernel.json"));
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
