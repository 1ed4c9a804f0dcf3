using System.Runtime.Intrinsics;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// The stages that a packing may take blocks from: the first that is not closed, and the next ones as long as little
/// is left of those before them. A stage closes once it is all in, or once others have passed it by and it
/// has no required box left.
/// </summary>
internal sealed class StageWindow(Stages stages)
{
    private const float Nothing = 1e-6f;

    private readonly float[] left = [.. stages.Shares], eagerness = new float[stages.Shares.Length];
    private readonly int[] owed = [.. stages.Required];
    private readonly Vector256<ulong>[] offered = new Vector256<ulong>[stages.Before(0).Length];

    // What later stages have placed since the first one last did.
    private float passed;

    public int First { get; private set; }

    /// <summary>The first stage that is not open yet.</summary>
    public int End { get; private set; }

    /// <summary>A bit for each block that is at hand and of an open stage, since the last <see cref="Open"/>.</summary>
    public ReadOnlySpan<Vector256<ulong>> Offered => offered;

    public bool IsLast => First >= left.Length - 1;

    /// <summary>Whether the first stage should close.</summary>
    public bool IsDue => !IsLast && (left[First] < Nothing || (passed > stages.Lag && owed[First] == 0));

    /// <summary>A factor on the score of a block, which falls with what is left of the stages before its own.</summary>
    public float Eagerness(int block) => eagerness[stages.OfBlock[block]];

    public void CopyFrom(StageWindow other)
    {
        (First, End, passed) = (other.First, other.End, other.passed);
        other.left.AsSpan().CopyTo(left);
        other.owed.AsSpan().CopyTo(owed);
    }

    /// <param name="block">One that is placed.</param>
    /// <param name="required">How many of its boxes had to be.</param>
    /// <param name="isInTurn">False for a block that is there before its stage is open.</param>
    public void Add(int block, int required, bool isInTurn)
    {
        int stage = stages.OfBlock[block];
        (left[stage], owed[stage]) = (left[stage] - stages.ShareOfBlock[block], owed[stage] - required);
        if (isInTurn) passed = stage == First ? 0 : passed + stages.ShareOfBlock[block];
    }

    public void Close() => (First, passed) = (First + 1, 0);

    /// <summary>Opens the stages that are due. True if there is a new one.</summary>
    public bool Open(ReadOnlySpan<Vector256<ulong>> available)
    {
        var (end, skipped) = (First, 0f);
        for (; end < left.Length && (end < End || skipped <= stages.Lookahead); skipped += left[end++])
        {
            eagerness[end] = 1 / (1 + stages.Haste * skipped);
        }

        ReadOnlySpan<Vector256<ulong>> closed = stages.Before(First), open = stages.Before(end);
        for (int at = 0; at < offered.Length; at++) offered[at] = available[at] & open[at] & ~closed[at];
        bool isWider = end > End;
        End = end;
        return isWider;
    }
}
