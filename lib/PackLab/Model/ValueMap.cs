using System.Collections.ObjectModel;

namespace PackLab;

internal static class ValueMap
{
    public static IReadOnlyDictionary<string, double> Empty { get; } = new Frozen([]);

    /// <summary>A frozen copy that compares by content, as a <see cref="ValueList"/> does.</summary>
    public static IReadOnlyDictionary<string, double> Of(IEnumerable<KeyValuePair<string, double>> amounts) =>
        amounts as Frozen ?? new Frozen(new(amounts.OrderBy(pair => pair.Key, StringComparer.Ordinal)));

    private sealed class Frozen(Dictionary<string, double> inOrder) : ReadOnlyDictionary<string, double>(inOrder)
    {
        public override bool Equals(object? obj) => obj == this || (obj is Frozen other && this.SequenceEqual(other));

        public override int GetHashCode() => Keys.Aggregate(Count, HashCode.Combine);

        public override string ToString() =>
            $"{{{string.Join(", ", this.Select(pair => $"{pair.Key}: {Text.Of(pair.Value)}"))}}}";
    }
}
