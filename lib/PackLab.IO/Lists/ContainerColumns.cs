namespace PackLab.IO.Lists;

/// <summary>The columns of a container list, and the container that a row of them makes.</summary>
internal static class ContainerColumns
{
    private static readonly Field
        Id = new(
            "id", "id code container name type bin vehicle truck pallet carton box sku description bezeichnung nom"),
        Count = new(
            "count", "count quantity qty available copies number anzahl menge quantite cantidad", Measure.Count),
        Cost = new("cost", "cost price rate kosten preis cout prix coste precio", Measure.Money),
        MaxWeight = new(
            "max weight",
            "maxweight maximumweight payload maxpayload weightlimit weightcapacity maxload loadcapacity capacity "
            + "nutzlast zuladung chargeutile",
            Measure.Weight),
        MaxGirth = new("max girth", "maxgirth girth", Measure.Length),
        Open = new("open", "open opensides");

    public static readonly Layout Layout = new("container", "containers", Id, [Count, Cost, MaxWeight, MaxGirth, Open]);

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

    public static Container[] Read(ListTable table)
    {
        var (containers, ids) = (new List<Container>(), new HashSet<string>());
        foreach (var entry in table.Entries)
        {
            var size = entry.Size();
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

        var rows = RuleReader.Read(table, Rules, [.. containers]);
        table.NoteUnused();
        table.NoteBlanks(Cost, "1");
        return rows;
    }
}
