namespace PackLab.Search.RuinRecreate;

/// <summary>
/// What a run lessens once its boxes are all in: the deviation and the user's objectives, which depend on where the
/// boxes are. It follows their weights, or else its aim, and then lets no objective of a higher priority get worse.
/// </summary>
internal sealed class Refinement
{
    // In mean pieces, what a typical change in a user's objective counts for beside the temperature.
    private const double TypicalChange = 0.5;

    private readonly Cargo cargo;
    private readonly (Objective Objective, double Weight)[] terms;
    private readonly Objective[] held;
    private readonly RunningScale scale = new();

    public Refinement(Cargo cargo, Ranking ranking, Objective aim)
    {
        this.cargo = cargo;
        Objective[] refined = [.. ranking.Objectives.Where(Concerns).DefaultIfEmpty(Objective.Deviation)];
        var first = Concerns(aim) ? aim : refined[0];
        terms = [.. ranking.Objectives.Zip(ranking.Weights).Where(term => Concerns(term.First) && term.Second > 0)];
        if (terms is [] || cargo.OwnObjectives is []) terms = [(first, 1)];
        held = ranking.Trades ? [] : [.. refined.TakeWhile(objective => objective != first)];
    }

    public static bool Concerns(Objective objective) => objective == Objective.Deviation || objective.IsOwn();

    public double CostOf(in Evaluation bin)
    {
        double sum = 0;
        foreach (var (objective, weight) in terms) sum += weight * CostIn(objective, bin);
        return sum;
    }

    /// <summary>The part of the cost that the user's objectives make.</summary>
    public double OwnCostOf(LoadView load)
    {
        double sum = 0;
        foreach (var (objective, weight) in terms)
        {
            if (objective.IsOwn()) sum += weight * objective.AsCost(objective.Measure(load));
        }

        return sum;
    }

    /// <summary>What a step's changes count for beside the temperature.</summary>
    public double EnergyOf(WorkingSolution working)
    {
        foreach (var objective in held)
        {
            double loss = working.Changes.Sum(one =>
                CostIn(objective, working.Bins[one.At].Evaluation) - CostIn(objective, one.Before.Evaluation));
            if (loss > Region.Hair) return double.PositiveInfinity;
        }

        double change = 0;
        foreach (var (at, before) in working.Changes)
        {
            change += CostOf(working.Bins[at].Evaluation) - CostOf(before.Evaluation);
        }

        return cargo.OwnObjectives is [] ? change / cargo.Height : TypicalChange * cargo.MeanBulk * scale.Of(change);
    }

    private double CostIn(Objective objective, in Evaluation bin) => objective == Objective.Deviation
        ? bin.Deviation
        : objective.AsCost(bin.Own?[Array.IndexOf(cargo.OwnObjectives, objective)] ?? 0);
}
