namespace PackLab.IO.Lists;

/// <summary>Columns that give a size: one with all three sides, or those of the length, width and height.</summary>
internal sealed record SideSet(ListColumn[] Columns)
{
    private const double Near = 0.02;

    public string Quoted => string.Join(" × ", Columns.Select(column => column.Quoted));

    /// <summary>What a user gives to choose it.</summary>
    public string Flags => Columns is [var one]
        ? one.FlagFor(Layout.Dimensions)
        : string.Join(' ', Columns.Zip(Layout.Sides, (column, side) => column.FlagFor(side)));

    /// <summary>The length, width and height in a cell, in whichever order its heading has them.</summary>
    public static Figure[]? SidesIn(Cell cell, Heading heading) =>
        Lengths.Sides(cell.Text, Lengths.Places(heading.Meaning.Sides) is null ? null : heading.Meaning.Sides);

    /// <summary>
    /// The least is the best. A box counts from outside and a container from inside, and three columns beat one.
    /// </summary>
    public (bool IsOtherSide, bool IsHidden, bool IsLoose, int Layer, bool IsOne) Rank(Layout layout)
    {
        var heading = Columns[0].Heading;
        int layer = heading.Says(layout.Measured) ? 0 : heading.Says(Term.Package) ? 1 : 2;
        bool isOtherSide = layer > 0 && heading.Says(Term.Inner | Term.Outer | Term.Product | Term.Piece | Term.Net);
        bool isLoose = heading.Subject is not (Subject.Side or Subject.Size or Subject.Weight)
            || (heading.IsLoose && layer == 2);
        return (isOtherSide, Columns[0].IsHidden, isLoose, layer, Columns.Length == 1);
    }

    /// <summary>Null unless the row has all three.</summary>
    public Figure[]? Figures(Row row)
    {
        if (Columns is [var one]) return SidesIn(row[one.Index], one.Heading);
        Figure[] sides = [.. Columns.Select(column => Lengths.Of(row[column.Index])).OfType<Figure>()];
        return sides.Length == 3 ? sides : null;
    }

    /// <summary>Whether another set gives a row other sides than the rounding to its unit explains.</summary>
    public bool DiffersFrom(SideSet other, Row row)
    {
        return Figures(row) is var own && other.Figures(row) is { } its && (own is null || !own.Zip(its).All(AreSame));

        bool AreSame((Figure Own, Figure Its) side)
        {
            string? to = side.Own.Unit ?? Columns[0].Heading.Unit;
            string? from = side.Its.Unit ?? other.Columns[0].Heading.Unit;
            var (one, another) = (side.Own.WithPoint ?? side.Own.WithComma, side.Its.WithPoint ?? side.Its.WithComma);
            if (!Measure.Length.Has(to) || !Measure.Length.Has(from) || to == from) return one == another;
            double slack = Math.Max(Near * one!.Value, Measure.Length.Convert(1, "in", to));
            return Math.Abs(one.Value - Measure.Length.Convert(another!.Value, from, to)) <= slack;
        }
    }
}
