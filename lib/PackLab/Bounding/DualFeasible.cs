namespace PackLab;

/// <summary>Ways to round the sides of boxes such that whatever fitted side by side still does.</summary>
internal static class DualFeasible
{
    /// <summary>Fekete and Schepers' u⁽ᵏ⁾ of a side's share of the room; for k = 0, the share itself.</summary>
    public static double Share(long side, long room, int k) =>
        k == 0 || side * (k + 1) % room == 0 ? (double)side / room : (double)(side * (k + 1) / room) / k;

    /// <summary>
    /// Their U⁽ᵋ⁾: a side below the threshold, which is at most half the room, counts nothing, and one that leaves
    /// less than the threshold counts all.
    /// </summary>
    public static double Trimmed(long side, long room, long threshold) =>
        side > room - threshold ? 1 : side < threshold ? 0 : (double)side / room;

    /// <summary>
    /// Their φ⁽ᵋ⁾, as Carlier, Clautiaux and Moukrim strengthened it: a short side counts the whole steps that it
    /// holds, and a long one those that it does not leave. A step is at most half the room.
    /// </summary>
    public static double Stepped(long side, long room, long step) => (2 * side - room) switch
    {
        < 0 => (double)(side / step) / (room / step),
        0 => 0.5,
        _ => 1 - (double)((room - side) / step) / (room / step),
    };
}
