namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// Set covering in whole numbers, by limited discrepancy search (Harvey and Ginsberg, 1995). A node takes one more
/// copy of the relaxation's most used column, or, as a discrepancy, bans that column.
/// </summary>
internal sealed class BranchAndBound(ColumnPool pool, SearchContext context, TimeSpan? deadline)
{
    // A node takes time, and memory while its children are searched, with the square of the rows.
    private const int MostNodes = 2000, MostCells = 20_000_000;

    private PartialCover? best;
    private double bar;
    private int nodesLeft;
    private bool wasLimited;

    private bool IsSpent => nodesLeft <= 0 || context.ShouldStop || context.Elapsed > deadline;

    /// <summary>The cheapest choice found that costs less than this, penalties included; or null.</summary>
    public PartialCover? Below(double cost, Column[] columns, Demand demand)
    {
        int rows = demand.Boxes.Length + demand.Containers.Length;
        (bar, nodesLeft, wasLimited) = (cost - demand.Slack, Math.Min(MostNodes, MostCells / rows / rows), true);
        var root = new RestrictedMaster(pool, demand, columns);
        for (int discrepancies = 0; wasLimited && !IsSpent; discrepancies++)
        {
            wasLimited = false;
            if (Visit(root, new PartialCover(demand)) is not { } relaxed) break;
            Branch(relaxed with { Program = root.Copy() }, discrepancies);
        }

        return best;
    }

    private void Branch(MasterSolution? relaxed, int discrepancies)
    {
        while (relaxed is { Cover: var cover, Program: var program, Taken.Count: > 0 })
        {
            // Of a column that is used many times, only the last copies are in doubt.
            var (column, share) = relaxed.Taken.MaxBy(one => one.Share);
            var child = cover.Copy();
            child.TakeTrimmed(pool, column, Math.Max(1, (int)share - 1));
            if (child.Taken.Count > cover.Taken.Count)
            {
                bool isLast = discrepancies == 0 || share >= 3;
                Branch(Visit(isLast ? program : program.Copy(), child), discrepancies);
                wasLimited |= discrepancies-- == 0;
                if (isLast) return;
            }

            program.Ban(other => other == column);
            relaxed = Visit(program, cover);
        }
    }

    /// <summary>The relaxation of what a cover has left, if that may lead below the bar.</summary>
    private MasterSolution? Visit(RestrictedMaster program, PartialCover cover)
    {
        if (cover.Cost < bar) (best, bar) = (cover, cover.Cost - cover.Left.Slack);
        if (cover.IsComplete || IsSpent) return null;

        nodesLeft--;
        if (program.Solve(cover, context) is not { } relaxed || relaxed.Least >= bar) return null;
        double gap = bar - cover.Price - relaxed.Value + 1e-5 * cover.Left.Unit;
        program.Ban(column => relaxed.Duals.ReducedCost(column, cover.Left) > gap);
        return relaxed;
    }
}
