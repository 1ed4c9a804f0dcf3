using PackLab.Search;
using PackLab.Search.SingleLayer;
using PackLab.Studies;

namespace PackLab.Tests.Search;

/// <summary>What the tests of <c>auto</c> share: its budgets, and problems with any mix of rules.</summary>
internal static class AutoCases
{
    public static Rules FullSupport { get; } = new() { Support = new() { Area = 1 } };

    public static Rules MostSupport { get; } = new() { Support = new() { Area = 0.7 } };

    public static Budget Work(long steps) => new() { Work = steps, Threads = 1 };

    /// <summary>A step of the search for single layers takes about as long as a hundred of the general one.</summary>
    public static Result Solve(Problem problem, long steps = 400, int threads = 1)
    {
        long work = new SingleLayerSearch(new Auto()).Refusal(problem) is null ? 1 + steps / 100 : steps;
        return Methods.Auto.Solve(problem, Work(work) with { Threads = threads });
    }

    /// <summary>Solves, and asserts that the plan keeps every rule.</summary>
    public static Result Pack(Problem problem, long steps = 400)
    {
        var result = Solve(problem, steps);
        Assert.Empty(result.Violations);
        return result;
    }

    /// <summary>Boxes with sides from 2 to 6, weights, and four families, for bins of 12 by 10 by 10.</summary>
    public static Problem Order(int boxes, int seed, params Objective[] objectives)
    {
        var rng = new Rng(seed);
        var drawn = Enumerable.Range(0, boxes).Select(at => new Box($"b{at}", Side(), Side(), Side())
        {
            Weight = 1 + rng.Below(20),
            Family = $"f{rng.Below(4)}",
        });
        return new Problem([new Container("bin", 12, 10, 10)], [.. drawn]) { Objectives = objectives };

        int Side() => 2 + rng.Below(5);
    }

    /// <summary>Any rules, objectives, weights and limits, in whole or decimal lengths.</summary>
    public static Problem Draw(int seed, int mostBoxes, bool realLoads = false)
    {
        var (rng, drawn) = (new Rng(seed, 1), new RandomCase(seed).Problem);
        int count = 1 + rng.Below(mostBoxes);
        List<Box> boxes = [];
        for (int left = count; left > 0; left -= boxes[^1].Quantity)
        {
            var box = new RandomCase(rng.Below(int.MaxValue)).Problem.Boxes[0];
            boxes.Add(box with
            {
                Id = $"b{boxes.Count}",
                Length = box.Length + (rng.Chance(0.02) ? 5 : rng.Below(3) * 0.7),
                Height = box.Height + rng.Below(3) * 0.5,
                MaxLoad = 3 * box.MaxLoad,
                Quantity = 1 + rng.Below(Math.Min(left, 1 + count / 4)),
            });
        }

        var containers = drawn.Containers.Select(one =>
            one with { Count = one.Count * (1 + count / 15), MaxWeight = one.MaxWeight * (1 + rng.Below(3)) });
        var problem = new Problem([.. containers], boxes) { Objectives = drawn.Objectives, Rules = drawn.Rules };
        if (rng.Chance(0.35))
        {
            double[] weights = [.. problem.Objectives.Select(_ => rng.Below(4) / 2.0)];
            weights[rng.Below(weights.Length)] += 0.25;
            problem = problem with { Weights = weights, Normalise = rng.Chance(0.4) };
        }

        var limited = problem.Objectives[rng.Below(problem.Objectives.Count)];
        double limit = (1 + rng.Below(count + 1)) * (limited is Objective.Size or Objective.Area ? 40 : 1);
        if (rng.Chance(0.2)) problem = problem with { Limits = [new(limited, limit)] };
        if (realLoads) problem = Loosened(new RandomRealLoads(new Rng(seed, 2)).AddTo(problem));
        return Scaled(problem, ((double[])[1, 1, 0.1, 2.54, 1000])[rng.Below(5)]);
    }

    /// <summary>Rules that were drawn for a few boxes would leave most larger orders without a plan.</summary>
    private static Problem Loosened(Problem problem) => problem with
    {
        Boxes =
        [
            .. problem.Boxes.Select((box, at) => box with
            {
                MinQuantity = at % 3 == 0 ? Math.Min(3, box.MinQuantity) : 0,
                Shipment = box is { Shipment: { } name, Quantity: < 6 } ? $"{name}/{at / 3}" : null,
            }),
        ],
        Containers =
        [
            .. problem.Containers.Select(one =>
                one with { Axles = [.. one.Axles.Select(axle => axle with { MaxLoad = 3 + 3 * axle.MaxLoad })] }),
        ],
    };

    /// <summary>The problem in another unit of length, with each length as a user would type it.</summary>
    public static Problem Scaled(Problem problem, double factor)
    {
        var containers = problem.Containers.Select(one => one with
        {
            Length = Of(one.Length),
            Width = Of(one.Width),
            Height = Of(one.Height),
            MaxGirth = one.MaxGirth is { } girth ? Of(girth) : null,
            Cuts = [.. one.Cuts.Select(cut => new Cut(cut.Corner, Of(cut.Length), Of(cut.Height)))],
            CenterOfGravity = one.CenterOfGravity is { } zone ? new(Span(zone.X), Span(zone.Y), Span(zone.Z)) : null,
            Axles = [.. one.Axles.Select(axle => axle with { X = Of(axle.X) })],
            Obstacles = [.. one.Obstacles.Select(Moved)],
        });
        var support = problem.Rules.Support is { } rule
            ? rule with { Gap = Of(rule.Gap), WallGap = Of(rule.WallGap) }
            : null;
        var limits = problem.Limits.Select(limit => limit with
        {
            Value = limit.Value * Math.Pow(factor, limit.Objective switch
            {
                Objective.Size => 3,
                Objective.Area => 2,
                Objective.Deviation => 1,
                _ => 0,
            }),
        });
        var boxes = problem.Boxes.Select(box => box with
        {
            Length = Of(box.Length),
            Width = Of(box.Width),
            Height = Of(box.Height),
            MaxPressure = box.MaxPressure is var (a, b, c) ? new(PerArea(a), PerArea(b), PerArea(c)) : null,
        });
        var rules = problem.Rules with { Support = support };
        return problem with { Containers = [.. containers], Boxes = [.. boxes], Limits = [.. limits], Rules = rules };

        double Of(double length) => Math.Round(length * factor, 9);

        double? PerArea(double? pressure) => pressure / factor / factor;

        Obstacle Moved(Obstacle one) => one with
        {
            Position = new(Of(one.Position.X), Of(one.Position.Y), Of(one.Position.Z)),
            Size = new(Of(one.Size.Length), Of(one.Size.Width), Of(one.Size.Height)),
        };

        Interval? Span(Interval? span) => span is var (low, high) ? new(Of(low), Of(high)) : null;
    }

    /// <summary>The same problem as another user might write it: boxes and their free sides in another order.</summary>
    public static Problem Restated(Problem problem, int seed)
    {
        var rng = new Rng(seed);
        Box[] boxes = [.. problem.Boxes.Reverse().Select(Turned)];
        if (seed > 1) rng.Shuffle<Box>(boxes);
        return problem with { Boxes = boxes };

        Box Turned(Box box)
        {
            double[] sides = [box.Length, box.Width, box.Height];
            int free = !box.Turn ? 0 : box.Vertical switch { Sides.All => 3, Sides.Height => 2, _ => 0 };
            rng.Shuffle(sides.AsSpan(0, free));
            return box with { Length = sides[0], Width = sides[1], Height = sides[2] };
        }
    }
}
