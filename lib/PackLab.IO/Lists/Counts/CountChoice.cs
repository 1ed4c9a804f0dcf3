namespace PackLab.IO.Lists;

/// <summary>Chooses how a list counts its boxes: by its headings, unless the rest of it proves another way.</summary>
internal sealed class CountChoice(ListTable table, CountReadings readings, Statement[] statements)
{
    private const int MostRivals = 4;

    private readonly CountChecks checks = new(table, statements);

    public CountReading Choose()
    {
        var named = readings.Named();
        List<CountReading> all = named is null ? readings.All() : [named];
        var chosen = named ?? Best(all);
        if (chosen.Fault is { } fault) throw fault;
        Volumes.FindUnit(table, chosen.Lots);
        foreach (string objection in checks.Objections(chosen, all))
        {
            var others = all.Where(one => one is { Fault: null, Rank: < CountRank.Vague } && !one.CountsAs(chosen));
            var flags = others.Select(one => one.Flag).Prepend($"{chosen.Flag} to take its rows as they are");
            table.Object(objection, isOverruled: named is not null, string.Join(", or ", flags.Distinct()));
        }

        Record(chosen, all);
        NoteAssumptions(chosen);
        return chosen;
    }

    private static List<CountReading> BestRanked(List<CountReading> some) =>
        [.. some.GroupBy(one => one.Rank).MinBy(same => same.Key)!];

    private CountReading Best(List<CountReading> all)
    {
        var fitting = all.FindAll(one => checks.FitsSides(one, all));
        var left = fitting.FindAll(one => !IsOfPieces(one, fitting)).ConvertAll(one => Promoted(one, fitting));
        if (left.TrueForAll(one => one.Rank == CountRank.Unknown)) left.Add(CountReading.OnePerRow(table));

        // A heading such as 'Cartons' is not overruled by a proof of something else, but is then objected to.
        var (best, proved) = (BestRanked(left), left.FindAll(checks.Prove));
        if (proved.Count > 0 && (best.Exists(proved.Contains) || !best.Exists(IsSure)))
        {
            best = BestRanked(proved);
        }
        else if (best[0].Rank >= CountRank.Quantity)
        {
            if (best.FindAll(checks.Favour) is [_, ..] likely) best = likely;
            best.AddRange(left.FindAll(one => MayHold(one, best[0])));
        }

        if (best.Exists(one => one.Column?.IsHidden == false)) best.RemoveAll(one => one.Column?.IsHidden == true);

        // A count of boxes says more than numbers on them that cannot be followed.
        if (best.Exists(one => one.Counts is not null && one.Is(Term.Package)))
        {
            best.RemoveAll(one => one is { Fault: not null, Counts: null });
        }

        var first = best.MinBy(one => (one.Fault is null, one.Counts is null))!;
        if (first.Fault is not null || best.TrueForAll(first.CountsAs)) return first;
        var rivals = best.Where((one, at) => !best.Take(at).Any(one.CountsAs)).Take(MostRivals).ToList();
        string makings = Words.Joined(rivals.Select(one => $"{one.Name} would make {Text.Of(one.Boxes)}"));
        throw table.Ambiguity($"it is unclear what counts the boxes: {makings}", rivals.Select(one => one.Flag));

        static bool IsSure(CountReading one) => one.Is(Term.Carton) && one.Counts is { } column
            && column.Says(Term.Many) && !column.Says(Term.Doubtful);
    }

    /// <summary>Whether a column that is not understood may count the boxes that hold what a quantity counts.</summary>
    private static bool MayHold(CountReading unknown, CountReading quantity) =>
        unknown is { Rank: CountRank.Loose or CountRank.Unknown, Counts: not null, Fault: null }
        && unknown.Rank > quantity.Rank && !quantity.Is(Term.Package) && unknown.Lots.Count == quantity.Lots.Count
        && quantity.Lots.Zip(unknown.Lots).All(pair => pair.Second.Count > 0 && pair.First.Count >= pair.Second.Count
            && (unknown.Rank == CountRank.Loose || pair.First.Count % pair.Second.Count == 0));

    /// <summary>Beside a count of cartons, a number may be that of the crate that holds them.</summary>
    private static CountReading Promoted(CountReading reading, List<CountReading> all) =>
        reading is { Rank: CountRank.Implied, Fault: null } && reading.Field == BoxColumns.BoxNumbers && all.Exists(
            other => other is { Rank: CountRank.Boxes, Counts: not null, Kind: not Term.Package }
                && other.Kind != reading.Kind)
            ? reading with { Rank = CountRank.Boxes }
            : reading;

    /// <summary>Whether it is another count times the pieces in a box.</summary>
    private bool IsOfPieces(CountReading reading, List<CountReading> all) => reading.Counts is { } pieces && (
        from other in all
        where other is { Counts: not null, Fault: null } && !other.CountsAs(reading)
        from pack in readings.Packs.Except([pieces, other.Counts!])
        select other.Lots.All(lot => (long)lot.Count * pack.Count(lot.Head) == pieces.Count(lot.Head))).Contains(true);

    private void Record(CountReading chosen, List<CountReading> all)
    {
        if (chosen.Column is { } column) table.Take(column, chosen.Field);
        if (chosen.Second is { } second) table.Take(second);
        table.Readings.Add(chosen.Column is null ? chosen.Name : $"quantity from {chosen.Name}");
        table.Witnesses.AddRange(checks.Witnesses(chosen));
        foreach (var pack in readings.Packs) table.PassOver(pack, "the goods inside the boxes");
        foreach (var other in all.Where(one => one.Rank < CountRank.Vague && one.Column != chosen.Column))
        {
            bool agrees = other.CountsAs(chosen);
            bool isOfBoxes = other.Is(Term.Package) && other.Field != BoxColumns.Pieces;
            if (agrees) table.Witnesses.Add(other.Column!.Quoted);
            if (agrees && other.Field == BoxColumns.BoxNumbers && other.Second is { } ends) table.PassOver(ends);
            table.PassOver(
                other.Column!,
                !isOfBoxes ? "the goods inside the boxes" : agrees ? null : "other packages than those measured");
        }
    }

    private void NoteAssumptions(CountReading chosen)
    {
        if (chosen.Is(Term.Carton) && Array.Find(statements, IsOfPallets) is { } pallets)
        {
            table.Notes.Add($"The cartons are packed one by one, though {pallets.Quoted}.");
        }

        var partial = table.Entries.Where(entry =>
            chosen.Field == BoxColumns.Pieces && chosen.Column!.Count(entry) % chosen.Second!.Count(entry) > 0);
        if (table.PlacesOf(partial) is { } partly)
        {
            table.Notes.Add(
                $"The pieces do not fill whole boxes in {partly}. A box that is partly filled counts as one.");
        }

        if (table.PlacesOf(chosen.Lots.Where(lot => lot.Count == 0).Select(lot => lot.Head)) is { } none)
        {
            table.Notes.Add($"The quantity is 0 in {none}.");
        }

        if (table.PlacesOf(chosen.Lots.SelectMany(lot => lot.Entries.Skip(1))) is { } contents)
        {
            table.Notes.Add($"Taken as more contents of the boxes in the row above: {contents}.");
        }

        static bool IsOfPallets(Statement one) => one.Subject == Subject.Count && one.Terms.HasAny(Term.Pallet);
    }
}
