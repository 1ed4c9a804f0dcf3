using PackLab.Search.Loading;

namespace PackLab.Search.Covering;

/// <summary>
/// Many containers of fixed size, each filled by the block search: for orders of few types of box with many copies.
/// It pursues only the first objective. A step of work is one greedy finish of a container, or setting one up.
/// </summary>
internal sealed record CoverSearch : Solver
{
    public override Features Handles => new BlockSearch().Handles
        | Features.Size | Features.Area | Features.ManyContainers | Features.ContainerTypes | Features.Count;

    internal override string? Refusal(Problem problem) => base.Refusal(problem) ?? Hold.Refusal(problem);

    protected internal override Plan Search(Problem problem, SearchContext context)
    {
        context.DefaultTo(Defaults.Time);
        return problem.BoxCount == 0 ? Plan.Empty : new Rounds(problem, context).Run();
    }
}
