using System.Globalization;

namespace PackLab.Mip;

/// <summary>A solver that reads the model and the start from files, and writes its solution to one.</summary>
/// <param name="name">Its name in messages.</param>
/// <param name="location">The path of its program or assembly.</param>
internal abstract class FileBackend(string name, string location) : IMipBackend
{
    protected const string ModelFile = "model.mps", SolutionFile = "solution.sol";

    public string Name => name;

    public string Location => location;

    public MipAnswer Solve(MipJob job) => Workspace.Run(name, (folder, stop) =>
    {
        var guarded = job.CancelledBy(stop);
        File.WriteAllText(Path.Combine(folder, ModelFile), guarded.ToMps());
        return guarded.ShouldStop ? MipAnswer.Nothing : Solve(guarded, folder);
    }, message => new BackendException(message), job.Budget.Cancellation) ?? MipAnswer.Nothing;

    protected static ProgramLimits LimitsOf(MipJob job) =>
        new(() => job.Overrun, Grace: TimeSpan.FromSeconds(0.25), job.Budget.Cancellation);

    protected BackendException Failure(ProgramRun run) => new(run.Complaint(name));

    /// <summary>Solves the <see cref="ModelFile"/> in a folder, which it may fill as it likes.</summary>
    protected abstract MipAnswer Solve(MipJob job, string folder);

    /// <summary>A line of a name and a value for each column of the model's file.</summary>
    protected static IEnumerable<string> LinesOf(IReadOnlyList<double> values) => values
        .Select((value, column) => $"{FileNames.OfColumn(column)} {FileNames.Exact(value)}")
        .Append($"{FileNames.One} 1");

    /// <summary>
    /// The values in such lines, in any order. Null if one is missing, as in a file that was cut short.
    /// </summary>
    protected static double[]? ValuesIn(string text, MipJob job)
    {
        // A last line without its end may have lost digits.
        var written = new Dictionary<string, double?>();
        foreach (string line in text.Split('\n').SkipLast(1))
        {
            string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words is [var column, var value]) written[column] = Number(value);
        }

        double?[] values =
            [.. job.Columns.Select((_, column) => written.GetValueOrDefault(FileNames.OfColumn(column)))];
        return values.Contains(null) || !written.ContainsKey(FileNames.One) ? null : [.. values.OfType<double>()];
    }

    protected static string TextOf(string folder, string file) =>
        Path.Combine(folder, file) is var path && File.Exists(path) ? File.ReadAllText(path) : "";

    protected static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;
}
