namespace PackLab.Search;

/// <summary>
/// Learns where the asked rules want each type of box, by asking about it beside a sample of the others. An order of
/// unloading or of stacking so steers a search, whether it is built in or a user's.
/// </summary>
internal sealed class RuleProbe
{
    private const int MostPairs = 10_000, FewestOthers = 8, MostOthers = 64;

    private readonly PairRule[] onPairs;
    private readonly BoxRule[] onBoxes;
    private readonly LoadView load;
    private readonly Box[] others;
    private readonly PackingRule[] rules;

    // Boxes with equal keys share an answer. A user's rule may also read the weight.
    private readonly Dictionary<(IReadOnlyList<object?> Keys, double Weight, Axis), double> known = [];

    /// <param name="problem">With the rules. Its first container stands for all.</param>
    /// <param name="boxes">The types that it will be asked about.</param>
    public RuleProbe(PreparedProblem problem, Box[] boxes)
    {
        var container = problem.Problem.Containers[0];
        (onPairs, onBoxes) = ([.. problem.AskedRules.OfType<PairRule>()], [.. problem.AskedRules.OfType<BoxRule>()]);
        (rules, load) = (problem.AskedRules, new(problem.Rules, container, container.Size));

        // Evenly by volume, and with equal stops together so that none is missed by chance.
        int answers = problem.Rules.Own.Count > 0 ? Math.Max(1, boxes.Length) : 1;
        int count = Math.Clamp(MostPairs / answers, FewestOthers, MostOthers);
        double stride = boxes.Sum(box => box.Quantity * box.Volume) / count, due = stride / 2;
        List<Box> sample = [];
        foreach (var box in boxes.OrderBy(box => (box.Stay, box.Tier)))
        {
            for (due -= box.Quantity * box.Volume; due < 0; due += stride) sample.Add(box);
        }

        others = [.. sample];
    }

    /// <summary>
    /// Along an axis, the share of the cargo that may only come before a box, less the share that may only come after.
    /// So it is near −1 for a box that belongs at the origin's end, and 0 for one that may be anywhere.
    /// </summary>
    public double Leaning(Box box, Axis axis)
    {
        var key = (ValueList.Of(rules.Select(rule => rule.Key(box))), load.Rules.Own.Count > 0 ? box.Weight : 0, axis);
        return known.TryGetValue(key, out double leaning) ? leaning : known[key] = Ask(box, axis);
    }

    private double Ask(Box box, Axis axis)
    {
        var size = box.Orientations()[0];
        double far = Math.Max(0, load.Size[axis] - size[axis]);
        int sides = IsBarred(At(box, size, axis, 0)) - IsBarred(At(box, size, axis, far)), sum = 0;
        if (sides != 0 || onPairs is []) return sides;
        foreach (var other in others)
        {
            var its = other.Orientations()[0];
            sum += Clash(At(box, size, axis, 0), At(other, its, axis, size[axis]))
                - Clash(At(other, its, axis, 0), At(box, size, axis, its[axis]));
        }

        return (double)sum / others.Length;
    }

    private PackedBox At(Box box, Size size, Axis axis, double start) => load.Next(
        box, new(axis == Axis.X ? start : 0, axis == Axis.Y ? start : 0, axis == Axis.Z ? start : 0), size);

    private int IsBarred(PackedBox box) => onBoxes.Any(rule => rule.Forbids(box, load.Container)) ? 1 : 0;

    private int Clash(PackedBox a, PackedBox b)
    {
        foreach (var rule in onPairs)
        {
            if (rule.Forbids(a, b) || rule.Forbids(b, a)) return 1;
        }

        return 0;
    }
}
