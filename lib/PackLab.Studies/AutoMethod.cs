using PackLab.Search;
using PackLab.Search.Portfolio;
using PackLab.Search.BlockBeam;
using PackLab.Search.SingleLayer;

namespace PackLab.Studies;

/// <summary>Hands a problem to the search that suits it best.</summary>
internal sealed record AutoMethod : Solver
{
    // Past this many types of box, the specialists' tables cost more than they save.
    private const int MostTypes = 1000;

    // Layouts are made for repeats. With this few boxes, the general search's exact finish gets a try first.
    private const int FewBoxes = 6;

    // A container this many times as long as it is high is loaded through a door at one end.
    private const double Long = 1.5;

    private static readonly Solver Blocks = new BlockBeamSearch(), Layouts = new SingleLayerSearch();
    private static readonly Solver General = new GeneralSearch();

    public override string Name => "auto";

    public override string Summary =>
        $"The library's best search, for any objectives and rules, for at most {Defaults.Time.TotalSeconds} s.";

    public override Features Handles => General.Handles;

    protected internal override Plan Search(Problem problem, SearchContext context)
    {
        var search = Choose(problem, context);
        if (search == Layouts && problem.BoxCount <= FewBoxes
            && context.Solve(General, problem, share: 0.5) is { Status: Status.Optimal } exact)
        {
            context.ProveOptimal();
            return WallByWall(problem, exact.Plan);
        }

        return WallByWall(problem, search.Search(problem, context));
    }

    protected internal override IReadOnlyList<Plan> SearchFront(Problem problem, SearchContext context) =>
        [.. Choose(problem, context).SearchFront(problem, context).Select(plan => WallByWall(problem, plan))];

    internal override Plan SearchNormalised(Problem problem, SearchContext context) =>
        WallByWall(problem, Choose(problem, context).SearchNormalised(problem, context));

    private static Solver Choose(Problem problem, SearchContext context)
    {
        context.DefaultTo(Defaults.Time);
        return problem.Boxes.Count > MostTypes ? General
            : Blocks.Refusal(problem) is null && BlocksLoseNothing(problem) ? Blocks
            : Layouts.Refusal(problem) is null ? Layouts
            : General;
    }

    /// <summary>Blocks stand only with their whole base on others, and keep clear of cuts.</summary>
    private static bool BlocksLoseNothing(Problem problem) =>
        (problem.Needs() & (Features.Cuts | Features.Fragile | Features.MaxLoad)) == 0
        && problem.Rules.Support is null or { Area: 1, Corners: null, Gap: 0 };

    /// <summary>Lists the boxes of long containers from the far end. One with no roof is loaded from above.</summary>
    private static Plan WallByWall(Problem problem, Plan plan)
    {
        var roofed = problem.Containers.Where(one => !one.Open.HasFlag(Sides.Height)).Select(one => one.Id).ToHashSet();
        return plan with { Loads = [.. plan.Loads.Select(load => IsLong(load) ? FromFarEnd(load) : load)] };

        bool IsLong(Load load) => roofed.Contains(load.ContainerId) && load.Size.Length > Long * load.Size.Height;

        static Load FromFarEnd(Load load) =>
            load with { Boxes = [.. load.Boxes.OrderBy(box => (box.Position.X, box.Position.Z, box.Position.Y))] };
    }
}
