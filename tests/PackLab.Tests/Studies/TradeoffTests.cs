using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Studies;

public sealed class TradeoffTests
{
    private static readonly Deedle.Frame<int, string> Printed =
        new[] { new { id = "A", cost = 3, fill = 80 } }.ToTable();

    private static readonly (string, Tolerance)[] Both =
        [("cost", Tolerance.LowerIsBetter(0)), ("fill", Tolerance.HigherIsBetter(1))];

    [Theory]
    [InlineData(3, 79.0, "matches")]
    [InlineData(2, 79.0, "better")]
    [InlineData(3, 82.0, "better")]
    [InlineData(4, 81.0, "worse")]
    [InlineData(2, 70.0, "not comparable: better in cost, worse in fill")]
    [InlineData(2, null, "not comparable: we have no figure")]
    public void A_verdict_weighs_every_figure(int cost, double? fill, string verdict) =>
        Assert.Equal(
            verdict, new[] { new { id = "A", cost, fill } }.ToTable().Against(Printed, Both).Cells("verdict")[1]);

    [Fact]
    public void Our_rows_stand_under_the_published_row_of_their_case()
    {
        var ours = new[]
        {
            new { id = "A", method = "x", cost = 3, fill = 80 },
            new { id = "B", method = "x", cost = 1, fill = 50 },
            new { id = "A", method = "y", cost = 2, fill = 80 },
        }.ToTable();

        Assert.Equal(
            "id,method,cost,fill,verdict\nA,published,3,80,\nA,x,3,80,matches\nA,y,2,80,better\n"
            + "B,published,,,\nB,x,1,50,not comparable: no readable published figure\n",
            ours.Against(Printed, Both).ToCsv());
        Assert.Contains("at least one column", RefusalOf(() => ours.Against(Printed)));
    }

    [Fact]
    public void A_container_table_gives_contents_center_and_family_unity()
    {
        Box jar = Cube("jar", 1) with { Quantity = 3, Family = "glass" }, lid = Cube("lid", 1) with { Family = "tin" };
        var plan = Bin.Holding(jar.At(0, 0, 0), jar.At(2, 0, 0), jar.At(4, 0, 0), lid.At(6, 0, 0));

        Assert.Equal(
            "container,type,boxes,fill,x,y,z,deviation,families,unity,contents\n"
            + "1,bin,4,3.2,4,1,1,6,2,75,\"lid, 3 × jar\"\n",
            new Scripted(_ => plan).Solve(InBin(lid, jar)).ContainerTable().ToCsv());
    }
}
