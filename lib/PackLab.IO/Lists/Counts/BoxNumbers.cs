namespace PackLab.IO.Lists;

/// <summary>A column of the numbers on the boxes. A number is one box, and <c>1-50</c> is fifty.</summary>
internal sealed class BoxNumbers
{
    private readonly ListTable table;
    private readonly ListColumn column;

    /// <summary>The column with the end of each range, if that has its own.</summary>
    private readonly ListColumn? last;

    private readonly bool hasRanges, isChain;

    public BoxNumbers(ListTable table, ListColumn column)
    {
        (this.table, this.column) = (table, column);
        last = table.Columns.Skip(column.Index + 1).Take(2).TakeWhile(MayEnd)
            .FirstOrDefault(next => next.Filled.Any(cell => cell.Text.Any(char.IsDigit)));
        var ranges = table.Entries.Where(entry => !entry[column].IsBlank).Select(entry => NumberRange.Of(TextOf(entry)))
            .ToList();
        hasRanges = ranges.Exists(range => range?.Count > 1);
        isChain = ranges.TrueForAll(range => range is not null)
            && ranges.Zip(ranges.Skip(1)).All(pair => pair.Second!.MayFollow(pair.First!));

        bool MayEnd(ListColumn next) => next.Heading.Text is "" or "-" || next.Heading.Text == column.Heading.Text
            || (next.Says(Term.To) && !column.Says(Term.To) && next.Subject is Subject.Numbering or Subject.Unknown);
    }

    /// <summary>
    /// Whether its heading has 'no.', or the French and Spanish 'n° de', which may also be 'number of'.
    /// </summary>
    private bool SaysNumber => column.Says(Term.Number) || column.Heading.Words.Exists(IsNumberOf);

    /// <summary>Whether it numbers boxes, where its heading may mean something else.</summary>
    private bool IsBorneOut => column.Filled.Any() && ((isChain && (hasRanges || AreOutOf)) || column.Subject switch
    {
        Subject.Numbering => column.Says(Term.Number | Term.Identity) || hasRanges || last is not null,
        Subject.Count => MayBeSingular && (column.Runs || (column.Rises && !column.Says(Term.Many))),
        _ => false,
    });

    private bool MayBeSingular => (column.Says(Term.Doubtful) || !column.Says(Term.Many | Term.Total))
        && column.Heading.Words.TrueForAll(word => !word.Has(Term.Quantity) || IsNumberOf(word));

    /// <summary>Whether its cells are like <c>2/5</c>, the second of five.</summary>
    private bool AreOutOf => column.Filled.All(cell => cell.Text.Contains('/') || cell.Text.Contains(" of "));

    public static List<BoxNumbers> In(ListTable table)
    {
        var all = table.Unclaimed
            .Where(one => one.Subject == Subject.Numbering || (one.Subject == Subject.Count && one.Says(Term.Package))
                || one.Says(Term.From) || (one.Says(Term.Identity) && one.Says(Term.Number)))
            .Select(column => new BoxNumbers(table, column)).Where(numbers => numbers.IsBorneOut).ToList();
        return all.FindAll(numbers => !all.Exists(other => other.last == numbers.column));
    }

    /// <summary>Whether a column cannot be one of counts, since it holds these numbers.</summary>
    public bool RulesOut(ListColumn other) =>
        other == last
            || (other == column && (hasRanges || AreOutOf || last is not null || (SaysNumber && column.Rises)));

    /// <param name="hasOnlyPieces">Whether the columns that count all say that they count pieces.</param>
    public CountRank Rank(bool hasOnlyPieces)
    {
        if (hasRanges) return isChain ? CountRank.Boxes : CountRank.Implied;
        if (AreOutOf || (!SaysNumber && column.Says(Term.Many))) return CountRank.Boxes;

        // 'Box ID' may name a type of box, of which there are several.
        bool hasContents = table.Columns.Any(other => other.Subject == Subject.Name || other.Says(Term.Net));
        bool mayBeType = column.Heading.Words.Exists(word => word.Text is "box" or "package" or "pack");
        return (SaysNumber && hasContents) || (hasOnlyPieces && (SaysNumber || hasContents)) ? CountRank.Implied
            : SaysNumber || (hasContents && !mayBeType) ? CountRank.Quantity
            : CountRank.Unknown;
    }

    public CountReading Reading(CountRank rank)
    {
        var (seen, isNamed) = (new HashSet<string>(), table[BoxColumns.BoxNumbers] == column);
        var kind = Term.Package | (column.Heading.Meaning.Terms & (Term.Carton | Term.Pallet));
        return new CountReading(column, BoxColumns.BoxNumbers, rank) { Second = last, Kind = kind }
            .With(table, IsContents, Count);

        bool IsContents(Entry entry, Lot above) => entry[column].IsBlank
            ? Lot.IsOnlyContents(table, entry)
            : TextOf(entry) == TextOf(above.Head) && above.MayHold(entry);

        int Count(Entry entry)
        {
            var cell = entry.Sound(column);
            string? fault = cell.IsBlank ? "is empty, so the row's boxes cannot be counted"
                : NumberRange.IsDate(cell.Text) ? $"has {cell.Quoted}, which a spreadsheet may have made of a range"
                : isNamed ? null
                : hasRanges && !isChain ? "has ranges that overlap, or codes that only look like ranges"
                : !seen.Add(TextOf(entry)) ? $"has {cell.Quoted} again, for what seems to be another box"
                : null;
            return fault is null ? NumberRange.CountIn(TextOf(entry)) : throw entry.Refusal(
                column, $"{fault}. Correct it, or say what counts the boxes with --column quantity=HEADING.");
        }
    }

    private static bool IsNumberOf(Word word) => word.Text is "nde" or "node" or "numerode" or "ndi" or "numerodi";

    private string TextOf(Entry entry) =>
        last is null || entry[last].IsBlank ? entry[column].Text : $"{entry[column].Text}-{entry[last].Text}";
}
