using PackLab.Mip;
using PackLab.Search.ColumnGeneration;

namespace PackLab.Search;

/// <summary>Set covering: how often to take each column, so as to meet a demand at the least price.</summary>
internal sealed class CoverModel
{
    private readonly Variable[] copies;

    /// <summary>A row for each type of box, and then one for each type of container that has a count.</summary>
    public CoverModel(IReadOnlyList<Column> columns, Demand demand)
    {
        copies = [.. columns.Select((_, at) => Model.Whole($"copies[{at}]"))];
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
                var left = Model.Whole($"left[{type}]");
                packed[type].Add(new Term(left, 1));
                price.Add(new Term(left, penalties[type] / demand.Unit));
            }

            Model.Add($"packed[{type}]", demand.IsExact ? Sum(packed[type]) == wanted : Sum(packed[type]) >= wanted);
        }

        foreach (var (type, count) in demand.Containers.Index())
        {
            if (count is { } most) Model.Add($"used[{type}]", Sum(used[type]) <= most);
        }

        Model.Minimise(Sum(price));

        static Linear Sum(List<Term> terms) => new([.. terms], 0);
    }

    public MipModel Model { get; } = new();

    /// <summary>The copies of each column in the best choice found; null if none is.</summary>
    public int[]? Solve(IMipBackend backend, Budget budget, IEnumerable<int> start)
    {
        foreach (var (taken, count) in copies.Zip(start)) Model.StartAt(taken, count);
        var solution = Model.SolveWith(backend, budget);
        return solution.Value is null ? null : Array.ConvertAll(copies, taken => (int)solution[taken]);
    }
}
