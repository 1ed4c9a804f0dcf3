using PackLab.Studies;
using PackLab.Tests.Search;
using static PackLab.Benchmarks.ManyContainers.DataFiles;

namespace PackLab.Benchmarks.ManyContainers;

/// <summary>Small and everyday problems, beside the best that others have found.</summary>
internal static class EverydayTrials
{
    /// <summary>
    /// Without a limit, as a shop would call it. BoxPacker's cartons, any way up, are in its fifth column.
    /// </summary>
    public static void ShopOrders(Trial trial)
    {
        var theirs = Rows("shop-orders/expected.csv").ToDictionary(row => $"shop/{row[0]}", row => Number(row[4]));
        var (orders, budget) = (trial.Subset(Instances.ShopOrderSet()), trial.Budget with { Time = null });
        var (results, seconds) =
            Bench.Time(() => orders.Select(one => Trial.Valid(Methods.Auto.Solve(one, budget))).ToArray());
        var row = new
        {
            orders = results.Length,
            proved = results.Optimal(),
            cartons = results.Containers(),
            boxPacker = orders.Sum(order => theirs[order.Name]),
            ordersWithMore = results.Count(one => one.Plan.Loads.Count > theirs[one.Problem.Name]),
            seconds,
        };
        Bench.Print($"Shop orders at the default limit; threads: {budget.Threads}", new[] { row }.ToTable());
    }

    public static void Rectangles(Trial trial)
    {
        var known = Rows("rectangles/best-known.csv").Skip(1)
            .ToDictionary(row => $"rectangles/{row[0]}/{row[1]}/{row[2]}", row => Number(row[3]));
        trial.Print(
            "Rectangles that may not turn", trial.Solve(Instances.RectangleSet()),
            one => one.Problem.Name.Split('/')[1],
            (kind, results) => new
            {
                @class = kind,
                bins = results.Containers(),
                bestKnown = results.Sum(one => known[one.Problem.Name]),
                proved = results.Optimal(),
            });
    }

    public static void Fleets(Trial trial)
    {
        var published =
            Rows("fleets/results.csv").Skip(1).ToDictionary(row => $"fleets/{row[0]}", row => Number(row[7]));
        trial.Print("The most value in a fleet", trial.Solve(Instances.FleetSet()).Select(one => new
        {
            instance = one.Problem.Name,
            value = one.Figures[Objective.Load],
            bestPublished = published[one.Problem.Name],
        }));
    }

    /// <summary>Equal cartons on pallets under full support, upright or any way up.</summary>
    public static void Cartons(Trial trial)
    {
        var rng = new Rng(seed: 1);
        var pairs =
            from at in Enumerable.Range(0, 100)
            let pallet = new Container("pallet", 1200, at % 4 < 2 ? 800 : 1000, 1500)
            let carton = new Box("carton", 200 + rng.Below(400), 130 + rng.Below(270), 130 + rng.Below(270))
            let vertical = at % 2 == 0 ? Sides.Height : Sides.All
            select new Problem([pallet], [carton with { Quantity = 1000, Vertical = vertical }])
            {
                Name = $"{(at % 2 == 0 ? "upright" : "any way up")}/{at}",
                Objectives = [Objective.Load],
                Rules = new() { Support = new() { Area = 1 } },
            };
        var results = trial.Solve(pairs);
        var gains = results.ToDictionary(
            one => one, one => one.Figures.Boxes - FiveBlock.InLayers(one.Problem.Boxes[0], one.Problem.Containers[0]));
        const string Title = "Cartons against the best five-block layers";
        trial.Print(Title, results, one => one.Problem.Name.Split('/')[0], (cartons, some) => new
        {
            cartons,
            pairs = some.Length,
            below = some.Count(one => gains[one] < 0),
            above = some.Count(one => gains[one] > 0),
            proved = some.Optimal(),
        });
    }
}
