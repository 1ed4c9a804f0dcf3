using PackLab.Mip;

namespace PackLab.Papers.FamilyUnity;

/// <summary>
/// The paper's linear form of (21)–(23), which set each bin's barycenter, and of the deviation (3). The barycenter of
/// a bin that holds no weight is free, so it takes the ideal point and adds nothing.
/// </summary>
internal sealed class Barycenters(MipModel model, BoxVariables[] boxes, BinVariables[] bins, Size room, double? bigM)
{
    private readonly Dictionary<(Variable Chosen, Variable Held), Variable> turnedInBin = [];

    /// <summary>(28).</summary>
    public Linear Deviation() => Enum.GetValues<Axis>().Sum(axis =>
    {
        var positions = boxes.ToDictionary(box => box, box => PositionInEachBin(box, axis));
        return bins.Index().Sum(one =>
            Distance(one.Item, axis, Barycenter(one.Item, axis, box => positions[box][one.Index])));
    });

    /// <summary>
    /// The two parts in (28) of a distance from the ideal point, of which a minimum leaves one at zero.
    /// </summary>
    private Linear Distance(BinVariables bin, Axis axis, Variable barycenter)
    {
        string name = $"{Text.Of(axis)}[{bin.Name}]";
        var (over, under) = (model.Real($"over_{name}"), model.Real($"under_{name}"));
        double ideal = axis == Axis.Z ? 0 : bin.Type.Size[axis] / 2;
        model.Add($"deviation_{name}", barycenter - ideal == over - under);
        return over + under;
    }

    /// <summary>(43), (44) and (57): about the barycenter, the moments of a bin's boxes cancel.</summary>
    private Variable Barycenter(BinVariables bin, Axis axis, Func<BoxVariables, Variable> position)
    {
        string name = $"{Text.Of(axis)}[{bin.Name}]";
        var barycenter = model.Real($"g_{name}", 0, bigM ?? bin.Type.Size[axis]);
        // Only the ratios of weights matter, and the solver's tolerances suit numbers near 1.
        double unit = boxes.Select(box => box.Box.Weight).Where(weight => weight > 0).DefaultIfEmpty(1).Average();
        var moment = boxes.Sum(box => box.Box.Weight / unit
            * (BarycenterIfHeld(box, bin, axis, barycenter) - position(box) - ExtentIfHeld(box, bin, axis) / 2));
        // On a grid the barycenter and the boxes each round by half a step, which all the bin's weight multiplies.
        model.Add($"barycenter_{name}", (moment == 0).RoundedBy(bin.Total(box => box.Weight / unit)));
        if (bigM is null && axis == Axis.Z) KeepAboveLowestCenter(bin, barycenter);
        return barycenter;
    }

    /// <summary>(31)–(33), (45)–(47) and (58)–(60): the paper's d, t and m.</summary>
    private Variable BarycenterIfHeld(BoxVariables box, BinVariables bin, Axis axis, Variable barycenter) =>
        Product($"pg_{Text.Of(axis)}[{box.Name},{bin.Name}]", bin.Holds[box], barycenter, barycenter.Upper);

    /// <summary>(34)–(36), (48)–(50) and (61)–(63): the paper's e, v and n. The tight form adds their sum.</summary>
    private Variable[] PositionInEachBin(BoxVariables box, Axis axis)
    {
        double m = bigM ?? room[axis] - box.LeastExtent(axis);
        string name = Text.Of(axis);
        Variable[] parts =
            [.. bins.Select(bin => Product($"p{name}[{box.Name},{bin.Name}]", bin.Holds[box], box.Position(axis), m))];
        if (bigM is null) model.Add($"parts_{name}[{box.Name}]", parts.Sum() == box.Position(axis));
        return parts;
    }

    /// <summary>A side that turning does not change, as the height in (57), needs no product.</summary>
    private Linear ExtentIfHeld(BoxVariables box, BinVariables bin, Axis axis) =>
        box.Orientations.All(one => one.Size[axis] == box.LeastExtent(axis))
            ? box.LeastExtent(axis) * bin.Holds[box]
            : box.Orientations.Index().Sum(one => one.Item.Size[axis] * TurnedInBin(box, one.Index, bin));

    /// <summary>(37)–(42) and (51)–(56): the paper's b and c, which by (16)–(19) are also its s and r.</summary>
    private Variable TurnedInBin(BoxVariables box, int orientation, BinVariables bin)
    {
        var (chosen, held) = (box.Orientations[orientation].Chosen, bin.Holds[box]);
        if (turnedInBin.TryGetValue((chosen, held), out var known)) return known;

        string name = $"[{box.Name},{bin.Name},{orientation + 1}]";
        var both = model.Binary($"turned{name}");
        model.Add($"turned_if_chosen{name}", both <= chosen);
        model.Add($"turned_if_held{name}", both <= held);
        model.Add($"turned_if_both{name}", both >= chosen + held - 1);
        return turnedInBin[(chosen, held)] = both;
    }

    /// <summary>A binary times a value from 0 to m.</summary>
    private Variable Product(string name, Variable binary, Variable value, double m)
    {
        var product = model.Real(name);
        model.Add($"least_{name}", product >= value - m * (1 - binary));
        model.Add($"off_{name}", product <= m * binary);
        model.Add($"most_{name}", product <= value);
        return product;
    }

    /// <summary>
    /// Ours: a box on the floor, with every lower box beside it, gives the lowest barycenter it can have.
    /// </summary>
    private void KeepAboveLowestCenter(BinVariables bin, Variable barycenter)
    {
        BoxVariables[] lowestFirst = [.. boxes.OrderBy(box => box.LeastExtent(Axis.Z))];
        foreach (var box in boxes.Where(box => box.Box.Weight > 0))
        {
            var (weight, lowest) = (box.Box.Weight, box.LeastExtent(Axis.Z) / 2);
            foreach (var other in lowestFirst.Where(other => other != box))
            {
                double center = other.LeastExtent(Axis.Z) / 2;
                if (center >= lowest) break;
                weight += other.Box.Weight;
                lowest += (center - lowest) * other.Box.Weight / weight;
            }

            model.Add($"lowest[{box.Name},{bin.Name}]", barycenter >= lowest * bin.Holds[box]);
        }
    }
}
