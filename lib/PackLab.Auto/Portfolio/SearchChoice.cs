using PackLab.Search.SingleLayer;

namespace PackLab.Search.Portfolio;

/// <summary>Hands a problem to the search that suits it best, among those that may run.</summary>
internal sealed class SearchChoice
{
    // Past this many types of box, the specialists' tables cost more than they save.
    private const int MostTypes = 1000;

    // Layouts are made for repeats. With this few boxes, the general search's exact finish gets a try first.
    private const int FewBoxes = 6;

    // A container this many times as long as it is high is loaded through a door at one end.
    private const double Long = 1.5;

    private readonly Problem problem;
    private readonly SearchContext context;
    private readonly Solver general, chosen;

    public SearchChoice(Auto auto, Problem problem, SearchContext context)
    {
        (this.problem, this.context, general) = (problem, context, new GeneralSearch(auto));
        context.DefaultTo(Defaults.Time);

        // A missing MIP solver is an error even where no search would come to ask it.
        _ = auto.CoverSolver();
        Solver blocks = auto.BlockSearch(), layouts = new SingleLayerSearch(auto);
        chosen = problem.Boxes.Count > MostTypes ? general
            : auto.BlockBeam && blocks.Refusal(problem) is null && BlocksLoseNothing(problem) ? blocks
            : auto.SingleLayer && layouts.Refusal(problem) is null ? layouts
            : general;
    }

    public Plan Search()
    {
        if (chosen is SingleLayerSearch && problem.BoxCount <= FewBoxes
            && context.Solve(general, problem, share: 0.5) is { Status: Status.Optimal } exact)
        {
            context.ProveOptimal();
            return WallByWall(exact.Plan);
        }

        return WallByWall(chosen.Search(problem, context));
    }

    public Plan[] SearchFront() => [.. chosen.SearchFront(problem, context).Select(WallByWall)];

    public Plan SearchNormalised() => WallByWall(chosen.SearchNormalised(problem, context));

    /// <summary>Blocks stand only with their whole base on others, and keep clear of cuts.</summary>
    private static bool BlocksLoseNothing(Problem problem) =>
        (problem.Needs() & (Features.Cuts | Features.Fragile | Features.MaxLoad)) == 0
        && problem.Rules.Support is null or { Area: 1, Corners: null, Gap: 0 };

    /// <summary>Lists the boxes of long containers from the far end. One with no roof is loaded from above.</summary>
    private Plan WallByWall(Plan plan)
    {
        var roofed = problem.Containers.Where(one => !one.Open.HasFlag(Sides.Height)).Select(one => one.Id).ToHashSet();
        var listed = plan with { Loads = [.. plan.Loads.Select(load => IsLong(load) ? FromFarEnd(load) : load)] };
        return plan.Loads.Count > 0 && context.FinderOf(plan) is { } search ? context.Credit(listed, search) : listed;

        bool IsLong(Load load) => roofed.Contains(load.ContainerId) && load.Size.Length > Long * load.Size.Height;

        static Load FromFarEnd(Load load) =>
            load with { Boxes = [.. load.Boxes.OrderBy(box => (box.Position.X, box.Position.Z, box.Position.Y))] };
    }
}
