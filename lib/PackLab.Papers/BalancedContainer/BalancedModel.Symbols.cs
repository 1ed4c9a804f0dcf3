using PackLab.Mip;

namespace PackLab.Papers.BalancedContainer;

// The decision variables of section 3.
internal sealed partial class BalancedModel
{
    // The paper balances its dimensions 1 and 3, so 2 is the vertical one.
    private static readonly Axis[] Dimensions = [Axis.X, Axis.Z, Axis.Y];

    internal override void NameVariables(PackingModel names)
    {
        BoxVariables[] boxes = [.. packed.Keys];
        var (item, _) = names.Over(boxes, [container]);
        IndexSet dimension = new("dimension", 3), rotation = new("rotation", 6);
        names.Define("x", "1 if the item is packed", [item], at => packed[boxes[at[0]]]);
        names.Define(
            "R", "1 if the item's sides run along x, y and z as in lwh, wlh, lhw, hlw, whl or hwl", [item, rotation],
            at => boxes[at[0]].Rotated(at[1]));
        names.Define("C", "where the item begins along the length, height or width", [item, dimension], at =>
            boxes[at[0]].Position(Dimensions[at[1]]));
        names.Define("y^+", "if 1, the first ends before the second", [item, item, dimension], at =>
            arrangement.Precedes(boxes[at[0]], boxes[at[1]], Dimensions[at[2]]));
        names.Define("y^-", "if 1, the second ends before the first", [item, item, dimension], at =>
            arrangement.Precedes(boxes[at[1]], boxes[at[0]], Dimensions[at[2]]));
    }
}
