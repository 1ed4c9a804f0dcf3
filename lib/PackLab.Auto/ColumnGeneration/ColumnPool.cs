using System.Runtime.InteropServices;

namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// Valid columns, the cheapest for each content in each type of container. When it is full it forgets the half that
/// was met longest ago. One thread's own.
/// </summary>
internal abstract class ColumnPool
{
    private const int MostColumns = 30_000, MostBoxes = 1_000_000;

    private readonly Dictionary<Column, Entry> byContents = new(new SameContents());
    private List<Entry> entries = [];
    private long held;
    private double cheapest = double.PositiveInfinity;

    public IEnumerable<Column> Columns => entries.Select(entry => entry.Column);

    public int Count => entries.Count;

    /// <summary>Goes up whenever a column is met or used.</summary>
    public long Clock { get; private set; }

    /// <summary>The highest price that it has met.</summary>
    protected double Dearest { get; private set; }

    /// <summary>Keeps a column, unless one as good holds the same. Gives the one that is kept.</summary>
    public Column Add(Column fresh)
    {
        (cheapest, Dearest) = (Math.Min(cheapest, fresh.Price), Math.Max(Dearest, fresh.Price));
        if (!byContents.TryGetValue(fresh, out var entry))
        {
            if (entries.Count >= MostColumns || held >= MostBoxes) Forget();
            entries.Add(byContents[fresh] = entry = new Entry { Column = fresh, Born = Clock });
            held += fresh.Boxes;
        }
        else if ((fresh.Price, fresh.Tiebreak).CompareTo((entry.Column.Price, entry.Column.Tiebreak)) < 0)
        {
            (entry.Column, entry.Born) = (fresh, Clock);
        }

        entry.Seen = ++Clock;
        return entry.Column;
    }

    /// <summary>A column less the boxes that are not wanted; null if that leaves none or might break a rule.</summary>
    public Column? Trim(Column column, Demand demand) =>
        demand.Times(column) > 0 ? column : demand.Admits(column) ? WithoutSurplus(column, demand.Boxes) : null;

    /// <summary>The columns that came at a time of its clock or later.</summary>
    public IEnumerable<Column> Since(long time) => entries.Where(one => one.Born >= time).Select(one => one.Column);

    /// <summary>Rounds a total price up to whole columns, if all cost the same.</summary>
    public double RoundUp(double total) =>
        cheapest == Dearest && Dearest > 0 ? Dearest * Math.Ceiling(total / Dearest - 1e-6) : total;

    /// <summary>Marks a column as worth keeping.</summary>
    public void Touch(Column column)
    {
        Clock++;
        if (byContents.TryGetValue(column, out var entry)) entry.Seen = Clock;
    }

    /// <summary>The one that it keeps with the same contents, if any.</summary>
    protected Column? Find(Column like) => byContents.GetValueOrDefault(like)?.Column;

    protected abstract Column? WithoutSurplus(Column column, int[] wanted);

    private void Forget()
    {
        entries = [.. entries.OrderBy(entry => entry.Seen).Skip((entries.Count + 1) / 2)];
        held = entries.Sum(entry => (long)entry.Column.Boxes);
        byContents.Clear();
        foreach (var entry in entries) byContents[entry.Column] = entry;
    }

    /// <summary>A column, with when it was first met, and when it was last met or used.</summary>
    private sealed class Entry
    {
        public required Column Column { get; set; }

        public long Born { get; set; }

        public long Seen { get; set; }
    }

    private sealed class SameContents : IEqualityComparer<Column>
    {
        public bool Equals(Column? a, Column? b) =>
            a!.Container == b!.Container && a.Contents.AsSpan().SequenceEqual(b.Contents);

        public int GetHashCode(Column column)
        {
            var hash = new HashCode();
            hash.AddBytes(MemoryMarshal.AsBytes(column.Contents.AsSpan()));
            return hash.ToHashCode() + column.Container;
        }
    }
}
