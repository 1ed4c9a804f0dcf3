namespace PackLab.IO.Lists;

/// <summary>What a list asks for its boxes: under headings such as 'Stackable', and in its remarks.</summary>
internal sealed class Restrictions
{
    private const int MostLayers = 50;

    private static readonly (Field Field, Care Care, bool IsAskedByYes)[] Fields =
    [
        (BoxColumns.Fragile, Care.NothingOnTop, true), (BoxColumns.Stackable, Care.NothingOnTop, false),
        (BoxColumns.Upright, Care.Upright, true), (BoxColumns.Tiltable, Care.Upright, false),
        (BoxColumns.Rotatable, Care.Upright | Care.Unturned, false),
    ];

    private readonly ListTable table;
    private readonly Care[] cares;
    private readonly int?[] boxesOnTop;

    /// <summary>What has a column of its own, or is said by the user to have none.</summary>
    private Care settled;

    public Restrictions(ListTable table)
    {
        (this.table, cares, boxesOnTop) = (table, new Care[table.Entries.Count], new int?[table.Entries.Count]);
        foreach (var (field, care, isAskedByYes) in Fields.Where(one => table.IsNamed(one.Field)))
        {
            if (table[field] is { } column) ReadFlags(column, care, isAskedByYes);
            settled |= care;
        }

        foreach (var column in table.Unclaimed.Where(one => one.Subject == Subject.Restriction).ToList()) Read(column);
        new HandlingRemarks(table, cares).Read(settled);
    }

    /// <summary>The box with what any row of its lot asks.</summary>
    public Box On(Box box, Lot lot)
    {
        var care = lot.Entries.Aggregate(Care.None, (all, entry) => all | cares[entry.Index]);
        int? onTop = boxesOnTop[lot.Head.Index];
        return box with
        {
            Fragile = care.HasFlag(Care.NothingOnTop) || onTop == 0,
            MaxLoad = box.MaxLoad ?? (onTop > 0 && box.Weight > 0 ? onTop * box.Weight : null),
            Vertical = care.HasFlag(Care.Upright) ? Sides.Height : box.Vertical,
            Turn = lot.Head.Flag(BoxColumns.Turn) ?? !care.HasFlag(Care.Unturned),
        };
    }

    private static bool? Flag(Cell cell) => Words.Flag(cell.Text, "");

    /// <summary>Reads a column that is headed by a restriction, if its cells are of a kind that goes with it.</summary>
    private void Read(ListColumn column)
    {
        if (IsOfLoads(column)) table.Take(column, BoxColumns.MaxLoad);
        if (column.Heading.Unit is not null || column.Says(Term.Weight)) return;
        if (IsOfLayers(column))
        {
            ReadLayers(column);
            return;
        }

        var words = column.Heading.Words.FindAll(word => word.Has(Term.Restriction | Term.Not));
        var heading = Handling.In(string.Join(' ', words.Select(word => word.Text)), withCodes: true);
        bool hasFlags = column.Filled.Any(cell => Flag(cell) is not null);
        bool mayBeOther = column.Heading.IsLoose
            || (table.Header.IsPlain && !column.Heading.Is([.. Fields.Select(one => one.Field.Name)]));
        if (heading.Mentioned == Care.None || column.Says(Term.Side) || (mayBeOther && !hasFlags)) return;

        // 'Fragile / stackable' asks two things, 'Top load' may be allowed or asked, and an unknown word may negate.
        bool isAskedByYes = heading.Asked != Care.None;
        bool isUnclear = isAskedByYes
            ? heading.Waived != Care.None
            : column.Heading.IsLoose || column.Heading.Is("topload") || column.Heading.Parts is [_, "x" or "y"];
        if (!isUnclear && !words.All().HasAny(Term.Doubtful))
        {
            var field = Array.Find(Fields, one =>
                one.Care == heading.Mentioned && one.IsAskedByYes == isAskedByYes).Field;
            if (field is null || !table.IsNamed(field) || table[field] is not null)
            {
                ReadFlags(column, heading.Mentioned, isAskedByYes);
            }
        }
        else if (hasFlags && !table.Header.IsPlain)
        {
            throw table.Ambiguity(
                $"it is unclear what yes means under {column.Quoted}",
                [column.FlagFor(BoxColumns.Fragile), column.FlagFor(BoxColumns.Stackable), column.IgnoreFlag]);
        }
    }

    private void ReadFlags(ListColumn column, Care care, bool isAskedByYes)
    {
        // Oui and sì are cut to a letter, but beside an x, an o is a no.
        bool hasCrosses = column.Filled.Any(cell => cell.Text is "x" or "X");
        if (hasCrosses && column.Filled.All(cell => Flag(cell) == true)
            && column.Filled.Any(cell => cell.Text is not ("x" or "X")))
        {
            throw table.Refusal(
                $"under {column.Quoted}, an x beside another mark for yes may mean no. Write yes or no.");
        }

        foreach (var entry in table.Entries.Where(entry => !entry.Sound(column).IsBlank))
        {
            cares[entry.Index] |= Asked(entry[column]) ?? throw entry.Refusal(
                column, $"must be yes or no, not {entry[column].Quoted}. Correct it, or give {column.IgnoreFlag}.");
        }

        settled |= care;
        table.Take(column);
        table.Readings.Add($"{Handling.InWords(care)} from {(isAskedByYes ? "yes" : "no")} under {column.Quoted}");

        // Where only some are marked as stackable, the others may not be.
        if (!isAskedByYes && column.Filled.Any() && column.Filled.All(cell => Flag(cell) == true)
            && table.PlacesOf(table.Entries.Where(entry => entry[column].IsBlank)) is { } blank)
        {
            table.Notes.Add($"{column.Quoted} is empty in {blank}, which was taken as yes.");
        }

        Care? Asked(Cell cell)
        {
            bool? answer = cell.Text is "o" or "O" or "s" or "S" ? !hasCrosses : Flag(cell);
            if (answer is null && Handling.In(cell.Text, withCodes: true) is { Mentioned: not Care.None } words)
            {
                return words.Limited == Care.None ? words.Asked : null;
            }

            // As in 'No (glass)'. A figure may be a condition.
            if (!cell.Text.Any(char.IsDigit)) answer ??= Words.Flag(cell.Text.Split([' ', ',', '(', '/'])[0], "");
            return answer is { } yes ? yes == isAskedByYes ? care : Care.None : null;
        }
    }

    /// <summary>As under 'Permitted top load (kg)'.</summary>
    private bool IsOfLoads(ListColumn column) =>
        table[BoxColumns.MaxLoad] is null && !table.IsNamed(BoxColumns.MaxLoad) && column.HasNumbers
        && column.Says(Term.Stack) && Measure.Weight.Has(column.Heading.Unit) && !column.Says(Term.Per | Term.Figure);

    private static bool IsOfLayers(ListColumn column) =>
        column.Says(Term.Stack | Term.Layers) && (column.Says(Term.Layers | Term.Limit) || !column.Says(Term.Not))
        && column.HasNumbers
        && (column.Says(Term.Limit | Term.Layers | Term.Height | Term.Quantity)
            || column.Filled.Any(cell => Flag(cell) is null));

    /// <summary>A limit of 3 may or may not include the box at the bottom. Included, it is safe either way.</summary>
    private void ReadLayers(ListColumn column)
    {
        var filled = table.Entries.Where(entry => !entry.Sound(column).IsBlank).ToList();
        if (!filled.TrueForAll(entry => column.Count(entry) <= MostLayers || Flag(entry[column]) is not null)) return;
        bool isOnTop = filled.Exists(entry => column.Count(entry) == 0);
        foreach (var entry in filled)
        {
            int? stated = column.Count(entry) - (isOnTop ? 0 : 1);
            boxesOnTop[entry.Index] = stated ?? (Flag(entry[column]) == false ? 0 : null);
        }

        settled |= Care.NothingOnTop;
        table.Take(column);
        table.Readings.Add($"the most boxes {(isOnTop ? "on top" : "in a stack")} from {column.Quoted}");
        table.Notes.Add(
            $"Under {column.Quoted}, a box bears the weight of so many of its kind{(isOnTop ? "" : ", less one")}. "
            + "Boxes without a weight have no such limit.");
    }
}
