using System.Globalization;

namespace PackLab.Benchmarks.ManyContainers;

/// <summary>Files of the data folder that the library has no set for, such as others' results.</summary>
internal static class DataFiles
{
    public static string PathOf(string file) =>
        DataFolder.Default.Find(file) ?? throw new InputException($"PACKLAB_DATA has no {file}.");

    public static IEnumerable<string[]> Rows(string file) =>
        File.ReadLines(PathOf(file)).Select(line => line.Split(','));

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
