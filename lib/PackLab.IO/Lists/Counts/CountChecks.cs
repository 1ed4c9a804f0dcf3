namespace PackLab.IO.Lists;

/// <summary>What the rest of a list says for or against a way to count its boxes.</summary>
internal sealed class CountChecks(ListTable table, Statement[] statements)
{
    // Footprints in m². A half pallet has 0.48 and a Euro pallet 0.96.
    private const double LeastPallet = 0.35, MostCarton = 0.75;

    private ListColumn Sides => table.Sizes[0];

    private IEnumerable<double> Footprints => table.Units.Length is { } unit
        ? table.Entries.Where(entry => !entry.LacksSize)
            .Select(entry => entry.Size.Length * entry.Size.Width * Math.Pow(Density.Metres(unit), 2))
        : [];

    /// <summary>Whether the sides are too small, or headed otherwise than a pallet's.</summary>
    public bool AreNoPallets =>
        !Sides.Says(Term.Pallet) && (Sides.Says(Term.Carton) || Footprints.Any(area => area < LeastPallet));

    private bool ArePallets => Sides.Says(Term.Pallet)
        || (!Sides.Says(Term.Carton) && Footprints.DefaultIfEmpty().All(area => area >= MostCarton));

    /// <summary>
    /// Whether the sides may be those of what it counts, where a list counts boxes and what holds them.
    /// </summary>
    public bool FitsSides(CountReading reading, List<CountReading> all)
    {
        var others = all.FindAll(other => other.Column != reading.Column && other.Rank < CountRank.Unknown);
        if (reading.Is(Term.Pallet))
        {
            return others.TrueForAll(other => other.Is(Term.Pallet)) || !AreNoPallets;
        }

        return !others.Exists(other => other.Rank <= CountRank.Quantity
            && ((other.Is(Term.Pallet) && ArePallets) || (IsOutermost(other) && !IsOutermost(reading))));

        // A handling unit is whatever is outermost.
        static bool IsOutermost(CountReading one) =>
            one.Column is { } column && column.Says(Term.Outer) && column.Says(Term.Many) && !column.Says(Term.Carton);
    }

    /// <summary>Whether volumes, weights or words show that there are just so many boxes.</summary>
    public bool Prove(CountReading reading) => reading.Fault is null && (
        Volumes.In(table, reading.Lots).Exists(volumes => volumes.ProvesCounts)
        || Stated(reading) is not null
        || WeightColumn.Multiply(table, reading.Lots, each => each.Says(Term.Package))

        // Nobody adds up the numbers on boxes.
        || (reading.Counts?.Subject == Subject.Numbering && Summed(reading) is not null));

    /// <summary>A weight of one times a count shows that it counts something, though maybe not boxes.</summary>
    public bool Favour(CountReading reading) =>
        reading.Fault is null && WeightColumn.Multiply(table, reading.Lots, _ => true);

    /// <summary>The names of what agrees with a reading.</summary>
    public IEnumerable<string> Witnesses(CountReading reading)
    {
        var volumes = Volumes.In(table, reading.Lots).FindAll(one => one.IsPerLine || one.IsPerBox)
            .ConvertAll(one => one.Column);
        volumes.ForEach(column => table.PassOver(column));
        string?[] names = [Summed(reading)?.Name, Stated(reading)?.Place, .. volumes.Select(column => column.Quoted)];
        return names.OfType<string>();
    }

    /// <summary>Where the list contradicts a reading, each as a sentence.</summary>
    public IEnumerable<string> Objections(CountReading reading, List<CountReading> all)
    {
        string?[] objections =
        [
            WrongTotal(reading), Gap(reading, all), Contradiction(reading, all), WrongKind(reading),
            WrongStatement(reading), Volumes.Objection(table, reading.Lots, statements),
        ];
        return objections.OfType<string>();
    }

    private Totals? Summed(CountReading reading) =>
        reading.Counts is { } column && Totals.Of(table, column) is { } totals && Misfit(totals, reading) is null
            ? totals
            : null;

    private static Row? Misfit(Totals totals, CountReading reading) =>
        totals.Misfit(reading.Lots, lot => lot.Count, share: 0, ofHidden: row => reading.Counts!.Number(row));

    private Statement? Stated(CountReading reading) => Array.Find(statements, one =>
        one.Subject == Subject.Count && one.Is(reading.Boxes, share: 0)
        && !(one.Terms | reading.Kind).HasFlag(Term.Carton | Term.Pallet));

    private string? WrongTotal(CountReading reading) =>
        reading.Counts is { } column && Totals.Of(table, column) is { } totals && Misfit(totals, reading) is { } total
            ? $"{totals.Quoted(total)}, but the rows add up to {Text.Of(reading.Boxes)}."
            : null;

    /// <summary>An empty count is 1 and a 0 is none, but not where another column counts that row's boxes.</summary>
    private static string? Gap(CountReading reading, List<CountReading> all) => (
        from lot in reading.Lots
        where reading.Counts is { } column && (lot.Count == 0 || lot.Head[column].IsBlank)
        from other in all
        where other.Rank < CountRank.Vague && other.Counts?.Count(lot.Head) > lot.Count
        where lot.Count > 0 || other.Is(Term.Pallet) != reading.Is(Term.Pallet) && other.Is(Term.Package)
        select $"{lot.Head.Place} has nothing under {reading.Name}, but a number under {other.Name}.").FirstOrDefault();

    /// <summary>Ranges of cartons and a count of them are of the same boxes, so neither may quietly win.</summary>
    private static string? Contradiction(CountReading reading, List<CountReading> all) => (
        from other in all
        where other is { Rank: CountRank.Boxes, Fault: null } && reading.Rank == CountRank.Boxes
        where other.Is(Term.Carton) && reading.Is(Term.Carton) && (other.Counts is null) != (reading.Counts is null)
        where other.Column != reading.Column && other.Boxes != reading.Boxes && !other.Column!.Says(Term.Ordered)
        select $"{reading.Name} and {other.Name} differ: {Text.Of(reading.Boxes)} and {Text.Of(other.Boxes)} boxes.")
        .FirstOrDefault();

    private string? WrongKind(CountReading reading)
    {
        if (reading.Is(Term.Carton) && ArePallets && table.Columns.Any(one => one.Says(Term.Pallet)))
        {
            return $"{reading.Name} counts cartons, but the sides seem to be those of pallets.";
        }

        if ((reading.Is(Term.Carton) || reading.Field == BoxColumns.Pieces) && Sides.Says(Term.Product)
            && !Sides.Says(Term.Package | Term.Outer))
        {
            return $"{reading.Name} counts cartons, but the sides are those of the goods in them.";
        }

        // Without a count, a list with the pieces in a box or with impossible weights has lost one.
        if (reading.Column is null && table.Unclaimed.FirstOrDefault(HintsAtCount) is { } hint)
        {
            return $"no column counts the boxes, though {hint.Quoted} suggests that a row stands for several.";
        }

        // Beside a master carton, a piece is rather what is in it.
        bool areCartons = Sides.Says(Term.Carton) && (Sides.Says(Term.Outer)
            || table.Columns.Any(one => WeightColumn.IsOne(one) && one.Says(Term.Carton | Term.Gross)));
        if (reading.Kind == Term.Piece && areCartons && !Prove(reading))
        {
            return $"{reading.Name} counts pieces, but the sides are those of cartons, and no column counts those.";
        }

        var several = table.Free.FirstOrDefault(one => one.Subject == Subject.Pack
            && one.Heading.Meaning.Per.HasAny(Term.Piece | Term.Product)
            && table.Entries.Any(entry => one.Count(entry) > 1));
        return several is null || reading.Is(Term.Package)
            ? null
            : $"{several.Quoted} shows that a piece may take several boxes, and no column counts those.";
    }

    private bool HintsAtCount(ListColumn column)
    {
        if (!WeightColumn.IsOne(column)) return new CountColumn(table, column).IsPack && table.Free.Any(IsMultiple);
        var boxes = new WeightReading(table, column, Basis.Box, CountReading.OnePerRow(table).Lots, null);
        return table.Units.Weight is not null && table.Unclaimed.Any(other => other.HasNumbers && other.Heading.IsLoose)
            && boxes.Makes(Density.IsImpossible, all: true);

        bool IsMultiple(ListColumn other) => other != column && other.Heading.Unit is null
            && table.Entries.All(entry => column.Count(entry) is > 0 and var each && other.Count(entry) % each == 0);
    }

    private string? WrongStatement(CountReading reading)
    {
        // Cartons may travel on pallets, which are then the packages that a footer counts.
        var stated = Array.FindAll(statements, one => one is { Subject: Subject.Count, IsPlain: true }
            && one.Terms.HasAny(Term.Pallet) == reading.Is(Term.Pallet));
        return stated is [.., var last] && Stated(reading) is null && stated.Sum(one => one.Value) != reading.Boxes
            ? $"{last.Quoted}, but {reading.Name} makes {Text.Count(reading.Boxes, "box", "boxes")}."
            : null;
    }
}
