namespace PackLab.Benchmarks.ManyContainers;

/// <summary>Air cargo in ULDs that cost their true volume.</summary>
internal static class AirCargoTrials
{
    private const string Units = "volumes in m³, fill in %";

    public static void Published(Trial trial)
    {
        var problems = Instances.AirCargoSet();
        trial.Print($"Air cargo, {problems.Source}; {Units}", trial.Solve(problems), ByBoxes, Row);
    }

    public static void Fresh(Trial trial) =>
        trial.Print($"Fresh draws of 100 boxes; {Units}", trial.Solve(Draws(100, 30)), one => one.Problem.Name, Row);

    /// <summary>Each draw twice: as air cargo, and with families, load limits and moment limits as well.</summary>
    public static void Mixed(Trial trial)
    {
        var plain = trial.Solve(Draws(60, 10)).ToDictionary(result => result.Problem.Name);
        var mixed = plain.Values.Select(result => trial.Solve(WithAdditions(result.Problem))).ToList();
        trial.Print($"Draws of 60 boxes with added rules; {Units}", mixed, one => one.Problem.Name, (group, results) =>
        {
            Result[] without = [.. results.Select(result => plain[result.Problem.Name])];
            return new
            {
                group,
                volume = results.Cost(),
                bound = results.CostBound(),
                fill = results.Fill(),
                pairs = results.Sum(result => result.Figures[Objective.Families]),
                volumeWithout = without.Cost(),
                fillWithout = without.Fill(),
                ratio = results.Cost() / without.Cost(),
            };
        });
    }

    private static Problem WithAdditions(Problem problem) => Cargoes.InFamilies(problem, 3)
        .WithBoxes(box => box with { MaxLoad = 4 * box.Weight }) with
    {
        Objectives = [Objective.Cost, Objective.Families],
        Rules = problem.Rules with { MaxImbalance = new(X: 0.2, Y: 0.2) },
    };

    private static IEnumerable<Problem> Draws(int boxes, int count)
    {
        var set = Instances.AirCargoSet();
        if (set.IsLookAlike) Console.WriteLine("PACKLAB_DATA has no air-cargo folder: these are look-alikes.");
        Box[] stock = [.. set.SelectMany(problem => problem.Copies()).Select(box => box with { Quantity = 1 })];
        return
            from number in Enumerable.Range(1, count)
            let random = new Rng(seed: 1000 + number, stream: boxes)
            select Instances.InUlds(
                $"fresh/{boxes}/{number}", Enumerable.Range(0, boxes).Select(_ => stock[random.Below(stock.Length)]));
    }

    private static string ByBoxes(Result result) => $"{result.Problem.BoxCount} boxes";

    private static CargoRow Row(string group, Result[] results) => new(
        group, results.Length, results.Containers(), results.Cost(), results.CostBound(), results.Fill(),
        results.Sum(OutOfBalance), results.Optimal(), results.MeanSeconds());

    private static int OutOfBalance(Result result) =>
        result.Violations.Where(one => one.Rule == Rule.CenterOfGravity).DistinctBy(one => one.Load).Count();

    private sealed record CargoRow(
        string Group, int Instances, int Ulds, double Volume, double Bound, double Fill, int OutOfBalance, int Optimal,
        double MeanSeconds);
}
