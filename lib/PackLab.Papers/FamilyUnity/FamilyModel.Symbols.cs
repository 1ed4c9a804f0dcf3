using PackLab.Mip;

namespace PackLab.Papers.FamilyUnity;

// The variables of the paper's Table 3.
internal sealed partial class FamilyModel
{
    internal override void NameVariables(PackingModel names)
    {
        var (item, bin) = names.Over(boxes, bins.Select(one => one.Type));
        names.Families = PackingModel.Numbered(boxes.Select(box => box.Box.Family).OfType<string>().Distinct());
        var family = new IndexSet("family", names.Families.Count);
        names.Define("p", "1 if the item is in the bin", [item, bin], at => bins[at[1]].Holds[boxes[at[0]]]);
        names.Define("u", "1 if the bin is used", [bin], at => bins[at[0]].Used);
        names.Define("beta", "1 if the bin holds any of the family", [bin, family], at =>
            familyPairs[at[1] * bins.Length + at[0]]);
        foreach (var axis in Axes)
        {
            string x = Text.Of(axis);
            names.Define(x, $"where the item begins along {x}", [item], at => boxes[at[0]].Position(axis));
            names.Define($"{x}^+", $"if 1, the first ends before the second along {x}", [item, item], at =>
                arrangement.Precedes(boxes[at[0]], boxes[at[1]], axis));
            names.Define($"{x}^-", $"if 1, the second ends before the first along {x}", [item, item], at =>
                arrangement.Precedes(boxes[at[1]], boxes[at[0]], axis));
            names.Define($"g^{x}", $"the bin's barycenter along {x}", [bin], at => Barycenter(bins[at[0]], axis));
        }

        Turned("l^x", "length", "x", 0, 2);
        Turned("l^y", "length", "y", 1, 3);
        Turned("w^x", "width", "x", 1, 4);
        Turned("w^y", "width", "y", 0, 5);

        void Turned(string symbol, string side, string axis, params int[] rotations) => names.Define(
            symbol, $"1 if the item's {side} runs along {axis}", [item], at => boxes[at[0]].Rotated(rotations));
    }

    private Variable Barycenter(BinVariables bin, Axis axis)
    {
        _ = deviation.Value;
        return model.Variables.First(variable => variable.Name == $"g_{Text.Of(axis)}[{bin.Name}]");
    }
}
