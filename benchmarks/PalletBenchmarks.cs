using PackLab.Papers;
using PackLab.Studies;

namespace PackLab.Benchmarks;

internal static class PalletBenchmarks
{
    private const int Boxes = 750;

    /// <summary>The MaxRects path on ten look-alikes, what its settings and the gap change, and its speed.</summary>
    public static void MaxRects()
    {
        Problem[] orders = [.. Enumerable.Range(1, 10).Select(seed => Instances.PalletOrder(Boxes, seed))];
        var method = new Layers();
        Layering[] runs = [.. orders.Select(order => method.Explain(order))];
        Row[] rows = [.. runs.Select(run => RowOf(run.Result.Problem.Name, run)), RowOf("Mean", runs)];
        Bench.Print("By MaxRects; volume and height in pallets, support in % with a gap of 10 mm", rows.ToTable());

        var gaps =
            from gap in (double[])[0, 3, 6, 10, 20, 50]
            let support = runs.Select(run => Figures.Of(run.Result.Problem, run.Result.Plan, gap).Support).ToList()
            select new GapRow(
                gap, support.Average(s => s.ThreeCorners), support.Average(s => s.ByArea),
                support.Average(s => s.MeanArea));
        Bench.Print("The same plans under other gaps, in mm; means in %", gaps.ToList().ToTable());

        var settings =
            from setting in (string[])
            [
                "heightTolerance=1", "heightTolerance=5", "heightTolerance=10", "trioTolerance=20", "trioTolerance=50",
                "rounds=8", "regroupRounds=2", "coverage=0.65",
            ]
            let varied = (Layers)method.With(setting.Split('=')[0], setting.Split('=')[1])
            select RowOf(setting, [.. orders.Select(order => varied.Explain(order))]);
        Bench.Print("Other settings; means of the ten orders", settings.ToList().ToTable());

        // Only the last pass counts: until then the runtime is still compiling, which would flatter the ratio.
        int[] sizes = [Boxes, 10 * Boxes];
        double[] times = [];
        for (int pass = 0; pass < 10; pass++) times = [.. sizes.Select(MedianSeconds)];
        Bench.Print(
            "Warm median of ten orders, the check included",
            sizes.Zip(times, (size, time) => new TimeRow(size, 1000 * time, time / times[0])).ToList().ToTable());
    }

    /// <summary>The [LL3] path on two look-alikes, from our warm start, and the models that improve on it.</summary>
    public static void LongLayer()
    {
        var method = new Layers { LayerMethod = LayerMethod.LongLayer, LayerSeconds = 0.5 };
        Layering[] runs = [.. from seed in (int[])[1, 2] select method.Explain(Instances.PalletOrder(Boxes, seed))];
        Bench.Print(
            "By [LL3] at 0.5 s a layer; volume and height in pallets, support in % with a gap of 10 mm",
            runs.Select(run => RowOf(run.Result.Problem.Name, run)).ToList().ToTable());
        var models =
            from result in runs.Select(run => run.Result)
            select new ModelRow(
                result.Problem.Name, result.Statistics["models"], result.Statistics["improved"],
                result.Time.TotalSeconds);
        Bench.Print("Models solved, and those that improved on their start", models.ToList().ToTable());
    }

    private static double MedianSeconds(int boxes) => Enumerable.Range(1, 10)
        .Select(seed => Instances.PalletOrder(boxes, seed))
        .Select(order => Bench.Time(() => new Layers().Solve(order)).Seconds).Order().Skip(4).Take(2).Average();

    private static Row RowOf(string name, params Layering[] runs) => new(
        name,
        runs.Average(run => run.Result.Plan.Loads.Count * run.Result.Figures.Fill / 100),
        runs.Average(run => run.Layers.Sum(layer => layer.Height) / run.Result.Problem.Containers[0].Height),
        runs.Average(run => run.Result.Plan.Loads.Count),
        runs.Average(run => run.Result.Statistics["grouped"]),
        runs.Average(run => run.Groups.Take(1).Sum(group => group.Boxes)),
        runs.Average(run => run.Groups.Sum(group => group.Trios)),
        runs.Average(run => run.Layers.Count),
        runs.Average(run => run.Result.Statistics["uneven"]),
        runs.SelectMany(run => run.Layers).Where(layer => !layer.IsUneven).Average(layer => layer.Coverage),
        runs.Average(run => run.Result.Figures.Support.ThreeCorners),
        runs.Average(run => run.Result.Figures.Support.ByArea),
        runs.Average(run => run.Result.Figures.Support.Full),
        runs.Average(run => run.Result.Figures.Support.MeanArea));

    private sealed record Row(
        string Case, double Volume, double Height, double Pallets, double Grouped, double FirstGroup, double Trios,
        double Layers, double Uneven, double Coverage,
        double ThreeCorners, double ByArea, double Full, double MeanArea);

    private sealed record GapRow(double Gap, double ThreeCorners, double ByArea, double MeanArea);

    private sealed record TimeRow(int Boxes, double Milliseconds, double Ratio);

    private sealed record ModelRow(string Order, double Models, double Improved, double Seconds);
}
