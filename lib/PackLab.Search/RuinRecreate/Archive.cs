namespace PackLab.Search.RuinRecreate;

/// <summary>The best solution so far, by order of priority or by weights; or all that none dominates.</summary>
internal sealed class Archive(Problem problem, bool keepsFront)
{
    private readonly List<Solution> members = [];
    private readonly Objective[] objectives = [.. problem.Objectives];
    private readonly double[] weights = [.. problem.Weights];
    private readonly Limit[] limits = [.. problem.Limits];

    public IReadOnlyList<Solution> Members => members;

    public bool KeepsFront => keepsFront;

    /// <summary>Whether a gain in any objective can make up for a loss in an earlier one.</summary>
    public bool Trades => keepsFront || weights.Length > 0;

    public Archive Copy()
    {
        var copy = new Archive(problem, keepsFront);
        copy.members.AddRange(members);
        return copy;
    }

    public bool Wants(in ObjectiveVector values)
    {
        foreach (var member in members)
        {
            if (Covers(member.Values, values)) return false;
        }

        return true;
    }

    public bool Offer(Solution solution)
    {
        if (!Wants(solution.Values)) return false;
        members.RemoveAll(member => Covers(solution.Values, member.Values));
        members.Add(solution);
        return true;
    }

    /// <summary>A member gives way to a solution that is no worse, even if that is no better either.</summary>
    public void Replace(Solution member, Solution next)
    {
        if (Covers(next.Values, member.Values) && members.Remove(member)) Offer(next);
    }

    /// <summary>What a trace shows: the weighted sum, or else the first objective.</summary>
    public double Headline(in ObjectiveVector values) => weights.Length > 0 ? Score(values) : values[objectives[0]];

    /// <summary>The weighted sum, or else the first objective, so that less is better.</summary>
    public double Score(in ObjectiveVector values)
    {
        double sum = weights.Length == 0 ? objectives[0].AsCost(values[objectives[0]]) : 0;
        for (int at = 0; at < weights.Length; at++) sum += weights[at] * objectives[at].AsCost(values[objectives[at]]);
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
    private bool Covers(in ObjectiveVector a, in ObjectiveVector b)
    {
        int order = Compare(a.Missing, b.Missing);
        if (order == 0) order = Compare(Overrun(a), Overrun(b));
        if (order == 0 && weights.Length > 0)
        {
            double first = Score(a), second = Score(b);
            if (Math.Abs(first - second) > 1e-11 * Math.Abs(first)) order = first.CompareTo(second);
        }

        if (order != 0) return order < 0;
        foreach (var objective in objectives)
        {
            order = Compare(objective.AsCost(a[objective]), objective.AsCost(b[objective]));
            if (order > 0 || (order < 0 && !(keepsFront && a.Missing == 0))) return order < 0;
        }

        return true;
    }

    private static int Compare(double a, double b) => Precision.Same(a, b) ? 0 : a.CompareTo(b);
}
