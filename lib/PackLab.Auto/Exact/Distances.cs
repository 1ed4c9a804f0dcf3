namespace PackLab.Search.Exact;

/// <summary>
/// What the choices so far force along one axis: for every two boxes, how far at least the second starts after the
/// first. The wall at 0 counts as one more box. These longest paths solve the axis's linear program.
/// </summary>
internal sealed class Distances(int boxes)
{
    private readonly int nodes = boxes + 1;
    private readonly long[] least = new long[(boxes + 1) * (boxes + 1)];

    /// <summary>Whether the mirror image of every solution is one too.</summary>
    public bool IsSymmetric { get; set; }

    private int Wall => nodes - 1;

    public long this[int from, int to] => least[from * nodes + to];

    public long Earliest(int box) => this[Wall, box];

    public long Latest(int box) => -this[box, Wall];

    /// <summary>Lets each box start anywhere from 0 to its limit.</summary>
    public void Reset(Func<int, long> latest)
    {
        IsSymmetric = true;
        for (int from = 0; from < nodes; from++)
        {
            least.AsSpan(from * nodes, nodes).Fill(from == Wall ? 0 : -latest(from));
            least[from * nodes + from] = 0;
        }
    }

    public void CopyFrom(Distances other)
    {
        other.least.CopyTo(least, 0);
        IsSymmetric = other.IsSymmetric;
    }

    public bool Allows(int from, int to, long gap) => this[to, from] + gap <= 0;

    public bool StartBy(int box, long latest) => Require(box, Wall, -latest);

    /// <summary>Makes <paramref name="to"/> start at least a gap after <paramref name="from"/>, if it can.</summary>
    public bool Require(int from, int to, long gap)
    {
        if (!Allows(from, to, gap)) return false;

        var onward = least.AsSpan(to * nodes, nodes);
        for (int start = 0; start < nodes; start++)
        {
            var row = least.AsSpan(start * nodes, nodes);
            long through = row[from] + gap;
            if (through <= row[to]) continue;
            for (int end = 0; end < row.Length; end++) row[end] = Math.Max(row[end], through + onward[end]);
        }

        return true;
    }
}
