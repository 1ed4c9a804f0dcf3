using PackLab.Papers.ShoeBoxes;

namespace PackLab.Papers;

/// <summary>
/// Vieira and Carvalho's (2023) Algorithm 3: <see cref="ShoeShort"/>, with no more mixed cartons than there are types
/// of boxes, or one more after the first round. The other cartons hold one type each.
/// </summary>
/// <remarks>
/// We read (26) and (27) as saying that at most r cartons hold several types. If the container has no count, the first
/// r is always feasible. Later rounds have r + 1, as the printed loop leaves it. The cartons of one type are filled one
/// after another.
/// </remarks>
public sealed record ShoeHomogeneous : ShoeShort
{
    /// <inheritdoc/>
    public override string Summary => "Vieira and Carvalho's heuristic, with one type of box in most cartons.";

    /// <summary>
    /// Raises r until BPP with (26)–(27) makes do with the cartons at hand. The printed loop raises it after that solve
    /// too, so later rounds may mix one more carton.
    /// </summary>
    private protected override (Shares Shares, int? MostMixed) Begin(Order order, Shares plain, SearchContext context)
    {
        for (int mostMixed = order.Types.Length; ; mostMixed++)
        {
            var shares = BinPacking.Solve(order, order.Capacity, mostMixed, ForBinPacking(context), this);
            bool needsMore = shares.Cartons?.Count > order.MostCartons && mostMixed < order.MostCartons;
            if (!needsMore) return (shares, mostMixed + 1);
        }
    }
}
