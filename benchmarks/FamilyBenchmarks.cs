using Deedle;
using PackLab.Search;
using PackLab.Studies;

namespace PackLab.Benchmarks;

internal static class FamilyBenchmarks
{
    /// <summary>For each printed case, the whole front, and its least deviation with no more bins or pairs.</summary>
    public static void Fronts()
    {
        var rows = Cases("table-5", name => Instances.FamilyUnity("1", turn: name == "turning"))
            .Concat(Cases("table-6", Instances.Named))
            .Concat(Cases("table-7", _ => Instances.FamilyUnity("3a")))
            .Concat(Cases("table-9", _ => Instances.Filters()));
        Bench.Print("Bins, pairs and deviation; times in s", rows.ToTable());
    }

    private static IEnumerable<Row> Cases(string table, Func<string, Problem> instance) =>
        from row in Published.Table($"family-unity/{table}").Rows.Values
        let name = $"{row["case"]}"
        let front = new FamilyExact().SolveFront(instance(name), Budget.Seconds(120) with { Threads = 2 })
        let ours = front.Results
            .Where(result => result.Figures[Objective.Cost] <= row.GetAs<double>("cost"))
            .Where(result => result.Figures[Objective.Families] <= row.GetAs<double>("families"))
            .MinBy(result => result.Figures[Objective.Deviation])
        select new Row(
            $"{table}, {name}",
            $"{row["cost"]}, {row["families"]}, {row["deviation"]}",
            string.Join(", ", front.Problem.Objectives.Select(one => $"{ours?.Figures[one]:0.###}")),
            front.Results.Count,
            front.IsComplete,
            front.Time.TotalSeconds);

    private sealed record Row(string Case, string Published, string Ours, int Front, bool Proved, double Time);
}
