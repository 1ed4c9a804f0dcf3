namespace PackLab.Studies;

/// <summary>How far our figure may be from a published one and still match it, and which way is better.</summary>
public sealed record Tolerance
{
    private readonly int sense;
    private readonly double within;
    private readonly bool relative;
    private readonly string? reason;

    private Tolerance(int sense, double within, bool relative, string? reason = null) =>
        (this.sense, this.within, this.relative, this.reason) = within >= 0
            ? (sense, within, relative, reason)
            : throw new InputException($"A tolerance must be at least 0, not {Text.Of(within)}.");

    /// <summary>For a figure such as fill.</summary>
    /// <param name="within">The largest difference that still matches.</param>
    /// <param name="relative">
    /// If true, that is a share of the published figure; otherwise it has the figure's unit.
    /// </param>
    public static Tolerance HigherIsBetter(double within, bool relative = false) => new(1, within, relative);

    /// <summary>For a figure such as cost.</summary>
    /// <inheritdoc cref="HigherIsBetter" path="/param"/>
    public static Tolerance LowerIsBetter(double within, bool relative = false) => new(-1, within, relative);

    /// <summary>
    /// For figures that stand side by side but cannot be judged, such as times on different machines.
    /// </summary>
    public static Tolerance NotComparable(string reason) => new(0, 0, false, reason);

    /// <summary><c>matches</c>, <c>better</c>, <c>worse</c>, or <c>not comparable</c> with the reason.</summary>
    public string Verdict(double? published, double? ours) => (published, ours) switch
    {
        _ when reason is not null => $"not comparable: {reason}",
        (null or double.NaN, _) => "not comparable: no readable published figure",
        (_, null or double.NaN) => "not comparable: we have no figure",
        ({ } theirs, { } mine) when Math.Abs(mine - theirs) <= within * (relative ? Math.Abs(theirs) : 1) + 1e-9 =>
            "matches",
        _ => sense * (ours - published) > 0 ? "better" : "worse",
    };

    /// <summary>The tolerance in short, as in <c>±1</c> or <c>±10%</c>.</summary>
    public override string ToString() =>
        reason is not null ? "" : relative ? $"±{Text.Of(100 * within)}%" : $"±{Text.Of(within)}";
}
