using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>The stages of <see cref="GeneralSearch"/>, and the share of the budget at which each ends.</summary>
internal sealed class GeneralSearchRun
{
    // Most easy problems meet their bounds in a first look, and then need none of the other methods.
    private const double FirstLook = 0.08, ForCentering = 0.015, ForRecombining = 0.2;
    private static readonly double[] Recombinations = [0.45, 0.8];

    // What it takes to put a box in loading order and check it.
    private static readonly TimeSpan TimeToFinish = TimeSpan.FromMicroseconds(30);

    private readonly Auto auto;
    private readonly Cargo cargo;
    private readonly SearchContext context;
    private readonly OpenObjectives open;
    private Archive<Solution> archive;
    private ParallelLanes lanes;
    private bool isProved, gaveUp;

    public GeneralSearchRun(Auto auto, Cargo cargo, SearchContext context, bool keepsFront)
    {
        (this.auto, this.cargo, this.context) = (auto, cargo, context);
        archive = new(new Ranking(cargo.Problem, keepsFront));
        open = new OpenObjectives(cargo, archive.Ranking.Trades);
        lanes = new ParallelLanes(auto, cargo, archive, open, context);
    }

    private bool IsOver => isProved || open.AreMet(archive);

    private bool IsValid => archive.Members is [var first, ..] && archive.Ranking.IsValid(first.Values);

    /// <summary>Searches until a share of the budget is spent.</summary>
    public GeneralSearchRun Run(double until)
    {
        var blocks = new BlockStart(auto, cargo, context);
        if (blocks.GoesFirst) Offer(blocks.Plan(until), blocks.Name);
        if (!(IsValid && (IsOver || context.ShouldStop))) Construct();
        lanes.RunUntil(FirstLook * until);
        if (!IsOver && !blocks.GoesFirst && blocks.IsWorthIt) Offer(blocks.Plan(until), blocks.Name);
        if (auto.Exact && !IsOver && !context.ShouldStop) FinishExactly(until);

        var recombination = new Recombination(auto, cargo, archive, context);
        foreach (double share in recombination.IsWorthIt ? Recombinations : [])
        {
            if (!IsOver) lanes.RunUntil(share, harvests: true);
            if (IsOver || context.ShouldStop) break;
            Offer(recombination.Plan(lanes.Harvest(), ForRecombining), SearchNames.ColumnGeneration);
        }

        return Finish(until);
    }

    /// <summary>Normalises the problem's weights by the front so far, and goes on with their sum.</summary>
    public GeneralSearchRun Weigh()
    {
        if (!IsValid) return this;
        var (front, objectives) = (archive.Members, cargo.Problem.Objectives);
        var payoff = PayoffTable.OfPoints(objectives, front.Select(member => member.Values.ToArray()));
        archive = new(new Ranking(context.Normalise(payoff), keepsFront: false));
        foreach (var member in front) archive.Offer(member);
        lanes = new ParallelLanes(auto, cargo, archive, open, context) { Steps = lanes.Steps };
        return Finish(until: 1);
    }

    public IReadOnlyList<Plan> Plans()
    {
        lanes.Trace();
        context.Record("steps", lanes.Steps);
        if (gaveUp && !IsValid) context.Explain("The search was stopped before every box had a place.");
        if (isProved || (archive.Ranking.KeepsFront && IsValid && IsOver)) context.ProveOptimal();
        return [.. archive.Members.Select(member => context.Credit(member.ToPlan(cargo), member.FoundBy))];
    }

    private void Construct()
    {
        var (rng, settings) = (new Rng(context.Budget.Seed), RuinRecreateSettings.For(cargo, auto));
        var construction = new Construction(cargo, settings, rng, context);
        Offer(construction.Build(byFamily: false));
        gaveUp = construction.GaveUp;
        if (cargo.Families > 1 && !(context.Elapsed > context.Remaining / 2))
        {
            archive.Offer(new Construction(cargo, settings, rng, context).Build(byFamily: true));
        }

        // Where boxes may stay out, a limit can be kept by loading fewer.
        if (IsValid || !cargo.Problem.MayLeaveBoxes) return;
        var parts = archive.Members[0].Beginnings(cargo);
        if (parts.FirstOrDefault(part => archive.Ranking.IsValid(part.Values)) is { } within) archive.Offer(within);
    }

    private void FinishExactly(double share)
    {
        var exact = new ExactFinish(cargo, context, archive.Ranking.KeepsFront, share);
        foreach (var plan in exact.Plans) Offer(plan, SearchNames.Exact);
        foreach (var (objective, bound) in exact.Bounds) open.Tighten(objective, bound);
        isProved = exact.IsOptimal;
        if (exact.IsImpossible) open.GiveUp();
    }

    private GeneralSearchRun Finish(double until)
    {
        double reserve = cargo.Count * TimeToFinish / context.Budget.Time ?? 0;
        if (!IsOver) lanes.RunUntil(until - reserve - (cargo.Balances ? ForCentering : 0));
        foreach (var member in cargo.Balances && !isProved ? archive.Members.ToArray() : [])
        {
            PackedBin[] bins = [.. member.Bins.Select(bin => Centering.Of(cargo, bin))];
            archive.Replace(member, new Solution(cargo, bins, member.Left, member.FoundBy));
        }

        return this;
    }

    private void Offer(Plan? plan, string search)
    {
        if (plan is not null) Offer(PlanImport.Of(cargo, plan, search));
    }

    /// <summary>The lanes hardly take boxes out. Where a lower load may be better, they get some as starts.</summary>
    private void Offer(Solution solution)
    {
        archive.Offer(solution);
        bool mayPrefer = archive.Ranking.Trades || cargo.Problem.Limits.Count > 0;
        if (!cargo.Problem.MayLeaveBoxes || !cargo.Refines || !mayPrefer) return;
        foreach (var part in solution.LowerParts(cargo).TakeWhile(_ => !context.ShouldStop)) archive.Offer(part);
    }
}
