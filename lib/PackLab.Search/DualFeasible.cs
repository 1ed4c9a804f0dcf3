namespace PackLab.Search;

/// <summary>Ways to round the sides of boxes such that whatever fitted side by side still does.</summary>
internal static class DualFeasible
{
    /// <summary>Fekete and Schepers' u⁽ᵏ⁾ of a side's share of the room; for k = 0, the share itself.</summary>
    public static double Share(long side, long room, int k) =>
        k == 0 || side * (k + 1) % room == 0 ? (double)side / room : (double)(side * (k + 1) / room) / k;
}
