namespace PackLab;

// The public orders for pallets.
public static partial class Instances
{
    /// <summary>
    /// Elhedhli, Gzara and Yildiz's 12 orders, <c>elhedhli/200/1</c> to <c>elhedhli/2000/4</c> by boxes and class. The
    /// set is empty unless the data folder has <c>pallets/elhedhli</c>.
    /// </summary>
    /// <param name="data">Default: <see cref="DataFolder.Default"/>.</param>
    /// <exception cref="InputException">A file is missing or damaged.</exception>
    public static InstanceSet ElhedhliSet(DataFolder? data = null) => PublicOrders(
        data, "elhedhli", "Elhedhli, Gzara and Yildiz's orders", ElhedhliFile.Read,
        from size in (string[])["200", "1000", "2000"]
        from kind in Enumerable.Range(1, 4)
        select ($"n{size}-class{Text.Of(kind)}.txt", $"{size}/{Text.Of(kind)}"));

    /// <summary>
    /// Libè's 80 orders of real products, <c>libe/0</c> to <c>libe/79</c>. The set is empty unless the data folder has
    /// <c>pallets/libe</c>.
    /// </summary>
    /// <inheritdoc cref="ElhedhliSet"/>
    public static InstanceSet LibeSet(DataFolder? data = null) => PublicOrders(
        data, "libe", "Libè's orders", LibeFile.Read,
        Enumerable.Range(0, 80).Select(number => ($"instance-{Text.Of(number)}.test", Text.Of(number))));

    private static InstanceSet PublicOrders(
        DataFolder? data, string set, string source, Func<string, Problem> read,
        IEnumerable<(string File, string Name)> orders) =>
        PublicSet(data, Path.Combine("pallets", set), set, source, folder =>
            orders.Select(one => read(Path.Combine(folder, one.File)) with { Name = one.Name }));
}
