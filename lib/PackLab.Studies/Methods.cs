using PackLab.Papers;
using PackLab.Search;

namespace PackLab.Studies;

/// <summary>The library's methods by name, each with its default parameters.</summary>
public static class Methods
{
    private static readonly Solver[] Specific =
        [new Hga(), new BalancedMip(), new FamilyExact(), new FamilyMip(), new TwoPhase()];

    /// <summary>The best that the library can do for a problem.</summary>
    public static Solver Auto { get; } = new FirstThatHandles();

    /// <summary>Every method, <see cref="Auto"/> first.</summary>
    public static IReadOnlyList<Solver> All { get; } = [Auto, .. Specific];

    /// <summary>The method of this name, in any letter case.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static Solver Named(string name) =>
        All.FirstOrDefault(method => method.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"There is no method '{name}'. {Suggestion.For(name, All.Select(method => method.Name))}");

    private sealed record FirstThatHandles : Solver
    {
        private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(10);

        public override string Name => "auto";

        public override string Summary => "The first of the other methods that handles the problem, for at most 10 s.";

        public override Features Handles => Specific.Aggregate(Features.None, (all, method) => all | method.Handles);

        protected internal override Plan Search(Problem problem, SearchContext context) =>
            Choose(problem, context).Search(problem, context);

        protected internal override IReadOnlyList<Plan> SearchFront(Problem problem, SearchContext context) =>
            Choose(problem, context).SearchFront(problem, context);

        internal override Plan SearchNormalised(Problem problem, SearchContext context) =>
            Choose(problem, context).SearchNormalised(problem, context);

        private static Solver Choose(Problem problem, SearchContext context)
        {
            var needs = problem.Needs();
            var method = Specific.FirstOrDefault(one => one.Handles.HasFlag(needs) && one.Refusal(problem) is null)
                ?? throw new InputException($"No one method handles all of: {needs.InWords()}, at this size.");
            context.DefaultTo(DefaultTime);
            return method;
        }
    }
}
