using System.Text.RegularExpressions;

namespace PackLab;

/// <summary>
/// A solver in any language: a command that gets a problem file and writes a plan file. It runs through no shell, and
/// its plan is checked like any other. It stops after 60 s unless the budget sets a time limit.
/// </summary>
/// <remarks>
/// <para>In the command's words, <c>{problem}</c> and <c>{plan}</c> become the two files' paths; <c>{seconds}</c>,
/// <c>{work}</c>, <c>{seed}</c> and <c>{threads}</c> become the budget; and a parameter's name in braces, its
/// value.</para>
/// <para>A command that still runs 0.75 s after its time limit is killed, with the processes that it started, and the
/// last plan that it wrote counts. The checker judges that plan, and ignores any status in the file.</para>
/// <para>A command that exits with an error and leaves no plan throws an <see cref="InputException"/> with its last
/// output. In a study that is a failed run, and it ends a tuning. If the command did leave a plan, the plan counts, and
/// the result's message and its statistic <c>exitCode</c> tell of the error.</para>
/// </remarks>
public sealed partial record CommandSolver : Solver
{
    private static readonly string[] Given = ["problem", "plan", "seconds", "work", "seed", "threads"];

    /// <summary>A method that runs a command.</summary>
    /// <param name="name">Its name in tables.</param>
    /// <param name="handles">The objectives that it pursues and the rules that it keeps.</param>
    /// <param name="command">The program and its arguments, one word each.</param>
    /// <exception cref="InputException">The name or the command is empty.</exception>
    public CommandSolver(string name, Features handles, params IEnumerable<string> command)
    {
        (Name, Handles, Command) = (name, handles, ValueList.Of(command));
        if (string.IsNullOrWhiteSpace(name)) throw new InputException("A command's method needs a name.");
        if (Command is not [{ Length: > 0 }, ..]) throw new InputException($"{name}: the command names no program.");
    }

    /// <inheritdoc/>
    public override string Name { get; }

    /// <inheritdoc/>
    public override string Summary => $"Runs the command {string.Join(' ', Command)}";

    /// <inheritdoc/>
    public override Features Handles { get; }

    /// <summary>The program and its arguments.</summary>
    public IReadOnlyList<string> Command { get; }

    /// <summary>Where it runs, and where relative paths start. Default: the current folder.</summary>
    public string Folder { get; init => field = Path.GetFullPath(value is "" ? "." : value); } = Path.GetFullPath(".");

    /// <summary>
    /// The files and folders that its results depend on, such as its sources. Default: none, and then a store never
    /// reuses its runs, since an edit would go unseen.
    /// </summary>
    public IReadOnlyList<string> Inputs { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    /// <summary>The rules without a flag that it keeps, by name, as in <c>floor-only</c>. Default: none.</summary>
    public IReadOnlyList<string> OtherRules { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    internal IReadOnlyList<(string Name, object Value)> Settings { get; private init; } =
        ValueList.Of<(string, object)>([]);

    /// <summary>The method file that it was read from, as the user named it.</summary>
    internal string? File { get; init; }

    /// <summary>Reads a method file, of the format <c>packlab-method/1</c>.</summary>
    /// <remarks>
    /// <para>Solving runs the file's command with your rights, so read a file before you trust it. Besides
    /// <c>format</c> and <c>name</c>, it has these fields, which an entry among a study file's methods may hold
    /// too:</para>
    /// <list type="bullet">
    /// <item><c>command</c> is the program and its arguments, one word each. No shell reads them.</item>
    /// <item><c>handles</c> names the objectives that it pursues and the rules that it keeps, as in <c>cost</c>,
    /// <c>manyContainers</c> or <c>maxWeight</c>. A wrong name is refused with a suggestion.</item>
    /// <item><c>folder</c> is where it runs, and where relative paths start. Default: the folder of the file.</item>
    /// <item><c>inputs</c> lists the files and folders that its results depend on. Without any, a store never reuses
    /// its runs. Keep the store and other outputs out of such a folder.</item>
    /// <item><c>parameters</c> gives each parameter a number, a truth value or text. Write <c>1.0</c> for a real number
    /// and <c>1</c> for a whole one.</item>
    /// </list>
    /// </remarks>
    /// <exception cref="InputException">The file cannot be read, or does not describe a command.</exception>
    public static CommandSolver Read(string path) => MethodFile.Read(path);

    /// <summary>The same method with a parameter, which studies can vary and tuning can race.</summary>
    /// <param name="name">Letters and digits. The command has it in braces.</param>
    /// <param name="value">An int, long, double, bool or string. Later values must be of the same type.</param>
    /// <exception cref="InputException">The name is taken or is not plain, or the value is of another type.</exception>
    public CommandSolver WithParameter(string name, object value)
    {
        if (!PlainName().IsMatch(name) || Given.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException(
                $"{Name}: a parameter's name is a letter and then letters or digits, and none of "
                + $"{string.Join(", ", Given)}. '{name}' will not do.");
        }

        if (value is not (int or long or double or bool or string))
        {
            throw new InputException($"{Name}: the parameter {name} must be a number, a truth value or text.");
        }

        int at = Settings.TakeWhile(one => !one.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Count();
        return this with { Settings = ValueList.Of([.. Settings.Take(at), (name, value), .. Settings.Skip(at + 1)]) };
    }

    /// <inheritdoc/>
    public override bool HandlesRule(PackingRule rule) => OtherRules.Contains(rule.Name);

    internal override Parameter[] DeclaredParameters() =>
    [
        .. Settings.Select((setting, at) => new Parameter(
            setting.Name,
            setting.Value.GetType(),
            solver => ((CommandSolver)solver).Settings[at].Value,
            (solver, value) => ((CommandSolver)solver).WithParameter(setting.Name, value!))),
    ];

    internal override string? Refusal(Problem problem)
    {
        string[] known = [.. Given, .. Settings.Select(one => one.Name)];
        var used = Command.SelectMany(word => Placeholder().Matches(word)).Select(match => match.Groups[1].Value);
        var slips = Command.Select(word => LonePlaceholder().Match(word).Groups[1].Value).Except([.. known, ""]);
        return slips.FirstOrDefault() is { } slip
                ? $"{Name}: the command has {{{slip}}}, which stands for nothing. {Suggestion.For(slip, known)}"
            : known.Except(Given[2..]).Except(used).FirstOrDefault() is { } unused
                ? $"{Name}: the command lacks {{{unused}}}, so its program would never learn of that."
            : ProblemWriter.Refusal(problem) is { } refusal ? $"{Name} gets its problem as a file. {refusal}"
            : base.Refusal(problem);
    }

    /// <summary>The command's words, with these values for its placeholders. Other braces stay as they are.</summary>
    internal string[] Words(IReadOnlyDictionary<string, object?> values) =>
    [
        .. Command.Select(word => Placeholder().Replace(word, match =>
            values.TryGetValue(match.Groups[1].Value, out object? value) ? Parameter.Format(value) : match.Value)),
    ];

    /// <inheritdoc/>
    protected internal override Plan Search(Problem problem, SearchContext context) =>
        new CommandRun(this, context).Solve(problem);

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9]*\z")]
    private static partial Regex PlainName();

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Placeholder();

    // Code that is given on the command line has braces of its own, so only these are taken for a slip.
    [GeneratedRegex(@"\A(?:[-\w]+=)?\{(\w+)\}\z")]
    private static partial Regex LonePlaceholder();
}
