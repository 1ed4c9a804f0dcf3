using PackLab.Geometry;

namespace PackLab.Papers.Pallets;

/// <summary>
/// Algorithms 1 and 2 for one target height. They list every stack and take the fittest again and again. Here each base
/// knows only its fittest stack, and looks for another when that is gone, which takes the same stacks.
/// </summary>
/// <param name="stock">Gives up the items that are stacked.</param>
/// <param name="lowest">r − t_h.</param>
/// <param name="room">The pallet's floor, under r + t_h.</param>
/// <param name="context">Ends the stacking early.</param>
internal sealed class Stacker(RemainingBoxes stock, int lowest, Cells room, SearchContext context)
{
    /// <summary>Algorithm 1.</summary>
    public List<Unit> Trios(int tolerance) =>
        FittestFirst(kind => kind.Cells.X, (bottom, tops) => FittestTrio(bottom, tops, tolerance));

    /// <summary>Algorithm 2.</summary>
    public List<Unit> Pairs() => FittestFirst(kind => kind.Area, FittestPair);

    private List<Unit> FittestFirst(Func<Kind, long> order, Func<Kind, Kind[], Candidate?> fittest)
    {
        Kind[] sorted = [.. stock.Kinds.OrderBy(order)];
        var topsByHeight = new Dictionary<int, Kind[]>();
        var waiting = new PriorityQueue<Candidate, (double, int, int, int)>();
        foreach (var bottom in sorted.TakeWhile(_ => !context.ShouldStop)) Offer(bottom);

        var units = new List<Unit>();
        while (!context.ShouldStop && waiting.TryDequeue(out var next, out _))
        {
            while (next.IsInStock) units.Add(next.Take());
            if (next.Bottom.Count > 0) Offer(next.Bottom);
        }

        return units;

        void Offer(Kind bottom)
        {
            int z = bottom.Cells.Z;
            if (!topsByHeight.TryGetValue(z, out var tops))
            {
                tops = Array.FindAll(sorted, top => z + top.Cells.Z >= lowest && z + top.Cells.Z <= room.Z);
                topsByHeight[z] = tops;
            }

            if (fittest(bottom, tops) is { } candidate) waiting.Enqueue(candidate, candidate.Rank);
        }
    }

    /// <summary>The tops are sorted by length, so each meets only those that complete it to the base's.</summary>
    private Candidate? FittestTrio(Kind bottom, Kind[] tops, int tolerance)
    {
        int shortest = bottom.Cells.X - tolerance, longest = Math.Min(bottom.Cells.X + tolerance, room.X);
        Candidate? best = null;
        for (int i = 0; i < tops.Length && 2 * tops[i].Cells.X <= longest; i++)
        {
            var one = tops[i];
            if (one.Count == 0) continue;
            int j = Math.Max(i, FirstOf(tops, kind => kind.Cells.X, atLeast: shortest - one.Cells.X));
            for (; j < tops.Length && one.Cells.X + tops[j].Cells.X <= longest; j++)
            {
                Improve(ref best, one.Index < tops[j].Index ? new(bottom, one, tops[j]) : new(bottom, tops[j], one));
            }
        }

        return best;
    }

    /// <summary>
    /// The tops are sorted by area. Of two items the larger is the fitter base, so only smaller tops are looked at.
    /// </summary>
    private static Candidate? FittestPair(Kind bottom, Kind[] tops)
    {
        Candidate? best = null;
        for (int i = FirstOf(tops, kind => kind.Area, atLeast: bottom.Area + 1) - 1; i >= 0; i--)
        {
            if (tops[i].Area < best?.First.Area) break;
            Improve(ref best, new Candidate(bottom, tops[i], null));
        }

        return best;
    }

    private static void Improve(ref Candidate? best, Candidate other)
    {
        if (other.IsInStock && (best is not { } known || other.Rank.CompareTo(known.Rank) < 0)) best = other;
    }

    private static int FirstOf(Kind[] sorted, Func<Kind, long> key, long atLeast)
    {
        var (low, high) = (0, sorted.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = key(sorted[middle]) < atLeast ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private readonly record struct Candidate(Kind Bottom, Kind First, Kind? Second)
    {
        /// <summary>The fitness, least first, and then the order in which the algorithms list stacks.</summary>
        public (double, int, int, int) Rank => (
            Math.Abs(Bottom.Area - First.Area - (Second?.Area ?? 0)) / (double)Bottom.Area,
            First.Index, Bottom.Index, Second?.Index ?? 0);

        public bool IsInStock => Suffices(Bottom) && Suffices(First) && (Second is null || Suffices(Second));

        public Unit Take() => Second is null
            ? Unit.Stack(Bottom.Items.Dequeue(), First.Items.Dequeue())
            : Unit.Stack(Bottom.Items.Dequeue(), First.Items.Dequeue(), Second.Items.Dequeue());

        private bool Suffices(Kind kind) =>
            kind.Count >= (kind == Bottom ? 1 : 0) + (kind == First ? 1 : 0) + (kind == Second ? 1 : 0);
    }
}
