namespace PackLab.IO.Lists;

/// <summary>The columns of a container list, and the container that a row of them makes.</summary>
internal static class ContainerColumns
{
    private static readonly Field
        Id = new(
            "id",
            headings: "id code container name type bin vehicle truck pallet carton box sku description "
                + "bezeichnung nom"),
        Count = new(
            "count",
            Measure.Count,
            "count quantity qty available copies number anzahl menge quantite cantidad nombre aantal 数量 车辆数"),
        Cost = new("cost", Measure.Money, "cost price rate kosten preis cout prix coste precio 运费 价格"),
        MaxWeight = new(
            "max weight",
            Measure.Weight,
            "maxweight maximumweight payload maxpayload maximumpayload weightlimit weightcapacity maxload maximumload "
            + "loadlimit loadcapacity payloadcapacity maxcargoweight capacity nutzlast maxnutzlast zuladung "
            + "maxzuladung chargeutile cargautil portata laadvermogen carryingcapacity belastbarkeit tragfahigkeit "
            + "traglast tragkraft maxgewicht chargemax poidsmax cargamaxima pesomaximo ladownosc maxcargo "
            + "maxnetweight swl safeworkingload 载重 載重"),
        MaxGirth = new("max girth", Measure.Length, "maxgirth girth"),
        Open = new("open", headings: "open opensides");

    public static readonly RuleField<Container>[] Rules =
    [
        new AmountField<Container>(
            "capacities",
            "capacity capacities kapazitat kapazitaet capacite capacidad",
            container => container.Capacities,
            (container, capacities) => container with { Capacities = capacities },
            name => $"the boxes in a container use at most that much of {name}. An empty cell sets no limit."),
        new AxlesField(),
    ];

    public static readonly Layout Layout =
        new("container", "containers", Id, [Count, Cost, MaxWeight, MaxGirth, Open])
        {
            Flag = "--containers-column",
            Measured = Term.Inner,
            Rules = Rules,
        };

    public static readonly ListReader<Container> Reader = new(Layout, Read);

    private static Container[] Read(ListTable table)
    {
        table.Assign([Id, .. Layout.Others]);
        var name = table.Unclaimed.FirstOrDefault(column => FleetHeadings.IsName(column, table.Entries.Count));
        if (name is not null && !IsSettled(table, Id)) table.Take(name, Id);
        AssignLoosely(table, Cost, FleetHeadings.IsCost);
        AssignLoosely(table, Count, FleetHeadings.IsCount);
        RequirePayload(table);
        var (containers, ids) = (new List<Container>(), new HashSet<string>());
        foreach (var entry in table.Entries)
        {
            var size = entry.Size;
            if (!ids.Add(entry.Id))
            {
                throw entry.Refusal($"the id {CellLine.Quoted(entry.Id)} is used twice. Give each its own.");
            }

            containers.Add(new Container(entry.Id, size.Length, size.Width, size.Height)
            {
                Count = entry.Count(Count),
                Cost = entry.Number(Cost) ?? 1,
                MaxWeight = entry.Number(MaxWeight),
                MaxGirth = entry.Number(MaxGirth),
                Open = entry.Sides(Open) ?? Sides.None,
            });
        }

        var rows = RuleReader.Read(table, table.Entries, Rules, [.. containers]);
        ListReport.NoteLeftovers(table);
        NoteDefaults(table);
        ListReport.NoteBlanks(table, table.Entries, Cost, "1");
        ListReport.NoteBlanks(table, table.Entries, MaxWeight, "no limit");
        return rows;
    }

    private static void AssignLoosely(ListTable table, Field field, Func<ListColumn, bool> fits)
    {
        if (IsSettled(table, field)) return;
        if (table.Only(field, table.Unclaimed.Where(fits)) is { } only) table.Take(only, field);
    }

    /// <summary>Unused numbers may be the cost or the count, whose defaults make another problem.</summary>
    private static void NoteDefaults(ListTable table)
    {
        if (!table.Unclaimed.Any(column => column.HasNumbers && !column.Says(Term.Volume | Term.Tare))) return;
        Note(Cost, "each container costs 1");
        Note(Count, "there are as many of each type as needed");

        void Note(Field field, string outcome)
        {
            if (IsSettled(table, field)) return;
            table.Notes.Add(
                $"No column was read as the {field.Name}, so {outcome}. If there is one, give {Layout.Flag} "
                + $"{field.Name}=HEADING.");
        }
    }

    private static bool IsSettled(ListTable table, Field field) => table[field] is not null || table.IsNamed(field);

    /// <summary>A limit on the weight must not be lost to a heading that is not understood.</summary>
    private static void RequirePayload(ListTable table)
    {
        if (IsSettled(table, MaxWeight)) return;
        var likely = table.Unclaimed.Where(column => column.HasNumbers
            && (column.Says(Term.Weight) || Measure.Weight.Has(column.Heading.Unit)
                || column.Heading.Words.Exists(IsOfLoads))
            && (column.Says(Term.Limit) || column.Heading.IsLoose) && !column.Says(Term.Tare)
            && !column.Heading.Words.Exists(word => word.Text is "axle")).ToList();
        if (likely.Count == 0) return;
        throw table.Ambiguity(
            $"{Words.Joined(likely.Select(column => column.Quoted))} may be the most that the load may weigh",
            [.. likely.Select(column => column.FlagFor(MaxWeight)), $"{Layout.Flag} max-weight={NamedColumns.None}"]);

        static bool IsOfLoads(Word word) => word.Text is "carrying" or "tragfahigkeit" or "payload" or "traglast";
    }
}
