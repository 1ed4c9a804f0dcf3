using PackLab.Mip;

namespace PackLab.Papers.FamilyUnity;

/// <summary>The paper's model, with its equation numbers. <see cref="Barycenters"/> has (28) and (31)–(63).</summary>
internal sealed partial class FamilyModel : Formulation
{
    private static readonly Axis[] Axes = Enum.GetValues<Axis>();

    private readonly MipModel model;
    private readonly Arrangement arrangement;
    private readonly BoxVariables[] boxes;
    private readonly BinVariables[] bins;
    private readonly List<IReadOnlyList<Separation>> pairs = [];
    private readonly List<Variable> familyPairs = [];

    /// <summary>The barycenters forbid no plan and slow every solver, so they wait until they are asked for.</summary>
    private readonly Lazy<Linear> deviation;

    private readonly bool showsDeviation;

    /// <summary>The paper's one M; null in the tight form.</summary>
    private readonly double? bigM;

    public FamilyModel(Problem problem, MipModel model, Container[] supply, bool tight, bool breaksSymmetry)
    {
        var room = new Size(Most(Axis.X), Most(Axis.Y), Most(Axis.Z));
        this.model = model;
        bigM = tight ? null : 2 * Math.Max(Axes.Max(axis => room[axis]), problem.BoxCount);
        arrangement = new Arrangement(model, room) { BigM = bigM };
        boxes = OrientEachBox(problem);
        bins = [.. supply.Select((type, index) => UseBinsThatHoldBoxes(type, $"{index + 1}"))];

        PackEachBoxOnce();
        KeepBoxesInside();
        KeepBoxesApart();
        KeepToPayloads();
        CountFamilies();
        if (tight) Tighten(breaksSymmetry);
        deviation = new(() => new Barycenters(model, boxes, bins, room, bigM).Deviation());
        showsDeviation = !tight || problem.Objectives.Contains(Objective.Deviation);

        double Most(Axis axis) => problem.Containers.Max(type => type.Size[axis]);
    }

    /// <summary>(1), (2) and (28): the three terms of (29).</summary>
    public override Linear ValueOf(Objective objective) => objective switch
    {
        Objective.Cost => bins.Sum(bin => bin.Type.Cost * bin.Used),
        Objective.Families => familyPairs.Sum(),
        _ => deviation.Value,
    };

    internal override void Complete() => _ = showsDeviation ? deviation.Value : 0;

    /// <summary>
    /// (16)–(19), which leave one choice among a box's orientations, and (26)–(27) for its variables.
    /// </summary>
    private BoxVariables[] OrientEachBox(Problem problem) =>
        [.. problem.Copies().Select((box, index) => arrangement.Add(box, $"{index + 1}"))];

    /// <summary>(4).</summary>
    private BinVariables UseBinsThatHoldBoxes(Container type, string j)
    {
        var holds = new OrderedDictionary<BoxVariables, Variable>();
        var used = model.Binary($"u[{j}]");
        foreach (var box in boxes)
        {
            holds[box] = model.Binary($"p[{box.Name},{j}]");
            model.Add($"used[{box.Name},{j}]", holds[box] <= used);
        }

        return new BinVariables(j, type, used, holds);
    }

    /// <summary>(5).</summary>
    private void PackEachBoxOnce()
    {
        foreach (var box in boxes) model.Add($"packed[{box.Name}]", bins.Sum(bin => bin.Holds[box]) == 1);
    }

    /// <summary>(6)–(8). The tight form needs no M: a box ends within the side of whichever bin holds it.</summary>
    private void KeepBoxesInside()
    {
        foreach (var (box, axis) in boxes.SelectMany(_ => Axes, (box, axis) => (box, axis)))
        {
            if (bigM is null)
            {
                arrangement.KeepInside(box, axis, bins.Sum(bin => bin.Type.Size[axis] * bin.Holds[box]));
                continue;
            }

            foreach (var bin in bins)
            {
                arrangement.KeepInside(box, axis, bin.Type.Size[axis] * bin.Used, when: bin.Holds[box], bin.Name);
            }
        }
    }

    /// <summary>(9)–(14), and (15) for every bin.</summary>
    private void KeepBoxesApart()
    {
        foreach (var (index, a) in boxes.Index())
        {
            foreach (var b in boxes.Skip(index + 1))
            {
                pairs.Add(arrangement.KeepApart(a, b, bins.Select(bin => bin.Holds[a] + bin.Holds[b] - 1)));
            }
        }
    }

    /// <summary>(20).</summary>
    private void KeepToPayloads()
    {
        foreach (var bin in bins)
        {
            if (bin.Type.MaxWeight is not { } payload) continue;
            model.Add($"payload[{bin.Name}]", bin.Total(box => box.Weight) <= payload * bin.Used);
        }
    }

    /// <summary>(24) and (25). The tight form states (25) box by box, which needs no M.</summary>
    private void CountFamilies()
    {
        var families = boxes.Where(box => box.Box.Family is not null).GroupBy(box => box.Box.Family);
        foreach (var (family, bin) in families.SelectMany(_ => bins, (family, bin) => (family, bin)))
        {
            string name = $"{bin.Name},{family.Key}";
            var present = model.Binary($"beta[{name}]");
            familyPairs.Add(present);
            model.Add($"family_in_used[{name}]", present <= bin.Used);
            if (bigM is { } m)
            {
                model.Add($"family[{name}]", family.Sum(box => bin.Holds[box]) <= m * present);
                continue;
            }

            foreach (var box in family) model.Add($"family[{name},{box.Name}]", bin.Holds[box] <= present);
            model.Add(
                $"family_volume[{name}]",
                family.Sum(box => box.Box.Volume / bin.Type.Volume * bin.Holds[box]) <= present);
        }
    }
}
