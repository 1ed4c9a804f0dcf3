using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>
/// Hands a small problem with families or deviation to <see cref="FamilyExact"/>, for one long turn. Where that does
/// not know all its rules, it solves the problem without them: the optimum is then a bound, and its plan may keep them.
/// </summary>
internal sealed class PartitionTurn(Blackboard board)
{
    private const int MostRelaxed = 16;
    private static readonly FamilyExact Exact = new();

    private readonly Cargo cargo = board.Cargo;
    private readonly Problem problem = board.Cargo.Merged;

    public bool Applies => !problem.MayLeaveBoxes && cargo.Count == cargo.Problem.BoxCount
        && (cargo.Centers || cargo.HasFamilies) && (TakesAll || TakesRelaxed);

    private bool TakesAll => !cargo.MustStack && Exact.Refusal(problem) is null;

    private bool TakesRelaxed => cargo.Count <= MostRelaxed && problem.Objectives[0] == Objective.Families;

    public IEnumerable<Turn> Turns(SearchContext own)
    {
        // Its steps are nodes, which cost far less than those of the other searches.
        var relaxed =
            new Problem([.. problem.Containers.Select(Relaxation.Plain)], [.. problem.Boxes.Select(Relaxation.Plain)]);
        var solved = TakesAll ? problem : relaxed with { Objectives = [Objective.Families] };
        var part = own.Part(Exact, solved, share: 1, board.Context.Budget.Work);
        if (TakesAll && board.Archive.Ranking.KeepsFront) Take(part.Finish(Exact.SearchFront(solved, part)));
        else Take(part.Finish(Exact.Search(solved, part)));
        yield break;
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
        else board.Prove(problem.Objectives[0], result.Bounds[problem.Objectives[0]]);
        board.IsProved = TakesAll && result.Status == Status.Optimal;
    }
}
