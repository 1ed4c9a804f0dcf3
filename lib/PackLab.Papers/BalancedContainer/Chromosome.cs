namespace PackLab.Papers.BalancedContainer;

/// <summary>
/// The diploid chromosome of Figure 15: a row of items and a row of their rotations, with what it decodes to.
/// </summary>
internal sealed class Chromosome(int length)
{
    public int[] Items { get; } = new int[length];

    /// <summary>Each is an index into the rotations of the item above it, taken modulo their number.</summary>
    public byte[] Rotations { get; } = new byte[length];

    public Outcome Outcome { get; set; }

    public void CopyFrom(Chromosome other)
    {
        other.Items.CopyTo(Items, 0);
        other.Rotations.CopyTo(Rotations, 0);
        Outcome = other.Outcome;
    }
}

/// <summary>What a chromosome packs.</summary>
/// <param name="Value">The objective Z of equation (21).</param>
/// <param name="Volume">The volume of the packed boxes.</param>
/// <param name="Items">Their number.</param>
/// <param name="IsBalanced">Whether equation (4) holds along both floor axes.</param>
internal readonly record struct Outcome(double Value, double Volume, int Items, bool IsBalanced);
