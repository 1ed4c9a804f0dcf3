using PackLab.Geometry;

namespace PackLab.Papers.BalancedContainer;

/// <summary>
/// The packing strategy of section 4.1, which decodes a chromosome. Each thread has its own, and it allocates nothing
/// as it works.
/// </summary>
internal sealed class PackingStrategy(BoxTable cargo, Hga settings, Func<bool>? shouldStop = null)
{
    // Only a huge order makes one decoding long enough to overrun a time limit.
    private const int BlocksBetweenStopChecks = 512;

    private readonly Occupancy occupancy = new(cargo.Room, cargo.Items);
    private readonly Positions positions = new(2 * cargo.Items + 3, cargo.ShortestSide);
    private readonly Block[] blocks = new Block[cargo.Items];
    private readonly BoxesLeft[] stocks = new BoxesLeft[cargo.Types.Length];
    private int blockCount;

    /// <summary>The blocks of the last chromosome decoded, in the order they were placed.</summary>
    public ReadOnlySpan<Block> Blocks => blocks.AsSpan(0, blockCount);

    /// <summary>
    /// Figure 14: takes the items in the chromosome's order, and builds a block on each that finds a position.
    /// </summary>
    /// <param name="chromosome">What to decode.</param>
    /// <param name="stopAfter">A number of items, to repeat a decoding that the clock cut short.</param>
    public Outcome Decode(Chromosome chromosome, int stopAfter = int.MaxValue)
    {
        Empty();
        int items = 0;
        for (int gene = 0; gene < chromosome.Items.Length && items < stopAfter; gene++)
        {
            int type = cargo.TypeOfItem[chromosome.Items[gene]];
            ref var stock = ref stocks[type];
            if (stock.PackedAhead > 0) stock.PackedAhead--;
            else if (stock.Left > 0 && stock.RefusedAt != blockCount)
            {
                var rotations = cargo.Rotations[type];
                int preferred = chromosome.Rotations[gene] % rotations.Length;
                if ((FindPosition(rotations, preferred, isFirstPhase: true)
                    ?? FindPosition(rotations, preferred, isFirstPhase: false)) is not { } choice)
                {
                    stock.RefusedAt = blockCount;
                    continue;
                }

                int boxes = Place(type, choice, Available(chromosome, gene, type));
                (stock.Left, stock.PackedAhead, items) = (stock.Left - boxes, boxes - 1, items + boxes);
                if (blockCount % BlocksBetweenStopChecks == 0 && shouldStop?.Invoke() == true) break;
            }
        }

        return Measure(items);
    }

    private void Empty()
    {
        blockCount = 0;
        occupancy.Clear();
        positions.Clear();
        positions.Add(new Position(default, cargo.Room.X, cargo.Room.Y), occupancy);
        for (int type = 0; type < stocks.Length; type++)
        {
            stocks[type] = new BoxesLeft { Left = cargo.Types[type].Quantity, RefusedAt = -1 };
        }
    }

    /// <summary>
    /// A phase of Figure 13. The gene's rotation is tried at every position before the next rotation is. It keeps the
    /// position that the phase's list would come to first, so no list has to be sorted.
    /// </summary>
    private Choice? FindPosition(Cells[] rotations, int preferred, bool isFirstPhase)
    {
        for (int attempt = 0, rotation = preferred; attempt < rotations.Length; attempt++)
        {
            var size = rotations[rotation];
            Cells? best = null;
            foreach (int index in positions.WithRoomFor(size, combining: isFirstPhase))
            {
                var at = positions[index];
                if ((best is not { } known || ComesBefore(at, known, isFirstPhase)) && occupancy.IsFree(at, size))
                {
                    best = at;
                }
            }

            if (best is { } found) return new Choice(found, rotation);
            if (++rotation == rotations.Length) rotation = 0;
        }

        return null;
    }

    /// <summary>List A is deepest, bottom, left. List B runs the other way along x and y.</summary>
    private static bool ComesBefore(Cells a, Cells b, bool inListA) =>
        a.X != b.X ? a.X < b.X == inListA : a.Z != b.Z ? a.Z < b.Z : a.Y < b.Y == inListA;

    /// <summary>The boxes that a block may take, from this gene on.</summary>
    private int Available(Chromosome chromosome, int gene, int type)
    {
        if (!settings.BlockBuilding) return 1;
        if (!settings.ScatterCopies) return stocks[type].Left;

        int end = gene + 1;
        while (end < chromosome.Items.Length && cargo.TypeOfItem[chromosome.Items[end]] == type) end++;
        return end - gene;
    }

    /// <summary>
    /// Figures 8 and 11: the widest row, the longest layer of rows, the highest pile of layers; then three new
    /// positions.
    /// </summary>
    private int Place(int type, Choice choice, int available)
    {
        var (at, box) = (choice.At, cargo.Rotations[type][choice.Rotation]);
        int across = available < 2 ? 1 : Math.Min(available, occupancy.ReachY(at, box) / box.Y);
        var size = box with { Y = across * box.Y };
        int along = available < 2 * across ? 1 : Math.Min(available / across, occupancy.ReachX(at, size) / box.X);
        size = size with { X = along * box.X };
        int layer = across * along;
        int up = available < 2 * layer ? 1 : Math.Min(available / layer, occupancy.ReachZ(at, size) / box.Z);
        size = size with { Z = up * box.Z };

        blocks[blockCount++] = new Block(type, choice.Rotation, at, new Cells(along, across, up));
        occupancy.Add(at, size);
        positions.Obstruct(at, size);
        positions.Add(new Position(at with { Y = at.Y + size.Y }, size.X, cargo.Room.Y - at.Y - size.Y), occupancy);
        positions.Add(new Position(at with { X = at.X + size.X }, cargo.Room.X - at.X - size.X, size.Y), occupancy);
        positions.Add(new Position(at with { Z = at.Z + size.Z }, size.X, size.Y), occupancy);
        return layer * up;
    }

    private Outcome Measure(int items)
    {
        // By type, so that the same boxes give the same sum in whatever order they were packed.
        double value = 0, volume = 0;
        for (int type = 0; type < stocks.Length; type++)
        {
            var box = cargo.Types[type];
            int packed = box.Quantity - stocks[type].Left;
            (value, volume) = (value + packed * box.Worth, volume + packed * box.Volume);
        }

        bool balanced = Balance.Holds(cargo, Blocks, Axis.X) && Balance.Holds(cargo, Blocks, Axis.Y);
        return new Outcome(value, volume, items, balanced);
    }

    /// <summary>What is left of one type.</summary>
    private struct BoxesLeft
    {
        public int Left;

        /// <summary>Items that a block took before their genes came up.</summary>
        public int PackedAhead;

        /// <summary>The number of blocks when it last found no position; until that changes, it will not.</summary>
        public int RefusedAt;
    }

    private readonly record struct Choice(Cells At, int Rotation);
}
