namespace PackLab;

/// <summary>
/// A rule on the load of each container. Put it in <see cref="Rules.Own"/>: the checker then judges it, and
/// <c>auto</c> keeps it. Most rules are shorter and quicker as a <see cref="BoxRule"/>, a <see cref="PairRule"/>, a
/// <see cref="ContentsRule"/> or a <see cref="LoadRule"/>.
/// </summary>
/// <remarks>
/// A search asks a rule very often, and from several threads at once. Its answers must depend only on the load that it
/// is shown, and not on the order in which the boxes are listed.
/// <para>
/// A rule sees one container at a time, and never an empty one. Only <c>auto</c> keeps it, and a method that overrides
/// <see cref="Solver.HandlesRule"/>. The views mark the boxes that break it.
/// </para>
/// <para>
/// A <see cref="BoxRule"/>, a <see cref="PairRule"/> and a <see cref="ContentsRule"/> fill a container best, since the
/// block search can ask them too. A rule with only <see cref="Check"/> is the slowest kind, since the whole load is
/// checked for each placement. <see cref="Key"/> and <see cref="PairRule.JudgesBlocks"/> make the search quicker.
/// </para>
/// <para>
/// The search tries corners first and other places by chance, so a rule that leaves a box only a narrow zone away from
/// all walls takes long to meet.
/// </para>
/// </remarks>
public abstract record PackingRule
{
    /// <summary>Its name in violations and views. Default: <c>floor-only</c> for a <c>FloorOnlyRule</c>.</summary>
    public virtual string Name =>
        Text.Hyphenated(GetType().Name is [_, .., 'R', 'u', 'l', 'e'] name ? name[..^4] : GetType().Name);

    /// <summary>Whether a load keeps the rule as long as <see cref="Allows"/> has passed each of its boxes.</summary>
    internal virtual bool IsDecidedByPlacements => false;

    /// <summary>Every way in which a load breaks the rule. <see cref="LoadView.Breaks"/> makes each.</summary>
    public abstract IEnumerable<Violation> Check(LoadView load);

    /// <summary>
    /// A quick test by which a search rules a placement out. Default: true, which leaves all to <see cref="Excess"/>.
    /// </summary>
    /// <param name="load">The boxes that are in already.</param>
    /// <param name="box">One more, in a place that is free.</param>
    public virtual bool Allows(LoadView load, PackedBox box) => true;

    /// <summary>
    /// How far a load is from keeping the rule, which a search then brings down: 0 or less if it keeps it. Default:
    /// the sum of the amounts of its violations.
    /// </summary>
    public virtual double Excess(LoadView load) =>
        Check(load).Sum(violation => Math.Max(violation.Amount, 2 * Precision.Slack));

    /// <summary>
    /// All that the rule reads of a box, apart from its size and weight. A search may take boxes with equal keys for
    /// copies of one, which speeds it up. Default: the id, so that no two types are merged.
    /// </summary>
    public virtual object? Key(Box box) => box.Id;
}
