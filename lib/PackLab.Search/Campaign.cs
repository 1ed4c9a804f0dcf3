using PackLab.Search.Stowing;

namespace PackLab.Search;

/// <summary>One run of <see cref="FleetSearch"/>: its stages, and the share of the budget that each gets.</summary>
internal sealed class Campaign
{
    private const double FirstLook = 0.08, LastStep = 0.985;
    private static readonly double[] Recombinations = [0.4, 0.7];

    private readonly Cargo cargo;
    private readonly Settings settings;
    private readonly SearchContext context;
    private readonly Aims aims;
    private Archive archive;
    private Improvement improvement;
    private bool isProved;

    public Campaign(Cargo cargo, Settings settings, SearchContext context, bool keepsFront)
    {
        (this.cargo, this.settings, this.context) = (cargo, settings, context);
        archive = new Archive(cargo.Problem, keepsFront);
        aims = new Aims(cargo, archive.Trades);
        improvement = new Improvement(cargo, settings, archive, aims, context);
    }

    private bool IsOver => isProved || archive.Members.Any(member => aims.AreMet(member.Tally));

    /// <summary>Searches until a share of the budget is spent.</summary>
    public Campaign Run(double until)
    {
        var blocks = new BlockStart(cargo, context);
        if (blocks.GoesFirst) Offer(blocks.Plan(until));
        if (!IsOver && !(blocks.GoesFirst && archive.Members is [{ Tally.Missing: 0 }] && context.ShouldStop)) Construct();
        improvement.RunUntil(FirstLook * until);
        if (!IsOver && !blocks.GoesFirst && blocks.IsWorthIt) Offer(blocks.Plan(until));
        if (!IsOver && !context.ShouldStop) FinishExactly(until);

        var recombination = new Recombination(cargo, archive, context);
        foreach (double share in recombination.IsWorthIt && settings.Mix > 0 ? Recombinations : [])
        {
            if (!IsOver) improvement.RunUntil(share * until, harvests: true);
            if (!IsOver && !context.ShouldStop) Offer(recombination.Plan(improvement.Harvest(), settings.Mix * until / (1 - share * until)));
        }

        return Improve(until);
    }

    /// <summary>Normalises the problem's weights by the front so far, and goes on with their sum.</summary>
    public Campaign Weigh()
    {
        var problem = cargo.Problem;
        Solution[] front = [.. archive.Members];
        if (front[0].Tally.Missing > 0 || archive.Overrun(front[0].Tally) > 0) return this;

        var points = front.Select(member => (IReadOnlyList<double>)[.. problem.Objectives.Select(one => member.Tally[one])]);
        archive = new Archive(context.Normalise(PayoffTable.OfPoints(problem.Objectives, points)), keepsFront: false);
        foreach (var member in front) archive.Offer(member);
        improvement = new Improvement(cargo, settings, archive, aims, context) { Steps = improvement.Steps };
        return Improve(until: 1);
    }

    public IReadOnlyList<Plan> Plans()
    {
        context.Record("steps", improvement.Steps);
        context.Record("nearest", improvement.Nearest);
        if (isProved || (archive.KeepsFront && IsOver && archive.Overrun(archive.Members[0].Tally) == 0)) context.ProveOptimal();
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
    }

    private void FinishExactly(double share)
    {
        var exact = new ExactFinish(cargo, context, archive.KeepsFront, share);
        foreach (var plan in exact.Plans) Offer(plan);
        foreach (var (objective, bound) in exact.Bounds) aims.Tighten(objective, bound);
        isProved = exact.IsOptimal;
        if (exact.IsImpossible) aims.GiveUp();
    }

    private Campaign Improve(double until)
    {
        if (!IsOver) improvement.RunUntil(until * (cargo.Balances ? LastStep : 1));
        foreach (var member in archive.Members.ToArray())
        {
            if (cargo.Balances && !isProved) archive.Replace(member, new(cargo, [.. member.Bins.Select(bin => Centering.Of(cargo, bin))], member.Left));
        }

        return this;
    }

    private void Offer(Plan? plan)
    {
        if (plan is not null) archive.Offer(Solution.Of(cargo, plan));
    }
}
