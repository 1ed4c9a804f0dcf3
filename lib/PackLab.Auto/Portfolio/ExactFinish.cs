using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>
/// Hands a small problem to <see cref="FamilyExact"/>. Where that does not know all its rules, it solves the problem
/// without them: the optimum is then a bound, and its plan may happen to keep them.
/// </summary>
internal sealed class ExactFinish
{
    private const int MostRelaxed = 16;
    private static readonly FamilyExact Exact = new();

    private readonly Problem problem;
    private readonly SearchContext context;

    public ExactFinish(Cargo cargo, SearchContext context, bool wholeFront, double share)
    {
        (problem, this.context) = (cargo.Merged, context);
        if (problem.MayLeaveBoxes || cargo.Count < cargo.Problem.BoxCount) return;

        if (!cargo.MustStack && Exact.Refusal(problem) is null) Solve(wholeFront, share * (cargo.Centers ? 0.8 : 0.4));
        else if (cargo.Count <= MostRelaxed && Relaxed() is { } relaxed) Bound(relaxed, share * 0.25);
    }

    public List<Plan> Plans { get; } = [];

    public Dictionary<Objective, double> Bounds { get; } = [];

    public bool IsOptimal { get; private set; }

    public bool IsImpossible { get; private set; }

    private void Solve(bool wholeFront, double share)
    {
        if (wholeFront)
        {
            var part = context.Part(Exact, problem, share);
            var front = part.Finish(Exact.SearchFront(problem, part));
            Plans.AddRange(front.Results.Select(result => result.Plan));
            IsOptimal = front.IsComplete && Plans.Count > 0;
            if (front.IsComplete && Plans.Count == 0) Impossible(front.Message);
            return;
        }

        var result = context.Solve(Exact, problem, share);
        if (result.IsValid) Plans.Add(result.Plan);
        if (result.Status == Status.Impossible) Impossible(result.Message);
        if (result.WeightedBound is { } sum) context.ProveWeightedBound(sum);
        else Prove(problem.Objectives[0], result.Bounds[problem.Objectives[0]]);
        IsOptimal = result.Status == Status.Optimal;
    }

    private void Bound(Problem relaxed, double share)
    {
        var result = context.Solve(Exact, relaxed, share);
        if (result.Status == Status.Impossible) Impossible(result.Message);
        else Prove(problem.Objectives[0], result.Bounds[relaxed.Objectives[0]]);

        if (new Result(problem, result.Plan, result.Run).IsValid) Plans.Add(result.Plan);
    }

    /// <summary>Plain containers and boxes, for the first objective. Size and area become costs.</summary>
    private Problem? Relaxed()
    {
        var first = problem.Objectives[0];
        bool measures = first is Objective.Size or Objective.Area;
        if (Refinement.Concerns(first) || (measures && problem.Needs().HasFlag(Features.Open))) return null;

        var containers = problem.Containers.Select(one => one.Plain() with
        {
            Cost = first switch { Objective.Size => one.Size.Volume, Objective.Area => one.Size.Area, _ => one.Cost },
        });
        return new([.. containers], [.. problem.Boxes.Select(Relaxation.Plain)])
        {
            Objectives = [measures ? Objective.Cost : first],
        };
    }

    private void Prove(Objective objective, double bound) => context.ProveBound(objective, Bounds[objective] = bound);

    private void Impossible(string? reason)
    {
        IsImpossible = true;
        context.ProveImpossible(reason ?? "No valid plan exists.");
    }
}
