namespace PackLab;

/// <summary>
/// A stream of random numbers, by SplitMix64. Unlike <see cref="Random"/>, its sequence is the same in every .NET
/// version. Give each task a stream of its own, and a parallel search is repeatable.
/// </summary>
/// <param name="seed">As a rule, <see cref="Budget.Seed"/>.</param>
/// <param name="stream">Which of that seed's unrelated streams it is.</param>
public sealed class Rng(long seed, long stream = 0)
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    private ulong state = Start(seed, stream);

    /// <summary>Begins again, as a new generator with these arguments would.</summary>
    internal void Restart(long seed, long stream) => state = Start(seed, stream);

    /// <summary>A whole number from 0 to <paramref name="count"/> − 1.</summary>
    public int Below(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    /// <summary>A number from 0 up to, but not, 1.</summary>
    public double Unit() => (Next() >> 11) * (1.0 / (1UL << 53));

    /// <summary>A number from one up to, but not, the other.</summary>
    public double Between(double low, double high) => low + (high - low) * Unit();

    /// <summary>A standard normal number, by Box and Muller's transform.</summary>
    public double Normal() => Math.Sqrt(-2 * Math.Log(1 - Unit())) * Math.Cos(2 * Math.PI * Unit());

    /// <summary>True with this probability.</summary>
    public bool Chance(double probability) => Unit() < probability;

    /// <summary>Puts the items in a random order.</summary>
    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    private ulong Next() => Mix(state += GoldenGamma);

    private static ulong Start(long seed, long stream) => Mix(Mix((ulong)seed + GoldenGamma) + (ulong)stream);

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
