using System.Numerics;

namespace PackLab.Papers.AirCargo;

/// <summary>A set of box copies, equal to any other with the same members.</summary>
internal readonly struct BoxSet : IEquatable<BoxSet>
{
    private readonly ulong[] words;

    /// <summary>An empty set, with room for this many boxes.</summary>
    public BoxSet(int boxes) => words = new ulong[(boxes + 63) / 64];

    private BoxSet(ulong[] words) => this.words = words;

    public int Count
    {
        get
        {
            int count = 0;
            foreach (ulong word in words) count += BitOperations.PopCount(word);
            return count;
        }
    }

    public bool Contains(int box) => (words[box >> 6] >> box & 1) != 0;

    public void Add(int box) => words[box >> 6] |= 1UL << box;

    public void Remove(int box) => words[box >> 6] &= ~(1UL << box);

    public BoxSet Copy() => new([.. words]);

    public bool Equals(BoxSet other) => words.AsSpan().SequenceEqual(other.words);

    public override bool Equals(object? obj) => obj is BoxSet other && Equals(other);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        foreach (ulong word in words) hash.Add(word);
        return hash.ToHashCode();
    }
}
