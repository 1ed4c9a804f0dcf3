namespace PackLab.Search.Stowing;

/// <summary>Which objectives are still above their bounds, and which of them to work on.</summary>
internal sealed class Aims(Cargo cargo, IReadOnlyDictionary<Objective, double> bounds)
{
    private readonly Objective[] objectives = [.. cargo.Problem.Objectives];

    /// <summary>The share of the budget that is spent. Work on a later objective is lost when an earlier gains.</summary>
    public double Progress { get; set; }

    public bool AreMet(Tally tally) => tally.Missing == 0 && objectives.All(objective => !IsOpen(tally, objective));

    public Objective? Pick(Tally tally, Archive archive, Rng rng)
    {
        if (tally.Missing > 0) return Objective.Load;
        Objective[] open = [.. objectives.Where(objective => IsOpen(tally, objective))];
        if (open.Length == 0) return null;
        if (archive.Trades || archive.Overrun(tally) > 0) return open[rng.Below(open.Length)];

        int at = 0;
        while (at + 1 < open.Length && rng.Chance(Progress < 0.65 ? 0.15 : 0.8 - 0.3 * at)) at++;
        return open[at];
    }

    private bool IsOpen(Tally tally, Objective objective) =>
        objective.AsCost(tally[objective]) > objective.AsCost(bounds[objective]) && !Precision.Same(tally[objective], bounds[objective]);
}
