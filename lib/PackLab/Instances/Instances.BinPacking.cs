namespace PackLab;

// The public sets for the fewest identical bins.
public static partial class Instances
{
    /// <summary>
    /// Martello, Pisinger and Vigo's 320 instances, <c>mpv/1/50/1</c> to <c>mpv/8/200/10</c> by class, boxes and
    /// number. The set is empty unless the data folder has <c>bin-packing/class1</c> and the others.
    /// </summary>
    /// <inheritdoc cref="ElhedhliSet"/>
    public static InstanceSet MartelloPisingerVigoSet(DataFolder? data = null) => BinPackingSet(
        data, "class1", "Martello, Pisinger and Vigo's instances", folder =>
            from kind in Enumerable.Range(1, 8).Select(kind => Text.Of(kind))
            from size in (string[])["50", "100", "150", "200"]
            from problem in MartelloPisingerVigoFile.Read(Path.Combine(folder, $"class{kind}", $"{size}.txt"))
            select problem with { Name = $"mpv/{kind}/{problem.Name}" });

    /// <summary>
    /// Ivancic, Mathur and Mohanty's 47 instances, <c>ivancic/1</c> to <c>ivancic/47</c>, for the fewest containers.
    /// The set is empty unless the data folder has <c>bin-packing/thpack9.txt</c>.
    /// </summary>
    /// <inheritdoc cref="ElhedhliSet"/>
    public static InstanceSet IvancicSet(DataFolder? data = null) => BinPackingSet(
        data, "thpack9.txt", "Ivancic, Mathur and Mohanty's instances", folder =>
            TextFile.Read(Path.Combine(folder, "thpack9.txt"), text => OrLibraryFile.Parse(text, Objective.Cost))
                .Select(problem => problem with { Name = $"ivancic/{problem.Name}" }));

    private static InstanceSet BinPackingSet(
        DataFolder? data, string entry, string source, Func<string, IEnumerable<Problem>> read) =>
        (data ?? DataFolder.Default).Find(Path.Combine("bin-packing", entry)) is { } path
            ? new(read(Path.GetDirectoryName(path)!), source, isLookAlike: false)
            : new([], $"{source}, which are not in the data folder", isLookAlike: false);
}
