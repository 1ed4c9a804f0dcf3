namespace PackLab.Search.Stowing;

/// <summary>
/// One line of search. It takes turns among its attempts: now a new one, now the one that has come nearest for the
/// work spent on it.
/// </summary>
internal sealed class Lane
{
    private const int MostAttempts = 24, MostBlanks = 200, StepsOfHarvest = 50;

    // All attempts together hold no more boxes than this, unless there are only two.
    private const int MostBoxes = 24_000;

    private readonly Cargo cargo;
    private readonly Settings settings;
    private readonly Aims aims;
    private readonly Rng rng;
    private readonly Rebuilder rebuilder;
    private readonly Drafter drafter;
    private readonly List<Attempt> attempts = [];
    private Attempt? current;
    private int stepsLeft, blanks;

    public Lane(Cargo cargo, Settings settings, Archive archive, Aims aims, Rng rng, SearchContext context)
    {
        (this.cargo, this.settings, Archive, this.aims, this.rng) = (cargo, settings, archive, aims, rng);
        (rebuilder, drafter) = (new Rebuilder(cargo, settings, rng, context), new Drafter(cargo, archive, rng));
    }

    public Archive Archive { get; }

    /// <summary>Whether no change has come to mind for a long time.</summary>
    public bool IsIdle => blanks >= MostBlanks;

    /// <summary>If there is one, it gathers the bins that the attempts pass through, by their signatures.</summary>
    public Dictionary<long, Stowed>? Harvest { get; set; }

    /// <summary>A better solution from elsewhere ends the turn, since the attempt may now be in vain.</summary>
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

        foreach (var bin in current.Bins.Where(bin => bin.Items.Length > 0 && bin.Poise.Excess == 0))
        {
            if (!Harvest.ContainsKey(bin.Signature)) Harvest[bin.Signature] = bin.Freeze();
        }
    }

    private Attempt? Choose()
    {
        attempts.RemoveAll(attempt => attempt.HasArrived ? attempt.IsSpent : !Archive.Wants(attempt.Draft.Promise));
        if (attempts.Find(attempt => attempt.HasArrived) is { } centering && rng.Chance(0.5)) return centering;

        var parent = Archive.Members[rng.Below(Archive.Members.Count)];
        if (aims.Pick(parent.Tally, rng) is not { } aim) return null;
        var nearest = attempts.Where(attempt => attempt.Draft.Aim == aim).MinBy(Doubt);
        if (nearest is not null && !rng.Chance(settings.Explore)) return nearest;
        if (drafter.Draw(parent, aim) is not { } draft) return nearest;
        if (attempts.Find(attempt => attempt.Draft.IsLike(draft)) is { } same) return same;

        bool isFull = attempts.Count >= Math.Clamp(MostBoxes / cargo.Count, 2, MostAttempts);
        if (isFull) attempts.Remove(attempts.MaxBy(Doubt)!);
        attempts.Add(new Attempt(cargo, settings, rebuilder, rng, draft));
        return attempts[^1];
    }

    /// <summary>Even one that lacks next to nothing gives way in the end.</summary>
    private double Doubt(Attempt attempt) =>
        (attempt.Shortfall + cargo.MeanBulk / 10) * Math.Pow(attempt.Steps + settings.Turn, settings.Fatigue);
}
