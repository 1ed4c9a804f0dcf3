using System.Collections;

namespace PackLab;

internal static class ValueList
{
    /// <summary>A frozen copy that compares by content, so that the records holding it are true values.</summary>
    public static IReadOnlyList<T> Of<T>(IEnumerable<T> items) => items as Frozen<T> ?? new Frozen<T>([.. items]);

    /// <summary>One for all the records that have none.</summary>
    public static IReadOnlyList<T> Empty<T>() => Frozen<T>.None;

    private sealed class Frozen<T>(T[] items) : IReadOnlyList<T>
    {
        public static readonly Frozen<T> None = new([]);

        public int Count => items.Length;

        public T this[int index] => items[index];

        public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public override bool Equals(object? obj) => obj is Frozen<T> other && items.SequenceEqual(other);

        public override int GetHashCode() => items.Aggregate(Count, HashCode.Combine);

        public override string ToString() => $"[{string.Join(", ", items)}]";
    }
}
