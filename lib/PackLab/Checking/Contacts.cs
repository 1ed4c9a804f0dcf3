using static PackLab.Precision;

namespace PackLab;

/// <summary>Which boxes of a load overlap, and which rest on which. Obstacles are numbered after the boxes.</summary>
internal sealed class Contacts
{
    // A plan that heaps all its boxes on one spot has millions of overlaps; these say all there is to say.
    private const int MostOverlaps = 10_000;

    private readonly List<Contact>[] below;
    private readonly List<(int First, int Second, double Volume)> overlaps = [];
    private readonly int boxes;

    public Contacts(IReadOnlyList<Placement> boxes, double gap)
        : this([.. boxes.Select(box => box.Position)], [.. boxes.Select(box => box.End)], gap, obstacles: [])
    {
    }

    public Contacts(Point[] starts, Point[] ends, double gap, IReadOnlyList<Obstacle> obstacles)
    {
        boxes = starts.Length;
        if (obstacles.Count > 0)
        {
            starts = [.. starts, .. obstacles.Select(obstacle => obstacle.Position)];
            ends = [.. ends, .. obstacles.Select(obstacle => obstacle.End)];
        }

        below = [.. starts.Select(_ => new List<Contact>())];
        var tree = new BoxTree(starts, ends);
        List<int> near = [];
        for (int a = 0; a < starts.Length; a++)
        {
            // A pair is met from the box that starts higher. With overlaps enough, only tops below it matter.
            var (start, end) = (starts[a], ends[a]);
            double highestTop = overlaps.Count < MostOverlaps ? double.PositiveInfinity : start.Z + 2 * Slack;
            near.Clear();
            tree.Collect(start with { Z = start.Z - gap - 2 * Slack }, end with { Z = start.Z }, highestTop, near);
            foreach (int b in near)
            {
                bool level = starts[b].Z == start.Z;
                if (starts[b].Z > start.Z || (level && b >= a) || start.Z > ends[b].Z + gap + Slack) continue;

                var patch = new Patch(
                    Math.Max(start.X, starts[b].X), Math.Min(end.X, ends[b].X),
                    Math.Max(start.Y, starts[b].Y), Math.Min(end.Y, ends[b].Y));
                if (patch.X1 - patch.X0 <= Slack || patch.Y1 - patch.Y0 <= Slack) continue;

                double depth = Math.Min(end.Z, ends[b].Z) - start.Z;
                if (depth > Slack) AddOverlap(a, b, patch.Area * depth);
                else if (!level) below[a].Add(new Contact(b, patch));
            }
        }
    }

    public IReadOnlyList<(int First, int Second, double Volume)> Overlaps => overlaps;

    /// <summary>The boxes that a box rests on.</summary>
    public IReadOnlyList<Contact> Below(int box) =>
        below.Length == boxes ? below[box] : below[box].FindAll(contact => contact.Box < boxes);

    /// <summary>The boxes and obstacles that a box rests on.</summary>
    public IReadOnlyList<Contact> Bearers(int box) => below[box];

    /// <summary>The sum of the areas on which a box rests.</summary>
    public double Area(int box) => below[box].Sum(contact => contact.Patch.Area);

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
