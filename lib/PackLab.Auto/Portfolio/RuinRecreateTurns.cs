using PackLab.Search.ColumnGeneration;
using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>
/// Ruin and recreate in a portfolio. Twice it looks among the bins that it has met for a cheaper set that holds every
/// box.
/// </summary>
internal sealed class RuinRecreateTurns(Blackboard board, FirstPlan first)
{
    // Bins of many boxes, or from plans of few bins, hardly ever fit together in a new way.
    private const int FewestBins = 6, MostInBin = 12, MostPieces = 400;

    // Of the budget: when it starts to gather bins and when it recombines them, and what that may take of the rest.
    private const double FirstHarvest = 0.08, ForRecombining = 0.2;
    private static readonly double[] Recombinations = [0.45, 0.8];
    private static readonly TimeSpan LeastTime = TimeSpan.FromSeconds(0.8);

    private readonly Cargo cargo = board.Cargo;
    private LoadPool? pool;

    /// <summary>A user's objective may price a bin below zero, or higher once a box is taken out.</summary>
    private bool MayRecombine => board.Auto.ColumnGeneration && cargo.OwnObjectives is []
        && !board.Archive.Ranking.KeepsFront && !cargo.Problem.MayLeaveBoxes && cargo.Pieces.Length <= MostPieces
        && !(board.Context.Budget.Time < LeastTime) && board.Best is { Values.Missing: 0, Bins.Length: var bins }
        && bins >= FewestBins && cargo.Count <= MostInBin * bins;

    public IEnumerable<Turn> Turns(SearchContext own)
    {
        first.Make();
        var lanes = new ParallelLanes(board.Auto, cargo, board.Archive, board.Open, board.Context);
        var due = new Queue<double>(Recombinations);
        while (board.HasLimit || !lanes.AreIdle)
        {
            lanes.Harvests = due.Count > 0 && board.Progress >= FirstHarvest && MayRecombine;
            lanes.RunRound(own);
            yield return new(lanes.Steps);

            if (!due.TryPeek(out double share) || board.Progress < share) continue;
            due.Dequeue();
            if (MayRecombine && Recombined(lanes.TakeHarvest()) is { } plan)
            {
                board.Offer(plan, SearchNames.ColumnGeneration);
                yield return new(lanes.Steps);
            }
        }
    }

    private Plan? Recombined(IEnumerable<PackedBin> met)
    {
        var (best, ranking) = (board.Best!, board.Archive.Ranking);
        pool ??= new(cargo.Merged);
        foreach (var bin in met.Concat(best.Bins)) pool.Add(LoadOf(bin), ranking.Score(bin.Values));
        var part = board.Context.Part(board.Auto, cargo.Merged, ForRecombining);
        return pool.Recombine(
            new Plan([.. best.Bins.Select(LoadOf)]), ranking.Score(best.Values), part, board.Auto.CoverSolver());
    }

    private Load LoadOf(PackedBin bin) => bin.ToLoad(cargo, piece => piece.Boxes[0].Id);
}
