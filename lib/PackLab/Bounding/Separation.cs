namespace PackLab.Bounding;

/// <summary>What <see cref="Rules.Separate"/> says of the containers that some boxes need.</summary>
internal static class Separation
{
    private const int MostSets = 6;

    /// <summary>
    /// A few ways to find lots of boxes of which no two can share a container: sets of tags that all exclude each
    /// other, gathered greedily from the bulkiest.
    /// </summary>
    public static IEnumerable<Box[][]> Lots(Box[] boxes, Rules rules)
    {
        if (rules.Separate.Count == 0) return [];
        var clashes = rules.Separate.SelectMany(pair => (TagPair[])[pair, new(pair.Second, pair.First)]).ToHashSet();
        var byTag = boxes.SelectMany(box => box.Tags.Distinct(), (box, tag) => (Box: box, Tag: tag))
            .ToLookup(one => one.Tag, one => one.Box);
        string[] tags =
        [
            .. clashes.Select(pair => pair.First).Distinct().Where(byTag.Contains).Order(StringComparer.Ordinal)
                .OrderByDescending(tag => byTag[tag].Sum(box => box.Quantity * box.Volume)),
        ];
        return tags.Select(Gather).Where(set => set.Count > 1).Distinct().Take(MostSets)
            .Select(set => set.Select(tag => byTag[tag].ToArray()).ToArray());

        IReadOnlyList<string> Gather(string first)
        {
            List<string> set = [first];
            foreach (string tag in tags)
            {
                if (set.TrueForAll(member => clashes.Contains(new(member, tag)))) set.Add(tag);
            }

            return ValueList.Of(set.Order(StringComparer.Ordinal));
        }
    }
}
