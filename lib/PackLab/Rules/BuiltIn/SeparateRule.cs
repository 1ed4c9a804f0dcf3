namespace PackLab;

/// <summary>Two different <see cref="Box.Tags"/> that may not both occur in one container.</summary>
/// <param name="First">One of them.</param>
/// <param name="Second">The other.</param>
public sealed record TagPair(string First, string Second);

public sealed partial record Box
{
    /// <summary>Names for <see cref="Rules.Separate"/>. Default: none.</summary>
    public IReadOnlyList<string> Tags { get; init => field = ValueList.Of(value); } = ValueList.Empty<string>();
}

public sealed partial record Rules
{
    /// <summary>Goods that must travel in different containers. Default: none.</summary>
    /// <remarks>
    /// The distance between the boxes plays no part, and a box that has both tags of a pair fits nowhere. Names must
    /// match exactly.
    /// </remarks>
    public IReadOnlyList<TagPair> Separate { get; init => field = ValueList.Of(value); } = ValueList.Empty<TagPair>();
}

/// <summary>No container has both tags of a pair in <see cref="Rules.Separate"/>.</summary>
internal sealed record SeparateRule : ContentsRule, IBuiltInRule
{
    public bool IsOn(Problem problem) => problem.Rules.Separate.Count > 0;

    public override object? Key(Box box) => ValueList.Of(box.Tags.Distinct().Order(StringComparer.Ordinal));

    public override bool Concerns(Box box) => box.Tags.Count > 0;

    public void Validate(Problem problem)
    {
        foreach (var (first, second) in problem.Rules.Separate)
        {
            Validation.Require(
                !string.IsNullOrWhiteSpace(first) && !string.IsNullOrWhiteSpace(second), "separate", "a tag is empty");
            Validation.Require(first != second, "separate", $"a pair needs two different tags, not '{first}' twice");
        }
    }

    public override bool Forbids(LoadContents contents) => Clash(contents) is not null;

    public override IEnumerable<Violation> Check(LoadView load)
    {
        var contents = ContentsOf(load);
        foreach (var (first, second) in load.Rules.Separate.Where(pair => Has(contents, pair)))
        {
            var tagged = load.Boxes.Where(box => box.Type.Tags.Contains(first) || box.Type.Tags.Contains(second));
            yield return load.Breaks($"there are both '{first}' and '{second}'", 1, tagged);
        }
    }

    /// <summary>A pair of which some boxes have both tags, if there is one.</summary>
    public static TagPair? Clash(LoadContents contents)
    {
        var pairs = contents.Rules.Separate;
        for (int at = 0; at < pairs.Count; at++)
        {
            if (Has(contents, pairs[at])) return pairs[at];
        }

        return null;
    }

    private static bool Has(LoadContents contents, TagPair pair) =>
        Has(contents, pair.First) && Has(contents, pair.Second);

    private static bool Has(LoadContents contents, string tag)
    {
        for (int box = 0; box < contents.Boxes.Count; box++)
        {
            var tags = contents.Boxes[box].Type.Tags;
            for (int at = 0; at < tags.Count; at++)
            {
                if (tags[at] == tag) return true;
            }
        }

        return false;
    }
}
