namespace PackLab.Mip;

/// <summary>
/// A model with each continuous variable counted in whole steps of a grid, as CP-SAT needs. It has fewer solutions
/// than the original in most constraints and more in its equations, so nothing that is proved of it carries over.
/// </summary>
internal sealed class GridModel
{
    private readonly MipModel whole;
    private readonly double[] steps;

    public GridModel(MipModel model, double step)
    {
        whole = new MipModel(model.Name);
        steps = [.. model.Variables.Select(one => one.IsInteger ? 1 : model.OwnSteps.GetValueOrDefault(one, step))];
        foreach (var variable in model.Variables) AddCount(variable);
        foreach (var (name, constraint) in model.Constraints)
        {
            var difference = InSteps(constraint.Difference);
            if (Rounding(constraint, step) is not { } rounding)
            {
                whole.Add(name, new Constraint(difference, constraint.Relation));
                continue;
            }

            whole.Add(name, difference <= InSteps(rounding));
            whole.Add(name, difference >= -InSteps(rounding));
        }
    }

    /// <summary>Does a search of the original model on the grid. It comes back without a bound or a proof.</summary>
    public MipAnswer Search(Linear cost, Budget budget, double gap, double[]? start, Action<double?> tellBest)
    {
        var job = new MipJob(whole, InSteps(cost), budget)
        {
            Start = start?.Select(Count).ToArray(),
            Gap = gap,
            Tell = (best, _) => tellBest(best),
        };
        var found = new CpSat(IsOnGrid: true).Solve(job);
        return MipAnswer.Unfinished(found.Values?.Zip(steps, (count, step) => count * step).ToArray(), bound: null);

        // Halves all go up, so that values a whole number of steps apart stay so.
        double Count(double value, int index) => Math.Floor(Math.Round(value / steps[index], 4) + 0.5);
    }

    /// <summary>
    /// How far an equation may be missed: by default as far as the nearest point of the grid can be. Null for what
    /// the grid can keep exactly.
    /// </summary>
    private Linear? Rounding(Constraint constraint, double step)
    {
        if (constraint.Relation != Relation.Equal) return null;
        if (constraint.Rounding is { } stated) return step * stated;
        double? finest = constraint.Difference.Terms.Where(term => !term.Variable.IsInteger)
            .Min(term => (double?)Math.Abs(term.Factor * steps[term.Variable.Index]));
        return finest is { } move ? (Linear)(move / 2) : null;
    }

    /// <summary>A range that holds no point of the grid gets the one below it.</summary>
    private void AddCount(Variable variable)
    {
        double step = steps[variable.Index], upper = Math.Floor(Math.Round(variable.Upper / step, 6));
        whole.Whole(variable.Name, Math.Min(upper, Math.Round(variable.Lower / step, 6)), upper);
    }

    private Linear InSteps(Linear expression) => new(
        Array.ConvertAll(expression.Terms, term =>
            new Term(whole.Variables[term.Variable.Index], term.Factor * steps[term.Variable.Index])),
        expression.Constant);
}
