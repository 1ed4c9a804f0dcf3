using System.Runtime.InteropServices;
using static PackLab.Precision;

namespace PackLab.Papers.AirCargo;

/// <summary>A ULD as phase 1 left it, with the volume of its boxes.</summary>
internal sealed record Loaded(Shell Shell, Block[] Blocks, double Volume);

/// <summary>A ULD that is being loaded or balanced, and the rules on what may stand where in it.</summary>
internal sealed class Uld(Shell shell)
{
    private const int AllCorners = 0b1111;

    private readonly List<Block> blocks = [];
    private Point moment;

    public Uld(Loaded load) : this(load.Shell) => Fill(load.Blocks);

    public Shell Shell { get; } = shell;

    public ReadOnlySpan<Block> Blocks => CollectionsMarshal.AsSpan(blocks);

    public double Weight { get; private set; }

    /// <summary>The center of gravity. Not a number if the boxes weigh nothing.</summary>
    public double Center(Axis axis) => Weight > 0 ? moment[axis] / Weight : double.NaN;

    /// <summary>The center of gravity with one more block; that block's center if nothing has weight.</summary>
    public double CenterWith(in Block block, Axis axis) => Weight + block.Item.Weight is > 0 and var weight
        ? (moment[axis] + block.Item.Weight * block.Center(axis)) / weight
        : block.Center(axis);

    public void Add(in Block block)
    {
        blocks.Add(block);
        double weight = block.Item.Weight;
        Weight += weight;
        moment = new Point(
            moment.X + weight * block.Center(Axis.X),
            moment.Y + weight * block.Center(Axis.Y),
            moment.Z + weight * block.Center(Axis.Z));
    }

    /// <summary>Replaces all that it holds.</summary>
    public void Fill(ReadOnlySpan<Block> contents)
    {
        blocks.Clear();
        (Weight, moment) = (0, default);
        foreach (ref readonly var block in contents) Add(block);
    }

    /// <summary>Takes a box out, whatever rests on it.</summary>
    public Block Lift(Item item)
    {
        var lifted = blocks.Find(block => block.Item.Index == item.Index);
        Fill([.. blocks.Where(block => block.Item.Index != item.Index)]);
        return lifted;
    }

    public Loaded Close()
    {
        double volume = 0;
        foreach (ref readonly var block in Blocks) volume += block.Item.Size.Volume;
        return new Loaded(Shell, [.. blocks], volume);
    }

    /// <summary>The six conditions of section 3.2 on a suitable extreme point.</summary>
    public bool Admits(in Block block) =>
        Carries(block.Item) && Shell.Encloses(block) && StaysLow(block) && Stands(block);

    public bool Carries(Item item) => Weight + item.Weight <= Shell.MaxWeight + Slack / 2;

    /// <summary>
    /// Whether a block that is not among these overlaps none, has no fragile box below it, carries none if it is
    /// fragile itself, and has its four corners held.
    /// </summary>
    public bool Stands(in Block block)
    {
        int held = HeldByShell(block);
        double gap = Shell.Gap;
        foreach (ref readonly var other in Blocks)
        {
            if (!block.SharesFloorWith(other)) continue;
            if (other.End.Z - block.Start.Z <= Slack)
            {
                if (block.Start.Z > other.End.Z + gap + Slack) continue;
                if (other.Item.Fragile) return false;
                held |= HeldBy(other, block);
            }
            else if (block.End.Z - other.Start.Z > Slack || (block.Item.Fragile && other.RestsOn(block, gap)))
            {
                return false;
            }
        }

        return held == AllCorners;
    }

    /// <summary>Whether the shell and the other blocks hold the four corners of one of these blocks.</summary>
    public bool IsStable(in Block block) => HeldCorners(block) == AllCorners;

    /// <summary>The same, with the help of one more block.</summary>
    public bool IsStable(in Block block, in Block help) =>
        (HeldCorners(block) | (block.RestsOn(help, Shell.Gap) ? HeldBy(help, block) : 0)) == AllCorners;

    public Block[] RestingOn(Block lower) => [.. blocks.Where(block => block.RestsOn(lower, Shell.Gap))];

    private bool StaysLow(in Block block) =>
        Weight + block.Item.Weight == 0 || CenterWith(block, Axis.Z) <= Shell.MaxCenterHeight + Slack / 2;

    private int HeldCorners(in Block block)
    {
        int held = HeldByShell(block);
        foreach (ref readonly var other in Blocks)
        {
            if (block.RestsOn(other, Shell.Gap)) held |= HeldBy(other, block);
        }

        return held;
    }

    // A bit for each corner: left front, left rear, right front, right rear.
    private int HeldByShell(in Block block) =>
        (Shell.Holds(block.Start.X, block.Start.Z) ? 0b0011 : 0)
        | (Shell.Holds(block.End.X, block.Start.Z) ? 0b1100 : 0);

    private static int HeldBy(in Block lower, in Block upper) =>
        ((upper.Start.X >= lower.Start.X - Slack ? 0b0011 : 0) | (upper.End.X <= lower.End.X + Slack ? 0b1100 : 0))
        & ((upper.Start.Y >= lower.Start.Y - Slack ? 0b0101 : 0) | (upper.End.Y <= lower.End.Y + Slack ? 0b1010 : 0));
}
