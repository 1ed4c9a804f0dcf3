using PackLab.Geometry;

namespace PackLab.Search;

/// <summary>What every search needs to know of a problem. Each derives from it, and adds its own tables.</summary>
internal class PreparedProblem
{
    private Box[]? boxes;
    private Grid? grid;

    public PreparedProblem(Problem problem)
    {
        (Problem, Rules, Needs, AskedRules) = (problem, problem.Rules, problem.Needs(), problem.AskedRules());
        Gap = Rules.Support?.Gap ?? 0;
        MustStack = Rules.Support is not null || problem.ForbidsFloating();
        MaySettle = !MustStack && !Rules.SingleLayer && !problem.Containers.Any(one => one.CenterOfGravity?.Z?.Low > 0);
    }

    public Problem Problem { get; }

    public Rules Rules { get; }

    public Features Needs { get; }

    /// <summary>The rules that no search has code for, and that are kept by asking them.</summary>
    public PackingRule[] AskedRules { get; }

    /// <summary>The types that have copies and fit some container at hand, in the problem's order.</summary>
    public Box[] Boxes =>
        boxes ??= [.. Problem.Boxes.Where(box => box.Quantity > 0 && Infeasibility.Fits(box, Problem))];

    /// <summary>That of the boxes alone, unless cuts need a finer one.</summary>
    public Grid Grid => grid ??=
        Needs.HasFlag(Features.Cuts) && new Grid(Problem) is { IsExact: true } fine ? fine : Grid.OfBoxes(Problem);

    /// <summary>How far above another's top a box may be and still rest on it.</summary>
    public double Gap { get; }

    /// <summary>Whether a rule looks at what rests on what, so that each box must be placed on something.</summary>
    public bool MustStack { get; }

    /// <summary>Whether boxes may be placed in the air, and let down in the end.</summary>
    public bool MaySettle { get; }

    public bool HasBalanceRules => (Needs & (Features.CenterOfGravity | Features.MaxImbalance)) != 0;
}
