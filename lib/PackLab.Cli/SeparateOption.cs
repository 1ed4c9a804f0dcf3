using System.CommandLine;
using PackLab.IO.Lists;

namespace PackLab.Cli;

/// <summary><c>--separate</c>, which a list of boxes has no way to state.</summary>
internal sealed class SeparateOption : Option<string[]>
{
    public SeparateOption() : base("--separate") => (HelpName, Description) = (
        "TAG,TAG",
        "Tags of which no two may share a container, as in food,chemical, in any letter case. A tag that no box has "
        + "gets a note, and a problem without any tags is refused. May be repeated.");

    /// <summary>The problem's own pairs, and those asked for in every spelling that its boxes have.</summary>
    public IReadOnlyList<TagPair> Pairs(ParseResult parsed, Problem problem, List<string> notes)
    {
        if (parsed.GetValue(this) is not [_, ..] values) return problem.Rules.Separate;
        string[][] groups = [.. values.Select(Tags)];
        string[] known = [.. problem.Boxes.SelectMany(box => box.Tags).Distinct()];
        if (known.Length == 0)
        {
            throw new InputException(
                $"{Name} needs boxes with tags, and none has any. A list gives them in a column 'tags'.");
        }

        // A standing rule may name goods that today's list lacks, so this is no error.
        var absent = groups.SelectMany(tags => tags).ExceptBy(known.Select(Spellings.Key), Spellings.Key);
        notes.AddRange(absent.Select(tag =>
            $"{Name}: no box has the tag '{tag}', so it keeps nothing apart. {Suggestion.For(tag, known)}"));
        var spellings = known.ToLookup(Spellings.Key);
        var asked =
            from tags in groups
            from first in tags.Index()
            from second in tags.Skip(first.Index + 1)
            from one in spellings[Spellings.Key(first.Item)].DefaultIfEmpty(first.Item)
            from other in spellings[Spellings.Key(second)].DefaultIfEmpty(second)
            select new TagPair(one, other);
        return [.. problem.Rules.Separate.Concat(asked).DistinctBy(InOrder)];

        static TagPair InOrder(TagPair pair) =>
            string.CompareOrdinal(pair.First, pair.Second) < 0 ? pair : new(pair.Second, pair.First);
    }

    private string[] Tags(string value)
    {
        string[] tags = value.Split(',', StringSplitOptions.TrimEntries);
        return tags.Length > 1 && !tags.Contains("") && tags.DistinctBy(Spellings.Key).Count() == tags.Length
            ? tags
            : throw new InputException(
                $"{Name} takes two or more different tags with commas between, as in food,chemical, not '{value}'.");
    }
}
