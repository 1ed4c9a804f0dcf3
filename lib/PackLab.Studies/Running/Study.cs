using System.Linq.Expressions;
using System.Reflection;
using Deedle;

namespace PackLab.Studies;

/// <summary>Where a study begins.</summary>
public static class Study
{
    /// <summary>
    /// Makes the progress display of each study that has none of its own. Notebooks set it; by default there is none.
    /// </summary>
    internal static Func<IProgress<StudyProgress>>? Watcher { get; set; }

    /// <summary>A study of one method, or of several side by side.</summary>
    public static Study<TSolver> Of<TSolver>(params IEnumerable<TSolver> methods) where TSolver : Solver =>
        new(new Design { Methods = [.. methods] });
}

/// <summary>An experiment as data: methods × parameters × instances × seeds. Each call gives a new study.</summary>
/// <typeparam name="TSolver">The type of its methods, whose parameters <see cref="Vary{T}"/> can name.</typeparam>
public sealed class Study<TSolver> where TSolver : Solver
{
    private readonly Design design;

    internal Study(Design design) => this.design = design;

    /// <summary>
    /// Tries each of these values, as in <c>Vary(h => h.Crossover, 0.6, 0.8)</c>, with all other settings.
    /// </summary>
    /// <exception cref="InputException">It is not a parameter, or a value is out of its range.</exception>
    public Study<TSolver> Vary<T>(Expression<Func<TSolver, T>> parameter, params IEnumerable<T> values) =>
        parameter.Body is MemberExpression { Member: PropertyInfo property, Expression: ParameterExpression }
            ? Change(values, (method, value) => Parameter.Named(method, property.Name).Set(method, value))
            : throw new InputException($"Vary needs a parameter of the method, such as m => m.Name, not {parameter}.");

    /// <summary>Runs on these instances too.</summary>
    public Study<TSolver> On(params IEnumerable<Problem> instances) =>
        new(design with { Instances = [.. design.Instances, .. instances.Select(problem => new Case(problem, []))] });

    /// <summary>
    /// Runs each instance given so far in several forms, one for each value. The frame gets a column with the values.
    /// </summary>
    /// <param name="column">The name of that column.</param>
    /// <param name="values">Numbers or text, such as the limits to try.</param>
    /// <param name="form">Makes the form of an instance for a value.</param>
    public Study<TSolver> Across<T>(string column, IEnumerable<T> values, Func<Problem, T, Problem> form)
        where T : notnull => new(design with
        {
            Instances =
            [
                .. from value in values
                   from instance in design.Instances
                   select new Case(form(instance.Problem, value), [.. instance.Labels, (column, value)]),
            ],
        });

    /// <summary>
    /// Runs each instance with the seeds 1 to <paramref name="count"/>. Default: one run, with seed 1.
    /// </summary>
    public Study<TSolver> Seeds(int count) => Seeds(Enumerable.Range(1, Math.Max(0, count)));

    /// <summary>Runs each instance with each of these seeds.</summary>
    public Study<TSolver> Seeds(IEnumerable<int> seeds) => new(design with { Seeds = [.. seeds] });

    /// <summary>Gives each run a time limit. By default, a method stops by its own rule.</summary>
    public Study<TSolver> Seconds(double seconds) =>
        new(design with { Budget = design.Budget with { Time = Budget.Seconds(seconds).Time } });

    /// <summary>Gives each run a limit on its work, which makes it repeatable.</summary>
    public Study<TSolver> Steps(long work) => new(design with { Budget = design.Budget with { Work = work } });

    /// <summary>Gives each run this many threads, and runs fewer at once. Default 1.</summary>
    public Study<TSolver> Threads(int perRun) => new(design with { Budget = design.Budget with { Threads = perRun } });

    /// <summary>
    /// Keeps each run in a folder as it ends, and reuses the runs found there. Default: the folder in
    /// <c>PACKLAB_STORE</c>, if that is set. Null keeps nothing.
    /// </summary>
    public Study<TSolver> StoreIn(string? folder) => new(design with { Store = folder });

    /// <summary>Tells this of its progress, in place of a notebook's progress bar.</summary>
    public Study<TSolver> ReportTo(IProgress<StudyProgress> progress) => new(design with { Progress = progress });

    /// <summary>Runs the study on all cores.</summary>
    /// <returns>
    /// A row for each run: its method, instance, seed and parameters, its status, objectives and figures.
    /// </returns>
    /// <exception cref="InputException">
    /// The study is empty, or a method does not handle an instance. Nothing has run.
    /// </exception>
    /// <exception cref="OperationCanceledException">It was cancelled. The runs that had ended are stored.</exception>
    public Frame<int, string> Run(CancellationToken cancellation = default) =>
        RunTable.Of(LocalExecutor.Run(design, cancellation));

    /// <summary>
    /// Runs the study as <see cref="Run"/> does, and gives the whole result of each row, with its plan and trace.
    /// </summary>
    public IReadOnlyList<Result> Results(CancellationToken cancellation = default) =>
        [.. LocalExecutor.Run(design, cancellation).Select(run => run.Result)];

    private Study<TSolver> Change<T>(IEnumerable<T> values, Func<Solver, T, Solver> set) =>
        new(design with { Methods = [.. design.Methods.SelectMany(_ => values, set)] });
}
