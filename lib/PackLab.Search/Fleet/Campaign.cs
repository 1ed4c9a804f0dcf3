using PackLab.Search.Stowing;

namespace PackLab.Search.Fleet;

/// <summary>One run of <see cref="FleetSearch"/>: its stages, and the share of the budget at which each ends.</summary>
internal sealed class Campaign
{
    // Most easy problems meet their bounds in a first look, and then need none of the other methods.
    private const double FirstLook = 0.08, ForCentering = 0.015, ForRecombining = 0.2;
    private static readonly double[] Recombinations = [0.45, 0.8];

    // What it takes to put a box in loading order and check it.
    private static readonly TimeSpan TimeToFinish = TimeSpan.FromMicroseconds(30);

    private readonly Cargo cargo;
    private readonly Settings settings;
    private readonly SearchContext context;
    private readonly Aims aims;
    private Archive archive;
    private Improvement improvement;
    private bool isProved;

    public Campaign(Cargo cargo, SearchContext context, bool keepsFront)
    {
        (this.cargo, this.context, settings) = (cargo, context, cargo.Stacks ? Settings.Stacked : Settings.Free);
        archive = new Archive(cargo.Problem, keepsFront);
        aims = new Aims(cargo, archive.Trades);
        improvement = new Improvement(cargo, settings, archive, aims, context);
    }

    private bool IsOver => isProved || aims.AreMet(archive);

    private bool IsValid => archive.Members is [{ Tally.Missing: 0 } first, ..] && archive.Overrun(first.Tally) == 0;

    /// <summary>Searches until a share of the budget is spent.</summary>
    public Campaign Run(double until)
    {
        var blocks = new BlockStart(cargo, context);
        if (blocks.GoesFirst) Offer(blocks.Plan(until));
        if (!(IsValid && (IsOver || context.ShouldStop))) Construct();
        improvement.RunUntil(FirstLook * until);
        if (!IsOver && !blocks.GoesFirst && blocks.IsWorthIt) Offer(blocks.Plan(until));
        if (!IsOver && !context.ShouldStop) FinishExactly(until);

        var recombination = new Recombination(cargo, archive, context);
        foreach (double share in recombination.IsWorthIt ? Recombinations : [])
        {
            if (!IsOver) improvement.RunUntil(share, harvests: true);
            if (!IsOver && !context.ShouldStop) Offer(recombination.Plan(improvement.Harvest(), ForRecombining));
        }

        return Finish(until);
    }

    /// <summary>Normalises the problem's weights by the front so far, and goes on with their sum.</summary>
    public Campaign Weigh()
    {
        if (!IsValid) return this;
        var (front, objectives) = (archive.Members, cargo.Problem.Objectives);
        var points = front.Select(member => objectives.Select(objective => member.Tally[objective]).ToArray());
        archive = new Archive(context.Normalise(PayoffTable.OfPoints(objectives, points)), keepsFront: false);
        foreach (var member in front) archive.Offer(member);
        improvement = new Improvement(cargo, settings, archive, aims, context) { Steps = improvement.Steps };
        return Finish(until: 1);
    }

    public IReadOnlyList<Plan> Plans()
    {
        context.Record("steps", improvement.Steps);
        if (isProved || (archive.KeepsFront && IsValid && IsOver)) context.ProveOptimal();
        return [.. archive.Members.Select(member => member.ToPlan(cargo))];
    }

    private void Construct()
    {
        var rng = new Rng(context.Budget.Seed);
        archive.Offer(new Construction(cargo, settings, rng, context).Build(byFamily: false));
        if (cargo.Families > 1 && !(context.Elapsed > context.Remaining / 2))
        {
            archive.Offer(new Construction(cargo, settings, rng, context).Build(byFamily: true));
        }

        // Where boxes may stay out, a limit can be kept by loading fewer.
        if (IsValid || !cargo.Problem.MayLeaveBoxes) return;
        var parts = archive.Members[0].Beginnings(cargo);
        if (parts.FirstOrDefault(part => archive.Overrun(part.Tally) == 0) is { } within) archive.Offer(within);
    }

    private void FinishExactly(double share)
    {
        var exact = new ExactFinish(cargo, context, archive.KeepsFront, share);
        foreach (var plan in exact.Plans) Offer(plan);
        foreach (var (objective, bound) in exact.Bounds) aims.Tighten(objective, bound);
        isProved = exact.IsOptimal;
        if (exact.IsImpossible) aims.GiveUp();
    }

    private Campaign Finish(double until)
    {
        double reserve = cargo.Count * TimeToFinish / context.Budget.Time ?? 0;
        if (!IsOver) improvement.RunUntil(until - reserve - (cargo.Balances ? ForCentering : 0));
        foreach (var member in cargo.Balances && !isProved ? archive.Members.ToArray() : [])
        {
            Stowed[] bins = [.. member.Bins.Select(bin => Centering.Of(cargo, bin))];
            archive.Replace(member, new Solution(cargo, bins, member.Left));
        }

        return this;
    }

    private void Offer(Plan? plan)
    {
        if (plan is not null) archive.Offer(Solution.Of(cargo, plan));
    }
}
