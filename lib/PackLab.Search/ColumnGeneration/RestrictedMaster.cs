namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// The relaxation of <see cref="CoverModel"/> over all the loads of a pool, kept solved while the pool grows and the
/// demand shrinks. It has a row for each type of box, and then one for each type of container.
/// </summary>
internal sealed class RestrictedMaster
{
    // A dive keeps an inverse, of the square of the rows, for each of its steps.
    private const int MostRows = 700, ColumnsForRow = 7;
    private const double Tolerance = 1e-6;

    private readonly LoadPool pool;
    private readonly Simplex simplex;
    private readonly List<Entry?> entries;
    private readonly int types;
    private long known;

    /// <summary>The demand must have penalties, so that there is always a solution.</summary>
    public RestrictedMaster(LoadPool pool, Demand demand)
    {
        (this.pool, types) = (pool, demand.Boxes.Length);
        simplex = new Simplex(types + demand.Containers.Length);
        for (int type = 0; type < types; type++)
        {
            simplex.Add(demand.Penalties![type] / demand.Unit, [(type, 1)]);
            if (demand.IsExact) simplex.Ban(type);
        }

        entries = [.. new Entry?[2 * types + demand.Containers.Length]];
    }

    private RestrictedMaster(RestrictedMaster other)
    {
        (pool, types, known) = (other.pool, other.types, other.known);
        (simplex, entries) = (other.simplex.Copy(), [.. other.entries]);
    }

    /// <summary>Whether a demand is small enough.</summary>
    public static bool Takes(Demand demand) => demand.Boxes.Length + demand.Containers.Length <= MostRows;

    public RestrictedMaster Copy() => new(this);

    /// <summary>Whether a load that the pool has gained since pays at a solution's prices.</summary>
    public bool Gains(MasterSolution solution) => pool.Since(known).Any(load =>
        solution.Relaxed.ReducedCost(load, solution.Cover.Left) < -10 * Tolerance * solution.Cover.Left.Unit && solution.Cover.Left.Admits(load));

    /// <summary>The relaxation of what a cover has left; null if there is none in time.</summary>
    public MasterSolution? Solve(PartialCover cover, SearchContext context)
    {
        // Once there are prices, few columns are worth a look.
        var (left, most) = (cover.Left, known == 0 ? int.MaxValue : 200 + ColumnsForRow * types);
        for (int column = 0, count = entries.Count; column < count; column++)
        {
            if (entries[column] is not var (load, factors) || (left.Admits(load) && IsCurrent(factors, left))) continue;
            simplex.Ban(column);
            entries[column] = null;
            Add(load, left);
        }

        foreach (var load in pool.Since(known)) Add(load, left);
        known = pool.Clock;

        var counts = left.Containers.Select(count => -(count ?? 0));
        if (!simplex.Solve([.. left.Boxes.Concat(counts).Index()], most, context)) return null;

        (Candidate Load, double Share)[] taken =
        [
            .. from one in simplex.Solution
               where one.Value > Tolerance && entries[one.Column] is not null
               select (entries[one.Column]!.Load, one.Value),
        ];
        foreach (var (load, _) in taken) pool.Touch(load);

        double[] prices = Array.ConvertAll(simplex.Prices(), price => price * left.Unit);
        double[] containerDuals = prices[types..(types + left.Containers.Length)];
        var relaxed = new Relaxation(simplex.Cost * left.Unit, prices[..types], containerDuals);
        return new MasterSolution(cover, this, relaxed, taken, cover.Price + pool.RoundUp(relaxed.Value * (1 - 2 * Tolerance)));
    }

    /// <summary>A column counts no more boxes than are wanted. Where none are, it does not matter.</summary>
    private bool IsCurrent((int Row, int Factor)[] factors, Demand left)
    {
        foreach (var (row, factor) in factors)
        {
            if (row < types && left.Boxes[row] > 0 && factor > left.Boxes[row]) return false;
        }

        return true;
    }

    private void Add(Candidate load, Demand left)
    {
        if (!left.Admits(load)) return;
        var factors = load.Contents;
        if (!IsCurrent(factors, left))
        {
            factors = Array.ConvertAll(factors, one => (one.Type, Math.Min(one.Count, left.Boxes[one.Type])));
        }

        if (left.Containers[load.Container] is not null) factors = [.. factors, (types + load.Container, -1)];

        // Among equal prices the simplex method would stall, so each is raised by a different trifle.
        double trifle = Tolerance * (entries.Count * 0.618034 % 1);
        simplex.Add(load.Price / left.Unit * (1 + trifle), factors);
        entries.Add(new Entry(load, factors));
    }

    private sealed record Entry(Candidate Load, (int Row, int Factor)[] Factors);
}

/// <summary>A cover, with the relaxation of what it has left.</summary>
/// <param name="Cover">The loads that are taken for good.</param>
/// <param name="Program">The linear program, to go on from.</param>
/// <param name="Relaxed">Its value and its prices.</param>
/// <param name="Taken">The loads that it takes a share of.</param>
/// <param name="Least">The least that the cover can cost when loads of the pool have completed it.</param>
internal sealed record MasterSolution(
    PartialCover Cover, RestrictedMaster Program, Relaxation Relaxed, (Candidate Load, double Share)[] Taken, double Least);
