namespace PackLab.IO.Lists;

/// <summary>Chooses a list's column of weights, and holds it against the others and against the totals.</summary>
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

        RequireOwnCells(column, reading);
        RequireLikelyDecimals(reading);
        if (Objection(column, reading) is { } objection) table.Object(objection, isOverruled: isNamed, column.Flags);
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

    /// <summary>
    /// A weight that is merged over rows of boxes holds for each only if it is known to be that of one.
    /// </summary>
    private void RequireOwnCells(WeightColumn column, WeightReading reading)
    {
        if (lots.Find(lot => lot.Head[column.Column].Merged == Merge.FromAbove) is not { } shared) return;
        if (reading.Basis != Basis.Line && IsKnown(column, reading)) return;
        throw shared.Head.Refusal(
            column.Column,
            "is merged over several rows of boxes. Give each row its own weight, or "
            + $"{column.Column.FlagFor(BoxColumns.Weight)} if each box weighs that.");
    }

    /// <summary>A list may write its sides with a decimal point and its weights with one between thousands.</summary>
    private void RequireLikelyDecimals(WeightReading reading)
    {
        string? cell = table.Header.IsPlain ? null
            : reading.Makes(Density.IsTooDense, all: true) ? table.Notation.ReadWithDecimals(table.Sizes)
            : reading.Makes(Density.IsTooLight, all: true) ? table.Notation.ReadWithDecimals([reading.Column])
            : null;
        if (cell is null) return;
        throw new InputException(
            $"{cell} was read with decimals, which gives a box an impossible density. Write it without a mark between "
            + "thousands, or give --decimal point or --decimal comma.");
    }

    private bool IsKnown(WeightColumn column, WeightReading reading) =>
        column.Readings is [_] || bases.Witnesses(column).Any(one => one.Fitting is [var only] && only == reading);

    /// <summary>A sentence on where the list contradicts a reading, or null.</summary>
    private string? Objection(WeightColumn column, WeightReading reading)
    {
        // A plain sum of the weights of single boxes means nothing, but shows that no row is missing.
        var summed = new WeightReading(table, column.Column, Basis.Line, lots, null);
        string sum = $"the rows make {Words.Rounded(reading.WrittenTotal)}";
        if (Totals.Of(table, column.Column) is { } totals && summed.Misfit(totals, count.Counts) is not null
            && reading.Misfit(totals, count.Counts) is { } total)
        {
            return $"{totals.Quoted(total)}, but {sum}.";
        }

        var stated = Array.FindAll(statements, one => one.IsPlain && one.Terms.HasAny(Term.Net) == column.IsNet);
        if (stated is [.., var last] && !Array.Exists(stated, one => reading.IsStatedBy(one, WeightReading.Near))
            && !Rounding.Agree(stated.Sum(one => one.Value), reading.WrittenTotal, WeightReading.Near))
        {
            string differing = $"{last.Quoted}, but {sum} under {column.Column.Quoted}.";
            if (!Array.Exists(stated, one => reading.IsStatedBy(one, BasisChoice.WithPallets))) return differing;
            table.Notes.Add(Words.Capitalised(differing));
        }

        var belowNet =
            from net in columns
            where net.IsNet && !column.IsNet
            from pair in reading.Beside(net.Conceivable.MinBy(its => its.Total)!)
            where pair.Lot.Entries.Count == 1 && pair.Own + pair.Slack < pair.Other
            select $"{pair.Lot.Head.Place} has less under {column.Column.Quoted} than under {net.Column.Quoted}.";
        return belowNet.FirstOrDefault() ?? (column.Readings is [{ Basis: Basis.Line }] ? RatherOfOne(reading) : null);
    }

    /// <summary>A sentence on why a 'total weight' may be that of one box with its packaging, or null.</summary>
    private string? RatherOfOne(WeightReading line)
    {
        var box = new WeightReading(table, line.Column, Basis.Box, lots, null);
        if (!box.IsUsual || box.WrittenTotal == line.WrittenTotal) return null;
        string said = $"{line.Column.Quoted} should be the weight of a whole line";
        if (line.Makes(Density.IsTooLight)) return $"{said}, but the boxes would weigh less than empty ones.";
        bool isUnchecked = !line.Column.Says(Term.Gross) && Totals.Of(table, line.Column) is null && statements is [];
        return isUnchecked && columns is [_, _] && Array.Find(columns, one => one.IsNet) is { Readings: [var net, _] }
            && BasisChoice.IsGrossOf(box, net)
            ? $"{said}, but may be {net.Column.Quoted} with the packaging."
            : null;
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
