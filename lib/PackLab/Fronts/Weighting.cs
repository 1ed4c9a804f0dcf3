namespace PackLab;

/// <summary>A problem's weighted sum: of the plain objectives, or of the normalised ones.</summary>
/// <param name="Raw">The weights of the plain objectives.</param>
/// <param name="Offset">Their sum at the utopia point, or 0 without normalising.</param>
internal sealed record Weighting(IReadOnlyList<double> Raw, double Offset)
{
    /// <summary>Null without weights, or where they are to be normalised and there is no table.</summary>
    public static Weighting? Of(Problem problem, PayoffTable? payoff)
    {
        if (problem.Weights.Count == 0) return null;
        if (!problem.Normalise) return new Weighting(problem.Weights, 0);
        if (payoff is null) return null;
        var raw = payoff.RawWeights(problem.Weights);
        return new Weighting(raw, Sum(raw, problem.Objectives.AsCosts(payoff.Utopia)));
    }

    public static double Sum(IReadOnlyList<double> weights, IReadOnlyList<double> costs) =>
        weights.Zip(costs, (weight, cost) => weight == 0 ? 0 : weight * cost).Sum();

    /// <summary>The least difference in the sum that a difference in an objective can make.</summary>
    public double Slack => Precision.Slack * Raw.Where(weight => weight > 0).Min();

    public double ValueOf(IReadOnlyList<double> costs) => Sum(Raw, costs) - Offset;
}
