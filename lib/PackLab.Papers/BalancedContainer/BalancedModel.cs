using PackLab.Mip;

namespace PackLab.Papers.BalancedContainer;

/// <summary>The model of section 3, with its equation numbers. Equation (4) stands in for (16).</summary>
internal sealed partial class BalancedModel : Formulation
{
    private readonly MipModel model;
    private readonly Container container;
    private readonly Arrangement arrangement;
    private readonly OrderedDictionary<BoxVariables, Variable> packed = [];
    private readonly List<IReadOnlyList<Separation>> pairs = [];
    private readonly List<(BoxVariables Box, Axis Axis, Variable IsBeyond)> sides = [];

    public BalancedModel(Problem problem, MipModel model)
    {
        (this.model, container) = (model, problem.Containers[0]);
        arrangement = new Arrangement(model, container.Size);

        ChooseAndOrient(problem.Copies().Where(box => Infeasibility.To(box, problem) is null));
        KeepToVolume();
        KeepUnpackedAtOrigin();
        KeepBoxesApart();
        foreach (var axis in Enum.GetValues<Axis>())
        {
            if (problem.Rules.MaxImbalance?[axis] is { } limit) KeepBalance(axis, limit);
        }
    }

    /// <summary>(5). A box is worth its volume unless it has a value.</summary>
    public override Linear ValueOf(Objective objective) => Total(box => box.Worth);

    /// <summary>(8)–(10), (17) and (18).</summary>
    private void ChooseAndOrient(IEnumerable<Box> copies)
    {
        foreach (var (index, box) in copies.Index())
        {
            var chosen = model.Binary($"packed[{index + 1}]");
            packed[arrangement.Add(box, $"{index + 1}", chosen)] = chosen;
        }
    }

    /// <summary>(6).</summary>
    private void KeepToVolume() => model.Add("volume", Total(box => box.Volume / container.Volume) <= 1);

    /// <summary>(7).</summary>
    private void KeepUnpackedAtOrigin()
    {
        foreach (var (box, chosen) in packed)
        {
            foreach (var axis in Enum.GetValues<Axis>())
            {
                model.Add($"origin_{Text.Of(axis)}[{box.Name}]", box.Position(axis) <= container.Size[axis] * chosen);
            }
        }
    }

    /// <summary>(11)–(15), (19) and (20).</summary>
    private void KeepBoxesApart()
    {
        foreach (var (index, a) in packed.Keys.Index())
        {
            foreach (var b in packed.Keys.Skip(index + 1))
            {
                pairs.Add(arrangement.KeepApart(a, b, packed[a] + packed[b] - 1));
                foreach (var (first, second, axis, holds) in pairs[^1])
                {
                    model.Add($"before_packed_{Text.Of(axis)}[{first.Name},{second.Name}]", holds <= packed[second]);
                }
            }
        }
    }

    /// <summary>(4): |Σ mᵢdᵢ| ≤ limit × Σ mᵢ|dᵢ|. Weights are shares of the heaviest, to suit the solver.</summary>
    private void KeepBalance(Axis axis, double limit)
    {
        BoxVariables[] weighty = [.. packed.Keys.Where(box => box.Box.Weight > 0)];
        if (weighty.Length == 0) return;

        double heaviest = weighty.Max(box => box.Box.Weight);
        var net = weighty.Sum(box => box.Box.Weight / heaviest * Arm(box, axis));
        var allowed = limit == 0 ? 0 : limit * weighty.Sum(box => box.Box.Weight / heaviest * Distance(box, axis));
        model.Add($"balance_far_{Text.Of(axis)}", net <= allowed);
        model.Add($"balance_near_{Text.Of(axis)}", -net <= allowed);
    }

    /// <summary>dᵢ: the signed distance of a box's center from the middle, and 0 if it is left out.</summary>
    private Linear Arm(BoxVariables box, Axis axis) => box.Center(axis) - container.Size[axis] / 2 * packed[box];

    /// <summary>
    /// |dᵢ|, as [dᵢ]⁺ − [dᵢ]⁻. Without the binary for the side, both parts could grow and excuse any imbalance.
    /// </summary>
    private Linear Distance(BoxVariables box, Axis axis)
    {
        string name = $"{Text.Of(axis)}[{box.Name}]";
        double reach = Math.Max(0, container.Size[axis] - box.Orientations.Min(one => one.Size[axis])) / 2;
        var (far, near) = (model.Real($"far_{name}", upper: reach), model.Real($"near_{name}", upper: reach));
        var isBeyond = model.Binary($"beyond_{name}");
        sides.Add((box, axis, isBeyond));
        model.Add($"arm_{name}", Arm(box, axis) == far - near);
        model.Add($"only_far_{name}", far <= reach * isBeyond);
        model.Add($"only_near_{name}", near <= reach * (packed[box] - isBeyond));
        return far + near;
    }

    private Linear Total(Func<Box, double> amount) => packed.Sum(pair => amount(pair.Key.Box) * pair.Value);
}
