namespace PackLab.Mip;

/// <summary>A mixed-integer linear model: variables, constraints and an objective. It holds no solver.</summary>
/// <param name="name">Its name in exported files.</param>
public sealed class MipModel(string name = "model")
{
    private readonly List<Variable> variables = [];
    private readonly List<(string Name, Constraint Constraint)> constraints = [];

    /// <summary>Its name in exported files.</summary>
    public string Name { get; } = name;

    /// <summary>In the order they were made.</summary>
    public IReadOnlyList<Variable> Variables => variables;

    /// <summary>In the order they were added.</summary>
    public IReadOnlyList<(string Name, Constraint Constraint)> Constraints => constraints;

    /// <summary>What it minimises or maximises. Default: 0, so that any solution will do.</summary>
    public Linear Objective { get; private set; } = 0;

    /// <summary>Whether more of the objective is better.</summary>
    public bool Maximises { get; private set; }

    /// <summary>
    /// The spacing of the grid on which CP-SAT searches the continuous variables. A solve on a grid gives no bound and
    /// no proof. Null, the default, makes CP-SAT refuse such variables. The other back ends use no grid.
    /// </summary>
    /// <exception cref="InputException">It is not a finite number above 0.</exception>
    public double? GridStep
    {
        get;
        set => field = value is null or (> 0 and < double.PositiveInfinity)
            ? value
            : throw new InputException($"The grid's step must be a finite number above 0, not {Text.Of(value.Value)}.");
    }

    /// <summary>The objective, with its sign such that less is better.</summary>
    internal Linear Cost => Maximises ? -Objective : Objective;

    /// <summary>Variables that are not lengths, such as areas, with the steps that they take on the grid.</summary>
    internal Dictionary<Variable, double> OwnSteps { get; } = [];

    internal Dictionary<Variable, double> Start { get; } = [];

    /// <summary>Is called for each new constraint, and may throw to end the building of a hopeless model.</summary>
    internal Action? Growing { get; set; }

    /// <summary>A new variable that is 0 or 1.</summary>
    public Variable Binary(string name) => Whole(name, 0, 1);

    /// <summary>A new variable that takes whole values.</summary>
    /// <exception cref="InputException">No value lies within the bounds.</exception>
    public Variable Whole(string name, double lower = 0, double upper = double.PositiveInfinity) =>
        New(name, Math.Ceiling(lower), Math.Floor(upper), isInteger: true);

    /// <summary>A new continuous variable.</summary>
    /// <exception cref="InputException">No value lies within the bounds.</exception>
    public Variable Real(string name, double lower = 0, double upper = double.PositiveInfinity) =>
        New(name, lower, upper, isInteger: false);

    /// <summary>Adds a constraint, as in <c>model.Add("payload", 3 * x + 5 * y &lt;= 12)</c>.</summary>
    /// <exception cref="InputException">It has another model's variable, or a number that is not finite.</exception>
    public void Add(string name, Constraint constraint)
    {
        Growing?.Invoke();
        Validate(name, constraint.Difference);
        constraints.Add((name, constraint));
    }

    /// <summary>Sets the objective, in place of any earlier one.</summary>
    public void Minimise(Linear objective) => (Objective, Maximises) = (Validate("objective", objective), false);

    /// <summary>Sets the objective, in place of any earlier one.</summary>
    public void Maximise(Linear objective) => (Objective, Maximises) = (Validate("objective", objective), true);

    /// <summary>
    /// Suggests a value for a warm start. Solving works out the variables that have none, and drops a start that
    /// breaks a constraint.
    /// </summary>
    public void StartAt(Variable variable, double value)
    {
        Validate("start", variable - value);
        Start[variable] = value;
    }

    /// <summary>Starts from the whole values of an earlier solution, in place of any other start.</summary>
    public void StartFrom(Solution solution)
    {
        Start.Clear();
        foreach (var variable in solution.Variables.Where(variable => variable.IsInteger))
        {
            StartAt(variable, solution[variable]);
        }
    }

    /// <summary>Solves the model as it stands. It may be changed and solved again.</summary>
    /// <remarks>A step of work is a node of the search tree, or under CP-SAT a conflict.</remarks>
    /// <param name="budget">A step of work is a node of the search tree. By default there is no limit.</param>
    /// <param name="backend">The solver to use.</param>
    /// <param name="gap">The relative gap at which to stop. Default 0: only a proof will do.</param>
    /// <exception cref="InputException">
    /// The back end is missing or cannot take the model, or a limit is bad.
    /// </exception>
    /// <exception cref="BackendException">The solver failed.</exception>
    public Solution Solve(Budget? budget = null, Backend backend = Backend.Scip, double gap = 0) =>
        SolveWith(Backends.Find(backend), budget, gap);

    /// <summary>Solves the model as it stands, with a back end of your own.</summary>
    /// <inheritdoc cref="Solve" path="/param|/exception"/>
    public Solution SolveWith(IMipBackend backend, Budget? budget = null, double gap = 0) => gap >= 0
        ? new WatchedSolve(this, (budget ?? new Budget()).Validated()).Run(backend, gap)
        : throw new InputException($"The gap must be at least 0, not {Text.Of(gap)}.");

    /// <summary>The model in the LP format, which is the one for people to read.</summary>
    /// <remarks>A name such as <c>p[2,1]</c> is written <c>p(2,1)</c>.</remarks>
    public string ToLp() => LpFile.Of(this);

    /// <summary>The model in the free MPS format, which always minimises: a maximum changes its sign.</summary>
    /// <remarks>A name such as <c>p[2,1]</c> is written <c>p(2,1)</c>.</remarks>
    public string ToMps() => MpsFile.Of(this);

    /// <summary>Its name and size.</summary>
    public override string ToString() =>
        $"{Name}: {Text.Count(variables.Count, "variable", "variables")} ({variables.Count(one => one.IsInteger)} "
        + $"integer), {Text.Count(constraints.Count, "constraint", "constraints")}";

    /// <summary>Solves the linear relaxation, which also prices the constraints in <see cref="Cost"/>.</summary>
    internal MipAnswer Relax(Budget budget) => new Glop(new MipJob(this, Cost, budget)).Run();

    private Variable New(string name, double lower, double upper, bool isInteger)
    {
        if (!(upper - lower >= 0)) throw new InputException($"Variable '{name}' has no value within its bounds.");
        variables.Add(new Variable(variables.Count, name, lower, upper, isInteger));
        return variables[^1];
    }

    private Linear Validate(string name, Linear expression)
    {
        foreach (var (variable, _) in expression.Terms)
        {
            if (!variable.Equals(variables.ElementAtOrDefault(variable.Index)))
            {
                throw new InputException($"'{name}' has the variable '{variable.Name}' of another model.");
            }
        }

        return double.IsFinite(expression.Constant) && expression.Terms.All(term => double.IsFinite(term.Factor))
            ? expression
            : throw new InputException($"'{name}' has a number that is not finite.");
    }
}
