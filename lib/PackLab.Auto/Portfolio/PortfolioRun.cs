using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>One solve of <c>auto</c>: a first plan, the searches in turns, and the finishing touches.</summary>
internal sealed class PortfolioRun
{
    // Of the budget for normalised weights, what goes to the front that gives their scales.
    private const double ForScales = 0.6;

    // A container this many times as long as it is high is loaded through a door at one end.
    private const double Long = 1.5;

    private readonly Blackboard board;
    private readonly Cargo cargo;
    private readonly SearchContext context;

    private PortfolioRun(Blackboard board) => (this.board, cargo, context) = (board, board.Cargo, board.Context);

    public static Plan Best(Auto auto, Problem problem, SearchContext context) =>
        Start(auto, problem, context, keepsFront: false)?.Run(until: 1).Plans()[0] ?? Plan.Empty;

    public static IReadOnlyList<Plan> Front(Auto auto, Problem problem, SearchContext context) =>
        Start(auto, problem, context, keepsFront: true)?.Run(until: 1).Plans() ?? [];

    public static Plan Normalised(Auto auto, Problem problem, SearchContext context) =>
        Start(auto, problem.Unweighted(), context, keepsFront: true)?.Run(ForScales).Weigh().Plans()[0] ?? Plan.Empty;

    private static PortfolioRun? Start(Auto auto, Problem problem, SearchContext context, bool keepsFront)
    {
        bool hasLimit = context.Budget is not { Time: null, Work: null };
        context.DefaultTo(Defaults.TimeFor(problem, keepsFront));

        // A missing MIP solver is an error even where no search would come to ask it.
        _ = auto.CoverSolver();
        var cargo = new Cargo(IdleRules.Drop(problem));
        return cargo.Count > 0 ? new(new Blackboard(auto, cargo, context, keepsFront, hasLimit)) : null;
    }

    private PortfolioRun Run(double until)
    {
        var first = new FirstPlan(board);
        var scheduler = new Scheduler(board, new Lineup(board, first).Entrants());
        scheduler.RunUntil(() => until - Math.Min(board.Reserve, until / 2));
        if (!board.HasValidPlan) first.Make();
        if (!board.HasValidPlan && !board.IsOver && first.Excuse is { } excuse) context.Explain(excuse);

        if (board.IsProved) return this;
        Slide(Sliding.Compacted);
        Slide(Sliding.Centered);
        return this;
    }

    private void Slide(Func<Cargo, PackedBin, PackedBin> move)
    {
        foreach (var member in board.Archive.Members.ToArray())
        {
            PackedBin[] bins = [.. member.Bins.Select(bin => move(cargo, bin))];
            if (bins.SequenceEqual(member.Bins)) continue;
            board.Archive.Replace(member, new Solution(cargo, bins, member.Left, member.FoundBy));
        }
    }

    private PortfolioRun Weigh()
    {
        if (!board.HasValidPlan) return this;
        board.Weigh();
        return board.IsOver || context.ShouldStop ? this : Run(until: 1);
    }

    private Plan[] Plans()
    {
        board.Trace();
        context.Record("steps", board.Steps);
        if (board.HasValidPlan && board.IsOver) context.ProveOptimal();
        return [.. board.Archive.Members.Select(one => context.Credit(WallByWall(one.ToPlan(cargo)), one.FoundBy))];
    }

    /// <summary>Lists the boxes of long containers from the far end. One with no roof is loaded from above.</summary>
    private Plan WallByWall(Plan plan)
    {
        var roofed = cargo.Problem.Containers.Where(one => !one.IsOpen(Axis.Z)).Select(one => one.Id).ToHashSet();
        return plan with { Loads = [.. plan.Loads.Select(load => IsLong(load) ? FromFarEnd(load) : load)] };

        bool IsLong(Load load) => roofed.Contains(load.ContainerId) && load.Size.Length > Long * load.Size.Height;

        static Load FromFarEnd(Load load) =>
            load with { Boxes = [.. load.Boxes.OrderBy(box => (box.Position.X, box.Position.Z, box.Position.Y))] };
    }
}
