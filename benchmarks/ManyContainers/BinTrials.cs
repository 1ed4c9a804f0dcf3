namespace PackLab.Benchmarks.ManyContainers;

/// <summary>The fewest identical bins.</summary>
internal static class BinTrials
{
    public static void Ivancic(Trial trial) =>
        trial.Print("Ivancic's instances", trial.Solve(Instances.IvancicSet()), one => one.Problem.Name, Row);

    public static void MartelloPisingerVigo(Trial trial)
    {
        var results = trial.Solve(Instances.MartelloPisingerVigoSet());
        trial.Print("By class and boxes", results, one => string.Join(", ", one.Problem.Name.Split('/')[1..3]), Row);
        trial.Print("By class", results, one => one.Problem.Name.Split('/')[1], Row);
    }

    /// <summary>The first instance of each class, with the length open.</summary>
    public static void Strips(Trial trial)
    {
        var strips = Cargoes.Br(1, 15, perClass: 1).Select(problem => problem with
        {
            Containers = [problem.Containers[0] with { Length = 1200, Open = Sides.Length, Count = 1 }],
            Objectives = [Objective.Size],
        });
        trial.Print(
            "Strips", trial.Solve(strips), one => one.Problem.Name, (name, some) => new { name, fill = some.Fill() });
    }

    private static BinRow Row(string group, Result[] results) =>
        new(group, results.Length, results.Containers(), results.CostBound(), results.Optimal(), results.MeanSeconds());

    private sealed record BinRow(string Group, int Instances, int Bins, double Bound, int Optimal, double MeanSeconds);
}
