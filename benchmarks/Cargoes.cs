namespace PackLab.Benchmarks;

/// <summary>The forms of the BR instances that the benchmarks use.</summary>
internal static class Cargoes
{
    /// <summary>Rules on stacking by name. No box can come to carry the limit of <c>idle-max-load</c>.</summary>
    public static Dictionary<string, Func<Problem, Problem>> Stackings { get; } = new()
    {
        ["full"] = problem => Supported(problem, new() { Area = 1 }),
        ["corners"] = problem => Supported(problem, new() { Corners = 4 }),
        ["idle-max-load"] = problem => Supported(problem, new() { Area = 1 })
            .WithBoxes(box => box with { Weight = 1, MaxLoad = 1e4 }),
        ["70%"] = problem => Supported(problem, new() { Area = 0.7 }),
        ["70%-max-load"] = problem => Supported(problem, new() { Area = 0.7 })
            .WithBoxes(box => box with { Weight = box.Volume, MaxLoad = 4 * box.Volume }),
    };

    public static IEnumerable<Problem> Br(int first, int last, int perClass, int fromNumber = 1) =>
        from kind in Enumerable.Range(first, last - first + 1)
        from number in Enumerable.Range(fromNumber, perClass)
        select Instances.BischoffRatcliff(kind, number);

    public static Problem SixWay(Problem problem) => problem.WithBoxes(box => box with { Vertical = Sides.All });

    /// <summary>With drawn densities, of which the greatest is ten times the least.</summary>
    public static Problem UnevenlyDense(Problem problem)
    {
        var rng = new Rng(seed: problem.Boxes.Sum(box => (long)box.Volume));
        var draws = problem.Boxes.ToDictionary(box => box.Id, _ => rng.Unit());
        double least = draws.Values.Min(), range = draws.Values.Max() - least;
        return problem.WithBoxes(
            box => box with { Weight = box.Volume * (1 + 9 * (draws[box.Id] - least) / range) / 2e4 });
    }

    /// <summary>Boxes of equal density, shared evenly among types whose sides are drawn from a range.</summary>
    public static Problem Drawn(int boxes, int types, Container container, int shortest, int longest)
    {
        var rng = new Rng(seed: boxes, stream: types);
        var drawn = Enumerable.Range(0, types).Select(type => new Box($"{type}", Side(), Side(), Side()));
        return new([container], [.. drawn.Select(box => box with { Quantity = boxes / types, Weight = box.Volume })]);

        int Side() => shortest + rng.Below(longest - shortest + 1);
    }

    /// <summary>Deals the box types out to families in turn.</summary>
    public static Problem InFamilies(Problem problem, int families) =>
        problem with { Boxes = [.. problem.Boxes.Select((box, index) => box with { Family = $"{index % families}" })] };

    public static Problem Limited(Problem problem, double share) =>
        problem with { Rules = new() { MaxImbalance = new(X: share, Y: share) } };

    private static Problem Supported(Problem problem, Support support) =>
        problem with { Rules = problem.Rules with { Support = support } };
}
