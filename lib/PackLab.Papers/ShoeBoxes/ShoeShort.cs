using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PackLab.Papers.ShoeBoxes;

namespace PackLab.Papers;

/// <summary>
/// Vieira and Carvalho's (2023) Algorithm 2: bin packing shares out the boxes, and a model lays out each carton. If
/// one has no layout, the boxes are spread more thinly. A step of work is a node of one model.
/// </summary>
/// <remarks>
/// <para>
/// The statistics are <c>bound</c>, from bin packing; <c>rounds</c>, the values of K tried; <c>models</c>, the cartons'
/// models solved; and <c>improved</c>, those that found a layout or bettered the one they started from.
/// </para>
/// <para>
/// The K of (25) only sets the capacity. The cartons are those of the solver's solution to bin packing, which may be
/// more than K. If bin packing runs out of time, K* is the best count found, and the bound is the one proved by then.
/// </para>
/// <para>
/// Equal cartons are solved once, also across values of K. Different ones run in parallel, each on one thread. A value
/// of K is given up as soon as one carton has no layout. In one layer, a carton's model minimises its length plus its
/// width. The carton is as high as its tallest box, and by (21) at least as long. No model is built for a carton of
/// over 300 boxes, so only a warm start gives it a layout.
/// </para>
/// <para>
/// A time limit on the whole run is shared among the models. If it ends before any K succeeds, or if (25) leaves no
/// room for the bulkiest box, the result says so. With a warm start, a heuristic then fills one carton after another.
/// </para>
/// </remarks>
public record ShoeShort : ShoeMethod
{
    /// <summary>
    /// The time limit of each model. A budget's limit is shared out below it. Without a warm start, bin packing has at
    /// least 5 s. Default 600.
    /// </summary>
    [Range(0.0, 86_400.0, MinimumIsExclusive = true), Description("Seconds for the model of each carton")]
    public double CartonSeconds { get; init; } = 600;

    /// <inheritdoc/>
    public override string Summary => "Vieira and Carvalho's heuristic: bin packing, then a model for each carton.";

    private protected override IEnumerable<Load> Pack(Problem problem, Order order, SearchContext context)
    {
        var first = BinPacking.Solve(order, order.Capacity, null, ForBinPacking(context), this);
        context.ProveBound(Objective.Cost, first.Bound * order.Carton.Cost);
        context.Record("bound", first.Bound);

        var layouts = new Layouts(order, context, this);
        var (shares, mostMixed) = Begin(order, first, context);
        int least = shares.Cartons?.Count ?? 0;
        for (int cartons = least; shares.Cartons is not null && !context.ShouldStop;)
        {
            context.Record("rounds", cartons - least + 1);
            if (layouts.Of(shares.Cartons) is { } loads) return loads;

            double capacity = order.Capacity * least / ++cartons; // (25)
            if (capacity < order.Bulk(order.Types[0])) break;
            shares = BinPacking.Solve(order, capacity, mostMixed, ForBinPacking(context), this);
        }

        string cause = shares.Cartons is null
            ? "Bin packing found no way to share out the boxes"
            : "No round gave every carton a layout";
        context.Explain(
            cause + (WarmStart ? ", so a heuristic of PackLab's filled the cartons one by one." : "."));
        return WarmStart ? FirstLayouts.Cartons(order, context) : [];
    }

    /// <summary>The first sharing of the boxes, and the r of (26)–(27) for later rounds, if they apply.</summary>
    private protected virtual (Shares Shares, int? MostMixed) Begin(Order order, Shares plain, SearchContext context) =>
        (plain, null);

    /// <summary>Unaided, a run ends if bin packing finds nothing, so a short limit must not starve it.</summary>
    private protected Budget ForBinPacking(SearchContext context) =>
        context.Share(0.1, WarmStart ? CartonSeconds : Math.Max(CartonSeconds, 5));
}
