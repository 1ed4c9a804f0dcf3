using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>
/// Boxes and lines as plotly.js traces. Many go into one trace, since each trace costs time in every frame.
/// </summary>
internal static class Shapes
{
    // Corners are numbered by bits: 1 is the far end along x, 2 along y, 4 along z. Triangles face outwards.
    private static readonly int[][] Triangles =
    [
        [0, 2, 3], [0, 3, 1], [4, 5, 7], [4, 7, 6], [0, 1, 5], [0, 5, 4],
        [2, 6, 7], [2, 7, 3], [0, 4, 6], [0, 6, 2], [1, 3, 7], [1, 7, 5],
    ];

    private static readonly int[] AllEdgesInOneStroke = [0, 1, 3, 2, 0, 4, 5, 1, 5, 7, 3, 7, 6, 2, 6, 4];

    public static Trace Mesh(IReadOnlyList<(Placement At, string Hover)> boxes)
    {
        Point[] corners = [.. boxes.SelectMany(box => Enumerable.Range(0, 8).Select(bits => Corner(box.At, bits)))];
        return Spec.Solid("mesh3d", new
        {
            x = Along(Axis.X),
            y = Along(Axis.Y),
            z = Along(Axis.Z),
            i = Vertices(0),
            j = Vertices(1),
            k = Vertices(2),
            text = boxes.SelectMany(box => Enumerable.Repeat(box.Hover, 8)).ToArray(),
            hoverinfo = "text",
            flatshading = true,
            lighting = new { ambient = 0.88, diffuse = 0.35, specular = 0, fresnel = 0, facenormalsepsilon = 0 },
        });

        float[] Along(Axis axis) => [.. corners.Select(corner => (float)corner[axis])];

        int[] Vertices(int nth) => [.. boxes.SelectMany((_, box) => Triangles.Select(corner => 8 * box + corner[nth]))];
    }

    public static IEnumerable<Point> Edges(Placement box) => AllEdgesInOneStroke.Select(bits => Corner(box, bits));

    /// <summary>Slanted lines across each face of a box, one way or both.</summary>
    public static IEnumerable<Point[]> Hatch(Placement box, bool bothWays)
    {
        // Lines run where the sum of a face's two coordinates is a multiple of the pitch.
        double[] low = [box.Position.X, box.Position.Y, box.Position.Z];
        double[] sides = [box.Size.Length, box.Size.Width, box.Size.Height];
        double pitch = sides.Sum() / 12;
        return
            from normal in Enumerable.Range(0, 3)
            let across = sides[(normal + 1) % 3]
            let up = sides[(normal + 2) % 3]
            from depth in (double[])[0, sides[normal]]
            from mirrored in (bool[])(bothWays ? [false, true] : [false])
            from sum in Enumerable.Range(1, (int)((across + up) / pitch)).Select(line => line * pitch)
            select ((double[])[Math.Max(0, sum - up), Math.Min(across, sum)])
                .Select(u => OnFace(normal, [depth, mirrored ? across - u : u, sum - u])).ToArray();

        Point OnFace(int normal, double[] offsets) =>
            new(low[0] + offsets[(3 - normal) % 3], low[1] + offsets[(4 - normal) % 3], low[2] + offsets[2 - normal]);
    }

    public static Trace Lines(string name, IEnumerable<IEnumerable<Point>> strokes, string color, double width)
    {
        // A null lifts the pen.
        Point?[] points = [.. strokes.SelectMany(stroke => stroke.Cast<Point?>().Append(null))];
        return Spec.Solid("scatter3d", new
        {
            name,
            x = Along(Axis.X),
            y = Along(Axis.Y),
            z = Along(Axis.Z),
            mode = "lines",
            line = new { color, width },
            hoverinfo = "skip",
            showlegend = false,
        });

        float?[] Along(Axis axis) => [.. points.Select(point => (float?)point?[axis])];
    }

    private static Point Corner(Placement box, int bits) => new(
        ((bits & 1) == 0 ? box.Position : box.End).X,
        ((bits & 2) == 0 ? box.Position : box.End).Y,
        ((bits & 4) == 0 ? box.Position : box.End).Z);
}
