using System.Diagnostics;

namespace PackLab.Mip;

/// <summary>A variable of a <see cref="MipJob"/>.</summary>
/// <param name="Lower">Its least value, which may be infinite.</param>
/// <param name="Upper">Its greatest value, which may be infinite.</param>
/// <param name="IsInteger">Whether it takes whole values only.</param>
/// <param name="Cost">Its factor in the objective.</param>
public readonly record struct MipColumn(double Lower, double Upper, bool IsInteger, double Cost);

/// <summary>A constraint of a <see cref="MipJob"/>. Its limits are equal, or one of them is infinite.</summary>
/// <param name="Lower">The least value of the sum of its terms.</param>
/// <param name="Upper">The greatest value of that sum.</param>
/// <param name="Terms">Its factors, each with the index of its column.</param>
public readonly record struct MipRow(double Lower, double Upper, IReadOnlyList<(int Column, double Factor)> Terms);

/// <summary>
/// One call of a back end: a model as a matrix, whose cost is always to be minimised, and its limits.
/// </summary>
public sealed class MipJob
{
    private const int LargestSeed = 0x3FFF_FFFF;

    private readonly long started = Stopwatch.GetTimestamp();

    // It copies the model, since a solver that is slow to stop may still read it when the model has changed.
    internal MipJob(MipModel model, Linear cost, Budget budget, IReadOnlyDictionary<Variable, double>? held = null)
    {
        double[] costs = new double[model.Variables.Count];
        foreach (var (variable, factor) in cost.Terms) costs[variable.Index] += factor;
        Constant = cost.Constant;
        Columns = [.. model.Variables.Select(one => held is not null && held.TryGetValue(one, out double value)
            ? new MipColumn(value, value, one.IsInteger, costs[one.Index])
            : new MipColumn(one.Lower, one.Upper, one.IsInteger, costs[one.Index]))];
        Rows = [.. model.Constraints.Select(row => RowOf(row.Constraint))];

        // Several threads would make a limit on work unrepeatable.
        Budget = budget with
        {
            Seed = budget.Seed & LargestSeed,
            Threads = budget.Work is null ? budget.Threads : 1,
            Progress = null,
        };
    }

    /// <summary>The variables, in the order of <see cref="MipModel.Variables"/>.</summary>
    public IReadOnlyList<MipColumn> Columns { get; }

    /// <summary>The constraints, in the order of <see cref="MipModel.Constraints"/>.</summary>
    public IReadOnlyList<MipRow> Rows { get; private set; }

    /// <summary>The part of the cost that no variable changes.</summary>
    public double Constant { get; }

    /// <summary>A solution to start from, with a value for each column; null if none is known.</summary>
    public IReadOnlyList<double>? Start { get; internal init; }

    /// <summary>The relative gap at which to stop. At 0, only a proof will do.</summary>
    public double Gap { get; internal init; }

    /// <summary>The threads, the cancellation, the most nodes as its work, and a seed from 0 to 2³⁰ − 1.</summary>
    public Budget Budget { get; private set; }

    /// <summary>The time that is left now, never below zero; null without a time limit.</summary>
    public TimeSpan? Remaining => Overrun is { } over ? TimeSpan.FromTicks(Math.Max(0, -over.Ticks)) : null;

    /// <summary>Whether time is up or the solve was cancelled.</summary>
    public bool ShouldStop => Budget.Cancellation.IsCancellationRequested || Overrun >= TimeSpan.Zero;

    /// <summary>Is told the cost of the best solution and the bound as they move. Either may be unknown.</summary>
    internal Action<double?, double?>? Tell { get; init; }

    /// <summary>The time since the limit, which is negative before it.</summary>
    internal TimeSpan? Overrun => Stopwatch.GetElapsedTime(started) - Budget.Time;

    /// <summary>
    /// The model in the free MPS format. Its columns are <c>x0</c>, <c>x1</c> and so on. One more, <c>constant</c>,
    /// is an integer fixed at 1 that carries <see cref="Constant"/>.
    /// </summary>
    public string ToMps() => MpsFile.Of(this);

    /// <summary>The same job, with the same deadline, under another token.</summary>
    internal MipJob CancelledBy(CancellationToken cancellation)
    {
        var copy = (MipJob)MemberwiseClone();
        copy.Budget = Budget with { Cancellation = cancellation };
        return copy;
    }

    /// <summary>The same job without the rows that the columns' bounds keep anyway.</summary>
    internal MipJob WithoutIdleRows()
    {
        var copy = (MipJob)MemberwiseClone();
        copy.Rows = [.. Rows.Where(row => !(Reach(row, -1) >= row.Lower && Reach(row, 1) <= row.Upper))];
        return copy;

        double Reach(MipRow row, int direction) => row.Terms.Sum(term =>
            term.Factor * (term.Factor * direction > 0 ? Columns[term.Column].Upper : Columns[term.Column].Lower));
    }

    private static MipRow RowOf(Constraint constraint) => new(
        constraint.Relation == Relation.AtMost ? double.NegativeInfinity : constraint.Limit,
        constraint.Relation == Relation.AtLeast ? double.PositiveInfinity : constraint.Limit,
        Array.ConvertAll(constraint.Difference.Terms, term => (term.Variable.Index, term.Factor)));
}
