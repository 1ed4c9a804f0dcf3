using PackLab.Geometry;
using static PackLab.Precision;

namespace PackLab.Bounding;

/// <summary>
/// Lengths as whole numbers in which every valid plan still fits. That is the <see cref="Grid"/> of the boxes, unless
/// it is so fine that the checker's slack could add up to a unit. Then boxes round down, on a millionth of each wall.
/// </summary>
internal sealed class Ruler
{
    private const int Steps = 1 << 20;

    private readonly double? unit;

    // What the slack of a whole row of boxes comes to.
    private readonly double play;

    public Ruler(Problem problem)
    {
        var grid = Grid.OfBoxes(problem);
        double longest = problem.Containers.Max(one => Math.Max(one.Length, Math.Max(one.Width, one.Height)));
        double shortest = problem.Boxes.Min(box => Math.Min(box.Length, Math.Min(box.Width, box.Height)));
        play = 2 * Slack * (Math.Min(problem.BoxCount, longest / shortest) + 2);
        unit = grid.IsExact && grid.Unit > play ? grid.Unit : null;
    }

    /// <summary>Whether it counts in the unit of <see cref="Grid.OfBoxes"/>.</summary>
    public bool IsOnGrid => unit is not null;

    /// <summary>The volume that a box keeps to itself, however a plan uses the checker's slack.</summary>
    public static double SureVolume(Box box) => SureVolume(new Size(box.Length, box.Width, box.Height));

    /// <inheritdoc cref="SureVolume(Box)"/>
    public static double SureVolume(Size size) =>
        (size.Length - 4 * Slack) * (size.Width - 4 * Slack) * (size.Height - 4 * Slack) * (1 - 1e-9);

    public Cells Room(Size room) => new(Room(room.Length), Room(room.Width), Room(room.Height));

    /// <summary>The cells that a box takes in a room which it fits.</summary>
    public Cells Measure(Size box, Size room) =>
        new(Measure(box.Length, room.Length), Measure(box.Width, room.Width), Measure(box.Height, room.Height));

    private int Room(double wall) => unit is { } exact ? (int)((wall + play) / exact) : Steps;

    // A box may be placed smaller by the slack, and overlap its neighbour or a wall by as much.
    private int Measure(double side, double wall) =>
        (int)(unit is { } exact ? Math.Round(side / exact) : (side - 2 * Slack) / (wall + 2 * Slack) * Steps);
}
