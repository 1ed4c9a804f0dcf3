namespace PackLab.Search.RuinRecreate;

/// <summary>
/// Runs lanes side by side in rounds, and shares what they have found after each. Under a work limit their number and
/// the length of a round are fixed, so that the plan does not depend on the threads.
/// </summary>
internal sealed class ParallelLanes
{
    private const int StepsOfLane = 25_000, StepsOfRound = 100;

    // Rounds start short, since other searches may settle a small problem at once.
    private const double ShortestMilliseconds = 0.3, LongestMilliseconds = 25, Growth = 0.25;

    private readonly Archive<Solution> archive;
    private readonly SearchContext context;
    private readonly Lane[] lanes;

    public ParallelLanes(Auto auto, Cargo cargo, Archive<Solution> archive, OpenObjectives open, SearchContext context)
    {
        (this.archive, this.context) = (archive, context);
        var (budget, settings) = (context.Budget, RuinRecreateSettings.For(cargo, auto));
        lanes =
        [
            .. Enumerable.Range(1, auto.LanesFor(budget, StepsOfLane))
                .Select(lane => new Lane(cargo, settings, archive.Copy(), open, new Rng(budget.Seed, lane), context)),
        ];
    }

    public long Steps { get; private set; }

    /// <summary>Whether no lane has thought of a change for a long time.</summary>
    public bool AreIdle => lanes.All(lane => lane.IsIdle);

    /// <summary>Whether to gather the bins that are met, for <see cref="TakeHarvest"/>.</summary>
    public bool Harvests { get; set; }

    /// <param name="own">With the clock and the work of these rounds alone.</param>
    public void RunRound(SearchContext own)
    {
        foreach (var lane in lanes)
        {
            lane.Harvest = Harvests ? lane.Harvest ?? [] : null;
            foreach (var member in archive.Members) lane.Offer(member);
        }

        double milliseconds =
            Math.Clamp(Growth * own.Elapsed.TotalMilliseconds, ShortestMilliseconds, LongestMilliseconds);
        long steps = 0, most = Math.Clamp((own.Budget.Work - Steps) / lanes.Length ?? 0, 1, StepsOfRound);
        Threads.Run(lanes.Length, context, lane => Interlocked.Add(ref steps, Run(lanes[lane], milliseconds, most)));
        Steps += steps;
        foreach (var member in lanes.SelectMany(lane => lane.Archive.Members)) archive.Offer(member);
    }

    public PackedBin[] TakeHarvest()
    {
        PackedBin[] met = [.. lanes.SelectMany(lane => lane.Harvest?.Values.AsEnumerable() ?? [])];
        foreach (var lane in lanes) lane.Harvest = null;
        return met;
    }

    private int Run(Lane lane, double milliseconds, long most)
    {
        var (end, steps) = (context.Elapsed + TimeSpan.FromMilliseconds(milliseconds), 0);
        while (!context.ShouldStop && (context.Budget.Work is null ? context.Elapsed < end : steps < most))
        {
            lane.Step();
            steps++;
        }

        return steps;
    }
}
