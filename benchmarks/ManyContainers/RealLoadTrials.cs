using PackLab.Studies;
using static PackLab.Benchmarks.ManyContainers.DataFiles;

namespace PackLab.Benchmarks.ManyContainers;

/// <summary>Stops, tiers, required boxes and the other rules of real loads.</summary>
internal static class RealLoadTrials
{
    /// <summary>Beside the best of 30 runs of Pantoja et al.'s GRASP, which needs only partial support.</summary>
    public static void MultiDrop(Trial trial)
    {
        var published = Rows("multi-drop/results.csv").Skip(1)
            .ToDictionary(row => $"multi-drop/{row[2]}/{row[0]}/{row[1]}", row => Number(row[5]));
        var byCustomers = trial.Solve(Instances.MultiDropSet()).GroupBy(one => one.Problem.Name.Split('/')[1]);
        trial.Print("Stops under full support", byCustomers.Select(results => new
        {
            customers = results.Key,
            fill = results.Average(one => one.Figures.Fill),
            leastFill = results.Min(one => one.Figures.Fill),
            published = results.Average(one => published[one.Problem.Name]),
            below = results.Count(one => one.Figures.Fill < published[one.Problem.Name]),
        }));
    }

    public static void Routes(Trial trial) => trial.Print(
        "Routes that are known to fit one truck", trial.Solve(Instances.RouteSet()),
        one => one.Problem.Name.Split('/')[1],
        (variant, results) => new
        {
            variant,
            routes = results.Length,
            inOneTruck = results.Count(one => one.Plan.Loads.Count == 1),
            mostSeconds = results.Max(one => one.Time.TotalSeconds),
        });

    /// <summary>The contest's cost is the value left behind, and 5,000 for each ULD with priority parcels.</summary>
    public static void PriorityFreight(Trial trial)
    {
        var problem = ProblemFile.Read(PathOf("fleets/priority-freight.json"));
        double all = problem.Boxes.Sum(box => box.Quantity * box.Worth);
        trial.Print("Priority freight", Enumerable.Range(1, 3).Select(seed =>
        {
            var result = Trial.Valid(Methods.Auto.Solve(problem, trial.Budget with { Seed = seed }));
            double ulds = result.Figures[Objective.Families];
            return new { seed, cost = all + result.WeightedValue, priorityUlds = ulds, fill = result.Figures.Fill };
        }));
    }

    /// <summary>Each rule alone and together, under 75% support, on draws like BR's but outside that set.</summary>
    public static void EachRule(Trial trial)
    {
        (string Name, Func<Problem, Rng, Problem> Add)[] rules =
        [
            ("5 stops", (problem, _) => Instances.WithStops(problem, stops: 5)),
            ("3 tiers", (problem, rng) => problem.WithBoxes(box => box with { Tier = rng.Below(3) })),
            ("floor only", (problem, rng) => problem.WithBoxes(box => box with { FloorOnly = rng.Chance(0.15) })),
            ("pressure", (problem, rng) => problem.WithBoxes(box => box with { MaxPressure = rng.Between(.01, .04) })),
            ("a third required", (problem, _) => problem.WithBoxes(box => box with { MinQuantity = box.Quantity / 3 })),
            ("shipments", (problem, rng) => problem.WithBoxes(box => box with { Shipment = $"{rng.Below(40)}" })),
            ("separation", Separated),
            ("capacity", Capped),
            ("axles", (problem, _) => OnAxles(problem)),
            ("obstacles", (problem, _) => WithArches(problem)),
        ];

        // Required boxes could make the mix impossible.
        var mix = rules.Where(rule => rule.Name != "a third required");
        rules =
        [
            ("none", (problem, _) => problem), .. rules,
            ("all but required", (problem, rng) => mix.Aggregate(problem, (stricter, rule) => rule.Add(stricter, rng))),
        ];
        var problems =
            from rule in rules
            from kind in (int[])[2, 5, 8, 12]
            from number in Enumerable.Range(401, 3)
            let rng = new Rng(number, kind)
            select rule.Add(Weighed(Instances.BischoffRatcliff(kind, number + 10 * kind), rng), rng) with
            {
                Name = $"{rule.Name}/{kind}/{number}",
            };
        var byRule = trial.Solve(problems).GroupBy(one => one.Problem.Name.Split('/')[0]);
        trial.Print("The fill under each rule", byRule.Select(results => new
        {
            rule = results.Key,
            fill = results.Average(one => one.Figures.Fill),
            bound = results.Average(one => 100 * one.Bounds[Objective.Load] / one.Problem.Containers[0].Volume),
        }));
    }

    private static Problem Weighed(Problem problem, Rng rng) =>
        problem.WithBoxes(box => box with { Weight = Math.Round(box.Volume * rng.Between(5e-5, 3e-4), 1) }) with
        {
            Rules = new() { Support = new() { Area = 0.75 } },
        };

    private static Problem Separated(Problem problem, Rng rng) =>
        problem.WithBoxes(box => box with { Tags = rng.Chance(0.2) ? [rng.Chance(0.5) ? "food" : "acid"] : [] }) with
        {
            Rules = problem.Rules with { Separate = [new("food", "acid")] },
        };

    private static Problem Capped(Problem problem, Rng rng) => In(
        problem.WithBoxes(box => box with { Uses = Hazard(rng.Chance(0.3) ? 1 : 0) }),
        problem.Containers[0] with { Capacities = Hazard(25) });

    /// <summary>The two limits add up to the weight of all boxes.</summary>
    private static Problem OnAxles(Problem problem)
    {
        double weight = problem.Boxes.Sum(box => box.Quantity * box.Weight);
        return In(problem, problem.Containers[0] with { Axles = [new(-100, 0.2 * weight), new(430, 0.8 * weight)] });
    }

    private static Problem WithArches(Problem problem)
    {
        var arch = new Obstacle(new(380, 0, 0), new(95, 28, 32));
        var cooler = new Obstacle(new(0, 60, 180), new(50, 113, 40)) { Weight = 50 };
        Obstacle[] all = [arch, arch with { Position = new(380, 205, 0) }, cooler];
        return In(problem, problem.Containers[0] with { Obstacles = all });
    }

    private static Problem In(Problem problem, Container container) => problem with { Containers = [container] };

    private static Dictionary<string, double> Hazard(double amount) => new() { ["hazard"] = amount };
}
