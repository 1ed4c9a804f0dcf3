using PackLab.Search.BlockBeam;

namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// Many containers of fixed size, each filled by the block search: for orders of few types of box with many copies.
/// It pursues only the first objective. A step of work is one greedy finish of a container, or setting one up.
/// </summary>
/// <remarks>
/// Under the objective load, it also refills single containers from the boxes left out. With shipments it takes part
/// even for one container, to choose those that should fit.
/// </remarks>
internal sealed record ColumnGenerationSearch(Auto Auto) : StepwiseSolver
{
    public override Features Handles => Defaults.Blocks.Handles
        | Features.Size | Features.Area | Features.ManyContainers | Features.ContainerTypes | Features.Count
        | Features.Shipment;

    public override bool HandlesRule(PackingRule rule) => Defaults.Blocks.HandlesRule(rule);

    internal override string? Refusal(Problem problem) => base.Refusal(problem) ?? BlockProblem.Refusal(problem);

    public override IEnumerable<Turn> Turns(Problem problem, SearchContext context) =>
        new ColumnGenerationRun(Auto, problem, context).Turns();
}
