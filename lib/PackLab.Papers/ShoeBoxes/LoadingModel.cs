using PackLab.Mip;

namespace PackLab.Papers.ShoeBoxes;

/// <summary>
/// The constraints (1c) and (6)–(23) for a given number of cartons. With the cartons' volume as its objective it is
/// CLP₂-r; for one carton and the sum of its sides, k-fCLP₂.
/// </summary>
internal sealed class LoadingModel
{
    private static readonly Axis[] Axes = Enum.GetValues<Axis>();

    private readonly MipModel model;
    private readonly Order order;
    private readonly Arrangement arrangement;
    private readonly BoxVariables[] boxes;
    private readonly List<IReadOnlyList<Separation>> pairs = [];

    public LoadingModel(MipModel model, Order order, IEnumerable<Box> contents, int cartons, bool ordersCartons = true)
    {
        (this.model, this.order) = (model, order);
        model.GridStep = order.GridStep;
        arrangement = new Arrangement(model, order.Carton.Size) { SingleLayer = order.SingleLayer };
        boxes = [.. contents.Select((box, index) => arrangement.Add(box, $"{index + 1}"))];
        Cartons = [.. Enumerable.Range(0, cartons).Select(index => NewCarton(index, ordersCartons))];

        PackEachBoxOnce();
        KeepBoxesInside();
        KeepBoxesApart();
        KeepToCarrierLimits();
    }

    public IReadOnlyList<Carton> Cartons { get; }

    /// <summary>The cartons of a solution, each cut to its boxes unless it is to keep the model's sides.</summary>
    public IEnumerable<Load> Read(Solution solution, bool keepsSides = false) =>
        from carton in Cartons
        let held = boxes.Where(box => solution.IsOn(carton.Holds[box])).Select(box => box.In(solution)).ToList()
        where held.Count > 0
        let sides = Array.ConvertAll(Axes, axis => Math.Round(solution[carton[axis]], 9))
        select keepsSides ? new Load(order.Carton.Id, new(sides[0], sides[1], sides[2]), held) : order.Wrap(held);

    /// <summary>The paper's symbols. Its x runs along a carton's width, and its y along the length.</summary>
    public void NameVariables(PackingModel names)
    {
        var (box, carton) = names.Over(boxes, Cartons.Select(_ => order.Carton));
        names.Define("alpha", "1 if the box is in the carton", [box, carton], at => Cartons[at[1]].Holds[boxes[at[0]]]);
        names.Define("p", "1 if the box's width runs along the carton's", [box], at => boxes[at[0]].Rotated(0, 5));
        (string, string, string, Axis)[] directions =
            [("x", "W", "width", Axis.Y), ("y", "L", "length", Axis.X), ("z", "H", "height", Axis.Z)];
        foreach (var (x, side, word, axis) in directions)
        {
            names.Define(side, $"the carton's {word}", [carton], at => Cartons[at[0]][axis]);
            names.Define(x, $"the box's centroid along the {word}", [box], at => boxes[at[0]].Center(axis));
            names.Define(
                x.ToUpperInvariant(), $"if 1, the first precedes the second along the {word}", [box, box],
                at => arrangement.Precedes(boxes[at[0]], boxes[at[1]], axis));
        }
    }

    /// <summary>The cartons, orientations and relative positions of a layout, to start from.</summary>
    public IEnumerable<(Variable Variable, double Value)> Describe(IEnumerable<Load> loads)
    {
        var places = Assign(loads);
        foreach (var (box, (home, place)) in places)
        {
            foreach (var (k, carton) in Cartons.Index()) yield return (carton.Holds[box], k == home ? 1 : 0);
            foreach (var (size, chosen) in box.Orientations) yield return (chosen, size == place.Size ? 1 : 0);
        }

        foreach (var ways in pairs)
        {
            var taken = ways.FirstOrDefault(way =>
                (places[way.First], places[way.Second]) is var (a, b) && a.Carton == b.Carton
                && a.Place.End[way.Axis] <= b.Place.Position[way.Axis] + Precision.Slack);
            foreach (var way in ways) yield return (way.Holds, way == taken ? 1 : 0);
        }
    }

    /// <summary>(18)–(19) and (22)–(23). If cartons go by their first box, α_ik is 0 for i below k.</summary>
    private Carton NewCarton(int index, bool isOrdered)
    {
        var (k, most) = ($"{index + 1}", order.Carton.Size);
        var holds = new OrderedDictionary<BoxVariables, Variable>(boxes.Select((box, i) =>
            KeyValuePair.Create(box, model.Whole($"alpha[{box.Name},{k}]", 0, isOrdered && i < index ? 0 : 1))));
        return new Carton(k, Side("L", Axis.X), Side("W", Axis.Y), Side("H", Axis.Z), holds);

        Variable Side(string name, Axis axis) =>
            model.Real($"{name}[{k}]", order.Carton.IsOpen(axis) ? 0 : most[axis], most[axis]);
    }

    /// <summary>(1c).</summary>
    private void PackEachBoxOnce()
    {
        foreach (var box in boxes) model.Add($"packed[{box.Name}]", Cartons.Sum(carton => carton.Holds[box]) == 1);
    }

    /// <summary>(6)–(10).</summary>
    private void KeepBoxesInside()
    {
        foreach (var (box, carton) in boxes.SelectMany(_ => Cartons, (box, carton) => (box, carton)))
        {
            foreach (var axis in Axes) arrangement.KeepInside(box, axis, carton[axis], carton.Holds[box], carton.Name);
        }
    }

    /// <summary>(11)–(17).</summary>
    private void KeepBoxesApart()
    {
        foreach (var (index, a) in boxes.Index())
        {
            foreach (var b in boxes.Skip(index + 1))
            {
                pairs.Add(arrangement.KeepApart(a, b, Cartons.Select(carton => carton.Holds[a] + carton.Holds[b] - 1)));
            }
        }
    }

    /// <summary>(20) and (21).</summary>
    private void KeepToCarrierLimits()
    {
        foreach (var (k, length, width, height, _) in Cartons)
        {
            if (order.Carton.MaxGirth is { } girth) model.Add($"girth[{k}]", 2 * (height + width) + length <= girth);
            if (!order.Carton.LengthIsLongest) continue;
            model.Add($"longer_than_wide[{k}]", width <= length);
            model.Add($"longer_than_high[{k}]", height <= length);
        }
    }

    /// <summary>Matches placements to copies, and loads to cartons in the order of their first box.</summary>
    private Dictionary<BoxVariables, (int Carton, Placement Place)> Assign(IEnumerable<Load> loads)
    {
        var copies = boxes.GroupBy(box => box.Box.Id)
            .ToDictionary(same => same.Key, same => new Queue<BoxVariables>(same));
        return loads.Select(load => load.Boxes.ToDictionary(place => copies[place.BoxId].Dequeue()))
            .OrderBy(places => places.Keys.Min(box => Array.IndexOf(boxes, box)))
            .SelectMany((places, k) => places.Select(pair => (pair.Key, (k, pair.Value))))
            .ToDictionary();
    }
}

/// <summary>Carton k of the model: its sides, and α_ik for each box i.</summary>
internal sealed record Carton(
    string Name, Variable Length, Variable Width, Variable Height, IReadOnlyDictionary<BoxVariables, Variable> Holds)
{
    public Variable this[Axis axis] => axis switch { Axis.X => Length, Axis.Y => Width, _ => Height };
}
