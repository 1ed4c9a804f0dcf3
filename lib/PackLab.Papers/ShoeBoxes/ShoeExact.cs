using PackLab.Mip;
using PackLab.Papers.ShoeBoxes;

namespace PackLab.Papers;

/// <summary>
/// Vieira and Carvalho's (2023) Algorithm 1, which proves the fewest cartons and then their least size or area. It is
/// for a handful of boxes, and stops after 60 s unless the budget sets a limit. A step of work is a node of one model.
/// </summary>
/// <remarks>
/// <para>The statistics are <c>bound</c>, from bin packing, and <c>rounds</c>, the values of K tried.</para>
/// <para>
/// The product of sides in (3) is exact. Binaries choose a carton's width and height among the sums of box sides, and
/// its length stays continuous. The model also requires a carton's volume to be at least that of its boxes, and sorts
/// the cartons by their first box. Neither changes the optimum.
/// </para>
/// <para>
/// Out of time, it returns its best plan with bounds. On CP-SAT it goes on to the next K when it finds no plan, and
/// proves nothing.
/// </para>
/// </remarks>
public sealed record ShoeExact : ShoeMethod
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(60);

    /// <inheritdoc cref="MipMethod.Extension"/>
    [OnlyInCode]
    public Action<PackingModel>? Extension { get; init; }

    /// <inheritdoc/>
    public override string Summary => "Vieira and Carvalho's exact algorithm for cartons cut to size.";

    private protected override IEnumerable<Load> Pack(Problem problem, Order order, SearchContext context)
    {
        context.DefaultTo(DefaultTime);
        var backend = FindBackend();
        bool startsWarm = WarmStart && Extension is null;
        var known = startsWarm ? FirstLayouts.Cartons(order, context) : [];
        int bound = BinPacking.Solve(order, order.Capacity, null, context.Share(0.25), this).Bound;
        context.Record("bound", bound);

        // A grid, or a choice of sides that is not exact, can show that it holds no plan with K cartons. That lets the
        // search go on, but proves nothing.
        bool isProved = true;
        for (int cartons = bound; cartons <= order.MostCartons; cartons++)
        {
            if (isProved && Extension is null) context.ProveBound(Objective.Cost, cartons * order.Carton.Cost);
            context.Record("rounds", cartons - bound + 1);
            var last = problem.Objectives[^1];
            var part = problem with
            {
                Boxes = order.Types,
                Containers = [order.Carton with { Count = cartons }],
                Objectives = [last],
            };
            var model = new Parametric(order, cartons, known)
            {
                CustomBackend = backend,
                WarmStart = WarmStart,
                Extension = Extension,
            };
            var result = context.Solve(model, part, share: 1);
            if (result is { Status: Status.Impossible } or { Message: MipSearch.NoneWhenExtended }) continue;
            bool foundNone = result is { Status: Status.NoneFound, Message: null } && !context.ShouldStop;
            if (foundNone && (backend is CpSat || Extension is not null))
            {
                isProved = false;
                continue;
            }

            if (!result.IsValid)
            {
                string reason = result.Message ?? $"The model found no plan with {cartons} cartons.";
                context.Explain(startsWarm ? $"{reason} {MipSearch.OnlyTheStart}" : reason);
                return known;
            }

            if (Extension is not null)
            {
                isProved &= result.Statistics["modelOptimal"] == 1;
                context.Record("modelOptimal", isProved ? 1 : 0);
                if (isProved) context.Explain(MipSearch.BestWhenExtended);
                return result.Plan.Loads;
            }

            if (result.Message is { } message) context.Explain(message);
            if (isProved) context.ProveBound(last, result.Bounds[last]);
            if (isProved && result.Status == Status.Optimal) context.ProveOptimal();
            return result.Plan.Loads;
        }

        if (isProved && Extension is not null) context.Explain(MipSearch.NoneWhenExtended);
        else if (isProved) context.ProveImpossible("The boxes do not fit in the containers at hand.");
        else if (backend is not CpSat) context.Explain("No plan was found with the sides that the model can choose.");
        else context.Explain("No plan was found on the grid. The back end scip can tell whether there is one.");
        return [];
    }

    /// <summary>CLP₂-r for one K.</summary>
    private sealed record Parametric : MipMethod
    {
        private readonly Order order;
        private readonly int cartons;
        private readonly IReadOnlyList<Load> start;

        public Parametric(Order order, int cartons, IReadOnlyList<Load> start) =>
            (this.order, this.cartons, this.start) = (order, cartons, start);

        public override string Name => "shoe-exact";

        public override Features Handles => Order.Handled;

        protected internal override Formulation Formulate(Problem problem, MipModel model, Plan? known) =>
            new ParametricModel(model, order, cartons, problem.Objectives[0], ordersCartons: Extension is null);

        protected internal override IEnumerable<Plan> FirstPlans(Problem problem, SearchContext context) =>
            start.Count <= cartons ? [new Plan(start)] : [];
    }
}
