using System.Runtime.CompilerServices;

namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// The least cost · x with A x = b and x ≥ 0, by the revised simplex method on a dense inverse. It goes on from
/// its last basis when columns come and go or b changes, which is all that a dive does.
/// </summary>
internal sealed class Simplex
{
    /// <summary>A reduced cost or a value above minus this is not negative. A pivot must be larger.</summary>
    public const double Tolerance = 1e-7;

    /// <summary>Added to the numerator in a ratio test, where it makes the largest pivot win among ties.</summary>
    public const double Trifle = 1e-9;

    private readonly int rows;
    private readonly double[][] inverse;
    private readonly double[] values, norms, direction;
    private readonly int[] basis;
    private readonly List<SparseColumn> columns = [];

    /// <summary>Starts from a surplus for each row, whose column has the row's own number.</summary>
    public Simplex(int rows)
    {
        (this.rows, basis) = (rows, [.. Enumerable.Range(0, rows)]);
        (values, norms, direction) = (new double[rows], [.. basis.Select(_ => 1.0)], new double[rows]);
        inverse = Array.ConvertAll(basis, _ => Dense.New(rows));
        foreach (int row in basis) inverse[row][Add(0, [(row, -1)])] = -1;
    }

    /// <summary>The columns in the basis. All others are at zero.</summary>
    public IEnumerable<(int Column, double Value)> Solution => basis.Zip(values);

    public double Cost => Solution.Sum(one => columns[one.Column].Cost * one.Value);

    /// <summary>The dual value of each row.</summary>
    public double[] Duals()
    {
        double[] duals = Dense.New(rows);
        for (int row = 0; row < rows; row++) Dense.Add(duals, columns[basis[row]].Cost, inverse[row]);
        return duals;
    }

    /// <summary>Adds a column, and gives its number.</summary>
    public int Add(double cost, (int Row, double Factor)[] entries)
    {
        columns.Add(new SparseColumn(cost, entries));
        return columns.Count - 1;
    }

    /// <summary>Holds a column at zero from now on.</summary>
    public void Ban(int column) => columns[column] = columns[column] with { IsBanned = true };

    public Simplex Copy()
    {
        var copy = new Simplex(rows);
        for (int row = 0; row < rows; row++) inverse[row].CopyTo(copy.inverse[row], 0);
        basis.CopyTo(copy.basis, 0);
        norms.CopyTo(copy.norms, 0);
        copy.columns.Clear();
        copy.columns.AddRange(columns);
        return copy;
    }

    /// <summary>Dual steps until the basis is feasible, then primal ones. False if it is not so in time.</summary>
    /// <param name="limits">The vector b.</param>
    /// <param name="most">It tries only this many columns of least reduced cost, and so may miss the optimum.</param>
    /// <param name="context">Says when to stop.</param>
    public bool Solve(double[] limits, int most, SearchContext context)
    {
        (int, double)[] sparse = [.. limits.Index().Where(limit => limit.Item != 0)];
        for (int row = 0; row < rows; row++) values[row] = Dense.Dot(inverse[row], sparse);
        var tableau = new Tableau(columns, Shortlist(most));
        int steps = 200 + 40 * rows;

        // Dual steps need every reduced cost at zero or more, so for now a column that pays is made dearer.
        tableau.Reprice(Duals(), least: 0);
        while (MostInfeasible() is { } row)
        {
            tableau.Measure(inverse[row]);
            if (steps-- == 0 || context.ShouldStop) return false;
            if (tableau.Entering(Math.Sign(values[row])) is not { } place) return false;
            Aim(tableau[place]);
            Pivot(row, tableau, place);
        }

        tableau.Reprice(Duals(), least: double.NegativeInfinity);
        while (steps-- > 0 && !context.ShouldStop && tableau.MostPaying() is { } place)
        {
            Aim(tableau[place]);
            if (Leaving() is not { } row) break;
            tableau.Measure(inverse[row]);
            tableau.Reweigh(place);
            Pivot(row, tableau, place);
        }

        return true;
    }

    /// <summary>The least dear columns, those in the basis, and those of one row, which keep it feasible.</summary>
    private IEnumerable<int> Shortlist(int most)
    {
        int[] allowed = [.. Enumerable.Range(0, columns.Count).Where(at => !columns[at].IsBanned)];
        if (allowed.Length <= most) return allowed;

        double[] duals = Duals();
        return allowed.OrderBy(at => columns[at].Cost - Dense.Dot(duals, columns[at].Entries)).Take(most)
            .Union(allowed.Where(at => columns[at].Entries.Length == 1))
            .Union(basis.Where(at => !columns[at].IsBanned));
    }

    /// <summary>The row to leave in a dual step, by the steepest edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? MostInfeasible()
    {
        var (worst, most) = (default(int?), 0.0);
        for (int row = 0; row < rows; row++)
        {
            double off = columns[basis[row]].IsBanned ? Math.Abs(values[row]) : -values[row];
            if (off > Tolerance && off * off > most * norms[row]) (worst, most) = (row, off * off / norms[row]);
        }

        return worst;
    }

    /// <summary>The ratio test of a primal step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? Leaving()
    {
        var (best, least) = (default(int?), double.MaxValue);
        for (int row = 0; row < rows; row++)
        {
            double pivot = columns[basis[row]].IsBanned ? Math.Abs(direction[row]) : direction[row];
            double room = Math.Max(0, values[row]) + Trifle;
            if (room < least * pivot && pivot > Tolerance) (best, least) = (row, room / pivot);
        }

        return best;
    }

    /// <summary>Works out how the basis gives way to a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Aim(int column)
    {
        for (int row = 0; row < rows; row++) direction[row] = Dense.Dot(inverse[row], columns[column].Entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int leaving, Tableau tableau, int place)
    {
        double pivot = direction[leaving], step = values[leaving] / pivot;
        for (int row = 0; row < rows; row++)
        {
            if (row == leaving || Math.Abs(direction[row]) < 1e-13) continue;
            values[row] -= step * direction[row];
            norms[row] = Dense.Add(inverse[row], -direction[row] / pivot, inverse[leaving]);
        }

        norms[leaving] = Dense.Add(inverse[leaving], 1 / pivot - 1, inverse[leaving]);
        (basis[leaving], values[leaving]) = (tableau[place], step);
        tableau.Enter(place);
    }
}

internal readonly record struct SparseColumn(double Cost, (int Row, double Factor)[] Entries, bool IsBanned = false);
