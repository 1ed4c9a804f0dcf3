using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>The one container of a problem, its boxes and its rules, in cells.</summary>
internal sealed class BlockProblem : PreparedProblem
{
    private const int StepsOfCut = 8;

    public BlockProblem(Problem problem) : base(problem)
    {
        Container = problem.Containers[0];
        Room = Grid.Within(Container.Size);
        ShortestSide = Boxes.Select(box => Grid.Ceiling(Math.Min(box.Length, Math.Min(box.Width, box.Height))))
            .DefaultIfEmpty().Min();
        Weighs = Container.MaxWeight < Boxes.Sum(box => box.Quantity * box.Weight);
        ThinHeight = Boxes.Any(box => box.MaxLoad is not null) ? Rules.Support?.Gap + Precision.Slack : null;
        HighestCenter = Container.CenterOfGravity?.Z?.High / Grid.Unit;
        BuildsUpwards = Stacks || HighestCenter is not null;
        Walls = [.. Container.Cuts.SelectMany(Staircase).Where(step => step.Size.Volume > 0)];
    }

    public Container Container { get; }

    public Cells Room { get; }

    public int ShortestSide { get; }

    /// <summary>Whether each box must have its whole base on the floor or on boxes that may carry it.</summary>
    public bool Stacks => !MaySettle;

    /// <summary>Whether the boxes weigh more than the payload.</summary>
    public bool Weighs { get; }

    public double Payload => (Container.MaxWeight ?? double.PositiveInfinity) + Precision.Slack / 2;

    /// <summary>
    /// No block is built on a box of at most this height. It would also rest on what lies below, within the gap, and
    /// so share out its weight unevenly.
    /// </summary>
    public double? ThinHeight { get; }

    public double? HighestCenter { get; }

    /// <summary>Whether blocks go only on the floor of a space, and never against its ceiling.</summary>
    public bool BuildsUpwards { get; }

    /// <summary>Columns that cover the cuts.</summary>
    public Cuboid[] Walls { get; }

    /// <summary>Why blocks cannot keep a problem's rules, or null if they can.</summary>
    public static string? Refusal(Problem problem) =>
        new PreparedProblem(problem) is { MaySettle: false, Grid.IsExact: false }
            ? "Boxes are stacked only where all sides have a common measure. Round them to fewer decimals."
            : null;

    private IEnumerable<Cuboid> Staircase(Cut cut) =>
        from step in Enumerable.Range(0, StepsOfCut)
        let near = Math.Min(Room.X, Grid.Ceiling(cut.Length * step / StepsOfCut))
        let far = Math.Min(Room.X, Grid.Ceiling(cut.Length * (step + 1) / StepsOfCut))
        let height = Math.Min(Room.Z, Grid.Ceiling(cut.Height * (StepsOfCut - step) / StepsOfCut))
        select new Cuboid(
            cut.IsLeft ? near : Room.X - far, 0, cut.IsBottom ? 0 : Room.Z - height, new(far - near, Room.Y, height));
}
