using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.BlockBeam;

/// <summary>The stops in order of loading, the last first. Every block belongs to one.</summary>
internal sealed class Stages
{
    private readonly Vector256<ulong>[][] upTo;

    public Stages(BlockProblem problem, Block[] blocks, BlockBeamSearch settings)
    {
        int[] ofType = problem.StageOf;
        OfBlock = Array.ConvertAll(blocks, block => ofType[block.Contents[0].Type]);
        double room = problem.Room.RealVolume;
        Shares = new float[ofType.Max() + 1];
        Required = new int[Shares.Length];
        foreach (var (type, box) in problem.Boxes.Index())
        {
            Shares[ofType[type]] += (float)(box.Quantity * problem.Grid.Cover(box.Orientations()[0]).RealVolume / room);
            Required[ofType[type]] += box.MinQuantity;
        }

        ShareOfBlock = Array.ConvertAll(blocks, block => (float)(block.Volume / room));
        (Lookahead, Lag, Haste) = ((float)settings.Lookahead, (float)settings.Lag, (float)settings.Haste);
        int chunks = (blocks.Length + BlockIndex.BitsInChunk - 1) / BlockIndex.BitsInChunk;
        upTo = [.. Enumerable.Range(0, Shares.Length + 1).Select(_ => new Vector256<ulong>[chunks])];
        for (int block = 0; block < blocks.Length; block++)
        {
            MemoryMarshal.Cast<Vector256<ulong>, ulong>(upTo[OfBlock[block] + 1].AsSpan())[block / 64] |= 1UL << block;
        }

        for (int stage = 1; stage < upTo.Length; stage++)
        {
            for (int chunk = 0; chunk < chunks; chunk++) upTo[stage][chunk] |= upTo[stage - 1][chunk];
        }
    }

    public int[] OfBlock { get; }

    /// <summary>By stage, the share of the container that its boxes would fill.</summary>
    public float[] Shares { get; }

    /// <summary>By stage, the boxes that must go in.</summary>
    public int[] Required { get; }

    public float[] ShareOfBlock { get; }

    /// <summary>See <see cref="BlockBeamSearch"/> for these three.</summary>
    public float Lookahead { get; }

    public float Lag { get; }

    public float Haste { get; }

    /// <summary>A bit for each block of the stages before one.</summary>
    public ReadOnlySpan<Vector256<ulong>> Before(int stage) => upTo[stage];
}
