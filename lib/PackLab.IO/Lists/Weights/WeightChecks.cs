namespace PackLab.IO.Lists;

/// <summary>Holds a chosen reading of the weights against the list's other weights and its totals.</summary>
internal sealed class WeightChecks(
    ListTable table, List<Lot> lots, ListColumn? counts, WeightColumn[] columns, Statement[] statements,
    BasisChoice bases)
{
    /// <summary>Refuses what the list contradicts. Of a column that the user has named, that is only noted.</summary>
    public void Hold(WeightColumn column, WeightReading reading, bool isNamed)
    {
        RequireOwnCells(column, reading);
        RequireLikelyDecimals(reading);
        if (Objection(column, reading) is { } objection) table.Object(objection, isOverruled: isNamed, column.Flags);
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
        if (Totals.Of(table, column.Column) is { } totals && summed.Misfit(totals, counts) is not null
            && reading.Misfit(totals, counts) is { } total)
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
}
