namespace PackLab.IO.Lists;

/// <summary>Chooses a list's column of weights, and says what became of the others.</summary>
internal sealed class WeightChoice
{
    private readonly ListTable table;
    private readonly CountReading count;
    private readonly List<Lot> lots;
    private readonly Statement[] statements;
    private readonly WeightColumn[] columns;
    private readonly BasisChoice bases;
    private readonly bool isNamed;

    /// <param name="table">The list.</param>
    /// <param name="count">How it counts its boxes.</param>
    /// <param name="pieces">The pieces in each row, if it counts them apart from the boxes.</param>
    /// <param name="statements">What it states in words.</param>
    public WeightChoice(ListTable table, CountReading count, Func<Lot, Entry, double?>? pieces, Statement[] statements)
    {
        (this.table, this.count, lots) = (table, count, [.. count.Lots.Where(lot => lot.Count > 0)]);
        this.statements = Array.FindAll(statements, one => one.Subject == Subject.Weight);
        var named = ((ListColumn?[])[table[BoxColumns.Weight], table[BoxColumns.TotalWeight]]).OfType<ListColumn>();
        var all = named.Concat(table.Unclaimed.Where(IsOfTheBoxes));
        bool hasNoTotals = table.IsNamed(BoxColumns.TotalWeight) && table[BoxColumns.TotalWeight] is null;
        columns =
        [
            .. all.Select(one => new WeightColumn(table, one, lots, pieces))
                .Where(one => !(hasNoTotals && one.Readings is [{ Basis: Basis.Line }])),
        ];
        (bases, isNamed) = (new(table, count, columns, this.statements), named.Any());
    }

    /// <summary>What one box of a lot weighs, in the list's unit.</summary>
    public Func<Lot, double> Choose()
    {
        if (!isNamed && table.IsNamed(BoxColumns.Weight)) return _ => 0;
        if (columns.Length == 0) return table.IsNamed(BoxColumns.TotalWeight) ? _ => 0 : Weightless();
        var best = isNamed ? [columns[0]] : Best();
        var column = best[0];

        // A bad cell is the cause, and not the doubts that follow from it.
        lots.ForEach(lot => column.Readings[0].OfOneBox(lot));
        var reading = bases.Choose(column);
        if (best.Skip(1).FirstOrDefault(other => !other.Conceivable.Any(reading.AgreesWith)) is { } rival)
        {
            throw Rivals(reading, rival);
        }

        new WeightChecks(table, lots, count.Counts, columns, statements, bases).Hold(column, reading, isNamed);
        Record(column, reading);
        var tare = column.IsNet && !isNamed ? Tare(column, reading) : null;
        return lot => (reading.OfOneBox(lot) ?? 0) + (tare?.OfOneBox(lot) ?? 0);
    }

    /// <summary>The weight of a pallet is not that of its cartons, nor the other way round.</summary>
    private bool IsOfTheBoxes(ListColumn column) =>
        WeightColumn.IsOne(column) && column.Filled.Any()
        && (column.HasNumbers || !(column.Heading.IsLoose || column.Says(Term.Other | Term.Name)))
        && !column.Says(Term.Dozen) && !(column.Heading.Meaning.IsPerOther && !column.Heading.IsLoose)
        && (column.Says(Term.Pallet)
            ? count.Is(Term.Pallet) || !(count.Is(Term.Carton) || new CountChecks(table, []).AreNoPallets)
            : !(column.Says(Term.Carton) && count.Is(Term.Pallet)));

    /// <summary>The columns that have the best claim, with the plainest first.</summary>
    private List<WeightColumn> Best()
    {
        var whole = Array.FindAll(columns, one => one.Readings[0].IsComplete && !one.IsNet && !one.MayBeOfPieces);
        if (table.Header.IsPlain && whole.All(one => WeightColumn.RankOf(one.Column) > 1 && one.Readings is [_, _])
            && Array.Find(whole, one => one.Column.Heading.Is("weight")) is { } plain)
        {
            return [plain];
        }

        return
        [
            .. (whole is [] ? columns : whole).GroupBy(Claim).MinBy(same => same.Key)!
                .OrderBy(one => (one.Readings.Length, one.Readings[0].Basis)),
        ];

        static (int, bool, bool, bool) Claim(WeightColumn one) =>
            (WeightColumn.RankOf(one.Column), one.Column.IsHidden, !one.Readings[0].IsComplete, one.MayBeOfPieces);
    }

    private InputException Rivals(WeightReading reading, WeightColumn rival)
    {
        var differing = reading.Beside(rival.Readings[^1]).Where(pair => Math.Abs(pair.Own - pair.Other) > pair.Slack)
            .Select(pair => $", and in {pair.Lot.Head.Place} they make {Words.Rounded(pair.Own)} and "
                + $"{Words.Rounded(pair.Other)} kg");
        return table.Ambiguity(
            $"both {reading.Column.Quoted} and {rival.Column.Quoted} could be the weight{differing.FirstOrDefault()}",
            [reading.Flag, rival.Flags]);
    }

    private void Record(WeightColumn column, WeightReading reading)
    {
        var nets = columns.Where(other => other.IsNet).Select(other => other.Column.Quoted);
        table.Witnesses.AddRange(
            bases.Witnesses(column).Where(one => one.Fitting.Contains(reading)).Select(one => one.Name).Except(nets));
        table.Take(column.Column, reading.Field);
        table.Readings.Add($"{reading.Name} from {column.Column.Quoted}");
        foreach (var other in columns.Except([column]))
        {
            bool agrees = table.Witnesses.Contains(other.Column.Quoted);
            table.PassOver(other.Column, agrees ? null : other.IsNet ? "net weight" : "another weight");
        }

        const string Check = "Check the weights and the units.";
        if (reading.Basis == Basis.Piece)
        {
            table.Notes.Add("A box weighs as much as the pieces in it, without its packaging.");
        }

        if (reading.Makes(Density.IsTooDense, all: true))
        {
            table.Doubt($"Some boxes are denser than solid steel. {Check}");
        }

        if (reading.Makes(Density.IsTooLight, all: true))
        {
            table.Doubt($"Some boxes weigh less than an empty carton. {Check}");
        }
    }

    /// <summary>What is to be added to a net weight, if the list has a tare under a heading as bare.</summary>
    private WeightReading? Tare(WeightColumn net, WeightReading reading)
    {
        var tare = table.Unclaimed.FirstOrDefault(one =>
            one.Says(Term.Tare) && one.HasNumbers && one.Says(Term.Total) == net.Column.Says(Term.Total)
            && one.Heading.Meaning.Per == net.Column.Heading.Meaning.Per && reading.Basis != Basis.Piece);
        if (tare is null)
        {
            table.Notes.Add("The list has only net weights, so the boxes weigh somewhat more.");
            return null;
        }

        table.Take(tare);
        table.Readings[^1] += $" + {tare.Quoted}";
        return new(table, tare, reading.Basis, lots, null);
    }

    /// <summary>A list may have no weights, but must not lose them to a heading that is not understood.</summary>
    private Func<Lot, double> Weightless()
    {
        var numbers = table.Unclaimed.Where(column => column.HasNumbers).ToList();
        if (numbers.FindAll(MayBeWeights) is [var first, ..] likely)
        {
            throw table.Ambiguity(
                $"{Words.Joined(likely.Select(one => one.Quoted))} may hold the weights of the boxes, or other weights",
                [new WeightColumn(table, first, lots, null).Flags, $"--column weight={NamedColumns.None}"]);
        }

        if (Array.Find(statements, one => one.IsPlain) is { } stated)
        {
            table.Notes.Add($"No column holds weights, so the boxes weigh nothing, though {stated.Quoted}.");
        }

        foreach (var column in numbers.Where(one =>
            one.Subject == Subject.Unknown && !one.Runs && !table.IsPassedOver(one, out _)))
        {
            table.PassOver(column, "numbers that may be weights (if so, name the column with --column)");
        }

        return _ => 0;

        static bool MayBeWeights(ListColumn column) =>
            !column.Says(Term.Limit | Term.Tare | Term.Restriction | Term.Hazard | Term.Other)
            && column.Subject != Subject.Money
            && (WeightColumn.IsOne(column) || column.Says(Term.Weight | Term.Chargeable)
                || Measure.Weight.Has(column.Heading.Unit) || column.Figures.Any(one => Measure.Weight.Has(one?.Unit))
                || column.Heading.Words.Exists(IsMisspeltWeight));

        static bool IsMisspeltWeight(Word word) =>
            !word.IsKnown && word.Text is ['w' or 'g', _, _, _, _, ..]
            && Suggestion.Nearest(word.Text, ["weight", "gewicht"]) is not null;
    }
}
