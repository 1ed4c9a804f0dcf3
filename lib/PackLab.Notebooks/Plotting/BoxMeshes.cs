using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>A box where the 3D view draws it.</summary>
/// <param name="At">Its place on the stage.</param>
/// <param name="Type">What it is a copy of.</param>
/// <param name="Support">The supported share of its base, in percent.</param>
/// <param name="Hover">What the pointer shows.</param>
/// <param name="AtFault">Whether it breaks a rule.</param>
internal sealed record StagedBox(Placement At, Box Type, double Support, string Hover, bool AtFault);

/// <summary>The boxes of a 3D view, as a mesh for each colour.</summary>
internal static class BoxMeshes
{
    private const int MostTicks = 10;

    public static IEnumerable<Trace> Of(StagedBox[] boxes, Problem problem, ColorBy color) => color switch
    {
        ColorBy.Support => BySupport(boxes),
        ColorBy.Stop => ByStop(boxes, new StopScale(problem)),
        _ => ByName(boxes, problem, color),
    };

    private static IEnumerable<Trace> BySupport(StagedBox[] boxes) => boxes
        .GroupBy(box => SupportBand.Of(box.Support))
        .OrderByDescending(band => band.Key.Least)
        .Select(band => Mesh(band, band.Key.Name, band.Key.Color));

    private static IEnumerable<Trace> ByStop(StagedBox[] boxes, StopScale scale)
    {
        StagedBox[] leaving = [.. boxes.Where(box => box.Type.Stop is not null)];
        var meshes = scale.IsLong && leaving.Length > 0
            ? [WithColorBar(leaving, scale)]
            : leaving.GroupBy(box => scale.RankOf(box.Type)).OrderBy(stop => stop.Key)
                .Select(stop => Mesh(stop, Text.Of(scale.Stops[stop.Key]), scale.Color(stop.Key)));
        return leaving.Length == boxes.Length
            ? meshes
            : meshes.Append(Mesh(boxes.Where(box => box.Type.Stop is null), Coloring.None, Palette.Grey));
    }

    // One mesh and a bar, where a line for each stop would not fit. The first stop is at its top, as in a legend.
    private static Trace WithColorBar(StagedBox[] boxes, StopScale scale)
    {
        int last = scale.Stops.Count - 1;
        int[] ticks = [.. Enumerable.Range(0, MostTicks + 1).Select(tick => tick * last / MostTicks).Distinct()];
        return Shapes.Mesh([.. boxes.Select(box => (box.At, box.Hover))]).With(new
        {
            name = "stops",
            intensity = boxes.SelectMany(box => Enumerable.Repeat(-scale.RankOf(box.Type), 8)).ToArray(),
            cmin = -last,
            cmax = 0,
            colorscale = ticks.Select(rank => new object[] { 1 - (double)rank / last, scale.Color(rank) })
                .Reverse().ToArray(),
            colorbar = new
            {
                title = new { text = "Stop" },
                tickvals = ticks.Select(rank => -rank).ToArray(),
                ticktext = ticks.Select(rank => Text.Of(scale.Stops[rank])).ToArray(),
                thickness = 16,
                outlinewidth = 0,
                len = 0.55,
                y = 0.03,
                yanchor = "bottom",
            },
        });
    }

    // Colours follow the problem's order, so that two plans of one problem can be compared. Past the last, they repeat.
    private static IEnumerable<Trace> ByName(StagedBox[] boxes, Problem problem, ColorBy color)
    {
        var ranks = problem.Boxes.Concat(boxes.Select(box => box.Type)).Select(Name).OfType<string>().Distinct()
            .Index().ToDictionary(name => name.Item, name => name.Index);
        return boxes
            .GroupBy(box => Name(box.Type) is { } name ? ranks[name] % Palette.Colors.Count : int.MaxValue)
            .OrderBy(group => group.Key)
            .Select(group => group.Key == int.MaxValue
                ? Mesh(group, Coloring.None, Palette.Grey)
                : Mesh(group, Legend(group), Palette.Color(group.Key)));

        string? Name(Box type) => Coloring.NameOf(type, color);

        string Legend(IEnumerable<StagedBox> group)
        {
            string[] names = [.. group.Select(box => Name(box.Type)!).Distinct().OrderBy(name => ranks[name])];
            string text = string.Join(", ", names);
            return text.Length > 24 ? $"{string.Concat(text.EnumerateRunes().Take(23))}…" : text;
        }
    }

    private static Trace Mesh(IEnumerable<StagedBox> boxes, string name, string color) => Shapes
        .Mesh([.. boxes.Select(box => (box.At, box.Hover))])
        .With(new { name = Theme.Plain(name), color, showlegend = true });
}
