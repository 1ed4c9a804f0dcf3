using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>The blocks of a search, the most promising first, with the tables that all its packings share.</summary>
internal sealed class BlockCatalog
{
    private const int MostLengths = 4096;

    public BlockCatalog(BlockProblem problem, BlockBeamSearch settings, Rng rng, PinwheelBlocks pinwheels)
    {
        var built = new BlockBuilder(problem, settings, rng).Build(pinwheels.For(problem));
        Blocks = [.. built];
        var probe = problem.AskedRules is [] ? null : new RuleProbe(problem, problem.Boxes);
        double[] rises = Array.ConvertAll(problem.Boxes, box => probe?.Leaning(box, Axis.Z) ?? 0);
        double[] logs = Array.ConvertAll(Blocks, block => LogPromise(block, problem, settings) - (probe is null ? 0
            : settings.LowFirst * block.Contents.Sum(one => one.Count * rises[one.Type]) / block.Boxes));

        // Relative to the best, so that the unit of length cannot make it overflow.
        double best = logs.DefaultIfEmpty().Max();
        float[] losses = Array.ConvertAll(logs, log => -(float)Math.Exp(Math.Max(log - best, -60)));
        Array.Sort(losses, Blocks);
        Shapes = new Shape[Blocks.Length];
        for (int at = 0; at < Shapes.Length; at++) Shapes[at] = new Shape(Blocks[at].Size, -losses[at]);

        Stages = problem.HasStages ? new(problem, Blocks, settings) : null;
        Optional = problem.Required is { } required ? Array.ConvertAll(Blocks, required.OptionalIn) : [];
        var singles = built.FindAll(block => block.Boxes == 1);
        (Index, Singles) = (new BlockIndex(Blocks, problem), new BlockIndex(singles, problem));
        int longest = Math.Max(problem.Room.X, Math.Max(problem.Room.Y, problem.Room.Z));
        while (longest >> WasteShift >= MostLengths) WasteShift++;
        Waste =
        [
            WasteAlong(problem.Room.X, size => size.X), WasteAlong(problem.Room.Y, size => size.Y),
            WasteAlong(problem.Room.Z, size => size.Z),
        ];

        float[] WasteAlong(int room, Func<Cells, int> side) => ExpectedWaste(
            room, singles.ToLookup(block => block.Contents[0].Type, block => side(block.Size)), problem, settings);
    }

    public Block[] Blocks { get; }

    /// <summary>What scoring reads of each block, packed tight.</summary>
    public Shape[] Shapes { get; }

    public BlockIndex Index { get; }

    /// <summary>Null without stops.</summary>
    public Stages? Stages { get; }

    /// <summary>By block, the boxes that are not required, if any box is.</summary>
    public Portion[] Optional { get; }

    /// <summary>Of single boxes only. If none fits a space, no block does.</summary>
    public BlockIndex Singles { get; }

    /// <summary>By axis and length, shifted, how much of that length is likely to stay empty.</summary>
    public float[][] Waste { get; }

    public int WasteShift { get; }

    /// <summary>The logarithm of the part of a block's score that does not depend on its place.</summary>
    private static double LogPromise(Block block, BlockProblem problem, BlockBeamSearch settings)
    {
        double share = block.Size.RealVolume / problem.Room.RealVolume;
        if (problem.Weighs) share += block.Weight / problem.Payload;
        double top = problem.Stacks ? 0.5 + 0.5 * block.Top.X * block.Top.Y / block.Size.X / block.Size.Y : 1;
        double fewBoxes = problem.Stacks ? settings.FewBoxesStacked : settings.FewBoxes;
        double value = problem.Required?.Appeals is { } appeals
            ? block.Contents.Sum(one => one.Count * appeals[one.Type])
            : block.Value;
        double log = Math.Log(value + 1e-9) * (1 + settings.Thrift) - settings.Thrift * Math.Log(share)
            - fewBoxes * Math.Log(block.Boxes) + settings.LevelTop * Math.Log(top);
        return log / settings.Contact;
    }

    /// <summary>What the best row of boxes leaves of a length, and more where few boxes are short enough.</summary>
    private float[] ExpectedWaste(
        int room, ILookup<int, int> sidesByType, BlockProblem problem, BlockBeamSearch settings)
    {
        bool[] reached = new bool[(room >> WasteShift) + 1];
        reached[0] = true;
        foreach (int side in sidesByType.SelectMany(sides => sides).Select(side => side >> WasteShift).Distinct())
        {
            for (int length = side; length < reached.Length; length++) reached[length] |= reached[length - side];
        }

        double[] shortest = new double[reached.Length];
        foreach (var sides in sidesByType) shortest[sides.Min() >> WasteShift] += problem.Boxes[sides.Key].Quantity;

        float[] waste = new float[reached.Length];
        double all = shortest.Sum(), longer = all - shortest[0];
        for (int length = 1, left = 0; length < waste.Length; length++)
        {
            (left, longer) = (reached[length] ? 0 : left + 1, longer - shortest[length]);
            double doubt = longer > 0 ? Math.Pow(longer / all, settings.Plenty) : 0;
            waste[length] = (float)(double.Lerp(left, length, doubt) * (1 << WasteShift));
        }

        return waste;
    }
}

internal readonly record struct Shape(Cells Size, float Promise);
