using PackLab.Mip;

namespace PackLab.Papers.ShoeBoxes;

/// <summary>
/// CLP₂-r, with its product of sides made linear and exact. A carton cut to its boxes has a width and a height that
/// are sums of box sides. Binaries choose among these, and a binary times a bounded variable is linear.
/// </summary>
internal sealed class ParametricModel : Formulation
{
    private readonly MipModel model;
    private readonly Order order;
    private readonly LoadingModel loading;

    /// <summary>It waits for a user's constraints, which decide what a side may be.</summary>
    private readonly Lazy<Linear> total;

    public ParametricModel(MipModel model, Order order, int cartons, Objective objective, bool ordersCartons)
    {
        (this.model, this.order) = (model, order);
        var boxes = order.Boxes(order.Types.Select(type => type.Quantity));
        loading = new LoadingModel(model, order, boxes, cartons, ordersCartons);
        total = new(() => loading.Cartons.Sum(carton => objective switch
        {
            Objective.Size => Volume(carton),
            Objective.Area => Area(carton),
            _ => order.Carton.Cost,
        }));
    }

    /// <summary>Under a user's constraint on lengths, the best side need not be among the choices.</summary>
    public override bool IsExact => !HasConstrainedLengths;

    /// <summary>(3), or the floor area in its place.</summary>
    public override Linear ValueOf(Objective objective) => total.Value;

    public override Plan Read(Solution solution) => new([.. loading.Read(solution, keepsSides: IsExtended)]);

    public override IEnumerable<(Variable Variable, double Value)> Describe(Plan plan) => loading.Describe(plan.Loads);

    internal override void NameVariables(PackingModel names) => loading.NameVariables(names);

    private Linear Area(Carton carton)
    {
        var area = Times(carton.Length, order.Carton.Length, order.GridStep, carton, Axis.Y);
        if (order.SingleLayer) model.Add($"floor[{carton.Name}]", area >= Total(carton, order.Bulk));
        return area;
    }

    private Linear Volume(Carton carton)
    {
        var volume = Times(Area(carton), order.Carton.Size.Area, order.GridStep * order.GridStep, carton, Axis.Z);
        model.Add($"volume[{carton.Name}]", volume >= Total(carton, box => box.Volume));
        return volume;
    }

    private static Linear Total(Carton carton, Func<Box, double> amount) =>
        carton.Holds.Sum(pair => amount(pair.Key.Box) * pair.Value);

    /// <summary>A factor times a side: the factor is split into parts, and only the chosen side's is not 0.</summary>
    private Linear Times(Linear factor, double most, double step, Carton carton, Axis axis)
    {
        if (!order.Carton.IsOpen(axis)) return order.Carton.Size[axis] * factor;

        string name = $"{Text.Of(axis)}[{carton.Name}]";
        var choices = new List<(double Side, Variable Chosen, Variable Part)>();
        foreach (var (index, side) in Sides(axis).Index())
        {
            var (chosen, part) = (model.Binary($"side{index}_{name}"), model.Real($"part{index}_{name}", 0, most));
            model.OwnSteps[part] = step;
            model.Add($"part_if_chosen{index}_{name}", part <= most * chosen);
            choices.Add((side, chosen, part));
        }

        model.Add($"one_side_{name}", choices.Sum(one => one.Chosen) == 1);

        // Where the grid does not measure the sides, each box of a row takes up to a step more on it.
        bool isMeasured = choices.All(one => double.IsInteger(Math.Round(one.Side / order.GridStep, 6)));
        var chosenSide = choices.Sum(one => one.Side * one.Chosen);
        model.Add($"side_{name}", (chosenSide == carton[axis]).RoundedBy(isMeasured ? 0.5 : carton.Holds.Count));
        model.Add($"parts_{name}", choices.Sum(one => one.Part) == factor);
        return choices.Sum(one => one.Side * one.Part);
    }

    /// <summary>The sums, and under a constraint on lengths also 20 to 200 round steps.</summary>
    private IEnumerable<double> Sides(Axis axis)
    {
        double most = order.Carton.Size[axis], step = Math.Pow(10, Math.Floor(Math.Log10(most / 20)));
        var steps = Enumerable.Range(1, (int)(most / step)).Select(count => Math.Round(count * step, 9));
        return IsExact ? Sums(axis) : Sums(axis).Union(steps.Append(most));
    }

    /// <summary>Each length of a row of boxes, lazily, so that a hopeless model can be given up.</summary>
    private IEnumerable<double> Sums(Axis axis)
    {
        HashSet<double> sums = [0];
        foreach (var box in loading.Cartons[0].Holds.Keys)
        {
            double[] starts = order.SingleLayer && axis == Axis.Z ? [0] : [.. sums];
            var ends = starts.SelectMany(_ => box.Orientations, (at, one) => Math.Round(at + one.Size[axis], 9));
            foreach (double sum in ends)
            {
                if (sum <= order.Carton.Size[axis] + Precision.Slack && sums.Add(sum)) yield return sum;
            }
        }
    }
}
