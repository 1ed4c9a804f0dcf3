using PackLab.Geometry;
using static PackLab.Precision;

namespace PackLab.Bounding;

/// <summary>
/// Lengths as whole numbers in which every valid plan still fits. That is the problem's <see cref="Grid"/>, unless
/// it is so fine that the checker's slack could add up to a unit. Then boxes round down, on a millionth of each wall.
/// </summary>
internal sealed class Ruler
{
    private const int Steps = 1 << 20;

    private readonly double? unit;

    public Ruler(Problem problem)
    {
        var grid = new Grid(problem);
        double longest = problem.Containers.Max(one => Math.Max(one.Length, Math.Max(one.Width, one.Height)));
        double shortest = problem.Boxes.Min(box => Math.Min(box.Length, Math.Min(box.Width, box.Height)));
        double inRow = Math.Min(problem.BoxCount, longest / shortest);
        unit = grid.IsExact && grid.Unit > 2 * Slack * (inRow + 2) ? grid.Unit : null;
    }

    public Cells Room(Size room) => unit is null ? new Cells(Steps, Steps, Steps) : Measure(room, room);

    /// <summary>The cells that a box takes in a room which it fits.</summary>
    public Cells Measure(Size box, Size room) =>
        new(Measure(box.Length, room.Length), Measure(box.Width, room.Width), Measure(box.Height, room.Height));

    // A box may be placed smaller by the slack, and overlap its neighbour or a wall by as much.
    private int Measure(double side, double wall) =>
        (int)(unit is { } exact ? Math.Round(side / exact) : (side - 2 * Slack) / (wall + 2 * Slack) * Steps);
}
