namespace PackLab.Search.RuinRecreate;

/// <summary>Pieces that go into one container together, or not at all.</summary>
internal sealed class Shipment
{
    private Shipment(int index, Piece[] pieces, bool isOptional)
    {
        (Index, Pieces, IsOptional) = (index, pieces, isOptional);
        Contents = Array.ConvertAll(pieces, piece => (piece.Boxes[0], piece.Quantity));
        foreach (var piece in pieces)
        {
            piece.Shipment = this;
            (Count, Bulk) = (Count + piece.Quantity, Bulk + piece.Quantity * piece.Bulk);
            (Volume, Weight) = (Volume + piece.Quantity * piece.Volume, Weight + piece.Quantity * piece.Weight);
            Worth += piece.Quantity * piece.Worth;
        }
    }

    public int Index { get; }

    /// <summary>The bulkiest first. All their copies belong to it.</summary>
    public Piece[] Pieces { get; }

    public (Box Type, int Count)[] Contents { get; }

    /// <summary>Whether a valid plan may leave it out.</summary>
    public bool IsOptional { get; }

    public int Count { get; }

    public double Volume { get; }

    public double Weight { get; }

    public double Bulk { get; }

    public double Worth { get; }

    public static Shipment[] AllOf(Piece[] pieces, Problem problem) =>
    [
        .. pieces.Where(piece => piece.Boxes[0].Shipment is not null).GroupBy(piece => piece.Boxes[0].Shipment)
            .Select((same, index) => new Shipment(index, [.. same], problem.MayLeaveBoxes && !same.First().IsRequired)),
    ];

    /// <summary>Those of which some items have a part, and not all.</summary>
    public static IEnumerable<Shipment> PartlyIn(Item[] items) =>
        from part in items.Select(item => item.Piece.Shipment).OfType<Shipment>().CountBy(shipment => shipment)
        where part.Value < part.Key.Count
        select part.Key;
}
