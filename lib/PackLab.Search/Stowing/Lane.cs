namespace PackLab.Search.Stowing;

/// <summary>
/// One line of search. It takes turns among its attempts: now a new one, now the one that has come nearest for the
/// work spent on it.
/// </summary>
internal sealed class Lane
{
    private const int MostAttempts = 24, MostBlanks = 200;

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

    /// <summary>If there is one, it gathers the bins that the attempts pass through.</summary>
    public Dictionary<long, Stowed>? Harvest { get; set; }

    public double Nearest => attempts.Where(a => !a.HasArrived).Select(a => a.Shortfall).DefaultIfEmpty(5).Min();

    public void Offer(Solution solution)
    {
        if (Archive.Offer(solution)) (stepsLeft, blanks) = (current is { HasArrived: true } ? stepsLeft : 0, 0);
    }

    public void Step()
    {
        if (stepsLeft-- > 0 && current is { IsSpent: false }) current.Step();
        else (current, stepsLeft) = (Choose(), settings.Turn);

        if (Harvest is not null && current is not null && current.Steps % settings.Harvest == 0)
        {
            foreach (var bin in current.Bins)
            {
                if (bin.Items.Length > 0 && bin.Poise.Excess == 0) Harvest.TryAdd(bin.Signature, bin.Freeze());
            }
        }

        blanks = current is null ? blanks + 1 : 0;
        if (current?.Review() is { } solution && Archive.Offer(solution) && current.Draft.Aim == Objective.Load) stepsLeft = Math.Min(stepsLeft, 50);
    }

    private Attempt? Choose()
    {
        attempts.RemoveAll(attempt => attempt.IsSpent || (!attempt.HasArrived && !Archive.Wants(attempt.Draft.Promise)));
        if (attempts.Find(attempt => attempt.HasArrived) is { } levelling && rng.Chance(0.5)) return levelling;

        var parent = Archive.Members[rng.Below(Archive.Members.Count)];
        if (aims.Pick(parent.Tally, rng) is not { } aim) return null;
        var nearest = attempts.Where(attempt => attempt.Draft.Aim == aim).MinBy(Discounted);
        if ((nearest is not null && !rng.Chance(settings.Explore)) || drafter.Draw(parent, aim) is not { } draft) return nearest;

        var task = draft.Task;
        if (attempts.Find(attempt => attempt.Draft.Task == task) is { } same) return same;
        if (attempts.Count * Math.Max(cargo.Count, 1000) >= MostAttempts * 1000) attempts.Remove(attempts.MaxBy(Discounted)!);
        attempts.Add(new Attempt(cargo, settings, rebuilder, rng, draft));
        return attempts[^1];
    }

    private double Discounted(Attempt attempt) =>
        (attempt.Shortfall + cargo.MeanBulk * settings.Floor) * Math.Pow(attempt.Steps + settings.Turn, settings.Fatigue);
}
