namespace PackLab.Search.RuinRecreate;

/// <summary>
/// One line of search. It takes turns among its runs: now a new one, now the one that has come nearest for the
/// work spent on it.
/// </summary>
internal sealed class Lane
{
    private const int MostRuns = 24, MostBlanks = 200, StepsOfHarvest = 50;

    // All runs together hold no more boxes than this, unless there are only two.
    private const int MostBoxes = 24_000;

    private readonly Cargo cargo;
    private readonly RuinRecreateSettings settings;
    private readonly OpenObjectives open;
    private readonly Rng rng;
    private readonly RecreateOperator recreate;
    private readonly Proposer proposer;
    private readonly List<AnnealingRun> runs = [];
    private AnnealingRun? current;
    private int stepsLeft, blanks;

    public Lane(
        Cargo cargo, RuinRecreateSettings settings, Archive<Solution> archive, OpenObjectives open, Rng rng,
        SearchContext context)
    {
        (this.cargo, this.settings, Archive, this.open, this.rng) = (cargo, settings, archive, open, rng);
        (recreate, proposer) = (new RecreateOperator(cargo, settings, rng, context), new Proposer(cargo, archive, rng));
    }

    public Archive<Solution> Archive { get; }

    /// <summary>The run whose turn it is, if any.</summary>
    public AnnealingRun? Current => current;

    /// <summary>Whether no change has come to mind for a long time.</summary>
    public bool IsIdle => blanks >= MostBlanks;

    /// <summary>If there is one, it gathers the bins that the runs pass through, by their signatures.</summary>
    public Dictionary<long, PackedBin>? Harvest { get; set; }

    /// <summary>A better solution from elsewhere ends the turn, since the run may now be in vain.</summary>
    public void Offer(Solution solution)
    {
        if (Archive.Offer(solution)) (stepsLeft, blanks) = (current is { HasArrived: true } ? stepsLeft : 0, 0);
    }

    public void Step()
    {
        if (stepsLeft-- > 0 && current is { IsSpent: false }) current.Step();
        else (current, stepsLeft) = (Choose(), settings.Turn);

        blanks = current is null ? blanks + 1 : 0;
        if (current is null) return;
        if (current.Review() is { } solution) Archive.Offer(solution);
        if (Harvest is null || current.Steps % StepsOfHarvest != 0) return;

        foreach (var bin in current.Working.Bins.Where(bin => bin.Items.Length > 0 && bin.Evaluation.Excess == 0))
        {
            if (Harvest.ContainsKey(bin.Signature) || bin.Freeze() is not { IsValid: true } packed) continue;
            if (bin.Shipments is [] || !Shipment.PartlyIn(packed.Items).Any()) Harvest[bin.Signature] = packed;
        }
    }

    private AnnealingRun? Choose()
    {
        runs.RemoveAll(run => run.HasArrived ? run.IsSpent : !Archive.Wants(run.Proposal.Promise));
        var refining = runs.Where(run => run.HasArrived).MinBy(run => run.Steps);
        if (refining is not null && rng.Chance(0.5)) return refining;

        var parent = Archive.Members[rng.Below(Archive.Members.Count)];
        if (open.Pick(parent.Values, rng) is not { } aim) return null;
        var nearest = runs.Where(run => run.Proposal.Aim == aim).MinBy(Doubt);
        if (nearest is not null && !rng.Chance(settings.Explore)) return nearest;
        if (proposer.Draw(parent, aim) is not { } proposal) return nearest;
        if (runs.Find(run => run.Proposal.IsLike(proposal)) is { } same) return same;

        bool isFull = runs.Count >= Math.Clamp(MostBoxes / cargo.Count, 2, MostRuns);
        if (isFull) runs.Remove(runs.MaxBy(Doubt)!);
        runs.Add(new AnnealingRun(cargo, settings, recreate, rng, Archive.Ranking, proposal));
        return runs[^1];
    }

    /// <summary>Even one that lacks next to nothing gives way in the end.</summary>
    private double Doubt(AnnealingRun run) =>
        (run.Shortfall + cargo.MeanBulk / 10) * Math.Pow(run.Steps + settings.Turn, settings.Fatigue);
}
