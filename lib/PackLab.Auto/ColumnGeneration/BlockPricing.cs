using PackLab.Search.BlockBeam;

namespace PackLab.Search.ColumnGeneration;

/// <summary>Fills containers with the block search, and adds every load to a pool.</summary>
internal sealed class BlockPricing(
    Problem problem, LoadPool pool, BlockBeamSearch search, SearchContext context, Rng rng)
{
    // Making this many blocks takes about as long as one greedy finish.
    private const int BlocksForStep = 5, FewestBlocks = 100;

    private const int MostTypes = 200, MostTypesInHaste = 16, StepsWorthThreads = 500;

    // Past the time limit it goes on until it has offered this many types, which takes about half a second.
    // Placing a few boxes takes as long as offering a type.
    private const int MostOvertime = 30_000, BoxesLikeType = 3;

    private readonly bool[][] fits =
        [.. problem.Containers.Select(one => problem.Boxes.Select(box => Infeasibility.Takes(one, box)).ToArray())];

    private readonly int[] largestFirst =
    [
        .. Enumerable.Range(0, problem.Boxes.Count).Where(type => problem.Boxes[type].Shipment is null)
            .OrderByDescending(type => problem.Boxes[type].Volume),
    ];

    private readonly ShipmentPricing? shipments =
        problem.Boxes.Any(box => box.Shipment is not null) ? new(problem, rng) : null;


    private readonly int boxCount = problem.BoxCount;
    private readonly PinwheelBlocks pinwheels = new();
    private int overtime;

    /// <summary>By type, what a container adds to the first objective. Under load, nothing.</summary>
    public double[] Prices { get; } = [.. problem.Containers.Select(one => problem.Objectives[0].PriceOf(one))];

    /// <summary>The greedy finishes that one container may take.</summary>
    public int Effort { get; set; } = 1;

    /// <summary>Whether each container is filled by a score of its own, drawn by chance.</summary>
    public bool IsShaken { get; set; }

    /// <summary>The steps of work so far.</summary>
    public long Spent { get; private set; }

    public bool IsSpent => context.ShouldStop || Spent >= context.Budget.Work;

    /// <summary>A load of much value for a type of container; null if none is at hand, or no box goes in.</summary>
    public Column? Fill(int container, Demand left, double[] values)
    {
        if (left.Containers[container] == 0 || overtime > MostOvertime) return null;
        int[] types = Shortlist(container, left);
        if (context.ShouldStop) overtime += left.Boxes.Length / 200;

        // A box of no value should still fill a hole.
        double density = types.Select(type => values[type] / problem.Boxes[type].Volume).Append(1e-200).Max();
        Box[] loose =
        [
            .. types.Order().Select(type => problem.Boxes[type] with
            {
                Quantity = left.Boxes[type],
                MinQuantity = left.Owed(type),
                Value = Math.Max(values[type] / density, 1e-6 * problem.Boxes[type].Volume),
            }),
        ];
        var load = shipments is null
            ? Pack(container, loose)
            : shipments.Fill(container, left, values, fits[container], whole => Pack(container, [.. loose, .. whole]));
        return load is null ? null : pool.Add(load, Prices[container]);
    }

    private Load? Pack(int container, Box[] boxes)
    {
        if (boxes is []) return null;
        if (context.ShouldStop) overtime += boxes.Length;
        var part = new Problem([problem.Containers[container] with { Count = 1 }], boxes)
        {
            Objectives = [Objective.Load],
            Rules = problem.Rules,
        };
        if (Run(part) is not [{ Boxes.Count: > 0 } load]) return null;
        if (context.ShouldStop) overtime += load.Boxes.Count / BoxesLikeType;
        return load;
    }

    private IReadOnlyList<Load> Run(Problem part)
    {
        int blocks = Math.Min(search.Blocks, FewestBlocks + BlocksForStep * Effort);
        var settings = (IsShaken ? search.Shaken(rng) : search) with { Blocks = blocks };
        int threads = Effort < StepsWorthThreads ? 1 : context.Budget.Threads;
        var own = new SearchContext(settings, part, context.Share(1) with { Work = Effort, Threads = threads });
        var (steps, plan) = StepwiseSolver.Last(settings.Turns(part, rng, pinwheels, own), own);
        Spent += 1 + steps;
        return plan?.Invoke().Loads ?? [];
    }

    /// <summary>Whether the first plan has used a larger share of the time than it has packed of the boxes.</summary>
    private bool IsLate(int[] left) =>
        context.ShouldStop
        || (Effort == 1 && context.Elapsed > context.Budget.Time * (0.9 - 0.7 * left.Sum() / boxCount));

    /// <summary>
    /// The types that are in no shipment. Of very many, the required ones and an even sample from the largest to the
    /// smallest that would fill it twice.
    /// </summary>
    private int[] Shortlist(int container, Demand left)
    {
        int[] types = Array.FindAll(largestFirst, type => left.Boxes[type] > 0 && fits[container][type]);
        int[] owed = left.Spare is null ? [] : Array.FindAll(types, type => left.Owed(type) > 0);
        return [.. Sample(owed, container, left.Boxes), .. Sample([.. types.Except(owed)], container, left.Boxes)];
    }

    private int[] Sample(int[] types, int container, int[] left)
    {
        int most = IsLate(left) ? MostTypesInHaste : MostTypes;
        if (types.Length <= most) return types;

        double meanVolume = types.Average(type => left[type] * problem.Boxes[type].Volume);
        int kept = (int)Math.Clamp(2 * problem.Containers[container].Volume / meanVolume, most, types.Length);
        return [.. Enumerable.Range(0, kept).Select(at => types[(long)at * types.Length / kept])];
    }
}
