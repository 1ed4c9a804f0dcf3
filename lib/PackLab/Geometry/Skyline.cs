using static PackLab.Precision;

namespace PackLab.Geometry;

/// <summary>
/// How high boxes with known footprints have been piled so far. It is a tree of footprints, in which each node knows
/// the highest top beneath it.
/// </summary>
internal sealed class Skyline
{
    private readonly Footprint[] outlines;
    private readonly double[] tops;
    private readonly int[] leafOf;

    public Skyline(Placement[] boxes)
    {
        (outlines, tops) = (new Footprint[4 * boxes.Length], new double[4 * boxes.Length]);
        leafOf = new int[boxes.Length];
        Array.Fill(tops, double.NegativeInfinity);
        var prints = Array.ConvertAll(boxes, at => new Footprint(at.Position.X, at.End.X, at.Position.Y, at.End.Y));
        if (boxes.Length > 0) Build(1, [.. Enumerable.Range(0, boxes.Length)], new double[boxes.Length], prints);
    }

    /// <summary>The highest top so far within a box's footprint, or the floor if that is higher.</summary>
    public double Under(int box, double floor) => Highest(1, outlines[leafOf[box]], floor);

    public void Raise(int box, double top)
    {
        for (int node = leafOf[box]; node > 0; node /= 2) tops[node] = Math.Max(tops[node], top);
    }

    private double Highest(int node, Footprint print, double floor)
    {
        if (tops[node] <= floor || !outlines[node].Meets(print)) return floor;
        if (2 * node >= tops.Length || outlines[2 * node] == default) return tops[node];
        int higher = tops[2 * node] >= tops[2 * node + 1] ? 2 * node : 2 * node + 1;
        return Highest(higher ^ 1, print, Highest(higher, print, floor));
    }

    private void Build(int node, Span<int> boxes, Span<double> keys, Footprint[] prints)
    {
        var outline = prints[boxes[0]];
        double lengths = 0, widths = 0;
        foreach (int box in boxes)
        {
            outline = outline.With(prints[box]);
            (lengths, widths) = (lengths + prints[box].Length, widths + prints[box].Width);
        }

        outlines[node] = outline;
        if (boxes is [var only])
        {
            leafOf[only] = node;
            return;
        }

        bool alongX = outline.Length * widths >= outline.Width * lengths;
        for (int at = 0; at < boxes.Length; at++) keys[at] = alongX ? prints[boxes[at]].X0 : prints[boxes[at]].Y0;
        keys[..boxes.Length].Sort(boxes);
        Build(2 * node, boxes[..(boxes.Length / 2)], keys, prints);
        Build(2 * node + 1, boxes[(boxes.Length / 2)..], keys, prints);
    }

    private readonly record struct Footprint(double X0, double X1, double Y0, double Y1)
    {
        public double Length => X1 - X0;

        public double Width => Y1 - Y0;

        public bool Meets(Footprint other) => Math.Min(X1, other.X1) - Math.Max(X0, other.X0) > Slack
            && Math.Min(Y1, other.Y1) - Math.Max(Y0, other.Y0) > Slack;

        public Footprint With(Footprint other) =>
            new(Math.Min(X0, other.X0), Math.Max(X1, other.X1), Math.Min(Y0, other.Y0), Math.Max(Y1, other.Y1));
    }
}
