using PackLab.Papers;
using PackLab.Studies;

namespace PackLab.Benchmarks;

internal static class ShoeAlgorithmBenchmarks
{
    /// <summary>
    /// The shoe-box paper's Algorithms 2 and 3 on its twelve orders, from our warm start. It counts the models that
    /// improve on that start. The scorecard has their results without one.
    /// </summary>
    public static void Orders()
    {
        ShoeShort[] methods = [new ShoeShort { CartonSeconds = 1 }, new ShoeHomogeneous { CartonSeconds = 1 }];
        var rows =
            from method in methods
            from order in Instances.ShoeOrders()
            let result = method.Solve(order, new Budget { Threads = 2 })
            select new Row(
                method.Name,
                order.Name,
                result.IsValid,
                result.Statistics["bound"],
                result.Plan.Loads.Count,
                result.Figures[Objective.Area],
                result.Statistics["rounds"],
                result.Statistics["models"],
                result.Statistics["improved"],
                result.Time.TotalSeconds);
        Bench.Print("At 1 s a carton on two threads; areas in cm², times in s", rows.ToList().ToTable());
    }

    private sealed record Row(
        string Method, string Order, bool Valid, double Bound, int Cartons, double Area,
        double Rounds, double Models, double Improved, double Time);
}
