using PackLab.Studies;

namespace PackLab.Tests.Studies;

public sealed class TableTests
{
    private static readonly Deedle.Frame<int, string> Runs = new[]
    {
        new { group = "B", fill = (double?)1 },
        new { group = "A", fill = (double?)5 },
        new { group = "B", fill = (double?)3 },
        new { group = "B", fill = (double?)null },
        new { group = "B", fill = (double?)5 },
    }.ToTable();

    [Fact]
    public void Groups_keep_their_order_and_skip_missing_cells()
    {
        Assert.Equal("group,fill\nB,3\nA,5\n", Runs.MeanOf("fill", "group").ToCsv());
        Assert.Equal("group,count,min,max,mean,sd\nB,3,1,5,3,2\nA,1,5,5,5,\n", Runs.Summary("fill", "group").ToCsv());
    }

    [Fact]
    public void A_computed_column_joins_the_others() => Assert.Equal(
        "twice,group\n10,A\n",
        Runs.Only("group", "A").With("twice", row => 2 * row.GetAs<double>("fill")).Keep("twice", "group").ToCsv());

    [Fact]
    public void A_filter_that_leaves_no_row_keeps_the_columns() =>
        Assert.Equal("group,fill\n", Runs.Only("group", "C").ToCsv());

    [Fact]
    public void A_wrong_column_is_named()
    {
        Assert.EndsWith("Did you mean 'fill'?", Assert.Throws<InputException>(() => Runs.MeanOf("fil")).Message);
        Assert.Contains("not a number", Assert.Throws<InputException>(() => Runs.MeanOf("group")).Message);
    }

    [Fact]
    public void Text_stays_text_in_a_spreadsheet_and_numbers_stay_numbers() => Assert.Equal(
        "name,gap\n'=1+1,-1.5\n\"a,\"\"b\"\"\",2\n",
        new[] { new { name = "=1+1", gap = -1.5 }, new { name = "a,\"b\"", gap = 2.0 } }.ToTable().ToCsv());

    [Theory]
    [InlineData(91.0, "matches", "matches")]
    [InlineData(89.0, "matches", "matches")]
    [InlineData(91.01, "better", "worse")]
    [InlineData(88.99, "worse", "better")]
    [InlineData(null, "not comparable: we have no figure", "not comparable: we have no figure")]
    public void A_verdict_follows_from_the_tolerance(double? ours, string ifHigherIsBetter, string ifLowerIsBetter)
    {
        Assert.Equal(ifHigherIsBetter, Tolerance.HigherIsBetter(1).Verdict(90, ours));
        Assert.Equal(ifLowerIsBetter, Tolerance.LowerIsBetter(1 / 90.0, relative: true).Verdict(90, ours));
    }

    [Fact]
    public void Rows_are_paired_with_published_ones_by_their_shared_columns()
    {
        var published = new[] { new { group = "C", fill = 0.0 }, new { group = "B", fill = 4.5 } }.ToTable();

        var table = Runs.MeanOf("fill", "group").Beside(published, "fill", Tolerance.HigherIsBetter(1));

        Assert.Equal(
            "group,published,ours,difference,tolerance,verdict\n"
            + "B,4.5,3,-1.5,±1,worse\n"
            + "A,,5,,±1,not comparable: no readable published figure\n",
            table.ToCsv());
        Assert.Throws<InputException>(() => Runs.MeanOf("fill").Beside(published, "fill", Tolerance.HigherIsBetter(1)));
    }

    [Theory]
    [InlineData("table-13", 10, "BR1-10")]
    [InlineData("table-14", 7, "BR1-7")]
    public void The_published_classes_average_to_the_published_mean(string name, int classes, string mean)
    {
        var table = Published.Table($"balanced-container/{name}");

        Assert.Equal(
            table.Only("group", mean).Numbers("fill")[0] ?? 0,
            table.Numbers("fill").Take(classes).Average() ?? 0,
            tolerance: 0.005);
    }
}
