namespace PackLab.IO;

/// <summary>A container's edges: its front wall, its back wall, and the lines between their corners.</summary>
internal static class Outline
{
    public static IEnumerable<IEnumerable<Point>> Of(Size size, IReadOnlyList<Cut> cuts)
    {
        var (length, width, height) = size;
        var (a, b, c, d) = (At(Corner.BottomLeft), At(Corner.BottomRight), At(Corner.TopRight), At(Corner.TopLeft));
        Point[] around =
        [
            new(0, 0, a.Height), new(a.Length, 0, 0),
            new(length - b.Length, 0, 0), new(length, 0, b.Height),
            new(length, 0, height - c.Height), new(length - c.Length, 0, height),
            new(d.Length, 0, height), new(0, 0, height - d.Height),
        ];
        Point[] front = [.. around.Distinct()], back = [.. front.Select(point => point with { Y = width })];
        return [[.. front, front[0]], [.. back, back[0]], .. front.Zip(back, (from, to) => (Point[])[from, to])];

        Cut At(Corner corner) => cuts.FirstOrDefault(cut => cut.Corner == corner) ?? new Cut(corner, 0, 0);
    }
}
