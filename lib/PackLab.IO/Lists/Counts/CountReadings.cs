namespace PackLab.IO.Lists;

/// <summary>Every way in which a list's columns could count its boxes.</summary>
internal sealed class CountReadings
{
    private readonly ListTable table;
    private readonly List<CountColumn> columns;

    public CountReadings(ListTable table)
    {
        this.table = table;
        columns = [.. table.Unclaimed.Select(column => new CountColumn(table, column))];
        var plain = columns.FindAll(one => one.IsPack);
        ArePacksSure = plain.Count > 0 || table.IsNamed(BoxColumns.PiecesPerBox);
        Packs = table.IsNamed(BoxColumns.PiecesPerBox)
            || (table.IsNamed(BoxColumns.Pieces) && table[BoxColumns.Pieces] is null)
            ? table[BoxColumns.PiecesPerBox] is { } named ? [named] : []
            : [.. (ArePacksSure ? plain : columns.FindAll(one => one.MayBePack)).Select(one => one.Column)];
    }

    /// <summary>The columns that may hold the pieces in a box.</summary>
    public ListColumn[] Packs { get; }

    private bool ArePacksSure { get; }

    /// <summary>The one that the user has named, if any.</summary>
    public CountReading? Named()
    {
        if (table[BoxColumns.Quantity] is { } quantity)
        {
            return new CountColumn(table, quantity).Counted(CountRank.Boxes);
        }

        if (table[BoxColumns.BoxNumbers] is { } numbers) return new BoxNumbers(table, numbers).Reading(CountRank.Boxes);
        if (table[BoxColumns.Pieces] is not { } pieces)
        {
            return table.IsNamed(BoxColumns.Quantity) ? CountReading.OnePerRow(table) : null;
        }

        return Packs is [var pack]
            ? new CountColumn(table, pieces).Divided(pack, CountRank.Boxes)
            : throw table.Refusal("pieces make boxes only with --column pieces-per-box=HEADING.");
    }

    public List<CountReading> All()
    {
        var numberings = table.IsNamed(BoxColumns.BoxNumbers) ? [] : BoxNumbers.In(table);
        var counts = (
            from one in columns
            where !numberings.Exists(numbers => numbers.RulesOut(one.Column))
            let rank = one.Rank()
            where rank is not null
            select (Column: one, Rank: rank.Value)).ToList();

        // What was ordered is not what was shipped, and beside a plain count of cartons, 'Case qty' is a pack.
        var shipped = counts.FindAll(one => one.Column.Column.Says(Term.Shipped));
        counts.RemoveAll(one => one.Column.Column.Says(Term.Ordered)
            && shipped.Exists(other =>
                other != one && (other.Column.Kind.HasAny(Term.Package) || !one.Column.Kind.HasAny(Term.Package))));
        if (counts.Exists(one =>
            one.Rank == CountRank.Boxes && !one.Column.MayBePack && !one.Column.Kind.HasAny(Term.Pallet)))
        {
            counts.RemoveAll(one => one.Column.MayBePack);
        }

        bool hasOnlyPieces = counts.TrueForAll(one => one.Rank > CountRank.Quantity || one.Column.Kind == Term.Piece);
        List<CountReading> all =
        [
            .. counts.SelectMany(one => ReadingsOf(one.Column, one.Rank)),
            .. numberings.Select(numbers => numbers.Reading(numbers.Rank(hasOnlyPieces))),
        ];
        if (table.Header.IsPlain) PreferPlain(all);
        return all;
    }

    /// <summary>The pieces in each row, if the list counts them apart from the boxes.</summary>
    public Func<Lot, Entry, double?>? PiecesBeside(CountReading boxes)
    {
        var pieces = boxes.Field == BoxColumns.Pieces ? boxes.Column : table.Unclaimed.FirstOrDefault(column =>
            column.Subject == Subject.Count && !column.Says(Term.Package | Term.Amount)
            && boxes.Lots.All(lot => column.Count(lot.Head) >= lot.Count)
            && boxes.Lots.Any(lot => column.Count(lot.Head) > lot.Count));
        if (pieces is not null) return (_, entry) => pieces.Count(entry);
        return Array.Find(Packs, pack => pack != boxes.Column && HasSeveral(pack)) is { } each
            ? (lot, entry) => (double?)each.Count(entry) * lot.Count
            : null;
    }

    private bool HasSeveral(ListColumn pack) =>
        table.Entries.Any(entry => !entry[pack].IsBlank && pack.Count(entry) is not (0 or 1));

    /// <summary>In a plain list, only a column that says so counts, and only boxes rival its quantity.</summary>
    private void PreferPlain(List<CountReading> all)
    {
        var quantity = ((string[])["quantity", "qty", "count"])
            .Select(name => all.Find(one => one.Counts?.Heading.Is(name) == true))
            .FirstOrDefault(one => one is not null);
        foreach (var other in all.FindAll(IsDoubtful))
        {
            all.Remove(other);
            if (other.Counts is not { } column) continue;
            table.PassOver(column, "numbers that may be counts or weights (if so, name the column with --column)");
        }

        bool IsDoubtful(CountReading one) =>
            one.Column!.Says(Term.Identity) ? quantity is not null || one.Fault is not null
            : quantity is null
                ? one.Rank == CountRank.Unknown && Suggestion.Nearest(one.Column!.Heading.Text, ["quantity"]) is null
            : one.Field == BoxColumns.Pieces ? !ArePacksSure
            : one.Column != quantity.Column && (one.Rank >= CountRank.Quantity || one.Column!.Heading.Is("cx"));
    }

    /// <summary>Beside the pieces in a box, a plain quantity may count the pieces.</summary>
    private IEnumerable<CountReading> ReadingsOf(CountColumn count, CountRank rank)
    {
        var (column, kind) = (count.Column, count.Kind);
        var packs = kind.HasAny(Term.Package) || rank > CountRank.Loose ? []
            : Array.FindAll(Packs, pack => pack != column && HasSeveral(pack));
        foreach (var pack in packs)
        {
            var rows = table.Entries.Select(entry => (Pieces: column.Count(entry), Pack: pack.Count(entry)))
                .Where(row => row is ( > 0, > 1)).ToList();
            bool isWhole = rows.TrueForAll(row => row.Pieces % row.Pack == 0);

            // There cannot be more boxes than pieces, so the doubtful column is a pack, and the quantity may be boxes.
            if (!ArePacksSure && pack.Says(Term.Quantity) && rows.Exists(row => row.Pieces < row.Pack))
            {
                rank = CountRank.Boxes;
            }

            if (!ArePacksSure && !isWhole) continue;

            // A doubtful pack is as likely as the count that it may be. Nobody ships part of a box in every line.
            yield return count.Divided(
                pack,
                !ArePacksSure ? pack.Says(Term.Quantity) ? CountRank.Boxes : CountRank.Quantity
                : isWhole || kind == Term.Piece ? CountRank.Implied
                : rows.TrueForAll(row => row.Pieces < row.Pack) ? rank + 1
                : rank);
        }

        if (packs.Length == 0 || !ArePacksSure || kind != Term.Piece) yield return count.Counted(rank);
    }
}
