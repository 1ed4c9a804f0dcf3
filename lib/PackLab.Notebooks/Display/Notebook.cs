using System.Text.Json;
using Deedle;
using PackLab.IO.Lists;
using PackLab.Mip;
using PackLab.Studies;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>
/// Ties PackLab to a notebook's kernel. The kernel is reached through two functions that <c>setup.csx</c> hands over,
/// so that the library does not depend on it.
/// </summary>
public static class Notebook
{
    private static readonly StopButton Button =
        new StopButton(Environment.GetEnvironmentVariable(StopButton.Variable)).Listening();

    private static Func<string, Action<string>>? display;

    /// <summary>
    /// Is cancelled when Jupyter's stop button is pressed, until the next cell begins. Solves, studies and races heed
    /// it unasked. A long loop of your own can check it too.
    /// </summary>
    public static CancellationToken Stop => Button.Token;

    /// <summary>
    /// The code that loads this very copy of PackLab into F#, so that both languages share its types. The set-up has
    /// the kernel run it before the first F# cell.
    /// </summary>
    public static string FSharpSetup
    {
        get
        {
            Type[] samples =
            [
                typeof(IFrame), typeof(DynamicObj.DynamicObj), typeof(Giraffe.ViewEngine.HtmlElements),
                typeof(GenericChart), typeof(Problem), typeof(Search.Auto), typeof(MipModel), typeof(Papers.Hga),
                typeof(Search.AutoMip), typeof(BoxList), typeof(Study), typeof(Notebook),
            ];
            var references = samples.Select(type => $"#r @\"{type.Assembly.Location.Replace("\"", "\"\"")}\"\n");
            return string.Concat(references) + Assets.Read("setup.fsx");
        }
    }

    /// <summary>How each type that PackLab knows is shown.</summary>
    internal static IReadOnlyList<(Type Type, Func<object, string> ToHtml)> Formatters { get; } =
    [
        Formatter<IFrame>(frame => TableHtml.Of(Sheet.Of(frame))),
        Formatter<GenericChart>(ChartHtml.Of),
        Formatter<Result>(result => ResultHtml.Of(result, () => ChartHtml.Of(result.View()))),
        Formatter<Front>(FrontHtml.Of),
        Formatter<Sweep>(FrontHtml.Of),
        Formatter<Objective>(objective => Html.Paragraph(Text.Of(objective))),
        Formatter<Profile>(profile => Html.Paragraph($"The {profile} profile")),
        Formatter<Figures>(ResultHtml.Of),
        Formatter<IEnumerable<Violation>>(violations => ResultHtml.Of([.. violations])),
        Formatter<Problem>(ProblemHtml.Of),
        Formatter<BoxList>(list => ProblemHtml.Of(list.Boxes)),
        Formatter<ContainerList>(list => ProblemHtml.Of(list.Containers, container => container.Count)),
        Formatter<Plan>(ProblemHtml.Of),
        Formatter<Solver>(solver => Html.Paragraph(solver.ToString())),
        Formatter<Tuning>(tuning => Html.Paragraph(tuning.ToString()) + TableHtml.Of(Sheet.Of(tuning.Iterations))),
        Formatter<StudyProgress>(progress => Html.Paragraph($"{progress.InWords()}. {progress.Message}")),
        Formatter<Configuration>(configuration => Html.Paragraph(configuration.ToString())),
        Formatter<ParameterSpace>(space => Html.Paragraph(space.ToString())),
        Formatter<MipModel>(model => Html.Paragraph(model.ToString())),
        Formatter<Solution>(solution => Html.Paragraph(solution.ToString())),
        Formatter<Linear>(expression => Html.Paragraph(expression.ToString())),
        Formatter<Constraint>(constraint => Html.Paragraph(constraint.ToString())),
    ];

    /// <summary>
    /// Registers the displays, the progress bars, the stop button and the summaries of lists, and puts plotly.js into
    /// the running cell's output. Charts that are made with Plotly.NET itself get the look of PackLab's.
    /// </summary>
    /// <param name="register">Tells the kernel how to turn values of a type into HTML.</param>
    /// <param name="show">Shows HTML under the running cell, and returns a function that replaces it.</param>
    public static void Connect(Action<Type, Func<object, string>> register, Func<string, Action<string>> show)
    {
        foreach (var (type, toHtml) in Formatters) register(type, toHtml);
        display = show;
        Study.Watcher = () => new ProgressBar(show);
        InputException.HidesTrace = true;
        Audience.Default = new(() => Stop, () => ProgressBar.OfSolve(show));
        Defaults.DefaultTemplate = Theme.Template();
        (Defaults.DefaultWidth, Defaults.DefaultHeight) = (720, 420);
        ListNotes.Watcher = (summary, notes) =>
        {
            if (summary.Count + notes.Count > 0) Show(Understanding(summary, notes));
        };

        show(PlotlyScript.Inline);
        show(Html.OutputStyle
            + Html.Output(Html.Note($"PackLab {RunRecord.CurrentVersion}, {Edition.Current} profile")));
    }

    /// <summary>Readies the stop button for a cell that is about to run. The set-up has the kernel call it.</summary>
    public static void BeginCell() => Button.BeginCell(onPress: () => Show(
        $"<p>{Html.Badge("none-found", "stopped")} The results of this cell are those found so far. "
        + "If it does not end, it is in code of your own: restart the kernel.</p>"));

    /// <summary>
    /// A value as JSON, for the kernel to share: a frame as a list of rows, a chart as plotly.js takes it, and
    /// anything else as its text.
    /// </summary>
    public static string ToJson(object value) => value switch
    {
        GenericChart chart => GenericChart.toJson(chart),
        IFrame frame => JsonSerializer.Serialize(Rows(Sheet.Of(frame))),
        _ => JsonSerializer.Serialize(value.ToString()),
    };

    /// <summary>Shows HTML under the running cell. Outside a notebook it does nothing.</summary>
    internal static void Show(string html) => display?.Invoke(Html.Output(html));

    /// <summary>Shows figures under the running cell, with a warning if they may rest on a stopped one.</summary>
    internal static void ShowFigures(string html) => Show(Button.WasPressed
        ? html + Html.Note("Stop was pressed in this kernel. If these figures rest on that cell, they lack some runs.")
        : html);

    /// <summary>How a list was understood, with what it holds in bold, and then the notes on it.</summary>
    internal static string Understanding(IReadOnlyList<string> summary, IReadOnlyList<string> notes) => string.Concat(
    [
        .. summary.Select((line, at) =>
            at == 0 ? $"<p class=\"caption\">{Html.Encode(line)}</p>" : Html.Paragraph(line)),
        .. notes.Select(note => Html.Paragraph($"Note: {note}")),
        notes.Any(note => note.Contains(" --"))
            ? Html.Note("In code, ListOptions takes the place of flags, as in WithColumn(field, heading).")
            : "",
    ]);

    private static IEnumerable<Dictionary<string, object?>> Rows(Sheet table) =>
        Enumerable.Range(0, table.RowCount).Select(row => table.Columns.DistinctBy(column => column.Name)
            .ToDictionary(column => column.Name, column => Plain(column.Cells[row])));

    private static object? Plain(object? cell) => cell is null or bool ? cell
        : Column.Number(cell) is { } number && double.IsFinite(number) ? number
        : Column.Label(cell);

    private static (Type, Func<object, string>) Formatter<T>(Func<T, string> toHtml) =>
        (typeof(T), value => Html.Output(toHtml((T)value)));
}
