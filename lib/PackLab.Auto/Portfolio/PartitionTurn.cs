using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>
/// Hands a small problem to <see cref="FamilyExact"/>, for one long turn. Unless that knows all its rules and it has
/// families or deviation, it solves the first objective without rules: that gives a bound, and a plan may keep them.
/// </summary>
internal sealed class PartitionTurn(Blackboard board)
{
    private const int MostRelaxed = 16;
    private static readonly FamilyExact Exact = new();

    private readonly Cargo cargo = board.Cargo;
    private readonly Problem problem = board.Cargo.Merged;

    public bool Applies =>
        !problem.MayLeaveBoxes && cargo.Count == cargo.Problem.BoxCount && (TakesAll || TakesRelaxed);

    /// <summary>Whether it serves only to narrow a gap that <see cref="ExactTurns"/> could not close.</summary>
    public bool OnlyBounds => !TakesAll && First.IsPrice();

    private Objective First => problem.Objectives[0];

    private bool TakesAll =>
        (cargo.Centers || cargo.HasFamilies) && !cargo.MustStack && Exact.Refusal(problem) is null;

    private bool TakesRelaxed => cargo.Count <= MostRelaxed && (First is Objective.Families or Objective.Cost
        || (First.IsPrice() && !cargo.BinTypes.Any(type => type.IsOpen)));

    public IEnumerable<Turn> Turns(SearchContext own)
    {
        // Its steps are nodes, which cost far less than those of the other searches.
        var solved = TakesAll ? problem : Relaxed();
        var part = own.Part(Exact, solved, share: 1, board.Context.Budget.Work);
        if (TakesAll && board.Archive.Ranking.KeepsFront) Take(part.Finish(Exact.SearchFront(solved, part)));
        else Take(part.Finish(Exact.Search(solved, part)));
        yield break;
    }

    /// <summary>Plain containers and boxes, for the first objective. Size and area become costs.</summary>
    private Problem Relaxed()
    {
        var (price, objective) = First.IsPrice() ? (First, Objective.Cost) : (Objective.Cost, First);
        var containers = problem.Containers.Select(one => one.Plain() with { Cost = price.PriceOf(one) });
        return new([.. containers], [.. problem.Boxes.Select(Relaxation.Plain)]) { Objectives = [objective] };
    }

    private void Take(Front front)
    {
        foreach (var result in front.Results) board.Offer(result.Plan, SearchNames.Exact);
        if (front is { IsComplete: true, Results: [] }) board.ProveImpossible(front.Message ?? "No valid plan exists.");
        else board.IsProved = front.IsComplete;
    }

    private void Take(Result result)
    {
        if (new Result(problem, result.Plan, result.Run).IsValid) board.Offer(result.Plan, SearchNames.Exact);
        if (result.Status == Status.Impossible) board.ProveImpossible(result.Message ?? "No valid plan exists.");
        else if (result.WeightedBound is { } sum) board.Context.ProveWeightedBound(sum);
        else board.Prove(First, result.Bounds[result.Problem.Objectives[0]]);
        board.IsProved = TakesAll && result.Status == Status.Optimal;
    }
}
