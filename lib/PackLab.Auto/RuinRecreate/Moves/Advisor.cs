namespace PackLab.Search.RuinRecreate;

/// <summary>Asks the rules and the user's objectives about one placement. One thread's own.</summary>
internal sealed class Advisor(Cargo cargo)
{
    private readonly RunningScale excessScale = new(), costScale = new();
    private (Bin? Bin, int Version, double Excess, double Cost) before;

    /// <summary>
    /// Whether a placement may not add to the excess of a rule. That keeps a cap at once, but never passes through a
    /// load that only more boxes can mend, so a search needs it both ways.
    /// </summary>
    public bool IsStrict { get; private set; } = true;

    /// <summary>The most that its advice adds to a score.</summary>
    public double MostGain { get; private set; }

    /// <summary>Whether it does more than to rule placements out.</summary>
    public bool Steers => MostGain > 0;

    private double Pull { get; set; }

    private Refinement? Refinement { get; set; }

    /// <summary>Sets how it advises from now on.</summary>
    /// <param name="isStrict">See <see cref="IsStrict"/>.</param>
    /// <param name="pull">How strongly boxes are drawn to where the excess, or an objective, gains.</param>
    /// <param name="refinement">The objectives that count, if any.</param>
    public void Set(bool isStrict, double pull, Refinement? refinement = null)
    {
        (IsStrict, Pull, before) = (isStrict, pull, default);
        Refinement = pull > 0 && cargo.OwnObjectives.Length > 0 ? refinement : null;
        MostGain = (cargo.LoadRules.Length > 0 ? pull : 0) + (Refinement is null ? 0 : pull);
    }

    /// <summary>Whether each rule's quick test passes an item.</summary>
    public bool Allows(Bin bin, in Item item)
    {
        if (cargo.AskedRules is []) return true;
        var load = bin.View;
        var box = item.NextIn(load);
        foreach (var rule in cargo.AskedRules)
        {
            if (!rule.Allows(load, box)) return false;
        }

        return true;
    }

    /// <summary>What a placement's score gains or loses by the advice; null if it is ruled out.</summary>
    public double? Gain(Bin bin, in Item item)
    {
        if (!Allows(bin, item)) return null;
        bool weighsRules = cargo.LoadRules.Length > 0 && (IsStrict || Pull > 0);
        if (!weighsRules && Refinement is null) return 0;

        var load = bin.View;
        if (before.Bin != bin || before.Version != bin.Version) before = (bin, bin.Version, Excess(), Cost());
        load.Add(item.NextIn(load));
        double excess = Excess() - before.Excess;
        bool isRuledOut = IsStrict && excess > 0;
        double cost = isRuledOut ? 0 : Cost() - before.Cost;
        load.Truncate(bin.Items.Length);
        return isRuledOut ? null : -Pull * (Squashed(excessScale.Of(excess)) + Squashed(costScale.Of(cost)));

        double Excess() => weighsRules && load.Boxes.Count > 0 ? Evaluation.ExcessOf(cargo.LoadRules, load) : 0;

        double Cost() => Refinement?.OwnCostOf(load) ?? 0;

        static double Squashed(double value) => value / (1 + Math.Abs(value));
    }
}
