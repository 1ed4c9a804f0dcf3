using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.Covering;

/// <summary>
/// The least cost · x with A x = b and x ≥ 0, by the revised simplex method on a dense inverse. Unlike a call of
/// OR-Tools it goes on from its last basis when columns come and go or b changes, which is all that a dive does.
/// </summary>
internal sealed class Simplex
{
    private const double Feasible = 1e-7, Optimal = 1e-9, LeastPivot = 1e-7;

    private readonly int rows;
    private readonly double[][] inverse;
    private readonly double[] values, norms, direction;
    private readonly int[] basis;
    private readonly List<Variable> variables = [];
    private double[] losses = [], pivotRow = [];
    private int[] live = [];

    /// <summary>Starts from a surplus for each row, whose column has the row's own number.</summary>
    public Simplex(int rows)
    {
        (this.rows, basis) = (rows, [.. Enumerable.Range(0, rows)]);
        (values, norms, direction) = (new double[rows], [.. basis.Select(_ => 1.0)], new double[rows]);
        inverse = Array.ConvertAll(basis, _ => NewRow());
        foreach (int row in basis) inverse[row][Add(0, [(row, -1)])] = -1;
    }

    /// <summary>The dual value of each row.</summary>
    public double[] Prices { get; private set; } = [];

    /// <summary>The columns in the basis. All others are at zero.</summary>
    public IEnumerable<(int Column, double Value)> Solution => basis.Zip(values);

    public double Cost => Solution.Sum(one => variables[one.Column].Cost * one.Value);

    public int Add(double cost, (int Row, int Factor)[] entries)
    {
        variables.Add(new Variable(cost, entries));
        return variables.Count - 1;
    }

    /// <summary>Holds a column at zero from now on.</summary>
    public void Ban(int column) => variables[column] = variables[column] with { IsBanned = true };

    public Simplex Copy()
    {
        var copy = new Simplex(rows);
        for (int row = 0; row < rows; row++) inverse[row].CopyTo(copy.inverse[row], 0);
        basis.CopyTo(copy.basis, 0);
        norms.CopyTo(copy.norms, 0);
        copy.variables.Clear();
        copy.variables.AddRange(variables);
        return copy;
    }

    /// <summary>Dual steps until the basis is feasible, then primal ones. False if it is not feasible in time.</summary>
    public bool Solve((int Row, int Limit)[] limits, SearchContext context)
    {
        live = [.. Enumerable.Range(0, variables.Count).Where(column => !variables[column].IsBanned)];
        (losses, pivotRow) = (new double[variables.Count], new double[variables.Count]);
        for (int row = 0; row < rows; row++) values[row] = Dot(inverse[row], limits);

        // Dual steps need every reduced cost at zero or more, so for now a column that pays is made dearer.
        int steps = 200 + 40 * rows;
        Reprice(least: 0);
        while (MostInfeasible() is { } row)
        {
            Measure(row);
            if (steps-- == 0 || context.ShouldStop || Entering(Math.Sign(values[row])) is not { } column) return false;
            Aim(column);
            Pivot(row, column);
        }

        Reprice(least: double.NegativeInfinity);
        while (steps-- > 0 && !context.ShouldStop && MostPaying() is { } column)
        {
            Aim(column);
            if (Leaving() is not { } row) break;
            Measure(row);
            Pivot(row, column);
        }

        Reprice(least: 0);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(double[] dense, (int Row, int Factor)[] entries)
    {
        double sum = 0;
        foreach (var (row, factor) in entries) sum += dense[row] * factor;
        return sum;
    }

    // Padded to whole vectors.
    private double[] NewRow() => new double[(rows + 3) / 4 * 4];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reprice(double least)
    {
        Prices = NewRow();
        for (int row = 0; row < rows; row++) AddTo(Prices, variables[basis[row]].Cost, inverse[row]);
        foreach (int at in live) losses[at] = Math.Max(least, variables[at].Cost - Dot(Prices, variables[at].Entries));
    }

    /// <summary>By the steepest edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? MostInfeasible()
    {
        var (worst, most) = (default(int?), 0.0);
        for (int row = 0; row < rows; row++)
        {
            double off = variables[basis[row]].IsBanned ? Math.Abs(values[row]) : -values[row];
            if (off > Feasible && off * off > most * norms[row]) (worst, most) = (row, off * off / norms[row]);
        }

        return worst;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? MostPaying()
    {
        var (best, least) = (default(int?), -10 * Optimal);
        foreach (int at in live)
        {
            if (losses[at] < least) (best, least) = (at, losses[at]);
        }

        return best;
    }

    /// <summary>The ratio test of a dual step. The tolerance in each ratio favours a large pivot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? Entering(int sign)
    {
        var (best, least) = (default(int?), double.MaxValue);
        foreach (int at in live)
        {
            double pivot = sign * pivotRow[at], room = Math.Max(0, losses[at]) + Optimal;
            if (room < least * pivot && pivot > LeastPivot) (best, least) = (at, room / pivot);
        }

        return best;
    }

    /// <summary>The same of a primal step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? Leaving()
    {
        var (best, least) = (default(int?), double.MaxValue);
        for (int row = 0; row < rows; row++)
        {
            double pivot = variables[basis[row]].IsBanned ? Math.Abs(direction[row]) : direction[row];
            double room = Math.Max(0, values[row]) + Optimal;
            if (room < least * pivot && pivot > LeastPivot) (best, least) = (row, room / pivot);
        }

        return best;
    }

    /// <summary>Works out a row of the tableau.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure(int row)
    {
        var all = CollectionsMarshal.AsSpan(variables);
        double[] dense = inverse[row];
        foreach (int at in live) pivotRow[at] = Dot(dense, all[at].Entries);
    }

    /// <summary>Works out a column of the tableau.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Aim(int column)
    {
        for (int row = 0; row < rows; row++) direction[row] = Dot(inverse[row], variables[column].Entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int leaving, int entering)
    {
        double pivot = direction[leaving], step = values[leaving] / pivot, shift = losses[entering] / pivot;
        foreach (int at in live) losses[at] -= shift * pivotRow[at];
        for (int row = 0; row < rows; row++)
        {
            if (row == leaving || Math.Abs(direction[row]) < 1e-13) continue;
            values[row] -= step * direction[row];
            norms[row] = AddTo(inverse[row], -direction[row] / pivot, inverse[leaving]);
        }

        norms[leaving] = AddTo(inverse[leaving], 1 / pivot - 1, inverse[leaving]);
        (basis[leaving], values[leaving], losses[entering]) = (entering, step, 0);
    }

    /// <summary>Adds a multiple of one row to another, and gives the square of the result's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double AddTo(double[] target, double factor, double[] source)
    {
        var to = MemoryMarshal.Cast<double, Vector256<double>>(target.AsSpan());
        var from = MemoryMarshal.Cast<double, Vector256<double>>(source.AsSpan());
        var squares = Vector256<double>.Zero;
        for (int at = 0; at < to.Length; at++)
        {
            var sum = to[at] += factor * from[at];
            squares += sum * sum;
        }

        return Vector256.Sum(squares);
    }

    private readonly record struct Variable(double Cost, (int Row, int Factor)[] Entries, bool IsBanned = false);
}
