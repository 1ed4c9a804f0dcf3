namespace PackLab.Search.RuinRecreate;

/// <summary>
/// Puts whole shipments into the first plan's bins. They go in batches, which leave each space a choice of boxes: at
/// first for most of the room, and smaller after each that has not fitted.
/// </summary>
internal sealed class ShipmentBatches(Cargo cargo, GreedyFill greedy, Func<bool> isLate)
{
    private const int MostMisses = 10;
    private const double FirstShare = 0.65;

    private readonly Bin trial = new(cargo);
    private readonly UnpackedItems batch = new();

    /// <param name="bin">Gets the shipments.</param>
    /// <param name="unpacked">Loses them.</param>
    public void Fill(Bin bin, UnpackedItems unpacked)
    {
        // Of two that are as dear for their bulk, the larger goes first.
        List<Shipment> waiting =
        [
            .. from pile in unpacked.Piles.ToArray()
               let shipment = pile.Piece.Shipment
               where pile.Piece == shipment?.Pieces[0]
               orderby cargo.Prices[pile.Piece.Index] / pile.Piece.Bulk * Math.Pow(shipment.Bulk, 0.1) descending
               select shipment,
        ];
        for (var (share, misses) = (FirstShare, 0); misses < MostMisses && !(misses > 0 && isLate());)
        {
            var chosen = Choose(bin, waiting, share * (bin.Room.Volume - bin.Volume));
            if (chosen is []) break;
            var fuller = With(bin, chosen)
                ?? (chosen is [var only] && !isLate() ? greedy.WithShipment(bin, only) : null);
            if (fuller is not null) bin.CopyFrom(fuller).Spaces.Revive();
            else (share, misses) = (share / 2, misses + 1);
            if (fuller is not null || chosen.Count == 1) waiting.RemoveAll(chosen.ToHashSet().Contains);
        }

        unpacked.Take([.. bin.Items]);
    }

    /// <summary>The first that may go in, and more up to some volume.</summary>
    private List<Shipment> Choose(Bin bin, List<Shipment> waiting, double volume)
    {
        var (chosen, weight) = (new List<Shipment>(), bin.Weight);
        var contents = ContentsTally.For(cargo, bin.Type.Container);
        foreach (var shipment in waiting)
        {
            bool isTooMuch = shipment.Volume > volume || weight + shipment.Weight > bin.Type.Payload;
            if ((chosen is not [] && isTooMuch) || !bin.MayTake(shipment)) continue;
            if (contents?.Admits(shipment.Contents) == false) continue;
            foreach (var (box, count) in shipment.Contents) contents?.Add(box, count);
            chosen.Add(shipment);
            (volume, weight) = (volume - shipment.Volume, weight + shipment.Weight);
        }

        return chosen;
    }

    private Bin? With(Bin bin, List<Shipment> shipments)
    {
        var pieces = shipments.SelectMany(shipment => shipment.Pieces).OrderBy(piece => piece.Index);
        batch.Reset([.. pieces.SelectMany(piece => Enumerable.Repeat(piece, piece.Quantity))]);
        trial.CopyFrom(bin).Shipments.AddRange(shipments);
        greedy.Fill(trial, batch, cargo.Prices, int.MaxValue);
        return batch.IsEmpty ? trial : null;
    }
}
