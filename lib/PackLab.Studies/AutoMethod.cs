using PackLab.Papers;
using PackLab.Search;
using PackLab.Search.Loading;
using PackLab.Search.Patterns;

namespace PackLab.Studies;

/// <summary>Hands a problem to the best method that takes it.</summary>
internal sealed record AutoMethod : Solver
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(10);
    private static readonly BlockSearch Loader = new();
    private static readonly Solver[] BestFirst =
        [Loader, new PatternSearch(), new FamilyExact(), new TwoPhase(), new Layers(), new FamilyMip()];

    public override string Name => "auto";

    public override string Summary => "The best of the library's methods for the problem, for at most 10 s.";

    public override Features Handles => BestFirst.Aggregate(Features.None, (all, method) => all | method.Handles);

    public override Features LeavesToLuck =>
        BestFirst.Aggregate(Features.None, (all, method) => all | method.LeavesToLuck) & ~Handles;

    internal override string? Refusal(Problem problem) => base.Refusal(problem)
        ?? (Takers(problem).Any() ? null : Mismatch(problem));

    protected internal override Plan Search(Problem problem, SearchContext context) =>
        Choose(problem, context).Search(problem, context);

    protected internal override IReadOnlyList<Plan> SearchFront(Problem problem, SearchContext context) =>
        Choose(problem, context).SearchFront(problem, context);

    internal override Plan SearchNormalised(Problem problem, SearchContext context) =>
        Choose(problem, context).SearchNormalised(problem, context);

    /// <summary>What the problem would have to do without, for the method that comes nearest to taking it.</summary>
    private static string Mismatch(Problem problem)
    {
        var needs = problem.Needs();
        if (problem.MayLeaveBoxes && Loader.Handles.HasFlag(needs) && Loader.Refusal(problem) is { } why) return why;

        var lacking = BestFirst.Select(method => needs & ~(method.Handles | method.LeavesToLuck))
            .Where(missing => missing != Features.None).DefaultIfEmpty().MinBy(missing => int.PopCount((int)missing));
        return $"No method handles all of this at once: {needs.InWords()}."
            + (lacking == Features.None ? "" : $" Try it without {lacking.InWords()}.");
    }

    private static IEnumerable<Solver> Takers(Problem problem) =>
        BestFirst.Where(method => method.Refusal(problem) is null);

    /// <summary>A method that keeps every rule goes before one that leaves some to luck.</summary>
    private static Solver Choose(Problem problem, SearchContext context)
    {
        var needs = problem.Needs();
        context.DefaultTo(DefaultTime);
        return Takers(problem).OrderBy(method => !method.Handles.HasFlag(needs)).First();
    }
}
