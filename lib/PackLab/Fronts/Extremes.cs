namespace PackLab;

/// <summary>The corners of a front: the plans found when each objective in turn comes first.</summary>
internal static class Extremes
{
    /// <summary>A result for each objective, valid or not; fewer if the search must stop, but at least one.</summary>
    /// <remarks>The time is shared evenly with <paramref name="later"/> searches that are still to follow.</remarks>
    public static List<Result> Search(Solver solver, Problem problem, SearchContext context, int later = 0)
    {
        var results = new List<Result>();
        foreach (var first in problem.Objectives)
        {
            double share = 1.0 / (problem.Objectives.Count - results.Count + later);
            results.Add(BestIn(first, solver, problem, context, share));
            if (context.ShouldStop || results[^1].Status == Status.Impossible) break;
        }

        return results;
    }

    private static Result BestIn(Objective first, Solver solver, Problem problem, SearchContext context, double share)
    {
        var order = problem.Objectives.OrderBy(one => one != Objective.Load).ThenBy(one => one != first);
        var ordered = problem with { Objectives = [.. order] };
        if (ordered.Objectives[0] == first || !solver.Handles.HasFlag(Features.Weights))
        {
            return context.Solve(solver, ordered, share);
        }

        // Load can only come first, so a weight puts this objective ahead of it, and then a limit holds it there.
        var weighted = problem with { Weights = [.. problem.Objectives.Select(one => one == first ? 1.0 : 0)] };
        var alone = context.Solve(solver, weighted, share / 2);
        if (!alone.IsValid || !solver.Handles.HasFlag(Features.Limits)) return alone;
        var held = context.Solve(solver, problem.Within([new Limit(first, alone.Figures[first])]), share / 2);
        return held.IsValid ? held : alone;
    }
}
