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
        new(new Design { Arms = [.. methods.Select(Arm.Of)] });

    /// <summary>Reads a study file, of the format <c>packlab-study/1</c>.</summary>
    /// <remarks>Running the study runs any command that the file names. Read a file before you trust it.</remarks>
    /// <exception cref="InputException">The file cannot be read, or names what does not exist.</exception>
    public static Study<Solver> Read(string path) => new(StudyReader.Read(path));

    /// <summary>
    /// Makes the missing runs. Code that exists only in this process cannot go to the default cluster.
    /// </summary>
    internal static Ledger Execute(Ledger ledger, CancellationToken cancellation)
    {
        bool canTravel = ledger.Design.Arms.All(arm => StudyWriter.CanName(arm.Method))
            && ledger.Design.Instances.All(instance => instance.CanBeWritten);
        var slurm = ledger.Design.Slurm ?? (canTravel ? Slurm.Default : null);
        return Audience.Attend(either =>
        {
            try
            {
                if (slurm is null) LocalExecutor.Run(ledger, either);
                else SlurmExecutor.Run(ledger, slurm, either);
            }
            catch (OperationCanceledException) when (Audience.HasStopped && !cancellation.IsCancellationRequested)
            {
                ledger.Stop(keepsMessage: slurm is not null);
            }

            return ledger;
        }, standing: null, cancellation);
    }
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

    /// <summary>Tries each of these values of a parameter that is given by name, as a command's are.</summary>
    /// <exception cref="InputException">There is no such parameter, or a value does not suit it.</exception>
    public Study<TSolver> VaryNamed<T>(string parameter, params IEnumerable<T> values) =>
        Change(values, (method, value) => method.With(parameter, Parameter.Format(value)));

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
    public Study<TSolver> Seconds(double seconds) => Seconds([seconds]);

    /// <summary>Tries each of these time limits. The frame gets a column <c>timeLimit</c>.</summary>
    public Study<TSolver> Seconds(IEnumerable<double> limits) =>
        Spend(limits, (budget, seconds) => budget with { Time = Budget.Seconds(seconds).Time });

    /// <summary>Gives each run a limit on its work, which makes it repeatable.</summary>
    public Study<TSolver> Steps(long work) => Steps([work]);

    /// <summary>Tries each of these limits on work. The frame gets a column <c>workLimit</c>.</summary>
    public Study<TSolver> Steps(IEnumerable<long> limits) =>
        Spend(limits, (budget, work) => budget with { Work = work });

    /// <summary>Gives each run this many threads, and runs fewer at once. Default 1.</summary>
    public Study<TSolver> Threads(int perRun) => Spend([perRun], (budget, count) => budget with { Threads = count });

    /// <summary>
    /// Keeps each run in a folder as it ends, and reuses the runs found there. Default: the folder in
    /// <c>PACKLAB_STORE</c>, if that is set. Null keeps nothing.
    /// </summary>
    /// <remarks>
    /// The runs of a method of your own are reused only if it is an <see cref="IDeclaresInputs"/>.
    /// A change to code that a method does not reference, such as the reader of workbooks, discards none of its runs.
    /// </remarks>
    public Study<TSolver> StoreIn(string? folder) => new(design with { Store = folder });

    /// <summary>Tells this of its progress, in place of a notebook's progress bar.</summary>
    public Study<TSolver> ReportTo(IProgress<StudyProgress> progress) => new(design with { Progress = progress });

    /// <summary>Takes only one of several equal parts, which other processes can run into the same store.</summary>
    /// <param name="index">Which part, from 1.</param>
    /// <param name="count">How many there are.</param>
    /// <exception cref="InputException">There is no such part.</exception>
    public Study<TSolver> Shard(int index, int count) => index >= 1 && index <= count
        ? new(design with { Shard = (index, count) })
        : throw new InputException($"Of {count} shards, there is no shard {index}. They count from 1.");

    /// <summary>Makes the runs again that the store has as failed.</summary>
    public Study<TSolver> RetryFailed() => new(design with { RetriesFailed = true });

    /// <summary>Discards what the store has of its runs, and makes them all again.</summary>
    public Study<TSolver> Recompute() => new(design with { Recomputes = true });

    /// <summary>Runs on this cluster. Default: <see cref="Slurm.Default"/>, or else this machine.</summary>
    public Study<TSolver> RunOn(Slurm cluster) => new(design with { Slurm = cluster });

    /// <summary>Writes its methods, instances, seeds and budgets as a study file, whole or not at all.</summary>
    /// <exception cref="InputException">
    /// A method, rule or objective is code in this program, or the write fails.
    /// </exception>
    public void Write(string path) =>
        AtomicFile.Write(path, StudyWriter.ToJson(design, Path.GetDirectoryName(Path.GetFullPath(path))));

    /// <summary>Runs nothing: counts what the store has, and says how long the rest should take here.</summary>
    /// <exception cref="InputException">As <see cref="Run"/>.</exception>
    public StudyProgress Status()
    {
        var ledger = Ledger.Stored(design);
        return ledger.Progress with { Message = new Forecast(ledger).On(LocalExecutor.AtOnce(design)) };
    }

    /// <summary>Makes the runs that the store lacks. One that throws does not stop the others.</summary>
    /// <remarks>
    /// A notebook's stop button ends it with the rows of the runs that have ended. A run that is cut short gets no
    /// row, and is not stored.
    /// A study first says how long it expects to take, by the runs of each method that have ended or else by their time
    /// limits. If 50 or more runs are missing and neither is known, it starts with eight runs of each method, for at
    /// most
    /// 3 s each. It also says how many of its runs came from the store.
    /// </remarks>
    /// <returns>
    /// A row for each run: its method, instance, seed and parameters, its status, objectives and figures. A run that
    /// threw has the status <c>failed</c>, and an <c>error</c>.
    /// </returns>
    /// <exception cref="InputException">
    /// The study is empty, or a method does not handle an instance. Nothing has run.
    /// </exception>
    /// <exception cref="OperationCanceledException">It was cancelled. The runs that had ended are stored.</exception>
    public Frame<int, string> Run(CancellationToken cancellation = default) =>
        RunTable.Of(Study.Execute(new Ledger(design, Watcher()), cancellation));

    /// <summary>
    /// Runs the study as <see cref="Run"/> does, and gives the whole result of each row, with its plan and trace.
    /// Failed runs are made again, and if one still fails, its error is thrown at the end.
    /// </summary>
    public IReadOnlyList<Result> Results(CancellationToken cancellation = default) =>
        Study.Execute(new Ledger(design with { RetriesFailed = true }, Watcher(), keepsResults: true), cancellation)
            .Results();

    private IProgress<StudyProgress>? Watcher() => design.Progress ?? Study.Watcher?.Invoke();

    private Study<TSolver> Change<T>(IEnumerable<T> values, Func<Solver, T, Solver> set) => new(design with
    {
        Arms = [.. from arm in design.Arms from value in values select arm with { Method = set(arm.Method, value) }],
    });

    // A later limit replaces an earlier one, so that several of a method's arms may become one.
    private Study<TSolver> Spend<T>(IEnumerable<T> values, Func<Budget, T, Budget> set) => new(design with
    {
        Arms =
        [
            .. from arms in design.Arms.GroupBy(arm => (object)arm.Method, ReferenceEqualityComparer.Instance)
               from budget in arms.SelectMany(_ => values, (arm, value) => set(arm.Budget, value)).Distinct()
               select arms.First() with { Budget = budget },
        ],
    });
}
