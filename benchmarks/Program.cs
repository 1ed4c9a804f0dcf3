using System.CommandLine;
using PackLab.Benchmarks;
using PackLab.Benchmarks.ManyContainers;

var commands = new RootCommand { new PeerBenchmarks() };
foreach (var command in ManyCommand.All) commands.Add(command);
string[] withOptions = [.. commands.Subcommands.Select(command => command.Name)];
if (args is [var first, ..] && withOptions.Contains(first)) return commands.Parse(args).Invoke();

Dictionary<string, Action> benchmarks = new()
{
    ["hga-tables"] = HgaBenchmarks.Tables,
    ["hga-threads"] = HgaBenchmarks.Threads,
    ["hga-balanced"] = HgaBenchmarks.Balanced,
    ["shoe-orders"] = ShoeOrderBenchmarks.Published,
    ["shoe-random"] = ShoeOrderBenchmarks.Random,
    ["auto-ep3d"] = LoadingBenchmarks.Ep3d,
    ["auto-threads"] = LoadingBenchmarks.Threads,
    ["auto-tuning"] = LoadingBenchmarks.Tune,
    ["family-exact"] = FamilyBenchmarks.Fronts,
    ["two-phase"] = AirCargoBenchmarks.TwoPhase,
    ["shoe-algorithms"] = ShoeAlgorithmBenchmarks.Orders,
    ["layers"] = PalletBenchmarks.MaxRects,
    ["layers-ll3"] = PalletBenchmarks.LongLayer,
    ["plan-page"] = PageBenchmarks.Slider,
    ["store"] = StoreBenchmarks.Load,
};

if (args.Length == 0 || !args.All(benchmarks.ContainsKey))
{
    Console.Error.WriteLine($"Name one or more benchmarks: {string.Join(", ", benchmarks.Keys)}");
    Console.Error.WriteLine($"Or one, with the options that its --help lists: {string.Join(", ", withOptions)}");
    return 2;
}

foreach (string name in args) benchmarks[name]();
return 0;
