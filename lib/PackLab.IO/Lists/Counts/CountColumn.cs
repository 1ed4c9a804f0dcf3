namespace PackLab.IO.Lists;

/// <summary>A column, looked at as one that may count the boxes or the pieces in them.</summary>
internal sealed class CountColumn(ListTable table, ListColumn column)
{
    private const Term Kinds = Term.Package | Term.Carton | Term.Pallet;
    private const int MostUnexplained = 100_000;

    public ListColumn Column => column;

    /// <summary>Whether it says how many go into a box, and not how many onto a pallet or into an inner bag.</summary>
    public bool IsPack => column.Subject == Subject.Pack
        ? !column.Says(Term.Pallet | Term.Inner) && !column.Heading.Meaning.Counted.HasAny(Term.Many)
            && (column.Heading.Meaning.Per.HasAny(Term.Package) || column.Says(Term.Pack | Term.Each))
            && column.Filled.Any(cell => cell.IsFailed || cell.Text.Any(char.IsDigit))
        : column.Figures.Any(figure => figure?.Noun.HasFlag(Term.Per | Term.Package) == true);

    /// <summary>'Case qty' and 'Packing' may count the cases, or what is in one.</summary>
    public bool MayBePack => column.Subject == Subject.Count && !column.Says(Term.Total | Term.Pallet)
        && column.HasNumbers && !column.Runs
        && column.Heading.Words.FindAll(word => word.Has(Term.Package | Term.Quantity)) switch
        {
            [var box, { Text: "qty" or "quantity" or "pcs" or "units" }] => box.Has(Term.Package) && box.MayBeOne,
            [var box] => !box.Has(Term.Many | Term.Quantity),
            _ => false,
        };

    /// <summary>
    /// What it counts, by its heading or by the words in its cells or beside them, as in <c>3 pallets</c>.
    /// </summary>
    public Term Kind
    {
        get
        {
            var said = column.Heading.Meaning.Terms;
            if (column.Subject != Subject.Name && said.HasAny(Term.Package | Term.Volume))
            {
                return (said & Kinds) | Term.Package;
            }

            var nouns = column.Figures.OfType<Figure>().Select(figure => figure.Noun).Distinct().ToList();
            if (nouns is [Term.None] && UnitColumn is { } beside)
            {
                nouns = [.. beside.Filled.Distinct().Select(cell => Vocabulary.WordsOf(cell.Text).All())];
            }

            var shared = nouns.DefaultIfEmpty().Aggregate((one, other) => one & other);
            return shared.HasAny(Term.Package) ? shared & Kinds
                : (said | shared).HasAny(Term.Piece | Term.Product) ? Term.Piece
                : Term.None;
        }
    }

    /// <summary>The column after it, if that says what it is counted in.</summary>
    private ListColumn? UnitColumn => table.Free.FirstOrDefault(next => next.Index == column.Index + 1
        && (next.Says(Term.Unit) || next.Heading.Text == "") && next.Filled.Any() && !next.HasNumbers);

    /// <summary>Whether it has whole numbers, which do not just number the rows.</summary>
    private bool HoldsCounts => table.Entries.All(entry => column.Count(entry) is > 0 and < MostUnexplained)
        && table.Entries.Any(entry => column.Count(entry) > 1) && !column.Runs;

    /// <summary>Whether most cells start with a count of boxes and go on, as '45 ctns x 12 pcs' does.</summary>
    private bool TellsOfBoxes => !table.Header.IsPlain && table.Entries.Count < 2 * table.Entries.Count(entry =>
        entry[column].Text is [>= '1' and <= '9', ..] text && text.Any(char.IsLetter)
        && Vocabulary.WordsOf(text) is [_, var noun, ..] && noun.Terms.HasFlag(Term.Package | Term.Many));

    /// <summary>Whether its heading leaves room for a count, as 'No.' does, or one with unknown words.</summary>
    private bool IsUnexplained => column.Subject switch
    {
        Subject.Unknown => true,
        Subject.Other or Subject.Name or Subject.Side => column.Heading.Unit is null
            && !column.Says(Term.Other | Term.Limit | Term.Layers | Term.Line | Term.Weight | Term.Tare | Term.Hazard)
            && (column.Says(Term.Many | Term.Quantity)
                || (column.Subject == Subject.Other && !column.Says(Term.Ordered))),
        _ => false,
    };

    /// <summary>Null if it does not count.</summary>
    public CountRank? Rank() => column.Subject switch
    {
        _ when IsPack => null,
        Subject.Count when column.Filled.Any(cell => cell.IsFailed || cell.Text.Any(char.IsDigit)) => RankOfCount(),
        Subject.Count => RankWithoutNumbers(),
        Subject.Numbering => RankOfNumbers(),

        // As in '30 cartons', but not as in '6 pack'.
        Subject.Unknown or Subject.Name when column.HasNumbers && Kind.HasAny(Term.Package)
            && column.Figures.All(one => one is not { WithPoint: > 1 } figure || figure.Noun.HasAny(Term.Many)) =>
                CountRank.Boxes,
        Subject.Unknown or Subject.Other when TellsOfBoxes => CountRank.Quantity,
        Subject.Name when TellsOfBoxes => CountRank.Unknown,
        _ => IsUnexplained && HoldsCounts ? CountRank.Unknown : null,
    };

    /// <summary>The reading in which it counts the boxes.</summary>
    public CountReading Counted(CountRank rank)
    {
        var (kind, units, isNamed) = (Kind, UnitColumn, table.IsNamed(BoxColumns.Quantity));
        return new CountReading(column, BoxColumns.Quantity, rank) { Kind = kind }.With(
            table,
            (entry, above) => IsMergedInto(entry, above) || (kind.HasAny(Term.Package) && IsContents(entry, above)),
            entry => !isNamed && UnitOf(entry, units).Find(IsOfGoods).Text is { } unit
                ? throw entry.Refusal(column, $"is in {unit}, and counts no boxes. Add a column 'cartons'.")
                : entry.Count(column) ?? 1);

        static bool IsOfGoods(Word unit) => unit.Unit is not null || unit.Has(Term.Dozen);
    }

    /// <summary>
    /// The reading in which it counts pieces, so many to a box, but for rows that say they are boxes.
    /// </summary>
    public CountReading Divided(ListColumn pack, CountRank rank)
    {
        var units = UnitColumn;
        return new CountReading(column, BoxColumns.Pieces, rank) { Second = pack, Kind = Term.Package }
            .With(table, IsMergedInto, Boxes);

        int Boxes(Entry entry)
        {
            var unit = UnitOf(entry, units).All();
            if (unit.HasAny(Term.Package)) return entry.Count(column) ?? 1;
            return (entry.Count(column), entry.Count(pack)) is ({ } all, > 0 and var each)
                && unit.HasAny(Term.Dozen) == pack.Says(Term.Dozen)
                ? (all + each - 1) / each
                : throw entry.Refusal($"{column.Quoted} and {pack.Quoted} need a number each, in the same unit.");
        }
    }

    /// <summary>
    /// The words for what a row is counted in: beside its number, in the next cell, or in the heading.
    /// </summary>
    private List<Word> UnitOf(Entry entry, ListColumn? units) =>
        column.Figures[entry.Index] is { Noun: not Term.None } ? Vocabulary.WordsOf(entry[column].Text)
        : units is not null ? Vocabulary.WordsOf(entry[units].Text)
        : column.Heading.Words.FindAll(word => word.Has(Term.Dozen));

    /// <summary>
    /// 'Cartons to ship' counts. So may 'N. pallet' and 'Carton no.', where their numbers do not rise.
    /// </summary>
    private CountRank? RankOfNumbers()
    {
        bool isPlural = column.Says(Term.Many) && !column.Says(Term.Doubtful);
        return column.Says(Term.Identity) || !column.HasNumbers ? null
            : !column.Says(Term.Number) ? column.Says(Term.Many) ? CountRank.Boxes : null
            : !HoldsCounts || column.Rises ? null
            : isPlural ? CountRank.Boxes
            : CountRank.Implied;
    }

    private CountRank? RankOfCount()
    {
        bool isCounted = column.Says(Term.Quantity | Term.Many | Term.Total | Term.Piece);
        if (!isCounted && !column.HasNumbers) return null;

        // 'Box' alone may as well name the box.
        if (Kind.HasAny(Term.Package))
        {
            return isCounted ? CountRank.Boxes
                : table.Header.IsPlain || !table.Free.Any(other => other.Subject == Subject.Name) ? null
                : CountRank.Quantity;
        }

        if (column.Says(Term.Quantity | Term.Shipped | Term.Ordered | Term.Piece))
        {
            return column.Heading.IsLoose ? CountRank.Loose : CountRank.Quantity;
        }

        if (!column.Says(Term.Amount))
        {
            return column.Runs && !table.Header.IsPlain ? CountRank.Unknown : CountRank.Vague;
        }

        bool isMoney = table.Entries.Any(entry => column.Number(entry) is not null && column.Count(entry) is null)
            || column.Filled.Any(cell => Vocabulary.WordsOf(cell.Text).All().HasAny(Term.Money));
        return isMoney ? null
            : table.Free.Any(IsItsPrice) ? CountRank.Unknown
            : CountRank.Vague;

        bool IsItsPrice(ListColumn other) => other.Subject == Subject.Money && table.Entries.All(entry =>
            column.Number(entry) / other.Number(entry) is >= 1 and var times
                && Math.Abs(times - Math.Round(times)) < 0.01);
    }

    /// <summary>A column of cartons that was left empty must not let the pieces pass for them.</summary>
    private CountRank? RankWithoutNumbers()
    {
        bool isGap = column.Says(Term.Carton) && column.Says(Term.Quantity | Term.Many) && table.Free.All(other =>
            other.Subject is not (Subject.Count or Subject.Numbering) || !other.Says(Term.Package)
                || !other.Filled.Any());
        return isGap ? CountRank.Boxes
            : column.Says(Term.Quantity) && !column.Says(Term.Piece) ? CountRank.Vague
            : null;
    }

    private bool IsMergedInto(Entry entry, Lot above) => entry[column].Merged == Merge.FromAbove
        && (above.MayHold(entry) ? true : throw entry.Refusal(
            column, "is merged over rows with different sides. Give each row its own count."));

    private bool IsContents(Entry entry, Lot above)
    {
        if (!entry[column].IsBlank && column.Count(entry) != 0) return false;
        bool sharesNumber = table.Free.Any(other => other.Subject == Subject.Numbering && !other.Says(Term.Pallet)
            && !entry[other].IsBlank && entry[other].Text == above.Head[other].Text);
        return sharesNumber ? above.MayHold(entry) : Lot.IsOnlyContents(table, entry);
    }
}
