using System.Diagnostics.CodeAnalysis;
using Deedle;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Charts of where loads have their centers of gravity.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first, required parameter.")]
public static class Centers
{
    private const int MostTypes = 9;

    /// <summary>
    /// The center of gravity of each container, from above and from the side, with the container's allowed zone or,
    /// where it has none, the middle of its floor. Obstacles are hatched, and their weight counts. Up to nine types
    /// with zones, cuts or obstacles each get their own two views. Other containers of several sizes are drawn
    /// together, in percent of their sides.
    /// </summary>
    /// <param name="results">Loads that weigh nothing are left out.</param>
    /// <param name="by">Names the series of a result. Default: a series for each type of container.</param>
    /// <param name="published">More centers to draw, in the columns <c>x</c>, <c>y</c> and <c>z</c>.</param>
    /// <param name="title">The chart's title.</param>
    /// <exception cref="InputException">
    /// No load has a weight, or published centers lack a column or come with containers of several sizes.
    /// </exception>
    public static GenericChart CenterPlot(
        this IEnumerable<Result> results, Func<Result, string>? by = null, IFrame? published = null,
        string? title = null)
    {
        Weighed[] loads = [.. results.SelectMany(result => LoadsOf(result, by?.Invoke(result)))];
        if (loads.Length == 0) throw new InputException("There is no center of gravity to plot: no load has a weight.");

        bool sizesDiffer = loads.DistinctBy(load => load.Size).Count() > 1;
        if (sizesDiffer && published is not null)
        {
            throw new InputException("Published centers can only be drawn in containers of one size.");
        }

        Weighed[][] types =
            [.. loads.GroupBy(load => (load.Container, load.Size)).Select(type => type.ToArray())
                .OrderBy(type => type[0].Size.Volume)];
        bool apart = types.Length is > 1 and <= MostTypes
            && loads.Any(load =>
                load.Container is { CenterOfGravity: not null } or { Cuts.Count: > 0 } or { Obstacles.Count: > 0 });
        var grid = apart ? CenterGrid.ForTypes(types.Length) : CenterGrid.ForOne(sizesDiffer ? null : loads[0].Size);

        List<string> series = [.. loads.Select(load => load.Series).Distinct()];
        var layout = Theme.FlatLayout(title, "", "", "").With(new { height = grid.Height });
        string? unit = loads.Select(load => load.Unit).Distinct().ToArray() is [var shared] ? shared : null;
        List<Trace> traces = [];
        var views = (apart ? types : [loads]).SelectMany(_ => new[] { Axis.Y, Axis.Z }, (shown, up) => (shown, up));
        foreach (var (index, (shown, up)) in views.Index())
        {
            var panel = new CenterPanel(up, sizesDiffer && !apart, unit, index, apart ? shown[0].Container.Id : null);
            grid.Place(panel, layout);
            traces.AddRange(Traces(panel, shown, series, published));
        }

        // All panels share one entry in the legend for each name.
        foreach (var repeat in traces.GroupBy(trace => trace.GetPropertyValue("name")).SelectMany(same => same.Skip(1)))
        {
            repeat.With(new { showlegend = false });
        }

        return Spec.Chart(traces, layout);
    }

    /// <summary>The center of gravity of each container. The arguments are those for several results.</summary>
    public static GenericChart CenterPlot(this Result result, IFrame? published = null, string? title = null) =>
        CenterPlot([result], by: null, published, title);

    private static IEnumerable<Weighed> LoadsOf(Result result, string? series) =>
        from entry in new Inspection(result.Problem, result.Plan).Loads.Index()
        let load = entry.Item
        where load.CenterOfGravity is not null
        select new Weighed(
            load.Container, load.Size, load.CenterOfGravity!.Value, series ?? load.Container.Id,
            $"{result.Problem.Name} container {entry.Index + 1}".TrimStart(), result.Problem.LengthUnit());

    private static IEnumerable<Trace> Traces(CenterPanel panel, Weighed[] loads, List<string> names, IFrame? published)
    {
        Weighed[] kinds = [.. loads.DistinctBy(load => (load.Container, load.Size))];
        yield return panel.Lines("containers", kinds.SelectMany(kind => Outline.Of(kind.Size, kind.Container.Cuts)
            .Select(stroke => stroke.Select(point => panel.Scaled(point, kind.Size)))))
            .With(new { line = new { color = "#66737f", width = 1.5 }, showlegend = false });
        foreach (var trace in Obstacles(panel, kinds)) yield return trace;

        var zoned = kinds.ToLookup(kind => kind.Container.CenterOfGravity is not null);
        if (zoned.Contains(false))
        {
            var middles = zoned[false].Select(kind =>
                (panel.Scaled(new Point(kind.Size.Length / 2, kind.Size.Width / 2, 0), kind.Size), "target"));
            yield return panel.Marks(Series.Target, middles.Distinct());
        }

        if (published is not null)
        {
            yield return panel.Marks(Series.Published, Printed(Sheet.Of(published)));
        }

        foreach (var series in loads.GroupBy(load => load.Series))
        {
            int index = names.IndexOf(series.Key), size = panel.Subject is null && loads.Length <= 40 ? 8 : 4;
            var marks = series.Select(load => (panel.Scaled(load.Center, load.Size), load.Hover));
            yield return panel.Marks(new Series(Theme.Plain(series.Key), index) { MarkerSize = size }, marks);
        }

        // Last, so that a crowd of centers does not hide it.
        if (zoned.Contains(true))
        {
            yield return panel.Lines("allowed zone", zoned[true].Select(kind => ZoneOf(kind, panel)))
                .With(new { fill = "toself", fillcolor = "rgba(0,158,115,0.12)" })
                .With(new { line = new { color = "#009e73", width = 1 } });
        }
    }

    private static IEnumerable<Trace> Obstacles(CenterPanel panel, Weighed[] kinds)
    {
        var styles =
            from kind in kinds
            from one in kind.Container.Obstacles.Index()
            let outline = panel.Around(Extent(one.Item, Axis.X), Extent(one.Item, panel.Up), kind.Size)
            let hover = (panel.Scaled(one.Item.Center, kind.Size), HoverText.Of(one.Item, one.Index))
            group (Outline: outline, Hover: hover) by ObstacleStyle.Of(one.Item);
        foreach (var style in styles)
        {
            yield return panel.Lines(style.Key.Name, style.Select(one => one.Outline)).Hatched(style.Key);
            yield return panel.Hovers(style.Key.Name, [.. style.Select(one => one.Hover)]);
        }

        static Interval Extent(Obstacle obstacle, Axis axis) => new(obstacle.Position[axis], obstacle.End[axis]);
    }

    private static IEnumerable<Point> ZoneOf(Weighed kind, CenterPanel panel)
    {
        return panel.Around(Allowed(Axis.X), Allowed(panel.Up), kind.Size);

        Interval Allowed(Axis axis) => kind.Container.CenterOfGravity?[axis] ?? new Interval(0, kind.Size[axis]);
    }

    private static IEnumerable<(Point, string)> Printed(Sheet table) =>
        from row in table.Points("x", "y", "z")
        let center = new Point(row.Values[0], row.Values[1], row.Values[2])
        select (center, $"published: {center}");

    private sealed record Weighed(
        Container Container, Size Size, Point Center, string Series, string Name, string? Unit)
    {
        public string Hover => $"{Name}: {ResultHtml.Rounded(Center)}";
    }
}
