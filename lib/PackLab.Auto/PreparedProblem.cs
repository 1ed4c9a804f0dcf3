using PackLab.Geometry;

namespace PackLab.Search;

/// <summary>What every search needs to know of a problem. Each derives from it, and adds its own tables.</summary>
internal class PreparedProblem
{
    private Box[]? boxes;
    private Grid? grid;

    public PreparedProblem(Problem problem)
    {
        (Problem, Rules, Needs) = (problem, problem.Rules, problem.Needs());
        var asked = problem.AskedRules();
        AskedRules = Array.FindAll(asked, rule => rule is not ContentsRule);
        ContentsRules = [.. asked.OfType<ContentsRule>()];
        HasFragileObstacles = Obstacles.Any(obstacle => obstacle.Fragile);
        Gap = Rules.Support?.Gap ?? 0;
        MustStack = Rules.Support is not null || problem.ForbidsFloating() || HasFragileObstacles;
        MaySettle = !MustStack && !Rules.SingleLayer && !problem.Containers.Any(one => one.CenterOfGravity?.Z?.Low > 0);
    }

    public Problem Problem { get; }

    public Rules Rules { get; }

    public Features Needs { get; }

    /// <summary>The rules on places that no search has code for, and that are kept by asking them.</summary>
    public PackingRule[] AskedRules { get; }

    /// <summary>The rules that are asked only what may share a container.</summary>
    public ContentsRule[] ContentsRules { get; }

    /// <summary>
    /// The types that have copies and fit some container at hand, in the problem's order. Under load, the required
    /// copies of a box are a type of their own, with the same id, and only such types have a least quantity.
    /// </summary>
    public Box[] Boxes { get => boxes ??= FittingBoxes(); protected init => boxes = value; }

    /// <summary>That of the boxes alone, unless cuts or obstacles need a finer one.</summary>
    public Grid Grid => grid ??=
        Has(Features.Cuts | Features.Obstacles) && new Grid(Problem) is { IsExact: true } fine
            ? fine
            : Grid.OfBoxes(Problem);

    /// <summary>How far above another's top a box may be and still rest on it.</summary>
    public double Gap { get; }

    /// <summary>Whether a rule looks at what rests on what, so that each box must be placed on something.</summary>
    public bool MustStack { get; }

    /// <summary>Whether boxes may be placed in the air, and let down in the end.</summary>
    public bool MaySettle { get; }

    public bool HasBalanceRules => Has(Features.CenterOfGravity | Features.MaxImbalance | Features.Axles);

    /// <summary>Whether it counts what each box carries.</summary>
    public bool HasLoadLimits => Has(Features.MaxLoad | Features.MaxPressure);

    public bool HasFragileObstacles { get; }

    /// <summary>Of all types of container.</summary>
    public IEnumerable<Obstacle> Obstacles => Problem.Containers.SelectMany(container => container.Obstacles);

    /// <summary>Whether the problem needs any of some flags.</summary>
    public bool Has(Features features) => (Needs & features) != 0;

    private Box[] FittingBoxes()
    {
        var fitting = Problem.Boxes.Where(box => box.Quantity > 0 && Infeasibility.Fits(box, Problem));
        if (!Has(Features.MinQuantity)) return [.. fitting];
        var required = Problem.RequiredCopies();
        return
        [
            .. from box in fitting
               let must = required(box)
               from part in (Box[])[
                   box with { Quantity = must, MinQuantity = must },
                   box with { Quantity = box.Quantity - must, MinQuantity = 0 }]
               where part.Quantity > 0
               select part,
        ];
    }
}
