using System.Runtime.CompilerServices;

namespace PackLab.Search;

/// <summary>Which of two plans a problem prefers: by order of priority, by weights, or by Pareto dominance.</summary>
internal sealed class Ranking(Problem problem, bool keepsFront)
{
    private readonly Limit[] limits = [.. problem.Limits];

    public Objective[] Objectives { get; } = [.. problem.Objectives];

    public double[] Weights { get; } = [.. problem.Weights];

    public bool KeepsFront => keepsFront;

    /// <summary>Whether a gain in any objective can make up for a loss in an earlier one.</summary>
    public bool Trades => keepsFront || Weights.Length > 0;

    public bool IsValid(in ObjectiveVector values) => values.Missing == 0 && Overrun(values) == 0;

    /// <summary>What a trace shows: the weighted sum, or else the first objective.</summary>
    public double Headline(in ObjectiveVector values) => Weights.Length > 0 ? Score(values) : values[Objectives[0]];

    /// <summary>The weighted sum, or else the first objective, so that less is better.</summary>
    public double Score(in ObjectiveVector values)
    {
        double sum = Weights.Length == 0 ? values.Costs[0] : 0;
        for (int at = 0; at < Weights.Length; at++) sum += Weights[at] * values.Costs[at];
        return sum;
    }

    /// <summary>By how much the limits are passed, each as a share of its value.</summary>
    public double Overrun(in ObjectiveVector values)
    {
        double sum = 0;
        foreach (var limit in limits)
        {
            double value = values[limit.Objective];
            if (!limit.Allows(value)) sum += 1 + Math.Abs(value - limit.Value) / (Math.Abs(limit.Value) + 1);
        }

        return sum;
    }

    /// <summary>Whether the first is at least as good. Packing every box, and then the limits, go before all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Covers(in ObjectiveVector a, in ObjectiveVector b)
    {
        int order = a.Missing == b.Missing && limits.Length == 0
            ? 0
            : Pareto.Compare([a.Missing, Overrun(a)], [b.Missing, Overrun(b)]);
        if (order == 0 && Weights.Length > 0)
        {
            double first = Score(a), second = Score(b);
            if (Math.Abs(first - second) > 1e-11 * Math.Abs(first)) order = first.CompareTo(second);
        }

        return order != 0 ? order < 0
            : keepsFront && a.Missing == 0 ? Pareto.Covers(a.Costs, b.Costs)
            : Pareto.Compare(a.Costs, b.Costs) <= 0;
    }
}
