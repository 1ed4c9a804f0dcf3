using System.ComponentModel;

namespace PackLab.Mip;

/// <summary>
/// A packing method that solves a model. Write <see cref="Formulate"/>; priorities, weights, limits, the warm start
/// and the proofs are then taken care of. A step of work is a node of the search tree.
/// </summary>
/// <remarks>
/// <para>It minimises the weighted sum, or each objective in turn, and keeps the problem's limits. Each objective gets
/// a model of its own, which starts from the best plan so far, and each but the last gets half of what is left of the
/// budget. With several objectives and no first plan, a model first looks for any plan at all. <see cref="FirstPlans"/>
/// and <see cref="Formulation.Describe"/> provide the warm start, and a result that is only its warm start says so in
/// its message.</para>
/// <para>It keeps a plan only if the checker passes it, and calls it optimal only if its measured value meets the
/// solver's bound to within 10⁻⁵. It gives up on a model of over 500,000 constraints, and returns the first
/// plan.</para>
/// <para>The statistics are the <c>variables</c> and <c>constraints</c> of the last model solved; <c>nodes</c>; and
/// <c>improved</c>, which is 0 if the model found no plan or none better than its warm start, and otherwise 1.</para>
/// </remarks>
public abstract record MipMethod : Solver
{
    /// <summary>The solver behind the model. Default: SCIP.</summary>
    [Description("The solver behind the model")]
    public Backend Backend { get; init; }

    /// <summary>A solver of your own, in place of <see cref="Backend"/>. Default: none.</summary>
    /// <remarks>
    /// A result lists it among its parameters. A study with it runs on this machine, and never takes its runs from the
    /// store.
    /// </remarks>
    [OnlyInCode]
    public IMipBackend? CustomBackend { get; init; }

    /// <summary>
    /// If false, <see cref="FirstPlans"/> is not asked, and the model finds every plan by itself. Default true.
    /// </summary>
    [Description("Whether the model starts from a plan by a heuristic of PackLab's")]
    public bool WarmStart { get; init; } = true;

    /// <summary>
    /// Adds variables and constraints of your own, to each model that a solve builds. Default: none. With it there is
    /// no warm start, which might break them.
    /// </summary>
    /// <remarks>
    /// The model then holds only some of the problem's plans, so its proofs do not become the result's status and
    /// bounds. The message tells of them, as do the statistics <c>modelOptimal</c> and <c>modelBound</c>.
    /// </remarks>
    [OnlyInCode]
    public Action<PackingModel>? Extension { get; init; }

    /// <summary>The time limit where the budget sets no limit. Default 60 s.</summary>
    public virtual TimeSpan DefaultTime => TimeSpan.FromSeconds(60);

    /// <summary>
    /// Its model of a problem, to read, export or extend. The objective is the weighted sum, or without weights the
    /// first in priority.
    /// </summary>
    /// <exception cref="InputException">
    /// The method does not handle the problem, its weights are to be normalised, or the model is too large.
    /// </exception>
    public MipModel ModelOf(Problem problem) => problem.Normalise
        ? throw new InputException("Normalised weights are known only after solving. Give a model raw weights.")
        : new MipSearch(this, problem, Start(problem, null)).Model();

    /// <summary>
    /// Adds the problem's variables and constraints to an empty model. It sets no objective. It is called anew for
    /// each solve, as for each objective that is pursued in turn.
    /// </summary>
    /// <param name="problem">What to pack. Its limits hold what was reached in earlier objectives.</param>
    /// <param name="model">The model to fill. Its <see cref="MipModel.GridStep"/> suits the problem's lengths.</param>
    /// <param name="known">The best valid plan so far, if any. Worse plans may be cut off.</param>
    protected internal abstract Formulation Formulate(Problem problem, MipModel model, Plan? known);

    /// <summary>
    /// Quick plans, the best of which is the warm start and the answer of last resort. Default: none.
    /// </summary>
    protected internal virtual IEnumerable<Plan> FirstPlans(Problem problem, SearchContext context) => [];

    /// <inheritdoc/>
    protected internal override Plan Search(Problem problem, SearchContext context)
    {
        context.DefaultTo(DefaultTime);
        return new MipSearch(this, problem, context).Run();
    }
}
