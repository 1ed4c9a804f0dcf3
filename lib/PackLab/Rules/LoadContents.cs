namespace PackLab;

/// <summary>
/// What one container holds, without the places, as a <see cref="ContentsRule"/> sees it. A search changes it between
/// calls, so keep no reference to it.
/// </summary>
public sealed class LoadContents
{
    private readonly List<(Box Type, int Count)> boxes = [];

    internal LoadContents(Rules rules, Container container) => (Rules, Container) = (rules, container);

    /// <summary>The container's type.</summary>
    public Container Container { get; private set; }

    /// <summary>
    /// The types of box, with their copies. Those that do not <see cref="ContentsRule.Concerns">concern</see> the rule
    /// may be missing.
    /// </summary>
    public IReadOnlyList<(Box Type, int Count)> Boxes => boxes;

    internal Rules Rules { get; }

    /// <summary>The sum of an amount over all copies.</summary>
    public double Sum(Func<Box, double> amount)
    {
        ArgumentNullException.ThrowIfNull(amount);
        double sum = 0;
        foreach (var (type, count) in boxes) sum += count * amount(type);
        return sum;
    }

    /// <summary>Of types that are all different.</summary>
    internal static LoadContents Of(Rules rules, Container container, IEnumerable<(Box Type, int Count)> boxes)
    {
        var contents = new LoadContents(rules, container);
        contents.boxes.AddRange(boxes);
        return contents;
    }

    /// <summary>A negative count takes copies out again.</summary>
    internal void Add(Box type, int count)
    {
        int at = boxes.Count - 1;
        while (at >= 0 && !ReferenceEquals(boxes[at].Type, type)) at--;
        if (at < 0) boxes.Add((type, count));
        else if (boxes[at].Count + count == 0) boxes.RemoveAt(at);
        else boxes[at] = (type, boxes[at].Count + count);
    }

    internal void Empty(Container container)
    {
        boxes.Clear();
        Container = container;
    }

    internal void CopyFrom(LoadContents other)
    {
        Empty(other.Container);
        boxes.AddRange(other.boxes);
    }
}
