using PackLab.Studies;

namespace PackLab.Benchmarks;

internal static class ShoeOrderBenchmarks
{
    /// <summary><c>auto</c> on the paper's twelve orders.</summary>
    public static void Published() => Solve(Instances.ShoeOrders());

    /// <summary><c>auto</c> on fresh orders from the paper's generator.</summary>
    public static void Random() => Solve(Enumerable.Range(101, 12).Select(Instances.RandomShoeOrder));

    private static void Solve(IEnumerable<Problem> orders)
    {
        var rows =
            from order in orders
            let result = Methods.Auto.Solve(order, Budget.Seconds(29) with { Threads = 2 })
            select new
            {
                order = order.Name,
                status = $"{result.Status}",
                cartons = result.Figures[Objective.Cost],
                bound = result.Bounds[Objective.Cost],
                area = result.Figures[Objective.Area],
                overBound = 100 * (result.Figures[Objective.Area] / result.Bounds[Objective.Area] - 1),
                time = result.Time.TotalSeconds,
            };
        Bench.Print("Cartons, their floor area and its excess over the bound (%); times in s", rows.ToTable());
    }
}
