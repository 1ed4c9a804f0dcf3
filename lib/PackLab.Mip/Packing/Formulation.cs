namespace PackLab.Mip;

/// <summary>What ties a <see cref="MipModel"/> to a packing problem: its objectives, and plans in and out.</summary>
public abstract class Formulation
{
    /// <summary>
    /// Whether the model holds a best plan of the problem, if there is any plan. Default true. If false, as with
    /// positions on a coarse grid, its bounds and proofs say nothing about the problem and are not passed on.
    /// </summary>
    public virtual bool IsExact => true;

    /// <summary>Whether a user has added constraints, which a box that is moved afterwards might break.</summary>
    internal bool IsExtended { get; set; }

    /// <summary>Whether those constraints reach a continuous variable, such as a position or a side.</summary>
    internal bool HasConstrainedLengths { get; set; }

    /// <summary>One of the problem's objectives, in the model's variables.</summary>
    public abstract Linear ValueOf(Objective objective);

    /// <summary>The plan that a solution stands for.</summary>
    public abstract Plan Read(Solution solution);

    /// <summary>Values of variables that stand for a valid plan, to start from. Default: none.</summary>
    public virtual IEnumerable<(Variable Variable, double Value)> Describe(Plan plan) => [];

    /// <summary>Adds what it has put off until <see cref="ValueOf"/> asks for it, so that a reader sees all.</summary>
    internal virtual void Complete()
    {
    }

    /// <summary>Gives its variables the symbols that they have in its paper.</summary>
    internal virtual void NameVariables(PackingModel names)
    {
    }
}
