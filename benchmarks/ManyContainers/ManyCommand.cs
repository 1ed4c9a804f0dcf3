using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace PackLab.Benchmarks.ManyContainers;

/// <summary>A benchmark of <c>auto</c> on many containers. They all take the same options.</summary>
internal sealed class ManyCommand : Command
{
    public ManyCommand(string name, string description, double seconds, Action<Trial> run) : base(name, description)
    {
        var limit = Number("--seconds", seconds, "The time limit of each instance.", least: 0.001);
        var every = Number("--every", 1, "Runs only every so many instances.", least: 1);
        var offset = Number("--offset", 0, "Skips this many instances first.", least: 0);
        var threads = Number("--threads", 2, "The threads of each run.", least: 1);
        var store = new Option<string>("--store") { Description = "Keeps each run in this folder, and resumes there." };
        Add(store);
        SetAction(parsed => run(new Trial(
            Budget.Seconds(parsed.GetValue(limit)) with { Threads = parsed.GetValue(threads) },
            parsed.GetValue(every), parsed.GetValue(offset), parsed.GetValue(store))));
    }

    public static IReadOnlyList<Command> All { get; } =
    [
        new ManyCommand("auto-air", "The 300 air-cargo instances.", 5, AirCargoTrials.Published),
        new ManyCommand("auto-air-fresh", "Fresh draws of 100 air-cargo boxes.", 5, AirCargoTrials.Fresh),
        new ManyCommand("auto-mixed", "Air cargo with the other papers' rules added.", 10, AirCargoTrials.Mixed),
        new ManyCommand("auto-pallets", "Look-alike orders of 750 boxes.", 60, PalletTrials.LookAlikes),
        new ManyCommand("auto-libe", "Libè's 80 orders.", 5, PalletTrials.Libe),
        new ManyCommand("auto-libe-open", "The same, with the height open and least.", 5, PalletTrials.LibeOpen),
        new ManyCommand("auto-ivancic", "Ivancic's 47 instances.", 5, BinTrials.Ivancic),
        new ManyCommand("auto-mpv", "Martello, Pisinger and Vigo's 320.", 5, BinTrials.MartelloPisingerVigo),
        new ManyCommand("auto-fronts", "The 16-box family cases, beside their exact fronts.", 10, FrontTrials.Small),
        new ManyCommand("auto-large-fronts", "Fronts of 300 boxes.", 30, FrontTrials.Large),
        new ManyCommand("auto-scale", "Orders of 10,000 boxes.", 10, ScaleTrials.TenThousand),
        new ManyCommand("auto-huge", "Orders of 100,000 different boxes, from file to file.", 10, ScaleTrials.Huge),
        new ManyCommand("auto-shop", "2,000 shop orders. It takes no time limit.", 1, EverydayTrials.ShopOrders),
        new ManyCommand("auto-rectangles", "500 instances of rectangles.", 2, EverydayTrials.Rectangles),
        new ManyCommand("auto-fleets", "The most value in 16 fleets.", 5, EverydayTrials.Fleets),
        new ManyCommand("auto-cartons", "100 seeded pairs of a carton and a pallet.", 1, EverydayTrials.Cartons),
        new ManyCommand("auto-strips", "BR1 to BR15, each in the least length.", 1, BinTrials.Strips),
        new ManyCommand("auto-drops", "One container for 1 to 50 customers.", 5, RealLoadTrials.MultiDrop),
        new ManyCommand("auto-routes", "Routes that fit one truck.", 2, RealLoadTrials.Routes),
        new ManyCommand("auto-freight", "Priority freight, with three seeds.", 30, RealLoadTrials.PriorityFreight),
        new ManyCommand("auto-rules", "One container under each rule of real loads.", 2, RealLoadTrials.EachRule),
    ];

    private Option<T> Number<T>(string name, T usual, string description, T least) where T : struct, INumber<T>
    {
        var option = new Option<T>(name) { Description = description, DefaultValueFactory = _ => usual };
        option.CustomParser = given =>
        {
            if (T.TryParse(given.Tokens[0].Value, CultureInfo.InvariantCulture, out T one) && one >= least) return one;
            given.AddError($"{name} takes a number of at least {least}.");
            return usual;
        };
        Add(option);
        return option;
    }
}
