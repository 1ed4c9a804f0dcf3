namespace PackLab;

/// <summary>The weighted-sum method: one solve for each point of a grid over the weights that add up to 1.</summary>
public static class WeightSweep
{
    private const int MostPoints = 100_000;

    /// <summary>Every list of weights that are multiples of 1 / <paramref name="divisions"/> and add up to 1.</summary>
    /// <exception cref="InputException">A count is below 1, or the grid would have over 100,000 points.</exception>
    public static IReadOnlyList<IReadOnlyList<double>> Grid(int objectives, int divisions)
    {
        const int most = Validation.MaxObjectives;
        if (objectives < 1 || objectives > most || divisions is < 1 or >= MostPoints)
        {
            throw new InputException(
                $"A grid of weights needs 1 to {most} objectives, and 1 to {MostPoints - 1} divisions.");
        }

        double[][] grid = [.. WeightSimplex.Grid(objectives, divisions).Take(MostPoints + 1)];
        return grid.Length <= MostPoints
            ? grid
            : throw new InputException($"The grid would have over {MostPoints} points. Use fewer divisions.");
    }

    /// <summary>Solves a problem for each point of a <see cref="Grid"/>, in its order.</summary>
    /// <param name="solver">Any method that handles weights.</param>
    /// <param name="problem">What to pack. If it says to normalise, one payoff table serves the whole sweep.</param>
    /// <param name="divisions">How many steps lead from a weight of 0 to one of 1.</param>
    /// <param name="budget">What the whole sweep may spend. Points that it does not reach are left out.</param>
    /// <returns>A result for each point, with its weights in <see cref="Result.Problem"/>.</returns>
    /// <exception cref="InputException">As <see cref="PayoffTable.Of"/> and <see cref="Grid"/>.</exception>
    public static IReadOnlyList<Result> Solve(Solver solver, Problem problem, int divisions, Budget? budget = null)
    {
        var grid = Grid(problem.Unweighted().Validated().Objectives.Count, divisions);
        var context = solver.Start(problem with { Weights = grid[0] }, budget);
        var payoff = problem.Normalise ? PayoffTable.Search(solver, problem.Unweighted(), context, grid.Count) : null;

        var results = new List<Result>();
        foreach (var weights in grid)
        {
            var weighted = problem with { Weights = weights };
            var part = context.Part(solver, weighted, 1.0 / (grid.Count - results.Count));
            results.Add(part.Finish(solver.Search(payoff is null ? weighted : part.Normalise(payoff), part)));
            context.Report(results.Count, results[^1].WeightedValue ?? double.NaN);
            if (context.ShouldStop) break;
        }

        return results;
    }
}
