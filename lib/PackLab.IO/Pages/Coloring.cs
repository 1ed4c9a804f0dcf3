namespace PackLab.IO;

/// <summary>One way to colour the boxes of a plan.</summary>
/// <param name="By">What the colours tell.</param>
/// <param name="Keys">The entries of its legend.</param>
/// <param name="KeyOf">For a load and the index of one of its boxes, the index of the entry.</param>
internal sealed record Coloring(ColorBy By, Coloring.Key[] Keys, Func<LoadView, int, int> KeyOf)
{
    public const string None = "(none)";

    /// <summary>Whether its keys are a long run of numbers, which a legend sets side by side.</summary>
    public bool IsLongScale { get; private init; }

    /// <summary>What a view shows unless it is told otherwise.</summary>
    public static ColorBy DefaultFor(Problem problem) => problem.HasStops() ? ColorBy.Stop : ColorBy.Type;

    /// <summary>Those that a page offers. Stops and shipments are among them only if the problem has some.</summary>
    public static IEnumerable<Coloring> AllOf(Inspection inspection)
    {
        var problem = inspection.Problem;
        Box[] types = [.. problem.Boxes, .. inspection.Sources.SelectMany(load => load.Types)];
        yield return ByName(ColorBy.Type, types);
        yield return ByName(ColorBy.Family, types);
        yield return BySupport();
        if (problem.HasStops()) yield return ByStop(new StopScale(problem));
        if (problem.Boxes.Any(box => box.Shipment is not null)) yield return ByName(ColorBy.Shipment, types);
    }

    /// <summary>The name that decides a box's colour, where names do.</summary>
    public static string? NameOf(Box type, ColorBy color) =>
        color switch { ColorBy.Family => type.Family, ColorBy.Shipment => type.Shipment, _ => type.Id };

    // Colours follow the problem's order, as in the charts, so that they are the same in every container and plan.
    private static Coloring ByName(ColorBy color, Box[] types)
    {
        string[] names = [.. types.Select(type => NameOf(type, color)).OfType<string>().Distinct()];
        var ranks = names.Index().ToDictionary(name => name.Item, name => name.Index);
        return new Coloring(
            color,
            [.. names.Select((name, rank) => new Key(name, Palette.Color(rank))), new Key(None, Palette.Grey)],
            (load, box) => NameOf(load.Boxes[box].Type, color) is { } name ? ranks[name] : names.Length);
    }

    private static Coloring BySupport()
    {
        List<SupportBand> bands = [.. SupportBand.All];
        return new Coloring(
            ColorBy.Support,
            [.. bands.Select(band => new Key(band.Name, band.Color))],
            (load, box) => bands.IndexOf(SupportBand.Of(100 * load.Footings[box].Area)));
    }

    private static Coloring ByStop(StopScale scale)
    {
        var keys = scale.Stops.Select((stop, rank) =>
            new Key((scale.IsLong ? "" : "stop ") + Text.Of(stop), scale.Color(rank)));
        return new(ColorBy.Stop, [.. keys, new(None, Palette.Grey)], (load, box) => scale.RankOf(load.Boxes[box].Type))
        {
            IsLongScale = scale.IsLong,
        };
    }

    internal sealed record Key(string Name, string Color);
}
