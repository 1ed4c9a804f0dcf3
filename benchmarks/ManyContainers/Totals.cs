namespace PackLab.Benchmarks.ManyContainers;

/// <summary>Sums over several results.</summary>
internal static class Totals
{
    public static int Containers(this Result[] results) => results.Sum(result => result.Plan.Loads.Count);

    public static double Cost(this Result[] results) => results.Sum(result => result.Figures[Objective.Cost]);

    public static double CostBound(this Result[] results) => results.Sum(result => result.Bounds[Objective.Cost]);

    public static int Optimal(this Result[] results) => results.Count(result => result.Status == Status.Optimal);

    public static double MeanSeconds(this Result[] results) => results.Average(result => result.Time.TotalSeconds);

    /// <summary>All boxes' volume, in percent of all containers'.</summary>
    public static double Fill(this Result[] results)
    {
        var loads = results.SelectMany(result => result.Figures.Loads).ToList();
        return 100 * loads.Sum(load => load.Volume) / loads.Sum(load => load.Capacity);
    }
}
