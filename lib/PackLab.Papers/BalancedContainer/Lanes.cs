using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Papers.BalancedContainer;

/// <summary>What scanning an array a vector at a time needs.</summary>
internal static class Lanes
{
    /// <summary>An array with room for a whole vector after its last entry.</summary>
    public static int[] For(int capacity) => new int[capacity + Vector<int>.Count];

    /// <summary>A bit for each lane in which a comparison held.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Set(Vector<int> comparison) =>
        Vector<int>.Count == Vector128<int>.Count ? comparison.AsVector128().ExtractMostSignificantBits()
        : Vector<int>.Count == Vector256<int>.Count ? comparison.AsVector256().ExtractMostSignificantBits()
        : (uint)comparison.AsVector512().ExtractMostSignificantBits();
}
