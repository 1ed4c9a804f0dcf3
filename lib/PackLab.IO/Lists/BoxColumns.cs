namespace PackLab.IO.Lists;

/// <summary>The columns of a box list, and the box that a row of them makes.</summary>
internal static class BoxColumns
{
    private static readonly Field
        Id = new(
            "id",
            "id sku itemno itemnumber itemcode articleno articlenumber artno partno partnumber productcode code ref "
            + "reference artikelnummer artikelnr artnr referencia codigo item article artikel articulo box name "
            + "product carton package label type description bezeichnung designation nom nombre descripcion"),
        Quantity = new(
            "quantity",
            "quantity qty qnty count copies pcs pieces cartons ctns boxes cases packages units numberofboxes noofboxes "
            + "numberofcartons noofcartons amount menge anzahl stuck stk quantite qte cantidad quantita aantal number",
            Measure.Count)
        {
            // Beside a count of cartons, a packing list's quantity is that of the goods inside.
            Rivals = "cartons ctns boxes cases packages numberofboxes noofboxes numberofcartons noofcartons".Split(' '),
        },
        Weight = new(
            "weight",
            "grossweight gw weight wt wgt mass bruttogewicht gewicht poids peso masse netweight nw",
            Measure.Weight),
        TotalWeight = new("total weight", "totalweight totalgrossweight weighttotal gesamtgewicht", Measure.Weight)
        {
            GivesWayTo = Weight,
        },
        Value = new("value", "value profit wert valeur valor", Measure.Money),
        Family = new("family", "family group category familie gruppe warengruppe famille familia"),
        MaxLoad = new(
            "max load", "maxload maximumload loadlimit loadcapacity maxstackweight maxtopload traglast",
            Measure.Weight),
        Fragile = new("fragile", "fragile donotstack nostack nonstackable toponly zerbrechlich fragil"),
        Stackable = new("stackable", "stackable canstack stapelbar gerbable empilable apilable"),
        Upright = new("upright", "upright keepupright uprightonly thissideup thiswayup aufrecht"),
        Tiltable = new("tiltable", "tiltable cantilt tilt tippable kippbar"),
        Rotatable = new("rotatable", "rotatable rotate rotation canrotate allowrotation rotationallowed drehbar"),
        Turn = new("turn", "turn canturn turnable"),
        Vertical = new("vertical", "vertical");

    public static readonly Layout Layout = new(
        "box",
        "boxes",
        Id,
        [
            Quantity, Weight, TotalWeight, Value, Family, MaxLoad,
            Fragile, Stackable, Upright, Tiltable, Rotatable, Turn, Vertical,
        ]);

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

    public static Box[] Read(ListTable table)
    {
        var rows = RuleReader.Read(table, Rules, Rows(table));
        table.NoteUnused();
        var types = BoxTypes.Of(rows, table.Notes);
        if (!table.Header.Columns.ContainsKey(Quantity) && table.Header.Unused.Count > 0)
        {
            table.Notes.Add("Each row counts as one box. If an unused column counts them, head it 'quantity'.");
        }

        table.NoteBlanks(Quantity, "1");
        table.NoteBlanks(Weight, "0");
        return types;
    }

    /// <summary>A box for each row. Rows with the same id may differ only in their quantity.</summary>
    private static Box[] Rows(ListTable table)
    {
        var (rows, firsts) = (new List<Box>(), new Dictionary<string, (Entry First, Box Box)>());
        long total = 0;
        foreach (var entry in table.Entries)
        {
            var box = Read(entry);
            if ((total += box.Quantity) > Validation.MaxBoxes)
            {
                throw entry.Refusal($"this makes more than the limit of {Validation.MaxBoxes} boxes. Split the list.");
            }

            rows.Add(box);
            if (firsts.TryAdd(box.Id, (entry, box))) continue;
            var (first, same) = firsts[box.Id];
            if (same with { Quantity = box.Quantity } == box) continue;
            throw entry.Refusal(
                $"the id {CellLine.Quoted(box.Id)} is used twice: {first.Place} has another box. Rename one.");
        }

        return total > 0 ? [.. rows] : throw new InputException("every quantity is 0, so there is nothing to pack.");
    }

    private static Box Read(Entry entry)
    {
        var size = entry.Size();
        int quantity = entry.Count(Quantity) ?? 1;
        bool isFixed = entry.Flag(Rotatable) == false;
        bool isUpright = entry.Flag(Upright) == true | entry.Flag(Tiltable) == false | isFixed;
        return new Box(entry.Id, size.Length, size.Width, size.Height)
        {
            Quantity = quantity,
            Weight = entry.Number(Weight) ?? entry.Number(TotalWeight) / Math.Max(quantity, 1) ?? 0,
            Value = entry.Number(Value),
            Family = entry.Name(Family),
            MaxLoad = entry.Number(MaxLoad),
            Fragile = entry.Flag(Fragile) == true | entry.Flag(Stackable) == false,
            Vertical = isUpright ? Sides.Height : entry.Sides(Vertical) is { } up and not Sides.None ? up : Sides.All,
            Turn = entry.Flag(Turn) ?? !isFixed,
        };
    }
}
