using System.Diagnostics;
using System.Text.RegularExpressions;
using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>Runs the notebooks of a checkout at one profile, and saves what they show under <c>results/</c>.</summary>
internal sealed partial class NotebookRunner(string root, Edition edition, string? data, TextWriter log)
{
    private static readonly TimeSpan SlowCell = TimeSpan.FromSeconds(10), ProgressPause = TimeSpan.FromSeconds(60);

    private readonly Stopwatch sinceProgress = Stopwatch.StartNew();
    private string? toldForecast;

    /// <summary>The cluster that the notebooks' studies run on, if any.</summary>
    public Slurm? Slurm { get; init; }

    public string Notebooks { get; } = Path.Combine(root, "notebooks");

    public string Results { get; } = Report.FolderOf(root, edition);

    /// <summary>
    /// Runs a notebook in a fresh kernel. Its earlier results are replaced only if every cell succeeds.
    /// </summary>
    /// <returns>What went wrong, or null.</returns>
    public string? Run(NotebookFile notebook)
    {
        string folder = Path.Combine(Results, notebook.Name), draft = Path.Combine(Results, $".{notebook.Name}.draft");
        Remove(draft);
        Directory.CreateDirectory(draft);
        try
        {
            if (RunCells(notebook, draft) is { } failure) return failure;

            foreach (string file in Directory.GetFiles(draft))
            {
                AtomicFile.Write(file, WithoutLocalPaths(File.ReadAllText(file)));
            }

            AtomicFile.Write(Path.Combine(draft, $"{notebook.Name}.ipynb"), notebook.ToJson());
            (Entry.Read(draft) with { Title = notebook.Title }).Write(draft);
            Remove(folder);
            Directory.Move(draft, folder);
            return null;
        }
        finally
        {
            Remove(draft);
        }
    }

    /// <summary>Text with this machine's folders replaced by names that hold on any.</summary>
    public string WithoutLocalPaths(string text)
    {
        (string? Folder, string Name)[] folders =
        [
            (root, "."), (data, "$PACKLAB_DATA"),
            (Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), "~"),
        ];
        foreach (var (folder, name) in folders.OrderByDescending(pair => pair.Folder?.Length))
        {
            if (folder is not { Length: > 1 }) continue;

            // JSON doubles the backslashes of a path on Windows.
            string[] forms = [folder, Html.Encode(folder), folder.Replace(@"\", @"\\", StringComparison.Ordinal)];
            string spellings = string.Join('|', forms.Select(Regex.Escape));
            text = Regex.Replace(text, $@"(?<![\w.<])(?:{spellings})(?![\w-])", _ => name);
        }

        return text;
    }

    private string? RunCells(NotebookFile notebook, string draft)
    {
        var environment = new Dictionary<string, string>
        {
            [Profile.Variable] = edition.Profile.Name,
            [Profile.SolverVariable] = edition.Solver is { } solver ? Text.Of(solver) : "",
            [Exhibits.Variable] = draft,
        };

        // Profiling the code for the compiler costs short runs more than it gains them.
        if (edition.Profile == Profile.Quick) environment["DOTNET_TieredPGO"] = "0";
        if (data is not null) environment["PACKLAB_DATA"] = data;
        if (Slurm is not null) environment[Slurm.Variable] = Slurm.ToJson();

        using var kernel = new KernelProcess(Notebooks, notebook.Language, environment);
        foreach (var (index, cell) in notebook.CodeCells.Index())
        {
            var (outputs, clock) = (new CellOutputs { OnProgress = Tell }, Stopwatch.StartNew());
            if (kernel.Run(cell, outputs) is { } error)
            {
                var source = cell.Source.Split('\n').Select(line => $"    {line}");
                return $"{notebook.Name}.ipynb failed in cell {cell.Number}:\n{string.Join('\n', source)}\n{error}";
            }

            cell.Record(index + 1, outputs.ToJson(WithoutLocalPaths));
            if (clock.Elapsed > SlowCell)
            {
                log.WriteLine($"  cell {cell.Number} of {notebook.Cells.Count}: {(int)clock.Elapsed.TotalSeconds} s");
            }
        }

        return null;
    }

    // A forecast of minutes or more is told at once, and all else once in a while.
    private void Tell(string progress)
    {
        string? forecast = LongForecast().Match(progress) is { Success: true } match ? match.Value : null;
        if (sinceProgress.Elapsed < ProgressPause && (forecast ?? toldForecast) == toldForecast) return;
        log.WriteLine($"  {progress}");
        toldForecast = forecast;
        sinceProgress.Restart();
    }

    [GeneratedRegex(@"\d+ runs? to make: [a-z ]+[\d.]+ (min|h|days)")]
    private static partial Regex LongForecast();

    private static void Remove(string folder)
    {
        if (Directory.Exists(folder)) Directory.Delete(folder, recursive: true);
    }
}
