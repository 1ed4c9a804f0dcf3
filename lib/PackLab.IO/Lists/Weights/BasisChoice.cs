namespace PackLab.IO.Lists;

/// <summary>Finds out whether a column has the weight of a box, of a whole line, or of a piece.</summary>
/// <param name="table">The list.</param>
/// <param name="count">How it counts its boxes.</param>
/// <param name="columns">All its columns of weights.</param>
/// <param name="statements">The weights that it states in words.</param>
internal sealed class BasisChoice(ListTable table, CountReading count, WeightColumn[] columns, Statement[] statements)
{
    /// <summary>The share by which a stated weight may be off, since it may include pallets.</summary>
    public const double WithPallets = 0.25;

    // Packaging is seldom half of the gross weight.
    private const double MostGrossToNet = 1.9;

    // Air freight bills at least 167 kg for each m³.
    private const double LeastBilled = 160;

    public WeightReading Choose(WeightColumn column)
    {
        if (column.Readings is [var stated]) return stated;
        var deciding = Witnesses(column).Where(one => one.Fitting.Length == 1).ToList();
        if (deciding is not [(var name, [var reading]), ..]) return ByDensity(column);
        if (deciding.Find(one => one.Fitting[0] != reading) is ({ } other, _))
        {
            throw Unclear(column, $"{name} and {other} differ on that");
        }

        // Some add up the weights of single boxes, which means nothing.
        var box = column.Readings[0];
        if (reading == box || deciding.Count > 1 || name != Totals.Of(table, column.Column)?.Name) return reading;
        if (box.IsUsual && !reading.IsUsual)
        {
            throw Unclear(column, $"{name} adds them up, but the boxes would then be unusually light");
        }

        if (box.IsUsual || table.Units.Length is null)
        {
            table.Notes.Add(
                $"{box.Column.Quoted} was taken as the weight of a whole line, since {name} adds it up. If it is that "
                + $"of one box, give {box.Flag}.");
        }

        return reading;
    }

    /// <summary>Each other part of the list that has a say, with the readings of a column that it fits.</summary>
    public IEnumerable<(string Name, WeightReading[] Fitting)> Witnesses(WeightColumn column)
    {
        foreach (var other in columns.Except([column]))
        {
            var same = Fitting(reading => other.Conceivable.Any(reading.AgreesWith));
            yield return (other.Column.Quoted, same is [] && other.Readings is [var its] && column.IsNet != other.IsNet
                ? Fitting(reading => column.IsNet ? IsGrossOf(its, reading) : IsGrossOf(reading, its))
                : same);
        }

        foreach (var billed in Billed())
        {
            yield return (
                billed.Column.Quoted,
                Fitting(reading => reading.Beside(billed).All(pair => pair.Own <= pair.Other + pair.Slack)));
        }

        var totals = Totals.Of(table, column.Column);
        if (totals is { IsBlind: false })
        {
            yield return (totals.Name, Fitting(reading => reading.Misfit(totals, count.Counts) is null));
        }

        foreach (var statement in statements.Where(one => totals is null || !one.IsInTotal))
        {
            var exact = Fitting(reading => reading.IsStatedBy(statement, WeightReading.Near));
            yield return (statement.Place, exact is [] && statement.IsPlain
                ? Fitting(reading => reading.IsStatedBy(statement, WithPallets))
                : exact);
        }

        // As in 'All weights are per carton'.
        foreach (var per in table.Clauses.Where(words => words.All().HasAny(Term.Weight))
            .Select(words => new Meaning(words, null).Per))
        {
            var basis = per.HasAny(Term.Line) ? Basis.Line : per.HasAny(Term.Package) ? Basis.Box : (Basis?)null;
            yield return ("the remark on the weights", Fitting(reading => reading.Basis == basis));
        }

        WeightReading[] Fitting(Predicate<WeightReading> fits) => Array.FindAll(column.Conceivable, fits);
    }

    /// <summary>Chargeable weights are never below the real ones. Those of a line are not below its volume's.</summary>
    private IEnumerable<WeightReading> Billed() =>
        from column in table.Unclaimed
        where column.Says(Term.Chargeable) && !column.Says(Term.Size)
        let billed = new WeightReading(table, column, Basis.Line, count.Lots, null)
        where table.Units.Length is not null && billed.IsComplete
            && !billed.Makes((weight, volume) => weight / volume < LeastBilled, all: true)
        select billed;

    public static bool IsGrossOf(WeightReading gross, WeightReading net) => gross.Beside(net)
        .Select(pair => pair.Own + pair.Slack >= pair.Other && pair.Own <= MostGrossToNet * pair.Other)
        .DefaultIfEmpty().All(fits => fits);

    /// <summary>Where nothing else tells, a bare weight is that of a box, if a box can weigh so much.</summary>
    private WeightReading ByDensity(WeightColumn column)
    {
        var (box, other) = (column.Readings[0], column.Readings[1]);
        if (box.WrittenTotal == other.WrittenTotal) return box;
        if (other.Basis == Basis.Piece)
        {
            return box.IsUsual != other.IsUsual ? box.IsUsual ? box : other : throw table.Ambiguity(
                $"{box.Column.Quoted} may be the weight of a box, or of a piece in it",
                [$"{box.Flag} if it is that of a box", "the list a column 'gross weight per carton'"]);
        }

        if (!other.IsUsual) return box;
        if (Totals.AreFailed(table, column.Column)) throw Unclear(column, "its total is a formula without a value");

        // One dense row may be a slip, which must not change the others.
        if (table.Units.Weight is not null && box.Makes(Density.IsImpossible)
            && !box.Makes((weight, volume) => !Density.IsUnusual(weight, volume)))
        {
            table.Notes.Add(
                $"{box.Column.Quoted} was taken as the weight of a whole line, since single boxes of that weight would "
                + "be denser than steel.");
            return other;
        }

        var volumes = Volumes.In(table, count.Lots).Find(one =>
            !one.Column.Says(Term.Total | Term.Line | Term.Each | Term.Per) && (one.IsPerBox || one.IsPerLine));

        // A volume under a heading as bare shows how the list is written.
        string? doubt = table.Header.IsPlain && box.Column.Heading.Is("weight") ? null
            : box.Makes(Density.IsUnusual) ? "single boxes of that weight would be unusually dense"
            : box.Column.Heading.IsLoose || box.Column.Says(Term.Total) ? "its heading may say either"
            : volumes is { IsPerBox: false }
                ? $"{volumes.Column.Quoted} is that of a whole line, and the list has no total weight"
            : null;
        if (doubt is not null) throw Unclear(column, doubt);
        if (volumes is { IsPerBox: true }) return box;
        table.Notes.Add(
            $"{box.Column.Quoted} was taken as the weight of one box. If it is that of a whole line, give "
            + $"{other.Flag}.");
        return box;
    }

    private InputException Unclear(WeightColumn column, string cause)
    {
        var makings = column.Readings.Select(one =>
            $"the {one.Name}, which makes {Words.Rounded(one.WrittenTotal)} in all");
        return table.Ambiguity(
            $"{column.Column.Quoted} may be {string.Join(", or ", makings)}: {cause}", [column.Flags]);
    }
}
