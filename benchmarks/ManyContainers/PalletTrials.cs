namespace PackLab.Benchmarks.ManyContainers;

/// <summary>Pallets with support.</summary>
internal static class PalletTrials
{
    private const string Units = "means of the orders; support and cage ratio in %";

    public static void LookAlikes(Trial trial)
    {
        var orders = Enumerable.Range(1, 10).Select(seed => Instances.PalletOrder(750, seed));
        trial.Print($"Look-alikes of 750 boxes, {Units}", trial.Solve(orders), one => one.Problem.Name, Row);
    }

    public static void Libe(Trial trial) =>
        trial.Print($"Libè's orders, {Units}", trial.Solve(Instances.LibeSet()), ByPallets, Row);

    /// <summary>The cage ratio rises as the loads get lower, which only an open height makes an objective.</summary>
    public static void LibeOpen(Trial trial)
    {
        var orders = Instances.LibeSet().Select(order => order with
        {
            Containers = [order.Containers[0] with { Open = Sides.Height }],
            Objectives = [Objective.Cost, Objective.Size],
        });
        trial.Print($"Libè's orders with the height open, {Units}", trial.Solve(orders), ByPallets, Row);
    }

    private static string ByPallets(Result result) => $"on {result.Plan.Loads.Count}";

    private static PalletRow Row(string group, Result[] results) => new(
        group, results.Length, results.Cost() / results.Length, results.CostBound() / results.Length,
        results.Average(one => one.Figures.Support.Full), results.Average(one => one.Figures.CageRatio),
        results.MeanSeconds());

    private sealed record PalletRow(
        string Group, int Orders, double Pallets, double Bound, double Supported, double CageRatio, double Seconds);
}
