using PackLab.Search.BlockBeam;
using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>
/// The block search for open sides. It draws one side of a container in, and packs that container's boxes anew. After a
/// failure it asks for less, and works harder.
/// </summary>
internal sealed class ShorteningTurns(Blackboard board, FirstPlan first)
{
    // Blocks gain little on fewer boxes in a container than this.
    private const int FewestBoxes = 16, MostPieces = 1000;

    private const double FirstEffort = 20, MostEffort = 200_000, Growth = 1.4, BlocksOfStep = 3;

    private readonly Cargo cargo = board.Cargo;
    private readonly PinwheelBlocks pinwheels = new();

    public bool Applies => cargo.Count >= FewestBoxes && cargo.BinTypes.Any(type => SidesOf(type).Length > 0);

    public IEnumerable<Turn> Turns(SearchContext own)
    {
        first.Make();
        var (rng, steps, effort, stride) = (new Rng(own.Budget.Seed), 0L, FirstEffort, 0.3);
        while (board.Best is { } best && Roomiest(best, rng) is { } bin)
        {
            // The stride is a share of what the side would lose if no room were left empty.
            var (size, sides) = (bin.Evaluation.Size, SidesOf(bin.Type));
            var axis = sides[rng.Below(sides.Length)];
            double side = size[axis] * (1 - stride * rng.Unit() * (1 - bin.Volume / size.Volume));
            var (work, load) = Repacked(bin, OpenSides.With(size, axis, side), (int)effort, rng, own);
            if (load is not null) Replace(best, bin, load);
            (effort, stride) = load is null
                ? (Math.Min(MostEffort, effort * Growth), Math.Max(0.03, stride * 0.8))
                : (effort, stride);
            yield return new(steps += work);
        }
    }

    private Axis[] SidesOf(BinType type) =>
    [
        .. Enum.GetValues<Axis>().Where(axis => type.Container.IsOpen(axis)
            && (cargo.Objectives.Contains(Objective.Size)
                || (cargo.Objectives.Contains(Objective.Area) && axis != Axis.Z))),
    ];

    private PackedBin? Roomiest(Solution plan, Rng rng) => plan.Bins
        .Where(bin => bin.Items.Length >= FewestBoxes && SidesOf(bin.Type).Length > 0)
        .Where(bin => bin.Items.DistinctBy(item => item.Piece).Count() <= MostPieces)
        .MaxBy(bin => (bin.Evaluation.Size.Volume - bin.Volume) * rng.Unit());

    /// <summary>The load, if all the boxes of a bin go into a smaller room.</summary>
    private (long Work, Load? Load) Repacked(PackedBin bin, Size room, int effort, Rng rng, SearchContext own)
    {
        if (Infeasibility.LeastAround(bin.Type.Container, room) is not { } allowed) return (1, null);
        var boxes =
            from same in bin.Items.Select(item => item.Piece.Boxes[0]).GroupBy(box => box.Id)
            select same.First() with { Quantity = same.Count(), Value = null, MinQuantity = 0, Shipment = null };
        var part = Relaxation.ForBlocks(cargo, [bin.Type.Closed(allowed) with { Count = 1 }], boxes, Objective.Load);
        var search = board.Auto.BlockSearch().Shaken(rng);
        search = search with { Blocks = (int)Math.Min(search.Blocks, 100 + BlocksOfStep * effort) };
        if (search.Refusal(part) is not null) return (1, null);

        var context = own.Part(search, part, share: 1, effort);
        var (work, plan) = StepwiseSolver.Last(search.Turns(part, rng, pinwheels, context), context);
        return (1 + work, plan?.Invoke().Loads is [var load] && load.Boxes.Count == bin.Items.Length ? load : null);
    }

    private void Replace(Solution plan, PackedBin bin, Load load)
    {
        if (PlanImport.Repacked(cargo, bin, load) is not { } shorter || shorter.Items.Length < bin.Items.Length) return;
        PackedBin[] bins = [.. plan.Bins.Select(other => other == bin ? Sliding.Compacted(cargo, shorter) : other)];
        board.Offer(new Solution(cargo, bins, plan.Left, SearchNames.BlockBeam));
    }
}
