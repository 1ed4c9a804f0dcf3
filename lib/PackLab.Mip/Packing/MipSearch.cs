namespace PackLab.Mip;

/// <summary>
/// One run of a <see cref="MipMethod"/>: a solve for each goal in turn. Only the checker's word makes a plan the best
/// so far, and only a bound that meets that plan's measured value makes a proof.
/// </summary>
internal sealed class MipSearch(MipMethod method, Problem problem, SearchContext context)
{
    private const int MostConstraints = 500_000;

    /// <summary>
    /// Lets a limit that is met exactly pass the solver, and what passes the solver pass the checker.
    /// </summary>
    private const double Leeway = Precision.Slack / 2;

    private readonly MipModel model = new(method.Name);
    private readonly Goal[] goals = problem.Weights.Count > 0
        ? [new Goal([.. problem.Objectives.Zip(problem.Weights.Select(weight => weight / UnitOf(problem)))])]
        : [.. problem.Objectives.Select(objective => new Goal([(objective, 1)]))];

    private Plan best = Plan.Empty;
    private double[]? bestValues;
    private long nodes;

    public MipModel Model()
    {
        var formulation = Build() ?? throw new InputException(TooLarge);
        model.Minimise((problem.Weights.Count > 0 ? UnitOf(problem) : 1) * goals[0].In(formulation));
        return model;
    }

    public Plan Run()
    {
        if (Build() is not { } formulation)
        {
            context.Explain(context.ShouldStop ? "The search ended before the model was built." : TooLarge);
            return best;
        }

        context.Record("variables", model.Variables.Count);
        context.Record("constraints", model.Constraints.Count);
        bool proved = formulation.IsExact;
        for (int stage = 0; stage < goals.Length; stage++)
        {
            proved &= Pursue(stage, formulation);
            if (bestValues is null) return best;
            model.Add($"keep_goal[{stage + 1}]", goals[stage].In(formulation) <= bestValues[stage] + Leeway);
        }

        if (proved) context.ProveOptimal();
        return best;
    }

    private string TooLarge => $"The model of {method.Name} would have over {MostConstraints} constraints.";

    /// <summary>
    /// The largest weight counts as 1, so that the tolerances mean the same whatever the weights' scale.
    /// </summary>
    private static double UnitOf(Problem problem) => problem.Weights.Max() is > 0 and var largest ? largest : 1;

    /// <summary>Fills the model; null if time ran out or it grew too large.</summary>
    private Formulation? Build()
    {
        foreach (var plan in method.FirstPlans(problem, context)) Offer(plan);
        model.Growing = () =>
        {
            bool hopeless = context.ShouldStop || model.Constraints.Count >= MostConstraints;
            if (hopeless) throw new OperationCanceledException();
        };
        try
        {
            var formulation = method.Formulate(problem, model, bestValues is null ? null : best);
            foreach (var (objective, worst) in problem.Limits)
            {
                var value = objective.AsCost(1) * formulation.ValueOf(objective);
                model.Add($"limit_{Text.Of(objective)}", value <= objective.AsCost(worst) + Leeway);
            }

            var start = bestValues is null ? [] : formulation.Describe(best);
            foreach (var (variable, value) in start) model.StartAt(variable, value);
            return formulation;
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

    /// <summary>Solves for one goal, and tells whether the best plan is proved best in it.</summary>
    private bool Pursue(int stage, Formulation formulation)
    {
        if (context.ShouldStop || nodes >= context.Budget.Work) return false;
        model.Minimise(goals[stage].In(formulation));
        var solution = model.Solve(Share(isLast: stage == goals.Length - 1), method.Backend);
        context.Record("nodes", nodes += solution.Nodes);
        if (solution.Value is not null && Offer(formulation.Read(solution))) model.StartFrom(solution);
        if (!formulation.IsExact) return false;

        if (solution.Status == MipStatus.Infeasible && bestValues is null)
        {
            context.ProveImpossible("The model has no solution.");
        }

        if (solution.Bound is not { } bound) return false;
        bool met = bestValues is not null && (solution.Status == MipStatus.Optimal
            ? MipSolve.Meets(bestValues[stage], bound)
            : Precision.Same(bestValues[stage], bound));
        // A bound beyond a checked plan is a numerical failure, and proves nothing.
        if (met || !(bound > bestValues?[stage])) ProveBound(stage, met ? bestValues![stage] : bound);
        return met;
    }

    private void ProveBound(int stage, double bound)
    {
        if (problem.Weights.Count > 0) context.ProveWeightedBound(bound * UnitOf(problem));
        else context.ProveBound(problem.Objectives[stage], problem.Objectives[stage].AsCost(bound));
    }

    /// <summary>Half of what is left, so that a goal that cannot be proved does not starve the later ones.</summary>
    private Budget Share(bool isLast)
    {
        int parts = isLast || bestValues is null ? 1 : 2;
        return context.Share(1.0 / parts) with
        {
            Work = context.Budget.Work is { } work ? Math.Max(1, (work - nodes) / parts) : null,
        };
    }

    /// <summary>Keeps a plan that is valid and no worse than the best, and tells whether it did.</summary>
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

        (best, bestValues) = (plan, values);
        context.Report(nodes, problem.Weights.Count > 0 ? values[0] * UnitOf(problem) : figures[problem.Objectives[0]]);
        return true;
    }

    /// <summary>A weighted sum of objectives, of which less is better.</summary>
    private sealed class Goal((Objective Objective, double Weight)[] parts)
    {
        public Linear In(Formulation formulation) =>
            parts.Sum(part => part.Objective.AsCost(part.Weight) * formulation.ValueOf(part.Objective));

        public double Of(Figures figures) =>
            parts.Aggregate(0.0, (sum, part) => sum + part.Objective.AsCost(part.Weight) * figures[part.Objective]);
    }
}
