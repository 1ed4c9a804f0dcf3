namespace PackLab.Search.Exact;

/// <summary>
/// Numbers every choice from a problem's boxes. A choice's code has one digit for each type, its number of copies,
/// so that taking boxes away from a choice is a subtraction.
/// </summary>
internal sealed class Contents
{
    private readonly int[] strides;

    public Contents(Problem problem)
    {
        Types = [.. problem.Boxes.Where(box => box.Quantity > 0).OrderByDescending(box => box.Volume)];
        strides = new int[Types.Length + 1];
        strides[0] = 1;
        foreach (var (type, box) in Types.Index()) strides[type + 1] = strides[type] * (box.Quantity + 1);
    }

    /// <summary>The largest first.</summary>
    public Box[] Types { get; }

    public int Count => strides[^1];

    public int Everything => Count - 1;

    /// <summary>How many choices a problem has. It can be far beyond an integer.</summary>
    public static double CountFor(Problem problem) =>
        problem.Boxes.Aggregate(1.0, (all, box) => all * (box.Quantity + 1));

    public int One(int type) => strides[type];

    public int Copies(int code, int type) => code / strides[type] % (Types[type].Quantity + 1);

    /// <summary>The first type in a choice that is not empty.</summary>
    public int Leader(int code)
    {
        int type = 0;
        while (Copies(code, type) == 0) type++;
        return type;
    }

    /// <summary>The type of each box in a choice.</summary>
    public int[] TypesIn(int code)
    {
        var types = new List<int>();
        for (int type = 0; type < Types.Length; type++)
        {
            for (int copy = Copies(code, type); copy > 0; copy--) types.Add(type);
        }

        return [.. types];
    }

    /// <summary>
    /// Lists the parts of a choice that hold a box of its first type. Every partition has such a part, so trying
    /// only these finds each partition without its permutations.
    /// </summary>
    public void LeadingParts(int code, List<int> parts)
    {
        int leader = Leader(code);
        parts.Clear();
        parts.Add(strides[leader]);
        for (int type = leader; type < Types.Length; type++)
        {
            int more = Copies(code, type) - (type == leader ? 1 : 0), total = parts.Count * more;
            for (int part = 0; part < total; part++) parts.Add(parts[part] + strides[type]);
        }
    }
}
