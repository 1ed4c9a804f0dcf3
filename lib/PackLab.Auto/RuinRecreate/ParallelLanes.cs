namespace PackLab.Search.RuinRecreate;

/// <summary>
/// Runs lanes side by side in rounds, and shares what they have found after each. Under a work limit their number and
/// the length of a round are fixed, so that the plan does not depend on the threads.
/// </summary>
internal sealed class ParallelLanes
{
    private const int StepsOfLane = 25_000, StepsOfRound = 100;
    private static readonly TimeSpan Round = TimeSpan.FromMilliseconds(25);

    private readonly Archive<Solution> archive;
    private readonly OpenObjectives open;
    private readonly SearchContext context;
    private readonly Lane[] lanes;
    private Solution? reported;

    public ParallelLanes(Auto auto, Cargo cargo, Archive<Solution> archive, OpenObjectives open, SearchContext context)
    {
        (this.archive, this.open, this.context) = (archive, open, context);
        var (budget, settings) = (context.Budget, RuinRecreateSettings.For(cargo, auto));
        lanes =
        [
            .. Enumerable.Range(1, auto.RuinRecreate ? auto.LanesFor(budget, StepsOfLane) : 0)
                .Select(lane => new Lane(cargo, settings, archive.Copy(), open, new Rng(budget.Seed, lane), context)),
        ];
    }

    public long Steps { get; set; }

    private bool IsDone => open.AreMet(archive) || lanes.All(lane => lane.IsIdle);

    /// <summary>By the limit that is nearer, so that a stage takes no more than its share of either.</summary>
    private double Progress =>
        Math.Max((double)Steps / context.Budget.Work ?? 0, context.Elapsed / context.Budget.Time ?? 0);

    /// <summary>Goes on until a share of the budget is spent, or there is nothing to gain.</summary>
    /// <param name="share">From 0 to 1, counted from the start of the solve.</param>
    /// <param name="harvests">Whether to gather the bins that are met, for <see cref="Harvest"/>.</param>
    public void RunUntil(double share, bool harvests = false)
    {
        foreach (var lane in lanes) lane.Harvest = harvests ? [] : null;
        Share();
        while (!IsDone && !context.ShouldStop && (open.Progress = Progress) < share)
        {
            long steps = 0;
            Threads.Run(lanes.Length, context, lane => Interlocked.Add(ref steps, Run(lanes[lane])));
            Steps += steps;
            Share();
        }
    }

    public IEnumerable<PackedBin> Harvest() => lanes.SelectMany(lane => lane.Harvest?.Values.AsEnumerable() ?? []);

    private int Run(Lane lane)
    {
        var (end, steps) = (context.Elapsed + Round, 0);
        for (; context.Budget.Work is null ? context.Elapsed < end : steps < StepsOfRound; steps++)
        {
            if (context.ShouldStop || lane.IsIdle) break;
            lane.Step();
        }

        return steps;
    }

    private void Share()
    {
        foreach (var member in lanes.SelectMany(lane => lane.Archive.Members)) archive.Offer(member);
        foreach (var lane in lanes)
        {
            foreach (var member in archive.Members) lane.Offer(member);
        }

        Trace();
    }

    /// <summary>Adds the best plan to the trace, if it is valid and new.</summary>
    public void Trace()
    {
        var best = archive.Members.MinBy(member => archive.Ranking.Score(member.Values))!;
        bool isValid = archive.Ranking.IsValid(best.Values);
        if (isValid && best != reported) context.Report(Steps, archive.Ranking.Headline(best.Values));
        reported = best;
    }
}
