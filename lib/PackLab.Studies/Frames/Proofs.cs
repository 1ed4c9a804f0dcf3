namespace PackLab.Studies;

/// <summary>What is proved about a result, in the size of a table's cell.</summary>
public static class Proofs
{
    /// <summary>
    /// <c>optimal</c>, <c>Pareto-optimal</c>, or the bound on the weighted sum or the first objective that is still
    /// open, as in <c>deviation ≥ 9.5</c>. Without a valid plan, the status.
    /// </summary>
    public static string Proof(this Result result) => Open(result) is var (name, _, bound, atMost)
        ? double.IsInfinity(bound)
            ? $"no bound on {name}"
            : $"{name} {(atMost ? '≤' : '≥')} {Text.Of(Outward(bound, atMost))}"
        : result is { IsParetoOptimal: true, Status: not Status.Optimal } ? "Pareto-optimal" : Text.Of(result.Status);

    /// <summary>
    /// The distance to the bound that <see cref="Proof"/> gives, in percent of the larger of the value and the bound.
    /// Null where it gives none.
    /// </summary>
    public static double? Gap(this Result result) => Open(result) is var (_, value, bound, _) && double.IsFinite(bound)
        ? 100 * Math.Abs(value - bound) / Math.Max(Math.Abs(value), Math.Abs(bound))
        : null;

    private static (string Name, double Value, double Bound, bool AtMost)? Open(Result result)
    {
        if (result.Status != Status.Feasible || result.IsParetoOptimal) return null;
        if (result is { WeightedValue: { } sum, WeightedBound: { } least }) return ("weighted sum", sum, least, false);
        foreach (var objective in result.Problem.Objectives)
        {
            var (value, bound) = (result.Figures[objective], result.Bounds[objective]);
            if (!Precision.Same(value, bound)) return (Text.Of(objective), value, bound, objective.IsMaximised());
        }

        return null;
    }

    /// <summary>Three decimals, rounded so that the bound still holds.</summary>
    private static double Outward(double bound, bool atMost) => Math.Round(
        Math.Round(bound, 6), 3, atMost ? MidpointRounding.ToPositiveInfinity : MidpointRounding.ToNegativeInfinity);
}
