using System.Diagnostics;
using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>
/// What <c>experiments.fsx</c> does once the library is built. Each job returns the script's exit code.
/// </summary>
/// <param name="root">The checkout: the folder that holds <c>notebooks/</c> and the tool manifest.</param>
public sealed class Experiments(string root)
{
    /// <summary>The notebooks to run, by name. Default: none, which means all.</summary>
    public IReadOnlyList<string> Notebooks { get; set; } = [];

    /// <summary>How large the experiments are. Default: <see cref="Profile.Quick"/>.</summary>
    public Profile Profile { get; set; } = Profile.Quick;

    /// <summary>The folder of outside data, if there is one.</summary>
    public string? Data { get; set; }

    /// <summary>If true, the outputs are also written back into <c>notebooks/</c>.</summary>
    public bool UpdateNotebooks { get; set; }

    /// <summary>The cluster that the notebooks' studies run on. Null, the default, is this machine.</summary>
    public Slurm? Slurm { get; set; }

    /// <summary>Runs the notebooks, and writes the report. One that fails does not stop the others.</summary>
    /// <param name="output">For progress, and for where the report is.</param>
    /// <param name="errors">For failures.</param>
    /// <returns>0, or 1 if a cell failed, or 2 for bad input.</returns>
    public int Run(TextWriter output, TextWriter errors) => Guarded(errors, () =>
    {
        var runner = new NotebookRunner(FullPath(root), Profile, Data is null ? null : FullPath(Data), output)
        {
            Slurm = Slurm,
        };
        var notebooks = Paths(runner.Notebooks).Select(path => (Path: path, File: NotebookFile.Read(path))).ToList();
        var failed = new List<string>();
        foreach (var (path, notebook) in notebooks)
        {
            output.WriteLine($"Running {notebook.Name} at the {Profile} profile");
            var (clock, savedAt) = (Stopwatch.StartNew(), File.GetLastWriteTimeUtc(path));
            if (runner.Run(notebook) is { } failure)
            {
                errors.WriteLine(failure);
                failed.Add(notebook.Name);
                continue;
            }

            output.WriteLine($"  done in {(int)clock.Elapsed.TotalSeconds} s");
            if (!UpdateNotebooks) continue;
            if (File.GetLastWriteTimeUtc(path) == savedAt) notebook.Write(path);
            else errors.WriteLine($"{notebook.Name}.ipynb was edited while it ran, so it is left as it is.");
        }

        output.WriteLine($"Report: {Report.Write(runner.Results, Profile)}");
        if (failed.Count == 0) return 0;

        errors.WriteLine($"Failed: {string.Join(", ", failed)}. The report keeps any earlier results of these.");
        return 1;
    });

    /// <summary>Tells the user's Jupyter how to start the kernel, on loopback only.</summary>
    /// <inheritdoc cref="Run" path="/param"/>
    /// <returns>0, or 2 if it cannot be installed.</returns>
    public int InstallKernel(TextWriter output, TextWriter errors) => Guarded(errors, () =>
    {
        output.WriteLine($"Installed {KernelSpec.Install(root, KernelSpec.DataFolder)}");
        output.WriteLine($"Now run `jupyter lab notebooks` in {FullPath(root)}");
        return 0;
    });

    private IEnumerable<string> Paths(string folder)
    {
        var paths = Directory.GetFiles(folder, "*.ipynb").ToDictionary(path => Path.GetFileNameWithoutExtension(path));
        return Notebooks.Count == 0
            ? paths.Values.Order(StringComparer.Ordinal)
            : Notebooks.Distinct().Select(name => paths.GetValueOrDefault(name)
                ?? throw new InputException($"There is no notebook '{name}'. {Suggestion.For(name, paths.Keys)}"));
    }

    private static string FullPath(string folder) => Directory.Exists(folder)
        ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))
        : throw new InputException($"{folder}: there is no such folder.");

    private static int Guarded(TextWriter errors, Func<int> job)
    {
        try
        {
            return job();
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            errors.WriteLine(error.Message);
            return 2;
        }
    }
}
