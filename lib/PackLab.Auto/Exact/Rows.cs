using static PackLab.Search.Exact.PartialLayout;

namespace PackLab.Search.Exact;

/// <summary>
/// Finds boxes of which every two must be apart along one axis, and that are too long for it together. That refutes
/// all their orders at once, as the cliques of Fekete and Schepers' packing classes do.
/// </summary>
internal sealed class Rows(LayoutBox[] pieces, long[] room)
{
    private const int MostSteps = 200;

    private readonly ulong[] rivals = new ulong[pieces.Length];
    private int steps;

    public bool AnyIsTooLong(PartialLayout node, int axis)
    {
        Array.Clear(rivals);
        for (int a = 0; a < pieces.Length; a++)
        {
            for (int b = 0; b < a; b++)
            {
                if (!MustPart(node, axis, a, b)) continue;
                (rivals[a], rivals[b]) = (rivals[a] | 1UL << b, rivals[b] | 1UL << a);
            }
        }

        steps = 0;
        return Exceeds(ulong.MaxValue >> 64 - pieces.Length, axis, room[axis]);
    }

    private bool MustPart(PartialLayout node, int axis, int a, int b)
    {
        if (node[axis][a, b] >= pieces[a].Extent[axis] || node[axis][b, a] >= pieces[b].Extent[axis]) return true;
        for (int other = X; other <= Z; other++)
        {
            bool mayPart =
                node[other].Allows(a, b, pieces[a].Extent[other]) || node[other].Allows(b, a, pieces[b].Extent[other]);
            if (other != axis && mayPart) return false;
        }

        return true;
    }

    private bool Exceeds(ulong candidates, int axis, long left)
    {
        if (left < 0) return true;
        long all = 0;
        for (ulong rest = candidates; rest != 0; rest &= rest - 1)
        {
            all += pieces[ulong.TrailingZeroCount(rest)].Extent[axis];
        }

        while (all > left && steps++ < MostSteps)
        {
            int box = (int)ulong.TrailingZeroCount(candidates);
            (candidates, all) = (candidates & candidates - 1, all - pieces[box].Extent[axis]);
            if (Exceeds(candidates & rivals[box], axis, left - pieces[box].Extent[axis])) return true;
        }

        return false;
    }
}
