namespace PackLab.Mip;

/// <summary>
/// What both ways to Gurobi share: the parameters, the start, and the meaning of a status. No real Gurobi has run
/// them, so each use must stand in the list below, with the source that it was checked against.
/// </summary>
/// <remarks>
/// <list type="bullet">
/// <item>The parameters TimeLimit, NodeLimit, Threads, Seed, MIPGap, FeasibilityTol, IntFeasTol and OutputFlag, with
/// their types and ranges: the manual of version 11.</item>
/// <item>The parameters InputFile, ResultFile, SolFiles, LogFile and LogToConsole of gurobi_cl: the same manual, and
/// its page on the command line.</item>
/// <item>Set, Start and Dispose of GRBEnv; the constructor from a file, Read, Set, Optimize, Terminate, Write and
/// Dispose of GRBModel; and GRBException.ErrorCode: the .NET reference. The constructor of an empty GRBEnv is from
/// Gurobi's own example.</item>
/// <item>The attributes Status, SolCount, ObjBound and NodeCount: the manual of version 11.</item>
/// <item>The status codes of <see cref="Ending"/>: the manual up to code 10, and from 11 on its table as other projects
/// quote it. Any other code is a failure.</item>
/// <item>Error 10005, for an attribute that is not available: Gurobi's constants, as other projects list them.</item>
/// <item>The model as MPS, the start as MST and the solution as SOL: the manual. The MPS markers and bounds follow what
/// other projects report of Gurobi's reader.</item>
/// <item>The lines of gurobi_cl's log with the start of the search, its progress, the status, the nodes, the best
/// objective and bound, and errors: published logs, and the patterns of Gurobi's own gurobi-logtools.</item>
/// <item>That an interrupt makes gurobi_cl end its search and write its result: published logs, and one other project's
/// use. If it does not, it is killed.</item>
/// </list>
/// <para>The tests' stand-ins were written from these sources. They solve each model through SCIP, and act out a
/// missing licence, a silent licence server, a model that is too large, a lack of memory, numerical trouble, a crash, a
/// hang and damaged files.</para>
/// </remarks>
internal abstract class GurobiBackend(string location) : FileBackend(Backend.Gurobi.Title(), location)
{
    /// <summary>Gurobi's optimization status codes, but for those that are failures.</summary>
    protected enum Ending
    {
        Optimal = 2,
        Infeasible = 3,
        InfeasibleOrUnbounded = 4,
        Unbounded = 5,
        IterationLimit = 7,
        NodeLimit = 8,
        TimeLimit = 9,
        SolutionLimit = 10,
        Interrupted = 11,
        ObjectiveLimit = 15,
        WorkLimit = 16,
        MemoryLimit = 17,
    }

    protected static IEnumerable<(string Name, string Value)> Parameters(MipJob job)
    {
        (string Name, double? Value)[] parameters =
        [
            ("TimeLimit", job.Remaining?.TotalSeconds),
            ("NodeLimit", job.Budget.Work),
            ("Threads", Math.Min(job.Budget.Threads, Environment.ProcessorCount)),
            ("Seed", job.Budget.Seed),
            ("MIPGap", Math.Min(job.Gap, 1e100)),
            ("FeasibilityTol", MipSolve.Tolerance),
            ("IntFeasTol", MipSolve.Tolerance),
        ];
        return parameters.Where(one => one.Value is not null)
            .Select(one => (one.Name, FileNames.Exact(one.Value!.Value)));
    }

    /// <returns>The path of the start's file; null if the job has no start.</returns>
    protected static string? WriteStart(MipJob job, string folder)
    {
        if (job.Start is not { } values) return null;
        string path = Path.Combine(folder, "start.mst");
        File.WriteAllLines(path, LinesOf(values));
        return path;
    }

    /// <summary>
    /// Even "unbounded" does not say that there is a solution, so it is passed on as "infeasible or unbounded".
    /// </summary>
    protected static MipAnswer Answer(Ending ending, Func<MipAnswer> read) => ending switch
    {
        Ending.Infeasible or Ending.InfeasibleOrUnbounded or Ending.Unbounded => new MipAnswer(MipStatus.Infeasible),
        Ending.Optimal => read() with { Status = MipStatus.Optimal },
        _ => read(),
    };

    protected static double[] ReadSolution(MipJob job, string folder) => ValuesIn(TextOf(folder, SolutionFile), job)
        ?? throw new BackendException("Gurobi found a solution, but did not write all of it.");
}
