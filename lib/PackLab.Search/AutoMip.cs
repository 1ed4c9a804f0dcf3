using System.ComponentModel;
using PackLab.Mip;
using PackLab.Search.ColumnGeneration;

namespace PackLab.Search;

/// <summary>
/// <see cref="Auto"/> with one more stage: where column generation chooses among loads, a MIP solver also tries.
/// </summary>
public sealed record AutoMip : Auto
{
    /// <summary>The solver behind the set-covering models. Default: SCIP.</summary>
    [Description("The solver behind the set-covering models")]
    public Backend Backend { get; init; }

    /// <inheritdoc/>
    public override string Summary => "The method auto, and a MIP solver that also chooses among the loads it finds.";

    internal override CoverSolver CoverSolver()
    {
        var backend = Backends.Find(Backend);
        return (columns, demand, start, budget) => new CoverModel(columns, demand).Solve(backend, budget, start);
    }
}
