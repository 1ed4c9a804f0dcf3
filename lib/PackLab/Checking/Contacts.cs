using static PackLab.Precision;

namespace PackLab;

/// <summary>Which boxes of a load overlap, and which rest on which.</summary>
internal sealed class Contacts
{
    // A plan that heaps all its boxes on one spot has millions of overlaps; these say all there is to say.
    private const int MostOverlaps = 10_000;

    private readonly List<Contact>[] below;
    private readonly List<(int First, int Second, double Volume)> overlaps = [];

    public Contacts(IReadOnlyList<Placement> boxes, double gap)
    {
        below = [.. boxes.Select(_ => new List<Contact>())];

        // Sweep along x: a box can only meet those that start before it ends.
        int[] order = [.. Enumerable.Range(0, boxes.Count).OrderBy(box => boxes[box].Position.X)];
        Point[] starts = [.. order.Select(box => boxes[box].Position)], ends = [.. order.Select(box => boxes[box].End)];
        for (int a = 0; a < order.Length; a++)
        {
            for (int b = a + 1; b < order.Length && starts[b].X < ends[a].X - Slack; b++)
            {
                if (starts[b].Y >= ends[a].Y || starts[a].Y >= ends[b].Y) continue;
                if (starts[b].Z > ends[a].Z + gap + Slack || starts[a].Z > ends[b].Z + gap + Slack) continue;

                var patch = new Patch(
                    starts[b].X, Math.Min(ends[a].X, ends[b].X),
                    Math.Max(starts[a].Y, starts[b].Y), Math.Min(ends[a].Y, ends[b].Y));
                if (patch.X1 - patch.X0 <= Slack || patch.Y1 - patch.Y0 <= Slack) continue;

                double depth = Math.Min(ends[a].Z, ends[b].Z) - Math.Max(starts[a].Z, starts[b].Z);
                if (depth > Slack) AddOverlap(order[a], order[b], patch.Area * depth);
                else if (starts[a].Z > starts[b].Z) below[order[a]].Add(new Contact(order[b], patch));
                else if (starts[b].Z > starts[a].Z) below[order[b]].Add(new Contact(order[a], patch));
            }
        }
    }

    public IReadOnlyList<(int First, int Second, double Volume)> Overlaps => overlaps;

    /// <summary>The boxes that a box rests on.</summary>
    public IReadOnlyList<Contact> Below(int box) => below[box];

    private void AddOverlap(int a, int b, double volume)
    {
        if (overlaps.Count < MostOverlaps) overlaps.Add((Math.Min(a, b), Math.Max(a, b), volume));
    }
}

/// <summary>A box below, and the part of its top that carries.</summary>
internal readonly record struct Contact(int Box, Patch Patch);

/// <summary>A level rectangle.</summary>
internal readonly record struct Patch(double X0, double X1, double Y0, double Y1)
{
    public double Area => (X1 - X0) * (Y1 - Y0);

    public bool Holds(double x, double y) => x >= X0 - Slack && x <= X1 + Slack && y >= Y0 - Slack && y <= Y1 + Slack;
}
