namespace PackLab.Search.RuinRecreate;

/// <summary>One container of a proposal.</summary>
/// <param name="Type">Its type.</param>
/// <param name="Room">Its size, with open sides as chosen.</param>
/// <param name="From">The bin whose boxes it starts with, if any.</param>
/// <param name="Without">A family that is to leave it, or 0.</param>
internal readonly record struct BinSlot(BinType Type, Size Room, PackedBin? From = null, int Without = 0)
{
    /// <summary>A loose piece that is to start in it, and for which the goods that would bar it leave.</summary>
    public Piece? Guest { get; init; }

    public bool IsAltered => From is null || Room != From.Evaluation.Size || Without != 0 || Guest is not null;

    public double Capacity => Room.Volume - Type.Container.LostVolume;

    public static BinSlot Of(PackedBin bin) => new(bin.Type, bin.Evaluation.Size, bin);

    /// <summary>Tells of one item after another whether it stays.</summary>
    public Func<Item, bool> Stays(Cargo cargo)
    {
        var (without, contents) = (Without, Guest is null ? null : ContentsTally.For(cargo, Type.Container));
        contents?.Add(Guest!.Boxes[0], 1);
        return item =>
            (without == 0 || item.Piece.Family != without) && (contents?.TryAdd(item.Piece.Boxes[0]) ?? true);
    }
}

/// <summary>A change to a solution that would be a gain, if the boxes could be made to fit.</summary>
/// <param name="Aim">The objective that it is to better; load stands for packing more boxes.</param>
/// <param name="Slots">The containers.</param>
/// <param name="Loose">The pieces that start in none.</param>
/// <param name="MostFamilies">The most pairs of a bin and a family.</param>
/// <param name="Promise">What it would achieve.</param>
internal sealed record Proposal(
    Objective Aim, BinSlot[] Slots, Piece[] Loose, int MostFamilies, ObjectiveVector Promise)
{
    private readonly (int, double, double, double)[] fleet =
        [.. Slots.Select(slot => (slot.Type.Index, slot.Room.Length, slot.Room.Width, slot.Room.Height)).Order()];

    /// <summary>A shipment that stayed out, and is to go in even if others must make way.</summary>
    public Shipment? Wanted { get; init; }

    private Piece? Guest => Array.Find(Slots, slot => slot.Guest is not null).Guest;

    /// <summary>Whether the two set the same task, from whatever start.</summary>
    public bool IsLike(Proposal other) =>
        (Aim, MostFamilies, Wanted, Guest) == (other.Aim, other.MostFamilies, other.Wanted, other.Guest)
        && fleet.AsSpan().SequenceEqual(other.fleet)
        && Pareto.Compare(Promise.Costs, other.Promise.Costs) == 0;

    /// <summary>Its bins with the boxes that can stay in them. The altered ones count as changed.</summary>
    public WorkingSolution Realise(Cargo cargo, RuinOperator ruin, GreedyFill greedy)
    {
        List<Piece> left = [.. Loose];
        var working = new WorkingSolution(cargo, Array.ConvertAll(Slots, BinOf), left);
        for (int at = 0; at < Slots.Length; at++)
        {
            if (Slots[at].IsAltered) working.Edit(at);
        }

        return working;

        Bin BinOf(BinSlot slot)
        {
            var bin = new Bin(cargo).Empty(slot.Type, slot.Room);
            var items = (slot.Type.IsOpen ? slot.From?.Shifted() : slot.From?.Items) ?? [];
            ruin.Move(items, slot.Stays(cargo), bin, left);
            var best = new BestPlacement();
            if (slot.Guest is { } piece && bin.MayTake(piece) && greedy.Try(bin, piece, bias: 0, ref best))
            {
                bin.Add(best.Item);
                left.Remove(piece);
            }

            return bin;
        }
    }
}
