namespace PackLab.Studies;

/// <summary>The parameters to tune, and the values each may take. Each call gives a new space.</summary>
/// <remarks>A bad range, a name used twice or an unknown name gets an <see cref="InputException"/>.</remarks>
public sealed class ParameterSpace
{
    private readonly (string Text, Condition Condition)[] forbidden;

    /// <summary>A space without parameters.</summary>
    public ParameterSpace() : this([], []) { }

    internal ParameterSpace(IReadOnlyList<Dimension> dimensions, (string Text, Condition Condition)[] forbidden) =>
        (Dimensions, this.forbidden) = (dimensions, forbidden);

    /// <summary>Each comes after those that its condition needs.</summary>
    internal IReadOnlyList<Dimension> Dimensions { get; }

    /// <summary>The number of parameters that have a choice, d; at least 1.</summary>
    internal int Freedom => Math.Max(1, Dimensions.Count(dimension => !dimension.IsFixed));

    internal Dimension this[string name] => Dimensions.FirstOrDefault(dimension => dimension.Name == name)
        ?? throw new InputException(
            $"There is no parameter '{name}'. {Suggestion.For(name, Dimensions.Select(one => one.Name))}");

    /// <summary>Reads a <c>parameters.txt</c> of irace.</summary>
    public static ParameterSpace Read(string path) => TextFile.Read(path, Parse);

    /// <summary>Reads the text of a <c>parameters.txt</c> of irace.</summary>
    /// <remarks>
    /// <para>The types are <c>c</c>, <c>o</c>, <c>i</c>, <c>r</c>, <c>i,log</c> and <c>r,log</c>. The switch is
    /// ignored. The sections <c>[forbidden]</c> and <c>[global]</c>, with <c>digits</c>, are read too. An error names
    /// its line.</para>
    /// <para>A condition may have comparisons, <c>%in% c(…)</c>, <c>%in% 1:3</c>, <c>&amp;</c>, <c>|</c>, <c>!</c>,
    /// arithmetic, <c>is.na</c>, <c>as.numeric</c>, <c>abs</c> and parentheses. <c>&amp;&amp;</c> and <c>||</c> are
    /// read too, but irace 4 refuses them in a parameter's condition. Other functions of R are refused, and so is a
    /// range that depends on a parameter.</para>
    /// <para>As in R, a comparison with an inactive parameter is unknown, and an unknown condition neither activates
    /// nor forbids. Unlike in R, <c>&lt;</c> and <c>&gt;</c> take only numbers, and compare listed values as
    /// numbers.</para>
    /// </remarks>
    public static ParameterSpace Parse(string text) => ParameterFile.Parse(text);

    /// <summary>Adds a real number.</summary>
    /// <param name="name">Its name. To tune a method, that of one of its parameters.</param>
    /// <param name="low">The least value.</param>
    /// <param name="high">The greatest value.</param>
    /// <param name="log">Whether to sample its logarithm, so that 1 to 10 is as likely as 10 to 100.</param>
    /// <param name="digits">Decimals kept. Default: enough for 10,000 steps across the range.</param>
    public ParameterSpace Real(string name, double low, double high, bool log = false, int? digits = null) =>
        Add(new Numeric(name, low, high, Whole: false, log, digits).Validated());

    /// <summary>Adds a whole number from <paramref name="low"/> to <paramref name="high"/>, both included.</summary>
    public ParameterSpace Whole(string name, int low, int high, bool log = false) =>
        Add(new Numeric(name, low, high, Whole: true, log, Digits: null).Validated());

    /// <summary>Adds a choice among values that have no order.</summary>
    public ParameterSpace Categorical<T>(string name, params T[] values) => Add(name, values, ordered: false);

    /// <summary>Adds a choice among all members of an enum.</summary>
    public ParameterSpace Categorical<TEnum>(string name) where TEnum : struct, Enum =>
        Categorical(name, Enum.GetValues<TEnum>());

    /// <summary>Adds a choice among values in order, of which neighbours are taken to be alike.</summary>
    public ParameterSpace Ordinal<T>(string name, params T[] values) => Add(name, values, ordered: true);

    /// <summary>Makes the last parameter active only where an earlier one has one of these values.</summary>
    public ParameterSpace When<T>(string parameter, params T[] values)
    {
        object[] wanted = [.. values.Select(value => this[parameter].Accept(value))];
        return When(new Condition([parameter], chosen => wanted.Contains(chosen[parameter])));
    }

    /// <summary>
    /// Makes the last parameter active only under a condition on earlier ones, written as in <c>parameters.txt</c>.
    /// </summary>
    public ParameterSpace When(string condition) => When(ExpressionReader.ReadCondition(condition, this));

    /// <summary>
    /// Rules out the configurations for which a condition holds, as a line under <c>[forbidden]</c> does. A tuning
    /// never tries one.
    /// </summary>
    public ParameterSpace Forbid(string condition) =>
        new(Dimensions, [.. forbidden, (condition, ExpressionReader.ReadCondition(condition, this))]);

    /// <summary>The configuration with these values. Those of inactive parameters are dropped.</summary>
    /// <exception cref="InputException">A value is missing or out of range, or they are forbidden.</exception>
    public Configuration At(params (string Name, object? Value)[] values)
    {
        var given = values.ToLookup(pair => this[pair.Name].Name, pair => pair.Value);
        return Allowed(dimension => given[dimension.Name].LastOrDefault()
            ?? throw new InputException($"The configuration needs a value for {dimension.Name}."));
    }

    /// <summary>The configuration that a method has.</summary>
    public Configuration At(Solver method) => Allowed(dimension => Parameter.Named(method, dimension.Name).Get(method));

    /// <summary>The names of its parameters.</summary>
    public override string ToString() => string.Join(", ", Dimensions.Select(dimension => dimension.Name));

    /// <summary>A configuration with a value chosen for each parameter that turns out active.</summary>
    internal Configuration Build(Func<Dimension, object> choose)
    {
        var values = new OrderedDictionary<string, object?>();
        foreach (var dimension in Dimensions)
        {
            bool active = dimension.Condition is null || dimension.Condition.Holds(values) == true;
            values[dimension.Name] = active ? choose(dimension) : null;
        }

        return new(values);
    }

    /// <summary>The condition that forbids a configuration, or null.</summary>
    internal string? RuleAgainst(Configuration configuration) =>
        Array.Find(forbidden, rule => rule.Condition.Holds(configuration.Values) == true).Text;

    internal ParameterSpace Add(Dimension added) =>
        string.IsNullOrWhiteSpace(added.Name) ? throw new InputException("A parameter needs a name.")
        : Dimensions.Any(one => one.Name == added.Name) ? throw new InputException($"{added.Name} is listed twice.")
        : new([.. Dimensions, added], forbidden);

    private Configuration Allowed(Func<Dimension, object?> given)
    {
        var configuration = Build(dimension => dimension.Accept(given(dimension)));
        return RuleAgainst(configuration) is { } rule
            ? throw new InputException($"The configuration {configuration} is forbidden by: {rule}")
            : configuration;
    }

    private ParameterSpace Add<T>(string name, T[] values, bool ordered) =>
        Add(new Choice(name, [.. values.Select(value => Parameter.Format(value))], ordered).Validated());

    private ParameterSpace When(Condition condition) => Dimensions is [.., var last] && last.Condition is null
        ? condition.Needs.Contains(last.Name)
            ? throw new InputException($"{last.Name} cannot depend on itself.")
            : new([.. Dimensions.SkipLast(1), last with { Condition = condition }], forbidden)
        : throw new InputException("When(…) must follow a parameter. Join several conditions with &.");
}
