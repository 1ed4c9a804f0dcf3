namespace PackLab;

/// <summary>
/// The ε-constraint method, for any number of objectives. What no plan found so far dominates is a union of zones,
/// each below one corner. A zone is searched under limits just short of its corner: it is empty, or its best plan
/// by the order of objectives is Pareto-optimal, and splits every zone that it lies in.
/// </summary>
/// <remarks>
/// A limit lies one step short of the corner. The step is 1 for families, and for cost and load where all costs or
/// values are whole. Otherwise it is 0.0001, or a ten-millionth of the value if that is more. A front is complete to
/// within that step. The method stops after 10,000 solves.
/// They share the time limit, and each gets the whole work limit.
/// </remarks>
public static class EpsilonConstraint
{
    // A front can be a curve, which has no last point.
    private const int MostSteps = 10_000;
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(60);

    /// <summary>
    /// Finds a front by this method, even where the solver has its own. It stops after 60 s unless the budget has a
    /// limit. Values of an objective within 1e-4, or a ten-millionth, of each other are not told apart.
    /// </summary>
    /// <exception cref="InputException">As <see cref="Solver.Solve"/>, or it does not handle limits.</exception>
    public static Front Solve(Solver solver, Problem problem, Budget? budget = null)
    {
        problem = problem.Unweighted();
        return solver.Start(problem, budget).Attended(context => solver.Handles.HasFlag(Features.Limits)
            ? context.Finish(Search(solver, problem, context))
            : throw new InputException($"{solver.Name} does not handle limits, which the ε-constraint method needs."));
    }

    internal static IReadOnlyList<Plan> Search(Solver solver, Problem problem, SearchContext context)
    {
        context.DefaultTo(DefaultTime);
        List<double[]> open = [[.. problem.Objectives.Select(_ => double.PositiveInfinity)]], closed = [];
        var found = new List<Result>();
        bool proved = true;
        int steps = 0;
        do
        {
            context.Remark(Front.SoFar(found.Count));
            double share = 1.0 / (open.Count + problem.Objectives.Count - 1);
            var zone = Below(open[0], problem);
            var result = Infeasibility.ToLimits(zone) is null || steps == 0 ? context.Solve(solver, zone, share) : null;
            proved &= result is null or { Status: Status.Optimal or Status.Impossible };
            if (result is { IsValid: true })
            {
                found.Add(result);
                open = Split(open, result.Costs);
            }
            else
            {
                closed.Add(open[0]);
                if (steps == 0 && result?.Message is { } message) context.Explain(message);
            }

            open.RemoveAll(corner => closed.Exists(searched => Pareto.Covers(corner, searched)));
            context.Report(++steps, found.Count, ("zones", open.Count));
        }
        while (open.Count > 0 && steps < MostSteps && !context.ShouldStop);

        context.Record("steps", steps);
        if (found.Count > 0) context.Relay(found);
        if (proved && open.Count == 0) context.ProveOptimal();
        return [.. found.Select(result => result.Plan)];
    }

    private static List<double[]> Split(List<double[]> corners, IReadOnlyList<double> point)
    {
        var parts = new List<double[]>();
        foreach (double[] part in corners.SelectMany(Parts))
        {
            if (parts.Exists(other => Pareto.Covers(part, other))) continue;
            parts.RemoveAll(other => Pareto.Covers(other, part));
            parts.Add(part);
        }

        return parts;

        IEnumerable<double[]> Parts(double[] corner) => point.Zip(corner).All(pair => pair.First < pair.Second)
            ? point.Select((value, axis) => (double[])[.. corner[..axis], value, .. corner[(axis + 1)..]])
            : [corner];
    }

    private static Problem Below(double[] corner, Problem problem) => problem.Within(
        from pair in problem.Objectives.Zip(corner, (Objective, Cost) => (Objective, Cost))
        where double.IsFinite(pair.Cost)
        select new Limit(pair.Objective, pair.Objective.AsCost(pair.Cost - Step(problem, pair.Objective, pair.Cost))));

    /// <summary>The least gain that counts. It is well above what the checker and MIP solvers allow.</summary>
    private static double Step(Problem problem, Objective objective, double value)
    {
        bool whole = objective switch
        {
            Objective.Families => true,
            Objective.Cost => problem.Containers.All(container => double.IsInteger(container.Cost)),
            Objective.Load => problem.Boxes.All(box => double.IsInteger(box.Worth)),
            _ => false,
        };
        return whole ? Math.Max(1, 1e-11 * Math.Abs(value)) : Math.Max(1e-4, 1e-7 * Math.Abs(value));
    }
}
