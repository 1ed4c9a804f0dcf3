namespace PackLab.Mip;

/// <summary>The solver behind a model. For any other, write an <see cref="IMipBackend"/>.</summary>
/// <remarks>
/// <para>Nothing loads a solver until a model is solved. Under a limit on work, each back end uses one thread, so that
/// the run can be repeated. <c>shoe-short</c> and <c>shoe-homogeneous</c> always give a model one thread, and spend the
/// budget's threads on several cartons at once.</para>
/// <para>HiGHS and Gurobi get the model and the start as files in a temporary folder, and a program is started through
/// no shell. They get the time limit, the node limit, the threads, the seed and the gap, and tolerances of 10⁻⁷ as SCIP
/// has.</para>
/// <para>Ctrl-C, SIGTERM, SIGHUP, SIGQUIT and an unhandled exception stop these two solvers and remove the folder
/// before they can end your program. If your program handles the signal and goes on, it must cancel the budget's token
/// to get the solution so far. Otherwise the solve ends with an error, so that it cannot pass for a whole one. A
/// process that is killed outright or crashes in native code leaves its folder behind, and its solver running up to the
/// time limit.</para>
/// </remarks>
public enum Backend
{
    /// <summary>SCIP, which comes with PackLab. It uses one thread.</summary>
    /// <remarks>
    /// It reports each solution and bound as it finds them. So if it has not stopped half a second after it was told
    /// to, it is left to end in the background, and nothing is lost.
    /// </remarks>
    Scip,

    /// <summary>CP-SAT, which comes with PackLab. It searches continuous variables on a grid.</summary>
    /// <remarks>
    /// <para>It uses the budget's threads, and takes integer variables with bounds within ±10⁷. If it is slow to stop,
    /// it is left to end in the background while it has no solution, and is waited for once it has one.</para>
    /// <para>On the grid of <see cref="MipModel.GridStep"/>, an equation with continuous variables may be missed by
    /// half a step. Afterwards the integers are fixed and a linear program sets the rest, and a solution that holds
    /// only on the grid is dropped. The status is <see cref="MipStatus.Feasible"/> or
    /// <see cref="MipStatus.NoneFound"/>, without a bound. SCIP completes a partial warm start, which is then rounded
    /// to the grid. Linear relaxations are switched off, since those of big-M constraints tell next to nothing.</para>
    /// <para>The shoe and pallet models take as their step the largest length that measures every side. It is coarsened
    /// if a wall would have over a million steps: sides then round up, and a tight fit can be missed. Other models may
    /// have a center of gravity, and take half of that step, divided by ten until the longest wall has 1,000
    /// steps.</para>
    /// </remarks>
    CpSat,

    /// <summary>
    /// Your own Gurobi: the package <c>Gurobi.Optimizer</c> if the program references it, and otherwise
    /// <c>gurobi_cl</c> from the PATH or <c>GUROBI_HOME</c>.
    /// </summary>
    /// <remarks>
    /// <para>No real Gurobi has been run: both ways are tested against stand-ins. It uses the budget's threads, up to
    /// the number of cores, and finds its licence as it always does. The package is bound at run time, in any version,
    /// and Gurobi's .NET assembly serves too if it is loaded.</para>
    /// <para>The package is told to terminate on cancellation or right at the time limit, and is waited for.
    /// <c>gurobi_cl</c> is interrupted on cancellation or a quarter of a second after the limit. Its own clock starts
    /// only with its search, so after a slow start that is the usual ending. If it still runs half a second later, and
    /// on Windows at once, it is killed, and its last solution and bound are read from its files and its log. If it has
    /// not begun to search 10 s after the limit, as when a licence server does not answer, the solve is an
    /// error.</para>
    /// </remarks>
    Gurobi,

    /// <summary>Your own install of HiGHS: the program <c>highs</c> from the PATH.</summary>
    /// <remarks>
    /// It is tested with version 1.15.1, and also works with 1.9 and 1.12. It gets the budget's threads, of which its
    /// tree search uses one. It heeds no interrupt, so on cancellation or a quarter of a second after the time limit it
    /// is killed, and its last solution and bound are read from its files and its log.
    /// </remarks>
    Highs,
}
