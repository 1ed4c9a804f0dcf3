using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using PackLab.Papers;
using PackLab.Search;
using PackLab.Studies;

namespace PackLab.Benchmarks.ManyContainers;

/// <summary>
/// Runs <c>auto</c> on a subset of instances, one after another, so that none slows another. A stored run is reused
/// only by the same build.
/// </summary>
internal sealed record Trial(Budget Budget, int Every, int Offset, string? Store)
{
    private static readonly Type[] OneOfEachAssembly =
        [typeof(Problem), typeof(TwoPhase), typeof(FamilyExact), typeof(Methods), typeof(Trial)];

    private double Seconds => Budget.Time.GetValueOrDefault().TotalSeconds;

    public static Result Valid(Result result) => result.IsValid
        ? result
        : throw new InvalidOperationException($"{result.Problem.Name}: {result.Violations[0]}");

    public List<Problem> Subset(IEnumerable<Problem> problems) =>
        problems.Skip(Offset).Where((_, index) => index % Every == 0).ToList() is [_, ..] subset
            ? subset
            : throw new InputException("No instance is left. Check PACKLAB_DATA and --offset.");

    public List<Result> Solve(IEnumerable<Problem> problems) => Subset(problems).ConvertAll(Solve);

    public Result Solve(Problem problem)
    {
        var study = Study.Of(Methods.Auto).On(problem).Seconds(Seconds).Threads(Budget.Threads);
        var result = study.StoreIn(Store).Results()[0];
        Console.Error.WriteLine($"{problem.Name}: {result}, {result.Time.TotalSeconds:F1} s");
        return Valid(result);
    }

    /// <summary>A row for each instance, for what a study cannot store: fronts, and the use of memory.</summary>
    public List<T> Measure<T>(IEnumerable<Problem> problems, Func<Problem, T> measure) =>
        Subset(problems).ConvertAll(problem =>
        {
            string? path = Store is null ? null : Path.Combine(Store, $"{Digest(problem, typeof(T))}.json");
            if (File.Exists(path) && JsonSerializer.Deserialize<T>(File.ReadAllText(path)) is { } stored) return stored;

            var row = measure(problem);
            Console.Error.WriteLine(row);
            if (path is not null) AtomicFile.Write(path, JsonSerializer.Serialize(row));
            return row;
        });

    public void Print<T>(string title, IEnumerable<T> rows) =>
        Bench.Print($"{title}; {Seconds} s each, threads: {Budget.Threads}", rows.ToTable());

    /// <summary>Prints a row for each group of results, and one for all.</summary>
    public void Print<T>(
        string title, List<Result> results, Func<Result, string> group, Func<string, Result[], T> row) =>
        Print(title, results.GroupBy(group).Select(some => row(some.Key, [.. some])).Append(row("all", [.. results])));

    private string Digest(Problem problem, Type row)
    {
        var builds = OneOfEachAssembly.Select(type => type.Module.ModuleVersionId);
        string all = $"{string.Concat(builds)} {row} {Seconds} {Budget.Threads} {ProblemFile.ToJson(problem)}";
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(all)).AsSpan(0, 16));
    }
}
