using PackLab.Mip;

namespace PackLab.Search.ColumnGeneration;

/// <summary>Set covering: how often to take each column, so as to meet a demand at the least price.</summary>
internal sealed class CoverModel
{
    private readonly MipModel model = new();
    private readonly Variable[] copies;
    private readonly Demand demand;

    /// <summary>A row for each type of box, and then one for each type of container that has a count.</summary>
    public CoverModel(IReadOnlyList<Column> columns, Demand demand)
    {
        this.demand = demand;
        copies = [.. columns.Select((_, at) => model.Whole($"copies[{at}]"))];
        var packed = Array.ConvertAll(demand.Boxes, _ => new List<Term>());
        var used = Array.ConvertAll(demand.Containers, _ => new List<Term>());
        var price = new List<Term>();
        foreach (var (column, taken) in columns.Zip(copies))
        {
            foreach (var (type, count) in column.Contents)
            {
                if (demand.Boxes[type] > 0) packed[type].Add(new Term(taken, Math.Min(count, demand.Boxes[type])));
            }

            used[column.Container].Add(new Term(taken, 1));
            price.Add(new Term(taken, column.Price / demand.Unit));
        }

        foreach (var (type, wanted) in demand.Boxes.Index())
        {
            if (demand.Penalties is { } penalties && wanted > 0)
            {
                var left = model.Whole($"left[{type}]");
                packed[type].Add(new Term(left, 1));
                price.Add(new Term(left, penalties[type] / demand.Unit));
            }

            model.Add($"packed[{type}]", demand.IsExact ? Sum(packed[type]) == wanted : Sum(packed[type]) >= wanted);
        }

        foreach (var (type, count) in demand.Containers.Index())
        {
            if (count is { } most) model.Add($"used[{type}]", Sum(used[type]) <= most);
        }

        model.Minimise(Sum(price));

        static Linear Sum(List<Term> terms) => new([.. terms], 0);
    }

    /// <summary>The best choice if columns could be taken in part; null if there is none in time.</summary>
    public (Relaxation Relaxed, double[] Shares)? Relax(Budget budget)
    {
        if (model.Relax(budget) is not { Prices: { } duals, Values: { } values }) return null;

        int row = demand.Boxes.Length;
        double[] prices = Array.ConvertAll(duals, dual => dual * demand.Unit);
        double[] containerDuals = Array.ConvertAll(demand.Containers, count => count is null ? 0 : -prices[row++]);
        double value = model.Objective.At(values) * demand.Unit;
        return (new Relaxation(value, prices[..demand.Boxes.Length], containerDuals), values[..copies.Length]);
    }

    /// <summary>The copies of each column in the best choice found; null if none is.</summary>
    public int[]? Solve(Budget budget, IEnumerable<int>? start)
    {
        foreach (var (taken, count) in copies.Zip(start ?? [])) model.StartAt(taken, count);
        try
        {
            var solution = model.Solve(budget);
            return solution.Value is null ? null : Array.ConvertAll(copies, taken => (int)solution[taken]);
        }
        catch (BackendException)
        {
            // The model can only better a plan in hand, which numerical trouble in it must not cost the user.
            return null;
        }
    }
}

/// <summary>The solution of a <see cref="CoverModel"/>'s linear program.</summary>
/// <param name="Value">Its price, penalties included.</param>
/// <param name="BoxDuals">By type, what packing a box is worth.</param>
/// <param name="ContainerDuals">By type, what a container costs beyond its price, for being scarce.</param>
internal sealed record Relaxation(double Value, double[] BoxDuals, double[] ContainerDuals)
{
    /// <summary>A column's reduced cost.</summary>
    public double ReducedCost(Column column, Demand demand) =>
        column.Price + ContainerDuals[column.Container] - column.Worth(BoxDuals, demand.Boxes);
}
