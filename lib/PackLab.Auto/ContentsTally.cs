namespace PackLab.Search;

/// <summary>What a container holds so far, for the rules on what may share it.</summary>
internal sealed class ContentsTally
{
    private readonly ContentsRule[] rules;
    private readonly LoadContents contents;

    private ContentsTally(PreparedProblem problem, Container container) =>
        (rules, contents) = (problem.ContentsRules, new(problem.Rules, container));

    /// <summary>That of an empty container; null if there are no such rules.</summary>
    public static ContentsTally? For(PreparedProblem problem, Container container) =>
        problem.ContentsRules is [] ? null : new(problem, container);

    public void Empty(Container container) => contents.Empty(container);

    public void CopyFrom(ContentsTally other) => contents.CopyFrom(other.contents);

    /// <summary>A negative count takes copies out again.</summary>
    public void Add(Box box, int count)
    {
        if (Concerns(box)) contents.Add(box, count);
    }

    /// <summary>Adds a copy if it may join.</summary>
    public bool TryAdd(Box box)
    {
        if (!Admits(box, 1)) return false;
        Add(box, 1);
        return true;
    }

    public bool Admits(Box box, int count) => !Concerns(box) || Admits([(box, count)]);

    /// <summary>Whether all of some boxes may join.</summary>
    public bool Admits(ReadOnlySpan<(Box Type, int Count)> boxes)
    {
        foreach (var (type, count) in boxes) Add(type, count);
        bool isForbidden = false;
        foreach (var rule in rules) isForbidden = isForbidden || (contents.Boxes.Count > 0 && rule.Forbids(contents));
        foreach (var (type, count) in boxes) Add(type, -count);
        return !isForbidden;
    }

    public bool Concerns(Box box)
    {
        foreach (var rule in rules)
        {
            if (rule.Concerns(box)) return true;
        }

        return false;
    }
}
