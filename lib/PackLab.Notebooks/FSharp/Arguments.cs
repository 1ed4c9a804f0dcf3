using System.Linq.Expressions;
using PackLab.Studies;
using Runs = Deedle.Frame<int, string>;

namespace PackLab.Notebooks.FSharp;

/// <summary>
/// The calls that take any number of arguments, again with an array of them. F# spreads arguments only over an array,
/// and would otherwise need a list even for one or none.
/// </summary>
public static class Arguments
{
    /// <inheritdoc cref="BoxList.Into(IEnumerable{string})"/>
    public static Problem Into(this BoxList list, params string[] containers) => list.Into(containers);

    /// <inheritdoc cref="BoxList.Into(IEnumerable{ContainerList})"/>
    public static Problem Into(this BoxList list, params ContainerList[] containers) => list.Into(containers);

    /// <inheritdoc cref="Problem.WithRules"/>
    public static Problem WithRules(this Problem problem, params PackingRule[] own) => problem.WithRules(own);

    /// <inheritdoc cref="Front.Hypervolume"/>
    public static double Hypervolume(this Front front, params double[] reference) => front.Hypervolume(reference);

    /// <inheritdoc cref="Study{TSolver}.On"/>
    public static Study<TSolver> On<TSolver>(this Study<TSolver> study, params Problem[] instances)
        where TSolver : Solver => study.On(instances);

    /// <inheritdoc cref="Study{TSolver}.Vary"/>
    public static Study<TSolver> Vary<TSolver, T>(
        this Study<TSolver> study, Expression<Func<TSolver, T>> parameter, params T[] values)
        where TSolver : Solver => study.Vary(parameter, values);

    /// <inheritdoc cref="Table.Keep"/>
    public static Runs Keep(this Runs table, params string[] columns) => Table.Keep(table, columns);

    /// <inheritdoc cref="Table.MeanOf"/>
    public static Runs MeanOf(this Runs table, string column, params string[] by) => Table.MeanOf(table, column, by);

    /// <inheritdoc cref="Table.Summary"/>
    public static Runs Summary(this Runs table, string column, params string[] by) => Table.Summary(table, column, by);

    /// <inheritdoc cref="Inference.IntervalOf"/>
    public static Runs IntervalOf(this Runs runs, string column, params string[] by) =>
        Inference.IntervalOf(runs, column, by);

    /// <inheritdoc cref="Inference.PairedTest"/>
    public static Runs PairedTest(
        this Runs runs, string column, string setting, object baseline, params string[] within) =>
        Inference.PairedTest(runs, column, setting, baseline, within);
}
