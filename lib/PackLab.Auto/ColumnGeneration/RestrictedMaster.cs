namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// The linear relaxation of set covering over the columns of a pool, kept solved while the pool grows and the demand
/// shrinks. It has a row for each type of box, and then one for each type of container.
/// </summary>
internal sealed class RestrictedMaster
{
    // A dive keeps an inverse, of the square of the rows, for each of its steps.
    private const int MostRows = 700, ColumnsForRow = 7;
    private const double Tolerance = 1e-6;

    private readonly ColumnPool pool;
    private readonly Simplex simplex;
    private readonly List<Entry?> entries;
    private readonly int types;
    private long known;

    /// <summary>The demand must have penalties, so that there is always a solution.</summary>
    /// <param name="pool">Where the columns come from.</param>
    /// <param name="demand">What they must pack.</param>
    /// <param name="only">Columns to use in place of the pool's, if any.</param>
    public RestrictedMaster(ColumnPool pool, Demand demand, IEnumerable<Column>? only = null)
    {
        (this.pool, types) = (pool, demand.Boxes.Length);
        simplex = new Simplex(types + demand.Containers.Length);
        for (int type = 0; type < types; type++)
        {
            simplex.Add(demand.Penalties![type] / demand.Unit, [(type, 1)]);
            if (demand.IsExact) simplex.Ban(type);
        }

        entries = [.. new Entry?[2 * types + demand.Containers.Length]];
        foreach (var column in only ?? []) Add(column, demand);
        known = only is null ? 0 : long.MaxValue;
    }

    private RestrictedMaster(RestrictedMaster other)
    {
        (pool, types, known) = (other.pool, other.types, other.known);
        (simplex, entries) = (other.simplex.Copy(), [.. other.entries]);
    }

    /// <summary>Whether a demand is small enough.</summary>
    public static bool Takes(Demand demand) => demand.Boxes.Length + demand.Containers.Length <= MostRows;

    public RestrictedMaster Copy() => new(this);

    /// <summary>Whether a column of the pool pays at a solution's duals.</summary>
    public bool Gains(MasterSolution solution)
    {
        var left = solution.Cover.Left;
        return pool.Columns.Any(column =>
            solution.Duals.ReducedCost(column, left) < -10 * Tolerance * left.Unit && left.Admits(column));
    }

    /// <summary>Drops some columns for good.</summary>
    public void Ban(Func<Column, bool> isBanned)
    {
        for (int at = 0; at < entries.Count; at++)
        {
            if (entries[at] is { } entry && isBanned(entry.Column)) Drop(at);
        }
    }

    /// <summary>The relaxation of what a cover has left; null if there is none in time.</summary>
    public MasterSolution? Solve(PartialCover cover, SearchContext context)
    {
        // Once there are duals, few of a pool's columns are worth a look.
        var (left, most) = (cover.Left, known is 0 or long.MaxValue ? int.MaxValue : 200 + ColumnsForRow * types);
        for (int at = 0, count = entries.Count; at < count; at++)
        {
            if (entries[at] is not var (column, factors) || (left.Admits(column) && IsCurrent(factors, left))) continue;
            Drop(at);
            Add(column, left);
        }

        if (known < pool.Clock)
        {
            foreach (var column in pool.Since(known)) Add(column, left);
            known = pool.Clock;
        }

        double[] limits = [.. left.Boxes, .. left.Containers.Select(count => -(count ?? 0))];
        if (!simplex.Solve(limits, most, context)) return null;

        List<(Column Column, double Share)> taken = [];
        foreach (var (at, share) in simplex.Solution)
        {
            if (share <= Tolerance || entries[at] is not { } entry) continue;
            taken.Add((entry.Column, share));
            pool.Touch(entry.Column);
        }

        double[] duals = Array.ConvertAll(simplex.Duals(), dual => dual * left.Unit);
        double value = simplex.Cost * left.Unit, least = cover.Price + pool.RoundUp(value * (1 - 2 * Tolerance));
        return new MasterSolution(cover, this, value, new(duals[..types], duals[types..limits.Length]), taken, least);
    }

    /// <summary>A column counts no more boxes than are wanted. Where none are, it does not matter.</summary>
    private bool IsCurrent((int Row, double Factor)[] factors, Demand left)
    {
        foreach (var (row, factor) in factors)
        {
            if (row < types && left.Boxes[row] > 0 && factor > left.Boxes[row]) return false;
        }

        return true;
    }

    private void Add(Column column, Demand left)
    {
        if (!left.Admits(column)) return;
        List<(int, double)> factors = new(column.Contents.Length + 1);
        foreach (var (type, count) in column.Contents)
        {
            if (left.Boxes[type] > 0) factors.Add((type, Math.Min(count, left.Boxes[type])));
        }

        if (left.Containers[column.Container] is not null) factors.Add((types + column.Container, -1));

        // Among equal prices the simplex method would stall, so each is raised by a different trifle.
        double trifle = Tolerance * (entries.Count * 0.618034 % 1);
        entries.Add(new Entry(column, [.. factors]));
        simplex.Add(column.Price / left.Unit * (1 + trifle), entries[^1]!.Factors);
    }

    private void Drop(int at)
    {
        simplex.Ban(at);
        entries[at] = null;
    }

    private sealed record Entry(Column Column, (int Row, double Factor)[] Factors);
}

/// <summary>A cover, with the relaxation of what it has left.</summary>
/// <param name="Cover">The columns that are taken for good.</param>
/// <param name="Program">The linear program, to go on from.</param>
/// <param name="Value">Its price, penalties included.</param>
/// <param name="Duals">What its rows are worth.</param>
/// <param name="Taken">The columns that it takes a share of.</param>
/// <param name="Least">The least that the cover can cost when the program's columns have completed it.</param>
internal sealed record MasterSolution(
    PartialCover Cover, RestrictedMaster Program, double Value, Duals Duals,
    IReadOnlyList<(Column Column, double Share)> Taken, double Least);

/// <summary>The dual values of a relaxation.</summary>
/// <param name="Boxes">By type, what packing a box is worth.</param>
/// <param name="Containers">By type, what a container costs beyond its price, for being scarce.</param>
internal sealed record Duals(double[] Boxes, double[] Containers)
{
    public double ReducedCost(Column column, Demand demand) =>
        column.Price + Containers[column.Container] - column.Worth(Boxes, demand.Boxes);
}
