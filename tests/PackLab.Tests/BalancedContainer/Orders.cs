using CsCheck;

namespace PackLab.Tests.BalancedContainer;

/// <summary>Small problems with one container to fill.</summary>
internal static class Orders
{
    /// <summary>Sides are multiples of 0.1, so that the grid has work to do and many sides match.</summary>
    public static Gen<Problem> Any { get; } =
        from room in Gen.Int[6, 20].Array[3]
        from boxes in Gen.Select(Gen.Int[1, 9].Array[3], Gen.Int[1, 8], Gen.Int[0, 9], Gen.Int[1, 7], Gen.Bool)
            .Array[1, 9]
        select Filling(
            new Container("C", room[0] / 10.0, room[1] / 10.0, room[2] / 10.0),
            boxes.Select((box, index) => new Box(
                $"b{index}", box.Item1[0] / 10.0, box.Item1[1] / 10.0, box.Item1[2] / 10.0)
            {
                Quantity = box.Item2,
                Weight = box.Item3,
                Vertical = (Sides)box.Item4,
                Turn = box.Item5,
            }));

    public static Problem Filling(Container container, params IEnumerable<Box> boxes) =>
        new([container], [.. boxes]) { Objectives = [Objective.Load] };

    public static Problem Limited(this Problem problem, double limit) =>
        problem with { Rules = new Rules { MaxImbalance = new MomentLimits(limit, limit) } };
}
