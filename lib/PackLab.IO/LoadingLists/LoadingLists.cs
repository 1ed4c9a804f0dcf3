using Deedle;

namespace PackLab.Studies;

/// <summary>A plan as a table for those who load it.</summary>
public static class LoadingLists
{
    /// <summary>
    /// A row for each box in loading order: <c>container</c> (from 1), its <c>type</c>, <c>step</c> (from 1 in each
    /// container), <c>box</c>, <c>family</c>, <c>quantity</c>, the lowest corner <c>x</c>, <c>y</c> and <c>z</c>,
    /// <c>length</c>, <c>width</c> and <c>height</c> as placed, the <c>weight</c> of one box, and a <c>note</c> of any
    /// rule it breaks. Then a row for each type of box left out, with the reason as its note.
    /// </summary>
    /// <remarks>
    /// Headings carry the problem's units, if it states them: <c>x (cm)</c>, <c>weight (kg)</c>. If any box has a
    /// <c>stop</c> or a <c>shipment</c>, that column follows <c>family</c>. Numbers have up to six decimals. The note
    /// also names the rules that a box's container breaks. A type that was left out has no container or position, and
    /// its sides are those that the problem lists.
    /// </remarks>
    public static Frame<int, string> LoadingList(this Result result)
    {
        (string, Func<Box, object?> Of)[] optional = [("stop", box => box.Stop), ("shipment", box => box.Shipment)];
        var shown = Array.FindAll(optional, column => result.Problem.Boxes.Any(box => column.Of(box) is not null));
        return Table.FromRows(
            Placed(result).Concat(LeftOut(result)).Select(row => row.Cells(result.Problem.Units, shown)));
    }

    /// <summary>The figures of each container, under headings with units.</summary>
    internal static Frame<int, string> Containers(Result result) => Table.FromRows(
        result.Plan.Loads.Zip(result.Figures.Loads).Select((pair, index) =>
            ContainerCells(index + 1, pair.First, pair.Second, result.Problem.Units)));

    private static IEnumerable<Row> Placed(Result result)
    {
        var types = result.Problem.Boxes.ToDictionary(box => box.Id);
        var broken = result.Violations
            .SelectMany(
                fault => fault.Boxes.Select(box => (int?)box).DefaultIfEmpty(),
                (fault, box) => (Where: (fault.Load, box), fault.RuleName))
            .ToLookup(fault => fault.Where, fault => fault.RuleName);
        return
            from load in result.Plan.Loads.Index()
            from at in load.Item.Boxes.Index()
            let rules = string.Join(", ", broken[(load.Index, at.Index)].Union(broken[(load.Index, null)]))
            select new Row(at.Item.BoxId, types.GetValueOrDefault(at.Item.BoxId), 1, at.Item.Size)
            {
                Place = (load.Index + 1, load.Item.ContainerId, at.Index + 1, at.Item.Position),
                Note = rules == "" ? null : $"breaks a rule: {rules}",
            };
    }

    private static IEnumerable<Row> LeftOut(Result result)
    {
        var packed = result.Plan.PackedById();
        var reasons = result.Plan.Unpacked.ToLookup(left => left.BoxId, left => left.Reason);
        return
            from box in result.Problem.Boxes
            let left = box.Quantity - packed.GetValueOrDefault(box.Id)
            where left > 0
            select new Row(box.Id, box, left, new Size(box.Length, box.Width, box.Height))
            {
                Note = reasons[box.Id].FirstOrDefault() is { Length: > 0 } why ? $"not packed: {why}" : "not packed",
            };
    }

    private static IEnumerable<(string, object?)> ContainerCells(
        int number, Load load, LoadFigures figures, Units units) =>
    [
        ("container", number),
        ("type", load.ContainerId),
        .. Extents(load.Size, units),
        ("boxes", figures.Boxes),
        Measure("weight", units.Weight, figures.Weight),
        Measure("fill", "%", figures.Fill),
        .. Coordinates("center of gravity ", figures.CenterOfGravity, units),
    ];

    private static (string, object?)[] Coordinates(string of, Point? at, Units units) =>
    [
        Measure($"{of}x", units.Length, at?.X),
        Measure($"{of}y", units.Length, at?.Y),
        Measure($"{of}z", units.Length, at?.Z),
    ];

    private static (string, object?)[] Extents(Size size, Units units) =>
    [
        Measure("length", units.Length, size.Length),
        Measure("width", units.Length, size.Width),
        Measure("height", units.Length, size.Height),
    ];

    private static (string, object?) Measure(string name, string? unit, double? value) =>
        (Units.Label(name, unit), Precision.Rounded(value));

    private sealed record Row(string BoxId, Box? Box, int Quantity, Size Size)
    {
        public (int Container, string Type, int Step, Point Position)? Place { get; init; }

        public string? Note { get; init; }

        public IEnumerable<(string, object?)> Cells(Units units, (string Name, Func<Box, object?> Of)[] optional) =>
        [
            ("container", Place?.Container),
            ("type", Place?.Type),
            ("step", Place?.Step),
            ("box", BoxId),
            ("family", Box?.Family),
            .. optional.Select(column => (column.Name, Box is null ? null : column.Of(Box))),
            ("quantity", Quantity),
            .. Coordinates("", Place?.Position, units),
            .. Extents(Size, units),
            Measure("weight", units.Weight, Box?.Weight),
            ("note", Note),
        ];
    }
}
