namespace PackLab.Mip;

/// <summary>
/// One run of a <see cref="MipMethod"/>: a model for each goal in turn. Only the checker's word makes a plan the best
/// so far, and only a bound that meets that plan's measured value makes a proof.
/// </summary>
internal sealed class MipSearch(MipMethod method, Problem problem, SearchContext context)
{
    public const string OnlyTheStart =
        "The plan is the warm start, by a heuristic of PackLab's. The model found none better.";

    public const string BestWhenExtended = "The plan is proved best in the extended model.";
    public const string NoneWhenExtended = "The extended model has no solution.";

    private const int MostConstraints = 500_000;

    /// <summary>
    /// Lets a limit that is met exactly pass the solver, and what passes the solver pass the checker.
    /// </summary>
    private const double Leeway = Precision.Slack / 2;

    private readonly Goal[] goals = problem.Weights.Count > 0
        ? [new Goal([.. problem.Objectives.Zip(problem.Weights.Select(weight => weight / UnitOf(problem)))])]
        : [.. problem.Objectives.Select(objective => new Goal([(objective, 1)]))];

    private Plan best = Plan.Empty;
    private double[]? bestValues;
    private Solution? latest;
    private long nodes;
    private bool hasSolved, isInfeasible;

    /// <summary>Whether the best plan is the model's own work, and not just the warm start.</summary>
    private bool improved;

    public MipModel Model()
    {
        OfferFirstPlans();
        var (model, _) = Build(problem, goals[0], complete: true) ?? throw new InputException(TooLarge);
        if (problem.Weights.Count > 0) model.Minimise(UnitOf(problem) * model.Objective);
        return model;
    }

    public Plan Run()
    {
        // A missing solver is an error even where time runs out before the first model.
        _ = Backend;
        OfferFirstPlans();
        if (IsExtended) context.Record("modelOptimal", 0);
        string? remark = PursueInTurn();
        context.Record("improved", improved ? 1 : 0);
        string?[] notes = [remark, bestValues is null || improved || IsExtended ? null : OnlyTheStart];
        if (notes.OfType<string>().Any()) context.Explain(string.Join(' ', notes.OfType<string>()));
        return best;
    }

    private IMipBackend Backend => field ??= method.CustomBackend ?? Backends.Find(method.Backend);

    private bool IsExtended => method.Extension is not null;

    private bool IsSpent => context.ShouldStop || nodes >= context.Budget.Work;

    private string? NotBuilt => !context.ShouldStop ? TooLarge
        : hasSolved ? null
        : "The search ended before the model was built.";

    private string? WhyNone => IsExtended && isInfeasible ? NoneWhenExtended : null;

    private string TooLarge => $"The model of {method.Name} would have over {MostConstraints} constraints.";

    /// <summary>
    /// The largest weight counts as 1, so that the tolerances mean the same whatever the weights' scale.
    /// </summary>
    private static double UnitOf(Problem problem) => problem.Weights.Max() is > 0 and var largest ? largest : 1;

    private void OfferFirstPlans()
    {
        if (!method.WarmStart || IsExtended) return;
        foreach (var plan in method.FirstPlans(problem, context)) Offer(plan);
    }

    /// <returns>What the user should know: why a model was not built, or what an extended one proved.</returns>
    private string? PursueInTurn()
    {
        // Without a plan, any will do at first. Finding one gets all the time, and ends as soon as it succeeds.
        if (bestValues is null && problem.Objectives.Count > 1)
        {
            if (Build(problem, new Goal([])) is not var (model, formulation)) return NotBuilt;
            if (Solve(model, formulation, share: 1).Value is null) return WhyNone;
        }

        bool proved = true;
        for (int stage = 0; stage < goals.Length; stage++)
        {
            // A model of its own for each goal, since what the earlier ones reached can make it much smaller.
            var reached = problem.Objectives.Take(stage)
                .Select((objective, earlier) => new Limit(objective, objective.AsCost(bestValues![earlier])));
            if (Build(problem.Within(reached), goals[stage]) is not var (model, formulation))
            {
                return NotBuilt;
            }

            proved &= Pursue(stage, model, formulation);
            if (bestValues is null) return WhyNone;
        }

        if (!proved) return null;
        if (IsExtended) context.Record("modelOptimal", 1);
        else context.ProveOptimal();
        return IsExtended ? BestWhenExtended : null;
    }

    /// <summary>A model that starts from the best plan; null if time ran out or it grew too large.</summary>
    private (MipModel Model, Formulation Formulation)? Build(Problem limited, Goal goal, bool complete = false)
    {
        var model = new MipModel(method.Name) { GridStep = GridSteps.OfCenters(problem) };
        model.Growing = () =>
        {
            bool hopeless = context.ShouldStop || model.Constraints.Count >= MostConstraints;
            if (hopeless) throw new OperationCanceledException();
        };
        try
        {
            var formulation = method.Extension is { } extension
                ? Extended(model, extension)
                : method.Formulate(limited, model, bestValues is null ? null : best);
            if (complete) formulation.Complete();
            model.Minimise(goal.In(formulation));
            foreach (var (objective, worst) in limited.Limits)
            {
                var value = objective.AsCost(1) * formulation.ValueOf(objective);
                model.Add($"limit_{Text.Of(objective)}", value <= objective.AsCost(worst) + Leeway);
            }

            var start = bestValues is null || IsExtended ? [] : formulation.Describe(best);
            foreach (var (variable, value) in start) model.StartAt(variable, value);
            if (model.Start.Count == 0 && latest is not null) StartLike(latest, model);
            return (model, formulation);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
        finally
        {
            model.Growing = null;
        }
    }

    /// <summary>Nothing that was reached so far shrinks it, so its indices mean the same for every goal.</summary>
    private Formulation Extended(MipModel model, Action<PackingModel> extension)
    {
        var formulation = method.Formulate(problem, model, known: null);
        formulation.IsExtended = true;
        var (objective, variables, constraints) = (model.Objective, model.Variables.Count, model.Constraints.Count);
        extension(new PackingModel(model, formulation));
        formulation.HasConstrainedLengths = model.Constraints.Skip(constraints)
            .SelectMany(row => row.Constraint.Difference.Terms)
            .Any(term => !term.Variable.IsInteger && term.Variable.Index < variables);
        return ReferenceEquals(objective, model.Objective) ? formulation : throw new InputException(
            "An extension adds variables and constraints. The objective is the problem's, so change it there.");
    }

    /// <summary>For a formulation that cannot describe a plan: its variables keep their whole values.</summary>
    private static void StartLike(Solution earlier, MipModel model)
    {
        foreach (var (old, variable) in earlier.Variables.Zip(model.Variables))
        {
            if (variable.IsInteger && variable.Name == old.Name) model.StartAt(variable, earlier[old]);
        }
    }

    /// <summary>Solves for one goal, and tells whether the best plan is proved best in it.</summary>
    private bool Pursue(int stage, MipModel model, Formulation formulation)
    {
        if (IsSpent) return false;

        // Half of what is left, so that a goal that cannot be proved does not starve the later ones.
        var solution = Solve(model, formulation, stage == goals.Length - 1 ? 1 : 0.5, Watcher(stage, formulation));
        if (!formulation.IsExact) return false;

        if (solution.Bound is not { } bound) return false;
        bool met = bestValues is not null && (solution.Status == MipStatus.Optimal
            ? MipSolve.Meets(bestValues[stage], bound)
            : Precision.Same(bestValues[stage], bound));
        // A bound beyond a checked plan is a numerical failure, and proves nothing.
        if (met || !(bound > bestValues?[stage])) ProveBound(stage, met ? bestValues![stage] : bound);
        return met;
    }

    /// <summary>Shows an audience the solver's own figures for a goal, until its plan can be checked.</summary>
    private Action<double?, double?>? Watcher(int stage, Formulation formulation)
    {
        if (context.Scoreboard is not { } board) return null;
        double unit = problem.Weights.Count > 0 ? UnitOf(problem) : 1;
        if (stage > 0) board.Pursue(problem.Objectives[stage]);
        board.Reached(unit * bestValues?[stage], null);
        return (cost, bound) => board.Reached(unit * cost, formulation.IsExact ? unit * bound : null);
    }

    private void ProveBound(int stage, double bound)
    {
        bool isWeighted = problem.Weights.Count > 0;
        bound = isWeighted ? bound * UnitOf(problem) : problem.Objectives[stage].AsCost(bound);
        if (IsExtended && stage == 0) context.Record("modelBound", bound);
        if (IsExtended) return;

        if (isWeighted) context.ProveWeightedBound(bound);
        else context.ProveBound(problem.Objectives[stage], bound);
    }

    /// <summary>Spends a share of the time and the work that are left, and offers the plan that it finds.</summary>
    private Solution Solve(MipModel model, Formulation formulation, double share, Action<double?, double?>? tell = null)
    {
        long? work = context.Budget.Work is { } most ? Math.Max(1, (long)((most - nodes) * share)) : null;
        var solution =
            new MipSolve(model, context.Share(share) with { Work = work }, Backend, gap: 0) { Tell = tell }.Run();
        hasSolved = true;
        context.Record("variables", model.Variables.Count);
        context.Record("constraints", model.Constraints.Count);
        context.Record("nodes", nodes += solution.Nodes);
        isInfeasible = solution.Status == MipStatus.Infeasible && formulation.IsExact && bestValues is null;
        if (isInfeasible && !IsExtended) context.ProveImpossible("The model has no solution.");
        if (solution.Value is null) return solution;

        latest = solution;
        improved |= Offer(formulation.Read(solution)) && !solution.IsStart;
        return solution;
    }

    /// <summary>Keeps a plan that is valid and no worse than the best, and tells whether it is better.</summary>
    private bool Offer(Plan plan)
    {
        var inspection = new Inspection(problem, Tidy.Plan(problem, plan));
        if (Checker.Check(inspection).Count > 0)
        {
            // Until there is a valid plan, one that shows what goes wrong is better than none.
            if (bestValues is null && best.Loads.Count == 0) best = plan;
            return false;
        }

        var figures = new Figures(inspection);
        double[] values = [.. goals.Select(goal => goal.Of(figures))];
        var (value, known) = values.Zip(bestValues ?? values)
            .FirstOrDefault(pair => !Precision.Same(pair.First, pair.Second));
        if (value > known) return false;

        bool isGain = bestValues is null || value < known;
        (best, bestValues) = (plan, values);
        context.Report(nodes, problem.Weights.Count > 0 ? values[0] * UnitOf(problem) : figures[problem.Objectives[0]]);
        return isGain;
    }

    /// <summary>A weighted sum of objectives, of which less is better.</summary>
    private sealed class Goal((Objective Objective, double Weight)[] parts)
    {
        public Linear In(Formulation formulation) => parts.Where(part => part.Weight != 0)
            .Sum(part => part.Objective.AsCost(part.Weight) * formulation.ValueOf(part.Objective));

        public double Of(Figures figures) =>
            parts.Aggregate(0.0, (sum, part) => sum + part.Objective.AsCost(part.Weight) * figures[part.Objective]);
    }
}
