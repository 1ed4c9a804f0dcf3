using PackLab.Papers;
using PackLab.Studies;

namespace PackLab.Benchmarks;

/// <summary>How fast a large store is read. Loading reads only the head of each file.</summary>
internal static class StoreBenchmarks
{
    /// <summary>Makes 100,000 real runs in a folder that it keeps, so that a second call only reads.</summary>
    public static void Load()
    {
        string store = Path.Combine(Path.GetTempPath(), "packlab-store-benchmark");
        var study = Study.Of(new Layers())
            .On(Enumerable.Range(1, 100).Select(number => Instances.PalletOrder(30, number))).Seeds(1000)
            .StoreIn(store);
        double toMake = Bench.Time(() => study.Run()).Seconds;
        var (frame, toLoad) = Bench.Time(() => StoredRuns.Load(store));
        double toResume = Bench.Time(() => study.Run()).Seconds;
        long bytes = new DirectoryInfo(store).EnumerateFiles("*", SearchOption.AllDirectories).Sum(file => file.Length);
        Bench.Print(
            $"The store {store}, in seconds",
            new[] { new { runs = frame.RowCount, megabytes = bytes >> 20, toMake, toLoad, toResume } }.ToTable());
    }
}
