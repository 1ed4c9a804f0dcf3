namespace PackLab.IO;

/// <summary>The lines by which a container is drawn.</summary>
internal static class Outline
{
    /// <summary>Its edges: its front wall, its back wall, and the lines between their corners.</summary>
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

        Cut At(Corner corner) => CutAt(corner, cuts);
    }

    /// <summary>The corners of what the cuts leave of its floor.</summary>
    public static Point[] Floor(Size size, IReadOnlyList<Cut> cuts)
    {
        double left = CutAt(Corner.BottomLeft, cuts).Length;
        double right = size.Length - CutAt(Corner.BottomRight, cuts).Length;
        return [new(left, 0, 0), new(right, 0, 0), new(right, size.Width, 0), new(left, size.Width, 0)];
    }

    /// <summary>Once around what the cuts leave of the wall at x = length, starting with its top edge.</summary>
    public static Point[] Door(Size size, IReadOnlyList<Cut> cuts)
    {
        var (x, width, height) = size;
        double sill = CutAt(Corner.BottomRight, cuts).Height, top = height - CutAt(Corner.TopRight, cuts).Height;
        return [new(x, 0, top), new(x, width, top), new(x, width, sill), new(x, 0, sill), new(x, 0, top)];
    }

    private static Cut CutAt(Corner corner, IReadOnlyList<Cut> cuts) =>
        cuts.FirstOrDefault(cut => cut.Corner == corner) ?? new Cut(corner, 0, 0);
}
