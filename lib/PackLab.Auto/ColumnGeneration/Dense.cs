using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.ColumnGeneration;

/// <summary>Rows of numbers, padded to whole vectors. Sums go in the same order on every machine.</summary>
internal static class Dense
{
    public static double[] New(int length) => new double[(length + 3) / 4 * 4];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(double[] dense, (int Row, double Factor)[] sparse)
    {
        double sum = 0;
        foreach (var (row, factor) in sparse) sum += dense[row] * factor;
        return sum;
    }

    /// <summary>Adds a multiple of one row to another, and gives the square of the result's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Add(double[] target, double factor, double[] source)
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
}
