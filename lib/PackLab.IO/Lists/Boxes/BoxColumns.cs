namespace PackLab.IO.Lists;

/// <summary>The columns of a box list, and the box that a row of them makes.</summary>
internal static class BoxColumns
{
    public static readonly Field
        Quantity = new("quantity", Measure.Count),
        BoxNumbers = new("box numbers"),
        Pieces = new("pieces", Measure.Count),
        PiecesPerBox = new("pieces per box", Measure.Count),
        Weight = new("weight", Measure.Weight),
        TotalWeight = new("total weight", Measure.Weight),
        Fragile = new("fragile"),
        Stackable = new("stackable"),
        Upright = new("upright"),
        Tiltable = new("tiltable"),
        Rotatable = new("rotatable"),
        Turn = new("turn", headings: "turn canturn"),
        Family = new("family", headings: "family group category familie gruppe warengruppe famille familia"),
        MaxLoad = new(
            "max load",
            Measure.Weight,
            "maxload maximumload loadlimit loadcapacity maxstackweight maxstackingweight maxstackload maxstackingload "
            + "maxtopload topload maxweightontop maxloadontop stackingload stackweight traglast auflast maxauflast");

    private static readonly Field
        Id = new(
            "id",
            headings: "id sku itemno itemnumber itemcode articleno articlenumber artno partno partnumber productcode "
            + "code ref reference artikelnummer artikelnr artnr referencia codigo item article artikel articulo box "
            + "name product carton package label type description bezeichnung designation nom nombre descripcion"),
        Value = new("value", Measure.Money, "value profit wert valeur valor"),
        Vertical = new("vertical", headings: "vertical");

    public static readonly RuleField<Box>[] Rules =
    [
        new StopField(), new MustShipField(), new ShipmentField(), new FloorOnlyField(), new TierField(),
        new PressureField(), new TagsField(),
        new AmountField<Box>(
            "uses",
            "uses belegt verbraucht utilise consume",
            box => box.Uses,
            (box, uses) => box with { Uses = uses },
            name => $"each box takes that much of a container's capacity {name}."),
    ];

    public static readonly Layout Layout = new(
        "box",
        "boxes",
        Id,
        [
            Quantity, BoxNumbers, Pieces, PiecesPerBox, Weight, TotalWeight, Value, Family, MaxLoad,
            Fragile, Stackable, Upright, Tiltable, Rotatable, Turn, Vertical,
        ])
    {
        Flag = "--column",
        Measured = Term.Outer,
        Rules = Rules,
    };

    public static readonly ListReader<Box> Reader = new(Layout, Read);

    private static Box[] Read(ListTable table)
    {
        table.Assign(Value, Family, MaxLoad, Turn, Vertical);
        var statements = Statement.In(table);
        var readings = new CountReadings(table);
        var count = new CountChoice(table, readings, statements).Choose();
        RequireTotal(count.Lots);
        var weight = new WeightChoice(table, count, readings.PiecesBeside(count), statements).Choose();
        AssignId(table, count);

        var (restrictions, values) = (new Restrictions(table), Values(table, count.Lots));
        Box[] rows =
        [
            .. from lot in count.Lots
               select restrictions.On(Plain(lot) with { Weight = weight(lot), Value = values(lot) }, lot),
        ];
        Entry[] heads = [.. count.Lots.Select(lot => lot.Head)];
        rows = RuleReader.Read(table, heads, Rules, rows);
        ListReport.NoteLeftovers(table);
        ListReport.NoteBlanks(table, heads, Quantity, "1");
        ListReport.NoteBlanks(table, heads, table[TotalWeight] is null ? Weight : TotalWeight, "0");
        return BoxTypes.Of(rows, table.Notes);
    }

    private static void RequireTotal(IReadOnlyList<Lot> lots)
    {
        long total = 0;
        foreach (var lot in lots.Where(lot => (total += lot.Count) > Validation.MaxBoxes))
        {
            throw lot.Head.Refusal($"this makes more than the limit of {Validation.MaxBoxes} boxes. Split the list.");
        }

        if (total == 0) throw new InputException("every quantity is 0, so there is nothing to pack.");
    }

    /// <summary>Without a usual heading for it, the number on a box names it, or else what is in it.</summary>
    private static void AssignId(ListTable table, CountReading count)
    {
        table.Assign(Id);
        if (table[Id] is not null || table.IsNamed(Id)) return;
        var name = table[BoxNumbers] is { } numbers && count.Lots.All(lot => lot.Count == 1)
            ? numbers
            : table.Free.FirstOrDefault(column => column.Subject == Subject.Name && column.Filled.Any());
        if (name is not null) table.Take(name, Id);
    }

    /// <summary>A value is that of one box, unless the weights are per line and a total adds it up too.</summary>
    private static Func<Lot, double?> Values(ListTable table, IReadOnlyList<Lot> lots)
    {
        if (table[Value] is not { } column) return _ => null;
        if (table[TotalWeight] is null || Totals.Of(table, column) is not { IsBlind: false } totals
            || totals.Misfit(lots, Written, 0) is not null)
        {
            return Written;
        }

        table.Notes.Add($"{column.Quoted} was taken as the value of a whole line, since {totals.Name} adds it up.");
        return lot => Written(lot) / Math.Max(lot.Count, 1);

        double? Written(Lot lot) => lot.Sum(column, entry => entry.Number(Value));
    }

    private static Box Plain(Lot lot)
    {
        var (entry, size) = (lot.Head, lot.Head.Size);
        return new Box(entry.Id, size.Length, size.Width, size.Height)
        {
            Quantity = lot.Count,
            Family = entry.Name(Family),
            MaxLoad = entry.Number(MaxLoad),
            Vertical = entry.Sides(Vertical) is { } up and not Sides.None ? up : Sides.All,
        };
    }
}
