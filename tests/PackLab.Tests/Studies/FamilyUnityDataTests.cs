using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Studies;

/// <summary>The built-in instances and the printed tables, checked against each other.</summary>
public sealed class FamilyUnityDataTests
{
    [Theory]
    [InlineData(5, 5)]
    [InlineData(6, 5)]
    [InlineData(7, 5)]
    [InlineData(9, 152)]
    public void The_printed_bins_add_up_to_the_printed_totals(int table, double middle)
    {
        foreach (var total in Published.Table($"family-unity/table-{table}").Rows.Values)
        {
            var bins = Published.Table($"family-unity/table-{table}-bins").Only("case", total["case"]);
            double? offCenter = bins.Numbers("x").Concat(bins.Numbers("y")).Sum(at => Math.Abs(at!.Value - middle));

            Assert.Equal(total.GetAs<int>("cost"), bins.RowCount);
            Assert.Equal(total.GetAs<double>("deviation"), (offCenter + bins.Numbers("z").Sum()) ?? 0, 0.0015);
            if (table > 5) Assert.Equal(total.GetAs<double>("families"), bins.Numbers("families").Sum());
        }
    }

    [Fact]
    public void The_printed_contents_have_the_printed_families_in_our_instances()
    {
        foreach (var bin in Published.Table("family-unity/table-6-bins").Rows.Values)
        {
            string[] ids = bin.GetAs<string>("contents").Split(' ');
            var families = Instances.Named(bin.GetAs<string>("case")).Boxes
                .Where(box => ids.Contains(box.Id)).DistinctBy(box => box.Family);
            Assert.Equal(bin.GetAs<int>("families"), families.Count());
        }
    }

    [Fact]
    public void Boxes_are_upright_and_weigh_their_volume()
    {
        Assert.Equal([16, 28], [Instances.Named("Family/3B").BoxCount, Instances.Named("filters").BoxCount]);
        Assert.All(Instances.FamilyUnity("2").Boxes.Concat(Instances.Filters().Boxes), box =>
            Assert.Equal((box.Volume, Sides.Height, true), (box.Weight, box.Vertical, box.Turn)));
        Assert.All(Instances.FamilyUnity("1", turn: false).Boxes, box => Assert.Single(box.Orientations()));
    }

    [Fact]
    public void An_unknown_case_is_refused_with_the_known_ones() =>
        Assert.Contains("1, 2, 3a, 3b", RefusalOf(() => Instances.Named("family/3")));
}
