namespace PackLab.Search.ColumnGeneration;

/// <summary>A plan in the making: the loads taken so far, and what is left of the demand.</summary>
internal sealed class PartialCover(Demand demand)
{
    private readonly List<(Column Column, int Times)> taken = [];

    public Demand Left { get; } = demand with { Boxes = [.. demand.Boxes], Containers = [.. demand.Containers] };

    public IReadOnlyList<(Column Column, int Times)> Taken => taken;

    /// <summary>The load of each container.</summary>
    public IEnumerable<Column> Each => taken.SelectMany(one => Enumerable.Repeat(one.Column, one.Times));

    public double Price { get; private set; }

    public bool IsComplete => !Left.Boxes.AsSpan().ContainsAnyExcept(0);

    /// <summary>The penalty for the boxes that are not packed.</summary>
    public double Missing => Left.Penalties?.Zip(Left.Boxes, (penalty, left) => penalty * left).Sum() ?? 0;

    /// <summary>The urgency of the required boxes that are not packed.</summary>
    public double Owed => Left.Urgencies.Select((urgency, type) => urgency * Left.Owed(type)).Sum();

    /// <summary>Its price with that penalty.</summary>
    public double Cost => Price + Missing;

    /// <summary>Takes a load as often as it can be taken whole, up to a limit, and tells how often.</summary>
    public int Take(Column load, int most = int.MaxValue)
    {
        int times = Math.Min(most, Left.Times(load));
        if (times <= 0) return 0;

        taken.Add((load, times));
        Price += times * load.Price;
        Left.Containers[load.Container] -= times;
        foreach (var (type, count) in load.Contents) Left.Boxes[type] -= times * count;
        return times;
    }

    /// <summary>Takes a column some times, without the boxes that are no longer wanted.</summary>
    public void TakeTrimmed(ColumnPool pool, Column column, int times)
    {
        while (times > 0 && pool.Trim(column, Left) is { } trimmed) times -= Take(trimmed, times);
    }

    /// <summary>Packing the required boxes comes first, then packing more, and then paying less.</summary>
    public bool Beats(PartialCover other)
    {
        var (ours, theirs) = (Owed, other.Owed);
        if (ours == theirs) (ours, theirs) = (Missing, other.Missing);
        return Math.Abs(ours - theirs) > Left.Slack ? ours < theirs : Price < other.Price - Left.Slack;
    }

    public PartialCover Copy()
    {
        var copy = new PartialCover(Left) { Price = Price };
        copy.taken.AddRange(taken);
        return copy;
    }

    public Plan ToPlan() => new([.. Each.Select(column => column.Load)]);
}
