namespace PackLab.IO.Lists;

/// <summary>The columns that a kind of list may have. Every kind has three sides.</summary>
/// <param name="One">What a row is.</param>
/// <param name="Many">The plural.</param>
/// <param name="Id">The column that names a row.</param>
/// <param name="Others">The optional columns.</param>
internal sealed record Layout(string One, string Many, Field Id, Field[] Others)
{
    public static readonly Field
        Length = new("length", Measure.Length),
        Width = new("width", Measure.Length),
        Height = new("height", Measure.Length),
        Dimensions = new("dimensions", Measure.Length);

    public static readonly Field[] Sides = [Length, Width, Height];

    /// <summary>The flag that names its columns.</summary>
    public required string Flag { get; init; }

    /// <summary>Which sides count, where a list has several sets: the outer or the inner.</summary>
    public required Term Measured { get; init; }

    public required IReadOnlyList<RuleField> Rules { get; init; }

    public IEnumerable<Field> Fields => [Id, .. Sides, Dimensions, .. Others];

    /// <summary>What the flag takes before a heading.</summary>
    public IEnumerable<string> Names =>
        Fields.Select(one => one.Name).Concat(Rules.Where(rule => rule.IsOneColumn).Select(rule => rule.Name));
}
