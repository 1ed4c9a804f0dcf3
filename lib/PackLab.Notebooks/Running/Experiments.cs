using System.Diagnostics;
using PackLab.Mip;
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

    /// <summary>
    /// The back end of the papers' models. Its results get a folder of their own, as <c>results/quick-highs</c>. Null,
    /// the default, leaves the choice to each notebook.
    /// </summary>
    public Backend? Solver { get; set; }

    /// <summary>The folder of outside data, if there is one.</summary>
    public string? Data { get; set; }

    /// <summary>If true, the outputs are also written back into <c>notebooks/</c>.</summary>
    public bool UpdateNotebooks { get; set; }

    /// <summary>If true, each chart is also exported as a PNG file, by the installed Chromium or Chrome.</summary>
    public bool Images { get; set; }

    /// <summary>If true, no notebook runs, and the report is written from the results that were saved.</summary>
    public bool ReportOnly { get; set; }

    /// <summary>The cluster that the notebooks' studies run on. Null, the default, is this machine.</summary>
    public Slurm? Slurm { get; set; }

    private Edition Edition => new(Profile, Solver);

    /// <summary>Runs the notebooks, and writes the report. One that fails does not stop the others.</summary>
    /// <param name="output">For progress, and for where the report is.</param>
    /// <param name="errors">For failures.</param>
    /// <returns>0, or 1 if a cell, an export or the scorecard failed, or 2 for bad input.</returns>
    public int Run(TextWriter output, TextWriter errors) => Guarded(errors, () =>
    {
        var runner = new NotebookRunner(FullPath(root), Edition, Data is null ? null : FullPath(Data), output)
        {
            Slurm = Slurm,
        };
        var notebooks = Paths(runner.Notebooks).Select(NotebookFile.Read).ToList();
        RequireSolver();
        if (Images && Chromium.Program is null)
        {
            throw new InputException($"Image export needs a browser, and downloads none. {Chromium.Absence} Or leave "
                + "out --images, and add it later with --report.");
        }

        var publisher = new Publisher(FullPath(root), Edition, errors)
        {
            Images = Images,
            UpdateNotebooks = UpdateNotebooks,
        };
        List<string> failed = [], unpublished = [];
        foreach (var notebook in notebooks)
        {
            if (!ReportOnly && !Execute(runner, notebook, output, errors)) failed.Add(notebook.Name);
            else if (!publisher.HasRun(notebook.Name)) output.WriteLine($"{notebook.Name} has not run here");
            else if (!publisher.Publish(notebook.Name)) unpublished.Add(notebook.Name);
        }

        var (page, faults) = Report.Write(FullPath(root), Edition);
        output.WriteLine($"Report: {page}");
        foreach (string fault in faults) errors.WriteLine($"Broken scorecard: {fault}");
        if (failed.Count > 0)
        {
            errors.WriteLine($"Failed: {string.Join(", ", failed)}. The report keeps any earlier results of these.");
        }

        if (unpublished.Count > 0)
        {
            errors.WriteLine($"Unfinished: {string.Join(", ", unpublished)}. Their results are saved, "
                + "and --report tries again from those.");
        }

        return failed.Count + unpublished.Count + faults.Count == 0 ? 0 : 1;
    });

    /// <summary>Tells the user's Jupyter how to start the C# and F# kernels, on loopback only.</summary>
    /// <inheritdoc cref="Run" path="/param"/>
    /// <returns>0, or 2 if it cannot be installed.</returns>
    public int InstallKernel(TextWriter output, TextWriter errors) => Guarded(errors, () =>
    {
        foreach (string file in KernelSpec.Install(root, KernelSpec.DataFolder)) output.WriteLine($"Installed {file}");
        output.WriteLine($"Now run `jupyter lab` in {FullPath(root)}, and open notebooks/tour.ipynb");
        return 0;
    });

    private void RequireSolver()
    {
        if (Solver is not null && UpdateNotebooks)
        {
            throw new InputException("The notebooks show their own solvers. Leave out --solver or --update-notebooks.");
        }

        if (!ReportOnly && Solver?.Check() is { Failure: { } failure }) throw new InputException(failure);
    }

    private bool Execute(NotebookRunner runner, NotebookFile notebook, TextWriter output, TextWriter errors)
    {
        output.WriteLine($"Running {notebook.Name} at the {Edition} profile");
        var clock = Stopwatch.StartNew();
        string? failure = runner.Run(notebook);
        if (failure is null) output.WriteLine($"  done in {(int)clock.Elapsed.TotalSeconds} s");
        else errors.WriteLine(failure);
        return failure is null;
    }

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
