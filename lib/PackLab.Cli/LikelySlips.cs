namespace PackLab.Cli;

/// <summary>
/// A tag or a capacity that no rule names is allowed, and limits nothing. So a misspelt one would go unseen.
/// </summary>
internal static class LikelySlips
{
    private const int MostNames = 200;

    public static IEnumerable<string> In(Problem problem) =>
    [
        .. Between(
            problem.Boxes.SelectMany(box => box.Tags),
            problem.Rules.Separate.SelectMany(pair => (string[])[pair.First, pair.Second]),
            (tag, named) => $"No box has the tag '{named}', and '{tag}' is not kept apart from anything."),
        .. Between(
            problem.Boxes.Where(box => box.Uses.Count > 0).SelectMany(box => box.Uses.Keys),
            CapacitiesRule.NamesIn(problem.Containers),
            (use, named) => $"No box uses the capacity '{named}', and '{use}' has no limit."),
    ];

    /// <summary>Names that only the boxes have, where one that only the rules have is much the same.</summary>
    private static IEnumerable<string> Between(
        IEnumerable<string> ofBoxes, IEnumerable<string> ofRules, Func<string, string, string> note)
    {
        string[] unused = [.. ofRules.Except(ofBoxes).Take(MostNames)];
        return
            from name in ofBoxes.Except(ofRules).Take(MostNames)
            let near = Suggestion.Nearest(name, unused)
            where near is not null
            select $"{note(name, near)} Is one of the two misspelt?";
    }
}
