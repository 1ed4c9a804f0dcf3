namespace PackLab.IO.Lists;

/// <summary>A column of the volumes that a list states, against those of its sides and counts.</summary>
internal sealed class Volumes(ListTable table, ListColumn column, IReadOnlyList<Lot> lots)
{
    // Senders round up, and measure the bulge. A slip in a side or in a count shows as much more.
    private const double Near = 0.03, Far = 0.3;
    private const double CubicFoot = 0.028316846592, Litre = 0.001;

    public ListColumn Column => column;

    /// <summary>Whether it has the volume of all of each lot.</summary>
    public bool IsPerLine => Fits(table.Units.Length, isPerLine: true);

    public bool IsPerBox => Fits(table.Units.Length, isPerLine: false);

    /// <summary>Whether it shows that there are just so many boxes. The volume of one box fits any count.</summary>
    public bool ProvesCounts => IsPerLine && (!IsPerBox || column.Says(Term.Total) || IsSummed);

    private bool HasUnit => column.Says(Term.CubicMetres | Term.CubicFeet);

    private bool IsSummed => column.Heading.Meaning.Per == Term.None
        && Totals.Of(table, column) is { IsBlind: false } totals && totals.Misfit(lots, Stated, Near) is null;

    private IEnumerable<Lot> Stating => lots.Where(lot => lot.Count > 0 && Stated(lot) > 0 && !lot.Head.LacksSize);

    public static List<Volumes> In(ListTable table, IReadOnlyList<Lot> lots) =>
    [
        .. from column in table.Unclaimed
           where column.Subject == Subject.Volume || (column.Subject == Subject.Size && column.Heading.Unit is null)
           where !column.Says(Term.Product | Term.Inner | Term.Net) && column.HasNumbers
           select new Volumes(table, column, lots),
    ];

    /// <summary>Gives a list that states no unit of length the one that its volumes show.</summary>
    public static void FindUnit(ListTable table, IReadOnlyList<Lot> lots)
    {
        if (table.Units.Length is not null) return;
        var fits =
            from volumes in In(table, lots)
            where volumes.HasUnit
            from unit in Units.Millimetres.Keys
            where volumes.Fits(unit, isPerLine: true) || volumes.Fits(unit, isPerLine: false)
            select (Witness: volumes.Column.Quoted, Unit: unit);
        if (fits.DistinctBy(one => one.Unit).ToList() is not [var (witness, only)]) return;
        table.Units = table.Units with { Length = only };
        table.Notes.Add($"The sides state no unit, and were taken as {only}, which gives the volumes in {witness}.");
    }

    /// <summary>A sentence on a volume that is far from what the sides and counts give, or null.</summary>
    public static string? Objection(ListTable table, IReadOnlyList<Lot> lots, Statement[] statements)
    {
        var all = In(table, lots);
        if (table.Units.Length is not { } unit || all.Exists(one => one.ProvesCounts)) return null;
        if (all.Select(one => one.Objection(unit)).OfType<string>().FirstOrDefault() is { } objection) return objection;
        if (Array.FindAll(statements, one => one is { Subject: Subject.Volume, IsPlain: true }) is not [var stated])
        {
            return null;
        }

        // A total may be that of the pallets, and so as much again.
        double whole = lots.Sum(lot => lot.Count * Density.Volume(table, lot)!.Value);
        return stated.Is(stated.Terms.HasAny(Term.CubicFeet) ? whole / CubicFoot : whole, share: 1)
            ? null
            : $"{stated.Quoted}, but the boxes make {Words.Rounded(whole)} m³.";
    }

    private string? Objection(string unit)
    {
        if (!HasUnit || column.Says(Term.Piece | Term.Each)) return null;
        double scale = Scales(unit).First();
        var (line, box) = (Misfit(scale, isPerLine: true, Far), Misfit(scale, isPerLine: false, Far));
        if (line is null || (box is null && !column.Says(Term.Total))) return null;

        // The reading that holds for longer is the one that was meant.
        var lot = box?.Head.Index > line.Head.Index ? box : line;
        string boxes = $"{Text.Count(lot.Count, "box", "boxes")} of {lot.Head.Size} {unit}";
        return $"{lot.Head.Place} has {lot.Head[column].Quoted} under {column.Quoted}, but {boxes} "
            + $"{(lot.Count == 1 ? "makes" : "make")} {Words.Rounded(lot.Count * lot.Head.Size.Volume * scale)}.";
    }

    private double? Stated(Lot lot) => lot.Sum(column, column.Number);

    private bool Fits(string? unit, bool isPerLine) =>
        Stating.Any() && Scales(unit).Any(scale => Misfit(scale, isPerLine, Near) is null);

    /// <summary>What turns the product of three sides into the column's unit. Either unit may be unknown.</summary>
    private IEnumerable<double> Scales(string? unit)
    {
        string[] sides = unit is null ? ["cm", "mm", "in", "m"] : [unit];
        double[] cubes = !HasUnit ? [1, CubicFoot, Litre] : column.Says(Term.CubicMetres) ? [1] : [CubicFoot];
        return sides.SelectMany(_ => cubes, (side, cube) => Math.Pow(Density.Metres(side), 3) / cube);
    }

    /// <summary>The first lot whose stated volume is off by more than a share.</summary>
    private Lot? Misfit(double scale, bool isPerLine, double share) => Stating.FirstOrDefault(lot =>
    {
        var (stated, one, boxes) = (Stated(lot)!.Value, lot.Head.Size.Volume * scale, isPerLine ? lot.Count : 1);

        // A line's volume is often its count times a rounded one.
        return !Rounding.Agree(stated, one * boxes, share) && !Rounding.Agree(stated / boxes, one, share)
            && !(column.Figures[lot.Head.Index] is { } either && Rounding.Agree(either, one * boxes, share));
    });
}
