namespace PackLab;

/// <summary>A rule on a load as a whole, given as a measure: a least weight, an even load on two sides.</summary>
public abstract record LoadRule : PackingRule
{
    /// <summary>How far a load is from keeping the rule, in any unit. Up to 1e-6, it keeps it.</summary>
    public abstract override double Excess(LoadView load);

    /// <inheritdoc/>
    public sealed override IEnumerable<Violation> Check(LoadView load) =>
        this.ExcessOf(load) is > Precision.Slack and var excess
            ? [load.Breaks($"the load is over the limit by {Text.Of(excess)}", excess)]
            : [];
}
