using static PackLab.Precision;

namespace PackLab;

/// <summary>What holds one box up.</summary>
/// <param name="Area">The share of its base that rests on boxes or obstacles; 1 on the floor.</param>
/// <param name="Corners">How many of its base corners are held; 4 on the floor.</param>
/// <param name="Quadrants">In how many quarters of its base something holds it; 4 on the floor.</param>
/// <param name="Rests">Whether it is on the floor, on a box, on an obstacle or on a wall.</param>
internal readonly record struct Footing(double Area, int Corners, int Quadrants, bool Rests)
{
    public static Footing Of(LoadView load, int box)
    {
        var at = load.Boxes[box];
        if (at.Position.Z <= Slack) return new Footing(1, 4, 4, true);

        var below = load.Contacts.Bearers(box);
        var patches = new Patch[below.Count];
        for (int contact = 0; contact < patches.Length; contact++) patches[contact] = below[contact].Patch;
        int corners = 0, quadrants = 0;
        foreach (double x in (ReadOnlySpan<double>)[at.Position.X, at.End.X])
        {
            bool leans = load.Container.Cuts.Count > 0 && WallHolds(load, x, at.Position.Z);
            foreach (double y in (ReadOnlySpan<double>)[at.Position.Y, at.End.Y])
            {
                var (isHeld, isReached) = (leans, false);
                foreach (var patch in patches)
                {
                    (isHeld, isReached) = (isHeld || patch.Holds(x, y), isReached || Reaches(patch, at.Center, x, y));
                }

                if (isHeld) corners++;
                if (isHeld || isReached) quadrants++;
            }
        }

        // Within a gap, a box can rest on two that lie one above the other. That part of its base counts once.
        double area = patches.Length == 0 ? 0 : Math.Min(1, CoveredArea.Of(patches) / at.Size.Area);
        return new Footing(area, corners, quadrants, patches.Length > 0 || corners > 0);
    }

    /// <summary>Whether a part of a base lies beyond its center both ways, towards a corner.</summary>
    private static bool Reaches(Patch patch, Point center, double x, double y) =>
        (x < center.X ? center.X - patch.X0 : patch.X1 - center.X) > Slack
        && (y < center.Y ? center.Y - patch.Y0 : patch.Y1 - center.Y) > Slack;

    private static bool WallHolds(LoadView load, double x, double z) => load.Container.Cuts.Any(cut =>
        cut.IsBottom && z <= cut.Height + Slack
        && Math.Abs((cut.IsLeft ? x : load.Size.Length - x) - cut.Length * (1 - z / cut.Height))
            <= (load.Rules.Support?.WallGap ?? 0) + Slack);
}
