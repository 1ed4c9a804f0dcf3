using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Pages;

/// <summary>A small delivery round with obstacles and axles, whose figures are easy to work out by hand.</summary>
internal static class Van
{
    public static Obstacle Arch { get; } = new(new(8, 3, 0), new(2, 1, 1));

    public static Obstacle Cooler { get; } = new(new(0, 0, 5), new(2, 4, 1)) { Weight = 10, Fragile = true };

    /// <summary>The front axle carries (7 − x) / 10 of a weight at x.</summary>
    public static Container Body { get; } = new("van", 12, 4, 6)
    {
        MaxWeight = 200,
        Obstacles = [Arch, Cooler],
        Axles = [new(-3, 20), new(7, 150)],
    };

    public static Box Spare { get; } = Cube("spare", weight: 20);

    public static Box Late { get; } = Cube("late", weight: 20) with { Stop = 7 };

    public static Box Low { get; } = Cube("low", weight: 30) with { Stop = 2 };

    public static Box Top { get; } =
        Cube("top", weight: 10) with { Stop = 2, Tier = 1, Shipment = "order 5", Tags = ["food", "cold"] };

    public static Problem Round { get; } = new([Body], [Spare, Late, Low, Top]) { Units = new Units("cm", "kg") };

    /// <summary>Valid, but listed with the first stop first. The front axle is over once that stop is out.</summary>
    public static Plan Plan { get; } =
        Body.Holding(Low.At(10, 0, 0), Top.At(10, 0, 2), Spare.At(0, 0, 0), Late.At(4, 0, 0));

    /// <summary>A slice of the van for each stop, the last stop deepest.</summary>
    public static Result WithStops(int count)
    {
        Box[] boxes = [.. Enumerable.Range(1, count).Select(stop => new Box($"b{stop}", 0.2, 2, 2) { Stop = stop })];
        var plan = Body.Holding([.. boxes.Select(box => box.At(0.2 * (count - box.Stop!.Value), 0, 0))]);
        return Judged(new Problem([Body], boxes), plan);
    }

    /// <summary>The plan as it is given. Solving would put it in order.</summary>
    public static Result Judged(Problem problem, Plan plan) => new(problem, plan, new RunRecord { Method = "given" });
}
