namespace PackLab;

/// <summary>The boxes of a load in nested bounding boxes, to find a box's neighbours quickly.</summary>
internal sealed class BoxTree
{
    private const int LeafSize = 8;

    private readonly Point[] starts, ends;
    private readonly int[] order;
    private readonly double[] keys;
    private readonly Node root;

    public BoxTree(Point[] starts, Point[] ends)
    {
        (this.starts, this.ends, keys) = (starts, ends, new double[starts.Length]);
        order = [.. Enumerable.Range(0, starts.Length)];
        root = Build(0, order.Length);
    }

    /// <summary>Adds every box that reaches into a region and whose top is not above a level, and a few more.</summary>
    public void Collect(Point from, Point to, double highestTop, List<int> found)
    {
        Visit(root);

        void Visit(Node node)
        {
            if (node.Start.X >= to.X || node.End.X <= from.X || node.Start.Y >= to.Y || node.End.Y <= from.Y) return;
            if (node.Start.Z > to.Z || node.End.Z < from.Z || node.LowestTop > highestTop) return;
            if (node.Halves is var (first, second))
            {
                Visit(first);
                Visit(second);
            }
            else
            {
                found.AddRange(order.AsSpan(node.Boxes));
            }
        }
    }

    private Node Build(int first, int end)
    {
        Point start = new(double.MaxValue, double.MaxValue, double.MaxValue);
        Point reach = new(double.MinValue, double.MinValue, double.MinValue), sides = default;
        double lowestTop = double.MaxValue;
        foreach (int box in order.AsSpan(first..end))
        {
            var (a, b) = (starts[box], ends[box]);
            start = new Point(Math.Min(start.X, a.X), Math.Min(start.Y, a.Y), Math.Min(start.Z, a.Z));
            reach = new Point(Math.Max(reach.X, b.X), Math.Max(reach.Y, b.Y), Math.Max(reach.Z, b.Z));
            sides = new Point(sides.X + b.X - a.X, sides.Y + b.Y - a.Y, sides.Z + b.Z - a.Z);
            lowestTop = Math.Min(lowestTop, b.Z);
        }

        if (end - first <= LeafSize) return new Node(start, reach, lowestTop, first..end, null);

        // Along the axis with the most boxes in a row, which parts sheets and rods as well as cubes.
        var (x, y, z) = ((reach.X - start.X) / sides.X, (reach.Y - start.Y) / sides.Y, (reach.Z - start.Z) / sides.Z);
        var axis = x >= y && x >= z ? Axis.X : y >= z ? Axis.Y : Axis.Z;
        for (int at = first; at < end; at++) keys[at] = starts[order[at]][axis] + ends[order[at]][axis];
        Array.Sort(keys, order, first, end - first);
        int middle = (first + end) / 2;
        return new Node(start, reach, lowestTop, first..end, (Build(first, middle), Build(middle, end)));
    }

    private sealed record Node(Point Start, Point End, double LowestTop, Range Boxes, (Node, Node)? Halves);
}
