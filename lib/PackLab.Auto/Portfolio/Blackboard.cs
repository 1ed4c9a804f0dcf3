using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>What the searches of a portfolio share: the best plans, what is proved, and one budget.</summary>
internal sealed class Blackboard
{
    private const double ForCentering = 0.015;

    // What it takes to put a box in loading order and check it.
    private static readonly TimeSpan TimeToFinish = TimeSpan.FromMicroseconds(15);

    private Solution? reported;

    public Blackboard(Auto auto, Cargo cargo, SearchContext context, bool keepsFront, bool hasLimit)
    {
        (Auto, Cargo, Context, HasLimit) = (auto, cargo, context, hasLimit);
        Archive = new(new Ranking(cargo.Problem, keepsFront));
        Open = new OpenObjectives(cargo, Archive.Ranking.Trades);
    }

    public Auto Auto { get; }

    public Cargo Cargo { get; }

    /// <summary>Of the whole solve.</summary>
    public SearchContext Context { get; }

    /// <summary>Whether the user set the limit. Then no search gives up for want of progress alone.</summary>
    public bool HasLimit { get; }

    public Archive<Solution> Archive { get; private set; }

    public OpenObjectives Open { get; }

    /// <summary>Whether the archive is proved to have the best plan, or the whole front.</summary>
    public bool IsProved { get; set; }

    /// <summary>The work of all searches together.</summary>
    public long Steps { get; set; }

    public bool IsOver => IsProved || Open.AreMet(Archive);

    public Solution? Best => Archive.Members.MinBy(member => Archive.Ranking.Score(member.Values));

    public bool HasValidPlan => Best is { } best && Archive.Ranking.IsValid(best.Values);

    public double ShareOfTime => Context.Elapsed / Context.Budget.Time ?? 0;

    public double ShareOfWork => (double)Steps / Context.Budget.Work ?? 0;

    /// <summary>The share of the budget that is spent, by the limit that is nearer.</summary>
    public double Progress => Math.Max(ShareOfTime, ShareOfWork);

    /// <summary>The share of the budget that it takes to finish the best plan.</summary>
    public double Reserve => (Cargo.Balances ? ForCentering : 0)
        + ((Cargo.Count - Best?.Left.Length) * TimeToFinish / Context.Budget.Time ?? 0);

    /// <summary>See <see cref="PlanImport.Of"/>.</summary>
    public void Offer(Plan plan, string search, bool isSound = true) =>
        Offer(PlanImport.Of(Cargo, plan, search, isSound));

    /// <summary>Ruin and recreate hardly takes boxes out. Where a lower load may be better, it gets some.</summary>
    public void Offer(Solution solution)
    {
        Archive.Offer(solution);
        bool mayPrefer = Archive.Ranking.Trades || Cargo.Problem.Limits.Count > 0;
        if (!Cargo.Problem.MayLeaveBoxes || !Cargo.Refines || !mayPrefer) return;
        foreach (var part in solution.LowerParts(Cargo).TakeWhile(_ => !Context.ShouldStop)) Archive.Offer(part);
    }

    /// <summary>
    /// States a value that no plan beats. Without weights or a front, that need only hold for the plans that are as
    /// good as the best in the earlier objectives.
    /// </summary>
    public void Prove(Objective objective, double bound)
    {
        Context.ProveBound(objective, bound);
        Open.Tighten(objective, bound);
    }

    public void ProveImpossible(string reason)
    {
        Context.ProveImpossible(reason);
        Open.GiveUp();
    }

    /// <summary>Normalises the problem's weights by the front so far, and ranks by their sum from now on.</summary>
    public void Weigh()
    {
        var front = Archive.Members;
        var payoff = PayoffTable.OfPoints(Cargo.Problem.Objectives, front.Select(member => member.Values.ToArray()));
        Archive = new(new Ranking(Context.Normalise(payoff), keepsFront: false));
        foreach (var member in front) Archive.Offer(member);
        reported = null;
        Trace();
    }

    /// <summary>Adds the best plan to the trace, if it is valid and new.</summary>
    public void Trace()
    {
        if (Archive.Ranking.KeepsFront) Context.Remark(Front.SoFar(HasValidPlan ? Archive.Members.Count : 0));
        if (Best is not { } best || best == reported) return;
        reported = best;
        if (!HasValidPlan) return;
        double area = best.Bins.Sum(bin => bin.Evaluation.Size.Area);
        Context.Report(Steps, Archive.Ranking.Headline(best.Values), ("containers", best.Bins.Length), ("area", area));
    }
}
