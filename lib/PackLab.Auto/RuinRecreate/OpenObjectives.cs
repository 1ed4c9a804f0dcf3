using System.Collections.Concurrent;

namespace PackLab.Search.RuinRecreate;

/// <summary>Which objectives are still above their bounds, and which of them to work on.</summary>
/// <param name="cargo">What is packed.</param>
/// <param name="trades">If false, an objective's bound may assume that the earlier ones get no worse.</param>
internal sealed class OpenObjectives(Cargo cargo, bool trades)
{
    // Work on a later objective is lost whenever an earlier one gains, so most of it waits until this share is spent.
    private const double Late = 0.65;
    private const int ManyPieces = 5000;

    private readonly Objective[] objectives = cargo.Objectives;

    // The bounds of very many boxes take long, and those of the problem as stated are needed for its result anyway.
    private readonly Problem bounded = cargo.Pieces.Length > ManyPieces ? cargo.Problem : cargo.Merged;
    private readonly Dictionary<Objective, double> proved = [];
    private readonly ConcurrentDictionary<ObjectiveVector, IReadOnlyDictionary<Objective, double>> known = [];
    private bool isHopeless =
        cargo.Count == cargo.Problem.BoxCount && Infeasibility.ToLimits(cargo.Problem) is not null;

    /// <summary>The share of the budget that is spent.</summary>
    public double Progress { get; set; }

    public void Tighten(Objective objective, double bound) =>
        proved[objective] = Bounds.Tighter(objective, bound, proved.GetValueOrDefault(objective, bound));

    /// <summary>No valid plan exists, so the best that is at hand will do.</summary>
    public void GiveUp() => isHopeless = true;

    /// <summary>Whether there is nothing left to look for.</summary>
    public bool AreMet(Archive<Solution> archive) => archive.Members.Any(member =>
        isHopeless || (member.Values.Missing == 0 && Open(member.Values).Length == 0));

    public bool IsOpen(Objective objective, ObjectiveVector values) => Open(values).Contains(objective);

    public Objective? Pick(ObjectiveVector values, Rng rng)
    {
        if (values.Missing > 0) return Objective.Load;
        var open = Open(values);
        if (open.Length == 0) return null;
        if (trades || !IsWithinLimits(values)) return open[rng.Below(open.Length)];

        int at = 0;
        while (at + 1 < open.Length && rng.Chance(Progress < Late ? 0.15 : 0.8 - 0.3 * at)) at++;
        return open[at];
    }

    private bool IsWithinLimits(ObjectiveVector values) =>
        cargo.Problem.Limits.All(limit => limit.Allows(values[limit.Objective]));

    private Objective[] Open(ObjectiveVector values)
    {
        if (!IsWithinLimits(values)) return objectives;
        var bounds = trades ? Bounds.Of(bounded) : known.GetOrAdd(Unrefined(values), Given);
        return Array.FindAll(objectives, objective =>
        {
            double bound = bounds[objective];
            bound = Bounds.Tighter(objective, bound, proved.GetValueOrDefault(objective, bound));
            return !new Limit(objective, bound).Allows(values[objective]);
        });
    }

    /// <summary>No bound depends on these values, which change all the time.</summary>
    private ObjectiveVector Unrefined(ObjectiveVector values) =>
        objectives.Where(Refinement.Concerns).Aggregate(values, (rest, objective) => rest.With(objective, 0));

    private IReadOnlyDictionary<Objective, double> Given(ObjectiveVector values) =>
        Bounds.Given(bounded, values.ToArray());
}
