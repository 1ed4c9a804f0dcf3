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
    private static Func<string, Action<string>>? display;

    /// <summary>How each type that PackLab knows is shown.</summary>
    internal static IReadOnlyList<(Type Type, Func<object, string> ToHtml)> Formatters { get; } =
    [
        Formatter<IFrame>(frame => TableHtml.Of(Sheet.Of(frame))),
        Formatter<GenericChart>(ChartHtml.Of),
        Formatter<Result>(result => ResultHtml.Of(result, () => ChartHtml.Of(result.View()))),
        Formatter<Front>(FrontHtml.Of),
        Formatter<Figures>(ResultHtml.Of),
        Formatter<IEnumerable<Violation>>(violations => ResultHtml.Of([.. violations])),
        Formatter<Problem>(ProblemHtml.Of),
        Formatter<BoxList>(list => ProblemHtml.Of(list.Boxes)),
        Formatter<ContainerList>(list => ProblemHtml.Of(list.Containers, container => container.Count)),
        Formatter<Plan>(ProblemHtml.Of),
        Formatter<Solver>(solver => Html.Paragraph(solver.ToString())),
        Formatter<Tuning>(tuning => Html.Paragraph(tuning.ToString()) + TableHtml.Of(Sheet.Of(tuning.Iterations))),
        Formatter<Configuration>(configuration => Html.Paragraph(configuration.ToString())),
        Formatter<ParameterSpace>(space => Html.Paragraph(space.ToString())),
        Formatter<MipModel>(model => Html.Paragraph(model.ToString())),
        Formatter<Solution>(solution => Html.Paragraph(solution.ToString())),
        Formatter<Linear>(expression => Html.Paragraph(expression.ToString())),
        Formatter<Constraint>(constraint => Html.Paragraph(constraint.ToString())),
    ];

    /// <summary>
    /// Registers the displays, the progress bar and the summaries of lists, and puts plotly.js into the running cell's
    /// output.
    /// </summary>
    /// <param name="register">Tells the kernel how to turn values of a type into HTML.</param>
    /// <param name="show">Shows HTML under the running cell, and returns a function that replaces it.</param>
    public static void Connect(Action<Type, Func<object, string>> register, Func<string, Action<string>> show)
    {
        foreach (var (type, toHtml) in Formatters) register(type, toHtml);
        display = show;
        Study.Watcher = () => new ProgressBar(show);
        ListNotes.Watcher = (summary, notes) =>
        {
            if (summary.Count + notes.Count > 0) Show(Understanding(summary, notes));
        };

        show(PlotlyScript.Inline);
        show(Html.OutputStyle
            + Html.Output(Html.Note($"PackLab {RunRecord.CurrentVersion}, {Edition.Current} profile")));
    }

    /// <summary>Shows HTML under the running cell. Outside a notebook it does nothing.</summary>
    internal static void Show(string html) => display?.Invoke(Html.Output(html));

    /// <summary>How a list was understood, with what it holds in bold, and then the notes on it.</summary>
    internal static string Understanding(IReadOnlyList<string> summary, IReadOnlyList<string> notes) => string.Concat(
    [
        .. summary.Select((line, at) =>
            at == 0 ? $"<p class=\"caption\">{Html.Encode(line)}</p>" : Html.Paragraph(line)),
        .. notes.Select(note => Html.Paragraph($"Note: {note}")),
        notes.Any(note => note.Contains(" --")) ? Html.Note("In code, ListOptions takes the place of flags.") : "",
    ]);

    private static (Type, Func<object, string>) Formatter<T>(Func<T, string> toHtml) =>
        (typeof(T), value => Html.Output(toHtml((T)value)));
}
