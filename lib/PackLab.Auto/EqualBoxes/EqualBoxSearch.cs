using PackLab.Geometry;
using PackLab.Search.BlockBeam;
using PackLab.Search.Portfolio;
using PackLab.Search.RuinRecreate;

namespace PackLab.Search.EqualBoxes;

/// <summary>
/// For boxes that are all equal but for their stops: the best pattern in each type of container, and the best fleet of
/// such loads. A step of work is some thousand partitions tried.
/// </summary>
internal sealed class EqualBoxSearch(Cargo cargo)
{
    private const int TriesOfStep = 10_000, MostShapes = 200_000;

    // With a stop, the patterns are columns of boxes, which can be unloaded in the order of their places.
    private readonly Box box = cargo.Merged.Boxes[0] with
    {
        Quantity = cargo.Count,
        MinQuantity = 0,
        Shipment = null,
        Stop = cargo.Merged.Boxes.Max(box => box.Stop),
    };

    private readonly PackingRule[] rules =
        Array.FindAll(cargo.Problem.AllRules(), rule => rule is not (StopRule or MinQuantityRule));

    public bool Applies =>
        cargo.Count > 1 && cargo.BinTypes.Any(IsCuboid) && cargo.Pieces.Skip(1).All(IsLikeTheFirst);

    public IEnumerable<Turn> Turns(SearchContext context)
    {
        List<Kind> kinds = [];
        foreach (var type in cargo.BinTypes.Where(type => IsCuboid(type) && Infeasibility.Takes(type.Container, box)))
        {
            var alone = new Problem([type.Container.Plain() with { Count = 1 }], [box])
            {
                Rules = cargo.Rules,
            };
            if (BlockProblem.Refusal(alone) is not null || (kinds.Count > 0 && context.ShouldStop)) continue;
            var problem = new BlockProblem(alone);
            var patterns = new EqualBoxPatterns(problem, type: 0, keepsAllSizes: type.IsOpen);
            kinds.Add(new(type, problem, patterns, patterns.Search().GetEnumerator()));
        }

        // Each type of container gets one more turn if time allows. The fleet is chosen anew if any has gained.
        var active = new Queue<Kind>(kinds);
        for (long shown = -1; active.Count > 0;)
        {
            for (int waiting = active.Count; waiting > 0; waiting = context.ShouldStop ? 0 : waiting - 1)
            {
                var kind = active.Dequeue();
                if (kind.Search.MoveNext()) active.Enqueue(kind);
            }

            long boxes = kinds.Sum(kind => (long)kind.Patterns.Count);
            long steps = kinds.Sum(kind => kind.Patterns.Tries) / TriesOfStep;
            bool isNew = boxes > shown || (active.Count == 0 && kinds.Exists(kind => kind.Type.IsOpen));
            shown = boxes;
            Plan Best() => PlanOf(FleetChoice.Best(cargo, [.. kinds.SelectMany(Options)]));
            yield return new(steps, isNew ? Best : null);
        }
    }

    private static bool IsCuboid(BinType type) => !type.HasCuts && type.Obstacles is [];

    private bool IsLikeTheFirst(Piece piece) => cargo.Pieces[0] is var first
        && (piece.Weight, piece.Worth, piece.Family) == (first.Weight, first.Worth, first.Family)
        && piece.Sizes.SequenceEqual(first.Sizes) && cargo.OwnObjectives is []
        && rules.All(rule => Equals(rule.Key(piece.Boxes[0]), rule.Key(first.Boxes[0])));

    private IEnumerable<LoadOption> Options(Kind kind)
    {
        var (type, problem, patterns, _) = kind;
        var ranking = new Ranking(cargo.Merged with { Limits = [] }, keepsFront: false);
        var cheapest = new Dictionary<int, LoadOption>();
        Add(patterns.Count, patterns.Count == 0 ? default : new Block(patterns.Best).Size, () => patterns.Best);

        // Where sides are open, every smaller floor with every number of layers is a container of its own.
        foreach (var layer in type.IsOpen ? patterns.Layers : [])
        {
            var shapes =
                from room in layer.Table.Cells from times in Enumerable.Range(1, layer.Most) select (room, times);
            foreach (var (room, times) in shapes.Take(MostShapes))
            {
                var size = layer.Table.SizeOf(room) with { Z = times * layer.Height };
                int boxes = (int)Math.Min(patterns.Wanted, (long)layer.Table[room] * times);
                Add(boxes, size, () => Layer.Piled(layer.GridsIn(room), times, level: 0));
            }
        }

        return cheapest.Values;

        void Add(int boxes, Cells extent, Func<BoxGrid[]> pattern)
        {
            var (x, y, z) = problem.Grid.ToPoint(extent.X, extent.Y, extent.Z);
            if (boxes == 0 || Infeasibility.LeastAround(type.Container, new(x, y, z)) is not { } size) return;
            var prices = cargo.ValuesOf(type, size);
            if (cheapest.TryGetValue(boxes, out var rival) && ranking.Covers(rival.Prices, prices)) return;
            cheapest[boxes] = new(type, boxes, prices, count => LoadOf(problem, pattern(), count) with { Size = size });
        }
    }

    private Plan PlanOf(IEnumerable<LoadOption> fleet)
    {
        var (left, made, loads) = (cargo.Count, new Dictionary<(LoadOption, int), Load>(), new List<Load>());
        foreach (var option in fleet.OrderByDescending(option => option.Boxes))
        {
            int count = Math.Min(left, option.Boxes);
            left -= count;
            if (count > 0)
            {
                loads.Add(made.GetValueOrDefault((option, count)) ?? (made[(option, count)] = option.Load(count)));
            }
        }

        return cargo.Merged.Boxes.Count == 1 ? new Plan(loads) : Labelled(loads);
    }

    /// <summary>With the required boxes and some others, the last stop first from the far end.</summary>
    private Plan Labelled(List<Load> loads)
    {
        var boxes = cargo.Copies().OrderByDescending(piece => piece.IsRequired).Take(loads.Sum(one => one.Boxes.Count));
        var ids = new Queue<string>(from one in boxes orderby one.Boxes[0].Stay descending select one.Boxes[0].Id);
        return new([.. loads.Select(load => load with { Boxes = [.. FromFarEnd(load)] })]);

        IEnumerable<Placement> FromFarEnd(Load load) =>
            load.Boxes.OrderBy(at => (at.Position.X, at.Position.Z)).Select(at => at with { BoxId = ids.Dequeue() });
    }

    /// <summary>The lowest boxes of a pattern.</summary>
    private Load LoadOf(BlockProblem problem, BoxGrid[] pattern, int count)
    {
        var corners = new PriorityQueue<IEnumerator<Cells>, (int Level, int Grid)>();
        foreach (var (at, grid) in pattern.Index()) Queue(grid.Corners().GetEnumerator(), at);
        List<Placement> boxes = [];
        while (boxes.Count < count && corners.TryDequeue(out var next, out var key))
        {
            var (x, y, z) = next.Current;
            boxes.Add(new(box.Id, problem.Grid.ToPoint(x, y, z), pattern[key.Grid].Way.Size));
            Queue(next, key.Grid);
        }

        return problem.Stacks ? new(problem.Container, boxes) : Gravity.Settle(problem.Container, boxes);

        void Queue(IEnumerator<Cells> rest, int grid)
        {
            if (rest.MoveNext()) corners.Enqueue(rest, (rest.Current.Z, grid));
        }
    }

    private sealed record Kind(BinType Type, BlockProblem Problem, EqualBoxPatterns Patterns, IEnumerator<long> Search);
}
