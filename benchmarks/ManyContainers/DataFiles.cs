using System.Globalization;

namespace PackLab.Benchmarks.ManyContainers;

/// <summary>Files of the data folder that the library has no set for, such as others' results.</summary>
/// <remarks>
/// The comparisons read <c>shop-orders/expected.csv</c>, <c>rectangles/best-known.csv</c>, and <c>results.csv</c> in
/// <c>fleets</c> and <c>multi-drop</c>. <c>fleets/priority-freight.json</c> is a problem file of the parcels of Inter
/// IIT Tech Meet 13, from github.com/EshaanAgg/fedexing-ulds.
/// </remarks>
internal static class DataFiles
{
    public static string PathOf(string file) =>
        DataFolder.Default.Find(file) ?? throw new InputException($"PACKLAB_DATA has no {file}.");

    public static IEnumerable<string[]> Rows(string file) =>
        File.ReadLines(PathOf(file)).Select(line => line.Split(','));

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
