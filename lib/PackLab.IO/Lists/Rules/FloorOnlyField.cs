namespace PackLab.IO.Lists;

/// <summary>The column of <see cref="Box.FloorOnly"/>. A plain 'Floor' is a storey, and is not among them.</summary>
internal sealed class FloorOnlyField() : RuleField<Box>(
    "floor only",
    "flooronly onflooronly onfloor onthefloor mustbeonfloor bottomonly groundonly nurboden nuramboden nurunten "
    + "bodenstehend ausol ausoluniquement soluniquement solosuelo soloensuelo soloenelsuelo")
{
    public override (IEnumerable<Box> Rows, string Meaning) Read(RuleColumn column, Box[] rows) => (
        rows.Zip(column.Flags(Name), (box, flag) => box with { FloorOnly = flag == true }),
        "a box marked yes stands on the floor.");
}
