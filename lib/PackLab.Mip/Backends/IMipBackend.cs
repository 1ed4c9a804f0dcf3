namespace PackLab.Mip;

/// <summary>
/// A solver of mixed-integer models. Give one of your own to <see cref="MipModel.SolveWith"/>, or to a method as its
/// <see cref="MipMethod.CustomBackend"/>. PackLab completes the warm start before the call, and checks and cleans the
/// solution after it.
/// </summary>
/// <remarks>
/// A solution that misses a constraint by more than 10⁻⁴ of its largest term is an error. After its integers are
/// rounded it must keep each constraint to 10⁻⁶, or it is dropped. A bound or a claim of infeasibility cannot be
/// checked, so pass on only what the solver has proved.
/// </remarks>
public interface IMipBackend
{
    /// <summary>Minimises within the job's limits. It may be called on several threads at once.</summary>
    /// <returns>What is known when it stops, also at a limit or on cancellation.</returns>
    /// <exception cref="BackendException">The solver failed. Any other exception is wrapped in one.</exception>
    MipAnswer Solve(MipJob job);
}

/// <summary>What a back end knows of a <see cref="MipJob"/> when it stops.</summary>
/// <param name="Status">
/// How it ended. <see cref="MipStatus.Infeasible"/> may also stand for "infeasible or unbounded".
/// <see cref="MipStatus.Optimal"/> counts as a proof only if the bound meets the value of the solution.
/// </param>
/// <param name="Values">The best solution, with a value for each column; null if there is none.</param>
/// <param name="Bound">A cost, with the job's constant, that no solution goes below; null if none is known.</param>
/// <param name="Nodes">The nodes of the search tree.</param>
public sealed record MipAnswer(MipStatus Status, double[]? Values = null, double? Bound = null, long Nodes = 0)
{
    internal static MipAnswer Nothing { get; } = new(MipStatus.NoneFound);

    /// <summary>The dual value of each row, for a linear program solved to the end.</summary>
    internal double[]? Prices { get; init; }

    /// <summary>The answer of a search that ended without a proof.</summary>
    internal static MipAnswer Unfinished(double[]? values, double? bound, long nodes = 0) =>
        new(values is null ? MipStatus.NoneFound : MipStatus.Feasible, values, bound, nodes);
}
