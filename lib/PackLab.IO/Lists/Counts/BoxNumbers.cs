namespace PackLab.IO.Lists;

/// <summary>A column of the numbers on the boxes. A number is one box, and <c>1-50</c> is fifty.</summary>
internal sealed class BoxNumbers
{
    private readonly ListTable table;
    private readonly ListColumn column;

    /// <summary>The column with the end of each range, if that has its own.</summary>
    private readonly ListColumn? last;

    /// <summary>Whether each row starts after the one above.</summary>
    private readonly bool isChain;

    /// <summary>Whether some cell is a range, and no code that only looks like one.</summary>
    private readonly bool hasRanges;

    public BoxNumbers(ListTable table, ListColumn column)
    {
        (this.table, this.column) = (table, column);
        last = table.Columns.Skip(column.Index + 1).Take(2).TakeWhile(MayEnd)
            .FirstOrDefault(next => next.Filled.Any(cell => cell.Text.Any(char.IsDigit)));
        var ranges = table.Entries.Where(entry => !entry[column].IsBlank).Select(entry => NumberRange.Of(TextOf(entry)))
            .ToList();
        var pairs = ranges.Zip(ranges.Skip(1)).ToList();
        isChain = ranges.TrueForAll(range => range is not null)
            && pairs.TrueForAll(two => two.Second!.MayFollow(two.First!));

        // Under any other heading than that of a box's number, only ranges without a gap are sure to be some.
        bool isGapless = isChain && (ranges is [{ First: 1 }, ..] || (ranges.Count > 1 && column.Says(Term.Package)))
            && pairs.TrueForAll(two => two.Second == two.First || two.Second!.First == two.First!.Last + 1);
        hasRanges = ranges.Exists(range => range?.Count > 1)
            && (isGapless || (column.Says(Term.Package) && !IsOfCodes));

        bool MayEnd(ListColumn next) => next.Heading.Text is "" or "-" || next.Heading.Text == column.Heading.Text
            || (next.Says(Term.To) && !column.Says(Term.To) && next.Subject is Subject.Numbering or Subject.Unknown);
    }

    /// <summary>Whether its heading has 'no.', or the French and Spanish 'n° de', which may be 'number of'.</summary>
    private bool SaysNumber => column.Says(Term.Number) || column.Heading.Words.Exists(IsNumberOf);

    /// <summary>Whether it is headed as an id or a reference, which may be any text.</summary>
    private bool IsOfCodes => column.Says(Term.Identity);

    /// <summary>Whether its cells are like <c>2/5</c>, the second of five.</summary>
    private bool AreOutOf => isChain && column.Says(Term.Package)
        && column.Filled.Select(cell => NumberRange.OutOf(cell.Text)).Distinct().ToList() is [not null];

    /// <summary>Whether its cells are codes such as <c>NM-3-001</c>, whose last number counts up.</summary>
    private bool AreSerial =>
        !hasRanges && column.Filled.Select(cell => NumberRange.Ending(cell.Text)).Distinct().ToList() is [_, _, ..] ends
        && ends.Zip(ends.Skip(1)).All(two => two.Second == two.First + 1);

    /// <summary>Whether it numbers boxes, where its heading may mean something else.</summary>
    private bool IsBorneOut => column.Filled.Any() && ((isChain && hasRanges) || AreOutOf || column.Subject switch
    {
        Subject.Numbering => column.Says(Term.Number | Term.Identity) || hasRanges || last is not null,
        Subject.Count => MayBeSingular
            && (column.Runs || (!column.Says(Term.Many) && (column.Rises || (isChain && !column.HasNumbers)))),
        _ => false,
    });

    private bool MayBeSingular => column.Says(Term.Package)
        && (column.Says(Term.Doubtful) || !column.Says(Term.Many | Term.Total))
        && column.Heading.Words.TrueForAll(word => !word.Has(Term.Quantity) || IsNumberOf(word));

    public static List<BoxNumbers> In(ListTable table)
    {
        var all = table.Unclaimed
            .Where(one => one.Says(Term.Number | Term.From)
                || (one.Says(Term.Package) && one.Subject is Subject.Numbering or Subject.Count))
            .Select(column => new BoxNumbers(table, column)).Where(numbers => numbers.IsBorneOut).ToList();
        return all.FindAll(numbers => !all.Exists(other => other.last == numbers.column));
    }

    /// <summary>Whether a column cannot be one of counts, since it holds these numbers.</summary>
    public bool RulesOut(ListColumn other) => other == last || (other == column
        && (hasRanges || AreOutOf || last is not null || (SaysNumber && column.Rises)
            || (column.Runs && !column.Says(Term.Many) && column.Filled.Distinct().Count() > 2)));

    /// <param name="hasOnlyPieces">Whether the columns that count all say that they count pieces.</param>
    public CountRank Rank(bool hasOnlyPieces)
    {
        if (hasRanges) return isChain ? CountRank.Boxes : CountRank.Implied;
        if (AreOutOf || (!SaysNumber && column.Says(Term.Many))) return CountRank.Boxes;

        // 'Box no.' and 'Box ID' may name a type of box, of which there are several.
        bool hasContents = table.Columns.Any(other => other.Subject == Subject.Name || other.Says(Term.Net));
        bool mayBeType = column.Heading.Words.Exists(word => word.Text is "box")
            && !table.Columns.Any(other => other.Says(Term.Gross | Term.Net));
        bool isSure = SaysNumber
            ? hasOnlyPieces || (hasContents && !mayBeType)
            : hasOnlyPieces && hasContents && IsOfCodes;
        return isSure ? CountRank.Implied
            : SaysNumber || (hasContents && (!mayBeType || IsOfCodes || hasOnlyPieces)) ? CountRank.Quantity
            : CountRank.Unknown;
    }

    public CountReading Reading(CountRank rank)
    {
        var (seen, isNamed) = (new HashSet<string>(), table[BoxColumns.BoxNumbers] == column);
        bool areWhole = AreOutOf || AreSerial || (!hasRanges && !isNamed && (IsOfCodes || !SaysNumber));
        var kind = Term.Package | (column.Heading.Meaning.Terms & (Term.Carton | Term.Pallet));
        return new CountReading(column, BoxColumns.BoxNumbers, rank) { Second = last, Kind = kind }
            .With(table, IsContents, Count);

        bool IsContents(Entry entry, Lot above) => entry[column].IsBlank
            ? Lot.IsOnlyContents(table, entry)
            : TextOf(entry) == TextOf(above.Head) && above.MayHold(entry);

        int Count(Entry entry)
        {
            var cell = entry.Sound(column);
            int? count = areWhole ? 1 : NumberRange.CountIn(TextOf(entry));
            string? fault = cell.IsBlank ? "is empty, so the row's boxes cannot be counted"
                : NumberRange.IsDate(cell.Text) ? $"has {cell.Quoted}, which a spreadsheet may have made of a range"
                : isNamed ? null
                : count is null ? $"has {cell.Quoted}, which may be one box or a range of them"
                : hasRanges && !isChain ? "has ranges that overlap, or codes that only look like ranges"
                : !seen.Add(TextOf(entry)) ? $"has {cell.Quoted} again, for what seems to be another box"
                : null;
            return fault is null ? count ?? 1 : throw entry.Refusal(
                column,
                $"{fault}. Correct it, or say what counts the boxes with --column quantity=HEADING. If each row is one "
                + $"box, give --column quantity={NamedColumns.None}.");
        }
    }

    private static bool IsNumberOf(Word word) => word.Text is "nde" or "node" or "numerode" or "ndi" or "numerodi";

    private string TextOf(Entry entry) =>
        last is null || entry[last].IsBlank ? entry[column].Text : $"{entry[column].Text}-{entry[last].Text}";
}
