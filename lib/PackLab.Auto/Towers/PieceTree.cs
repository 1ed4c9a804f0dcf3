using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Towers;

/// <summary>One way to turn a piece, and what it scores as a base for others and as the top of a tower.</summary>
/// <param name="Needs">Its three extents and its weight.</param>
/// <param name="Piece">The index of the piece.</param>
/// <param name="Scores">As a base, and as a top.</param>
internal readonly record struct Candidate(Vector256<double> Needs, int Piece, Vector128<double> Scores);

/// <summary>The pieces that are left in a k-d tree, to find the best that fits a space without a look at all.</summary>
internal sealed class PieceTree
{
    private const int LeafSize = 16;

    private readonly Candidate[] candidates;
    private readonly int[] left;
    private readonly Vector256<double>[] least;
    private readonly Vector128<double>[] most;
    private Vector256<double> limit;
    private (double Score, int At) best;

    public PieceTree(Piece[] pieces, Candidate[] candidates)
    {
        (this.candidates, left) = (candidates, Array.ConvertAll(pieces, piece => piece.Quantity));
        int nodes = 2 * (int)BitOperations.RoundUpToPowerOf2((uint)(candidates.Length / LeafSize + 1));
        (least, most) = (new Vector256<double>[nodes], new Vector128<double>[nodes]);
        Build(node: 1, 0, candidates.Length, new float[candidates.Length], axis: 0);
    }

    public int LeftOf(Piece piece) => left[piece.Index];

    /// <summary>Takes a copy of a piece, or with −1 gives one back.</summary>
    public void Take(Piece piece, int copies = 1) => left[piece.Index] -= copies;

    /// <summary>Makes the bounds true again, once pieces have been given back.</summary>
    public void Refresh() => Refresh(node: 1, 0, candidates.Length);

    /// <summary>The candidate of the highest score within a limit on the extents and the weight.</summary>
    public Candidate? Best(Vector256<double> within, bool asTop)
    {
        (limit, best) = (within, (0, -1));
        Visit(node: 1, 0, candidates.Length, asTop ? 1 : 0);
        return best.At < 0 ? null : candidates[best.At];
    }

    /// <summary>The bounds of the nodes that it passes are drawn in to the pieces that are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(int node, int first, int end, int score)
    {
        if (most[node][score] <= best.Score || !Vector256.LessThanOrEqualAll(least[node], limit)) return;
        if (end - first <= LeafSize)
        {
            Survey(node, first, end, score);
            return;
        }

        int middle = (first + end) / 2;
        bool upperFirst = most[2 * node + 1][score] >= most[2 * node][score];
        if (upperFirst) Visit(2 * node + 1, middle, end, score);
        Visit(2 * node, first, middle, score);
        if (!upperFirst) Visit(2 * node + 1, middle, end, score);
        Join(node);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Survey(int node, int first, int end, int score)
    {
        var (low, high) = (Vector256.Create(double.MaxValue), Vector128<double>.Zero);
        for (int at = first; at < end; at++)
        {
            ref readonly var one = ref candidates[at];
            if (left[one.Piece] == 0) continue;
            (low, high) = (Vector256.MinNative(low, one.Needs), Vector128.MaxNative(high, one.Scores));
            if (one.Scores[score] > best.Score && Vector256.LessThanOrEqualAll(one.Needs, limit))
            {
                best = (one.Scores[score], at);
            }
        }

        (least[node], most[node]) = (low, high);
    }

    private void Join(int node) => (least[node], most[node]) = (
        Vector256.MinNative(least[2 * node], least[2 * node + 1]),
        Vector128.MaxNative(most[2 * node], most[2 * node + 1]));

    private void Refresh(int node, int first, int end)
    {
        if (end - first <= LeafSize)
        {
            Survey(node, first, end, score: 0);
            return;
        }

        Refresh(2 * node, first, (first + end) / 2);
        Refresh(2 * node + 1, (first + end) / 2, end);
        Join(node);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Build(int node, int first, int end, float[] keys, int axis)
    {
        if (end - first <= LeafSize)
        {
            Survey(node, first, end, score: 0);
            return;
        }

        for (int at = first; at < end; at++) keys[at] = (float)candidates[at].Needs[axis];
        SplitAtMedian(keys, first, end);
        Build(2 * node, first, (first + end) / 2, keys, (axis + 1) % 3);
        Build(2 * node + 1, (first + end) / 2, end, keys, (axis + 1) % 3);
        Join(node);
    }

    /// <summary>Hoare's selection, which takes linear time where a sort would not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SplitAtMedian(float[] keys, int first, int end)
    {
        for (int median = (first + end) / 2, last = end - 1; first < last;)
        {
            var (pivot, low, high) = (keys[median], first, last);
            while (low <= high)
            {
                while (keys[low] < pivot) low++;
                while (keys[high] > pivot) high--;
                if (low > high) break;
                (keys[low], keys[high]) = (keys[high], keys[low]);
                (candidates[low], candidates[high]) = (candidates[high], candidates[low]);
                (low, high) = (low + 1, high - 1);
            }

            if (high < median) first = low;
            if (median < low) last = high;
        }
    }
}
