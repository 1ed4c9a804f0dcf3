namespace PackLab;

// The public sets for the fewest identical bins.
public static partial class Instances
{
    /// <summary>
    /// Martello, Pisinger and Vigo's 320 instances, <c>mpv/1/50/1</c> to <c>mpv/8/200/10</c> by class, boxes and
    /// number. The set is empty unless the data folder has <c>bin-packing/class1</c> and the others.
    /// </summary>
    /// <inheritdoc cref="ElhedhliSet"/>
    public static InstanceSet MartelloPisingerVigoSet(DataFolder? data = null) => PublicSet(
        data, Path.Combine("bin-packing", "class1"), "mpv", "Martello, Pisinger and Vigo's instances", first =>
            from kind in Enumerable.Range(1, 8).Select(kind => Text.Of(kind))
            from size in (string[])["50", "100", "150", "200"]
            let path = Path.Combine(Path.GetDirectoryName(first)!, $"class{kind}", $"{size}.txt")
            from problem in MartelloPisingerVigoFile.Read(path)
            select problem with { Name = $"{kind}/{problem.Name}" });

    /// <summary>
    /// Ivancic, Mathur and Mohanty's 47 instances, <c>ivancic/1</c> to <c>ivancic/47</c>, for the fewest containers.
    /// The set is empty unless the data folder has <c>bin-packing/thpack9.txt</c>.
    /// </summary>
    /// <inheritdoc cref="ElhedhliSet"/>
    public static InstanceSet IvancicSet(DataFolder? data = null) => PublicSet(
        data, Path.Combine("bin-packing", "thpack9.txt"), "ivancic", "Ivancic, Mathur and Mohanty's instances",
        path => TextFile.Read(path, text => OrLibraryFile.Parse(text, Objective.Cost)));
}
