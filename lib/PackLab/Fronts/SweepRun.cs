namespace PackLab;

/// <summary>One sweep: its searches, and then for each weighting the best of all that they found.</summary>
internal sealed class SweepRun(Solver solver, Problem problem, IReadOnlyList<IReadOnlyList<double>> grid)
{
    private readonly Problem plain = problem.Unweighted();

    public Sweep Run(Budget? budget)
    {
        // Only to refuse a method that does not handle weights.
        solver.Start(problem with { Weights = grid[0] }, budget);
        if (!solver.HasOwnFront) return solver.Start(plain, budget).Attended(ByOneSolveEach);

        // The one search gets the work that all the solves would have had.
        long? work = budget?.Work is { } each ? long.CreateSaturating((double)each * grid.Count) : null;
        return ByOneFront(solver.SolveFront(plain, budget is null ? null : budget with { Work = work }));
    }

    /// <summary>
    /// One long search serves all weightings better than many short ones that each start from nothing.
    /// </summary>
    private Sweep ByOneFront(Front front)
    {
        var payoff = problem.Normalise ? PayoffOf(front.Results, front.Message) : null;
        var run = front.Run with { Payoff = payoff, Time = front.Time / grid.Count };
        if (!front.IsComplete) run = run with { Proved = null };
        return new Sweep(front, grid.Select(weights => BestFor(weights, front, run, Plan.Empty)), payoff);
    }

    private Sweep ByOneSolveEach(SearchContext context)
    {
        context.Remark(Scoreboard.FindingScales);
        var extremes = problem.Normalise ? Extremes.Search(solver, plain, context, later: grid.Count) : [];
        var payoff = problem.Normalise ? PayoffOf(extremes, extremes[0].Message) : null;

        var solves = new List<Result>();
        foreach (var weights in grid)
        {
            context.Remark($"weighting {solves.Count + 1} of {grid.Count}");
            var weighted = problem with { Weights = weights };
            var part = context.Part(solver, weighted, 1.0 / (grid.Count - solves.Count));
            solves.Add(part.Finish(solver.Search(payoff is null ? weighted : part.Normalise(payoff), part)));
            context.Report(solves.Count, solves[^1].WeightedValue ?? double.NaN);
            if (context.ShouldStop) break;
        }

        Result[] found = [.. solves.Concat(extremes).Where(result => result.IsValid)];
        if (found is [] && solves[0].Message is { } why) context.Explain(why);
        var front = context.Finish([.. found.Select(Credited)]);
        var results = solves.Select(own => BestFor(own.Problem.Weights, front, RunOf(own), own.Plan));
        return new Sweep(front, results, payoff);

        // A proof that rests on an invalid plan is none, and a message may be about a plan that was replaced.
        RunRecord RunOf(Result own) => found is [] ? own.Run : own.Run with
        {
            Proved = own.IsValid ? own.Run.Proved : null,
            WeightedBound = own.IsValid ? own.Run.WeightedBound : null,
            Message = Audience.HasStopped ? SearchContext.Stopped
                : Chosen(own.Problem.Weights, front, payoff).Plan == own.Plan ? own.Run.Message
                : null,
        };

        Plan Credited(Result one) => one.FoundBy is { } search ? context.Credit(one.Plan, search) : one.Plan;
    }

    /// <summary>The front's best member. What was proved for the weights holds for it, since it is no worse.</summary>
    private Result BestFor(IReadOnlyList<double> weights, Front front, RunRecord run, Plan otherwise)
    {
        var weighted = problem with { Weights = weights };
        if (front.Results.Count == 0) return new Result(weighted, Tidy.Plan(weighted, otherwise), run);

        var best = Chosen(weights, front, run.Payoff);
        return new Result(weighted, best.Plan, run with
        {
            FoundBy = best.FoundBy,
            ParetoOptimal = best.IsParetoOptimal,
            Proved = run.Proved == Status.Optimal ? run.Proved : null,
        });
    }

    private static Result Chosen(IReadOnlyList<double> weights, Front front, PayoffTable? payoff) =>
        front.BestFor(payoff?.RawWeights(weights) ?? weights);

    private PayoffTable PayoffOf(IEnumerable<Result> results, string? why) =>
        PayoffTable.OfResults(plain, results) ?? throw PayoffTable.Lacking(solver, why);
}
