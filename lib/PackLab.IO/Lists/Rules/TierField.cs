namespace PackLab.IO.Lists;

/// <summary>The column of <see cref="Box.Tier"/>.</summary>
internal sealed class TierField() : RuleField<Box>(
    "tier",
    "stackingtier stacktier stackingclass stackclass tier stapelklasse classegerbage classeempilage claseapilado "
    + "claseapilamiento")
{
    private const int HighestTier = 999;

    public override (IEnumerable<Box> Rows, string Meaning) Read(RuleColumn column, Box[] rows)
    {
        // Beside these, a tier is the cartons in a pallet's layer, or a place on a ship.
        if (column.Heading.Topic == "tier"
            && column.Others.FirstOrDefault(other => other.Heading.IsAbout("hi high layers bay")) is { } sign)
        {
            throw new InputException(
                $"beside {sign.Column.Quoted} it may mean a layer. If it says what goes on top, head it "
                + "'stacking tier'.");
        }

        int[] tiers = [.. column.WholeNumbers(0, HighestTier).Select(tier => tier ?? 0)];
        if (tiers.Distinct().Count() == 1)
        {
            throw new InputException("it is the same in every row, so it puts nothing in order.");
        }

        return (
            rows.Zip(tiers, (box, tier) => box with { Tier = tier }),
            "no box may rest on one with a higher number, so the lowest numbers go at the bottom."
                + column.Blanks("where it was taken as 0"));
    }
}
