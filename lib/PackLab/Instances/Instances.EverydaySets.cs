namespace PackLab;

// The public sets of small and everyday problems.
public static partial class Instances
{
    /// <summary>
    /// The real orders of BoxPacker's test data, for the fewest of four cartons and then the smallest. Each is named
    /// <c>shop/</c> and its id. The set is empty unless the data folder has <c>shop-orders</c>.
    /// </summary>
    /// <remarks>Items may lie any way up. Lengths are in mm, and weights in g.</remarks>
    /// <inheritdoc cref="ElhedhliSet"/>
    public static InstanceSet ShopOrderSet(DataFolder? data = null) =>
        PublicSet(data, "shop-orders", "shop", "BoxPacker's shop orders", folder =>
        {
            var cartons = TextFile.Read(Path.Combine(folder, "boxes.csv"), ShopOrderFile.Cartons);
            return TextFile.Read(Path.Combine(folder, "items.csv"), text => ShopOrderFile.Orders(text, cartons));
        });

    /// <summary>
    /// Tamke, Kuttner and Linß's routes, each known to fit one truck, such as <c>routes/no-lifo/E016-03m/2</c>. The
    /// variant <c>all-constraints</c> has 75% support, stops, and tier 1 for fragile boxes. <c>no-lifo</c> lacks the
    /// stops, <c>no-fragility</c> the tiers, and <c>loading-only</c> all three. The set is empty unless the data folder
    /// has <c>routes</c>.
    /// </summary>
    /// <remarks>
    /// The boxes stand upright. The authors' variant <c>no-support</c> is left out, because it lets boxes float beside
    /// tiers, which no problem can state.
    /// </remarks>
    /// <inheritdoc cref="ElhedhliSet"/>
    public static InstanceSet RouteSet(DataFolder? data = null) =>
        PublicSet(data, "routes", "routes", "Tamke, Kuttner and Linß's routes", folder =>
            TextFile.Read(Path.Combine(folder, "route-boxes.csv"), RouteFile.Parse));

    /// <summary>
    /// Mohanty, Mathur and Ivancic's 16 instances of the most value in a given fleet, <c>fleets/1</c> to
    /// <c>fleets/16</c>. The set is empty unless the data folder has <c>fleets</c>.
    /// </summary>
    /// <inheritdoc cref="ElhedhliSet"/>
    public static InstanceSet FleetSet(DataFolder? data = null) =>
        PublicSet(data, "fleets", "fleets", "Mohanty, Mathur and Ivancic's fleets", folder =>
            from number in Enumerable.Range(1, 16).Select(number => Text.Of(number))
            let path = Path.Combine(folder, $"instance{number.PadLeft(2, '0')}.txt")
            select TextFile.Read(path, FleetFile.Parse) with { Name = number });

    /// <summary>
    /// The 500 instances of rectangle bin packing, <c>rectangles/1/20/1</c> to <c>rectangles/10/100/10</c> by class,
    /// rectangles and number. They lie in a single layer, and may not turn. The set is empty unless the data folder has
    /// <c>rectangles</c>.
    /// </summary>
    /// <inheritdoc cref="ElhedhliSet"/>
    public static InstanceSet RectangleSet(DataFolder? data = null) =>
        PublicSet(data, "rectangles", "rectangles", "Berkey and Wang's and Martello and Vigo's rectangles", folder =>
            from kind in Enumerable.Range(1, 10).Select(kind => Text.Of(kind).PadLeft(2, '0'))
            from problem in TextFile.Read(Path.Combine(folder, $"Class_{kind}.2bp"), RectangleFile.ParseClass)
            select problem);
}
