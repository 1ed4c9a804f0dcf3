namespace PackLab.Notebooks;

/// <summary>Short summaries of a problem, of its boxes or containers, and of a bare plan.</summary>
internal static class ProblemHtml
{
    private const int MostTypes = 8;

    public static string Of(Problem problem)
    {
        string[] asks =
        [
            problem.Needs().InWords(),
            .. problem.Objectives.Where(one => one.IsOwn()).Select(OwnObjective.NameOf),
            .. problem.AskedRules().Select(rule => rule.Name),
        ];
        string summary =
            $"{Text.Count(problem.BoxCount, "box", "boxes")} of {Text.Count(problem.Boxes.Count, "type", "types")}."
            + $" Objectives and rules: {string.Join(", ", asks.Where(words => words != ""))}."
            + (Listed(problem.Rules.Separate.Select(pair => $"{pair.First} from {pair.Second}")) is { } pairs
                ? $" Kept apart: {pairs}."
                : "");
        return string.Concat(
            $"<p><b>{Html.Encode(problem.Name is "" ? "Problem" : problem.Name)}</b>: {Html.Encode(summary)}</p>",
            Of(problem.Containers, problem.CountOf),
            Of(problem.Boxes));
    }

    public static string Of(IReadOnlyList<Container> containers, Func<Container, int?> count) => Types(
        Column.Of("container", containers, container => container.Id),
        Column.Of("size", containers, container => container.Size),
        Column.Of("count", containers, container => (object?)count(container) ?? "no limit"),
        Column.Of("cost", containers, one => containers.All(any => any.Cost == 1) ? null : one.Cost),
        Column.Of("max weight", containers, container => container.MaxWeight),
        Column.Of("capacities", containers, container => Listed(container.Capacities)),
        Column.Of("axles", containers, container => Listed(container.Axles.Select(InWords))),
        Column.Of("obstacles", containers, one => one.Obstacles.Count == 0 ? null : one.Obstacles.Count));

    public static string Of(IReadOnlyList<Box> boxes) => Types(
        Column.Of("box", boxes, box => box.Id),
        Column.Of("size", boxes, box => new Size(box.Length, box.Width, box.Height)),
        Column.Of("quantity", boxes, box => box.Quantity),
        Column.Of("orientations", boxes, box => box.Orientations().Count),
        Column.Of("weight", boxes, box => box.Weight == 0 ? null : box.Weight),
        Column.Of("family", boxes, box => box.Family),
        Column.Of("stop", boxes, box => box.Stop),
        Column.Of("rules", boxes, box => Listed(RulesOf(box).OfType<string>(), "; ")));

    public static string Of(Plan plan) => Types(
        Column.Of("container", plan.Loads, load => load.ContainerId),
        Column.Of("size", plan.Loads, load => load.Size),
        Column.Of("boxes", plan.Loads, load => load.Boxes.Count));

    // A column for each would be mostly empty, and too wide for a cell.
    private static string?[] RulesOf(Box box) =>
    [
        box.MinQuantity > 0 ? $"at least {Text.Of(box.MinQuantity)}" : null,
        box.Shipment is { } shipment ? $"shipment {shipment}" : null,
        box.Tier > 0 ? $"tier {Text.Of(box.Tier)}" : null,
        box.FloorOnly ? "floor only" : null,
        box.Fragile ? "fragile" : null,
        box.MaxLoad is { } most ? $"max load {Text.Of(most)}" : null,
        box.MaxPressure is { } limits ? $"max pressure {InWords(limits)}" : null,
        Listed(box.Tags) is { } tags ? $"tags {tags}" : null,
        Listed(box.Uses) is { } uses ? $"uses {uses}" : null,
    ];

    private static string InWords(Axle axle) => $"{Text.Of(axle.MaxLoad)} at x = {Text.Of(axle.X)}";

    private static string InWords(PressureLimits limits)
    {
        double?[] sides = [limits.Length, limits.Width, limits.Height];
        var shown = sides.Distinct().Count() == 1 ? sides[..1] : sides;
        return string.Join('/', shown.Select(side => side is { } most ? Text.Of(most) : "any"));
    }

    private static string? Listed(IReadOnlyDictionary<string, double> amounts) =>
        Listed(amounts.Select(amount => $"{amount.Key} {Text.Of(amount.Value)}"));

    private static string? Listed(IEnumerable<string> items, string separator = ", ") =>
        string.Join(separator, items) is not "" and var text ? text : null;

    private static string Types(params Column[] columns)
    {
        var table = new Sheet([.. columns.Where(column => column.Cells.Any(cell => cell is not null))]);
        return $"<div class=\"types\">{TableHtml.Of(table, MostTypes)}</div>";
    }
}
