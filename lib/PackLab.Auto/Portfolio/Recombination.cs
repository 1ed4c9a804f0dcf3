using PackLab.Search.ColumnGeneration;
using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>Looks among the bins that the search has met for a cheaper set that holds every box.</summary>
internal sealed class Recombination(Auto auto, Cargo cargo, Archive<Solution> archive, SearchContext context)
{
    // Bins of many boxes, or from plans of few bins, hardly ever fit together in a new way.
    private const int FewestBins = 6, MostInBin = 12, MostPieces = 400;
    private static readonly TimeSpan LeastTime = TimeSpan.FromSeconds(0.8);

    private readonly LoadPool pool = new(cargo.Merged);

    /// <summary>A user's objective may price a bin below zero, or higher once a box is taken out.</summary>
    public bool IsWorthIt => auto is { ColumnGeneration: true, RuinRecreate: true } && cargo.OwnObjectives is []
        && !archive.Ranking.KeepsFront && !cargo.Problem.MayLeaveBoxes && cargo.Pieces.Length <= MostPieces
        && !(context.Budget.Time < LeastTime) && archive.Members[0] is { Values.Missing: 0, Bins.Length: var bins }
        && bins >= FewestBins && cargo.Count <= MostInBin * bins;

    public Plan? Plan(IEnumerable<PackedBin> met, double share)
    {
        var best = archive.Members[0];
        foreach (var bin in met.Concat(best.Bins)) pool.Add(LoadOf(bin), archive.Ranking.Score(bin.Values));
        var (incumbent, part) = (new Plan([.. best.Bins.Select(LoadOf)]), context.Part(auto, cargo.Merged, share));
        return pool.Recombine(incumbent, archive.Ranking.Score(best.Values), part, auto.CoverSolver());
    }

    private Load LoadOf(PackedBin bin) => bin.ToLoad(cargo, piece => piece.Boxes[0].Id);
}
