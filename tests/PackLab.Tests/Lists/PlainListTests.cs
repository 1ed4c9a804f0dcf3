using static PackLab.Tests.Lists.Written;

namespace PackLab.Tests.Lists;

/// <summary>A list under our own headings is taken at its word, whatever else it has.</summary>
public sealed class PlainListTests
{
    private static readonly Box[] Boxes =
        [new("A", 4, 3, 2) { Quantity = 4, Weight = 5 }, new("B", 5, 5, 5) { Quantity = 2, Weight = 7 }];

    [Theory]
    [InlineData("bin", "1", "2")]
    [InlineData("score", "2", "2")]
    [InlineData("box_id", "17", "5")]
    [InlineData("pallet_id", "1", "1")]
    [InlineData("carton", "1", "2")]
    [InlineData("box no", "1", "2")]
    [InlineData("cx", "2", "1")]
    [InlineData("to_pallet", "3", "1")]
    [InlineData("ref no.", "100-200", "300-400")]
    [InlineData("tracking no.", "176-12345675", "176-12345686")]
    [InlineData("name", "6 pack", "12 pack")]
    [InlineData("name", "fragile", "vertical")]
    [InlineData("customer", "Vertical Farms", "Fragile Industries")]
    [InlineData("fragility", "low", "high")]
    [InlineData("weight_class", "1", "3")]
    [InlineData("w", "north", "south")]
    [InlineData("pieces", "40", "20")]
    [InlineData("mass", "1", "2")]
    [InlineData("stack", "red", "blue")]
    [InlineData("rotate_x;rotate_z", "0;1", "1;0")]
    [InlineData("length_vertical;width_vertical;height_vertical", "0;0;1", "1;1;1")]
    [InlineData("tall", "0", "1")]
    public void Another_column_changes_nothing(string heading, string a, string b) => Assert.Equal(
        Boxes, Read($"id;length;width;height;quantity;weight;{heading} | A;4;3;2;4;5;{a} | B;5;5;5;2;7;{b}").Boxes);

    [Theory]
    [InlineData("# lengths in cm; weights in kg")]
    [InlineData("# length; width and height in cm")]
    [InlineData("# Order; May; total")]
    [InlineData("Order; May; total")]
    [InlineData("Shipper;ACME;Gross weight;see below")]
    [InlineData("# Exercise 3: vertical stability")]
    [InlineData("Standing order")]
    [InlineData("Container weight 1000 kg")]
    public void A_line_above_changes_nothing(string line) => Assert.Equal(
        Boxes, Read($"{line} | id;quantity;length;width;height;weight | A;4;4;3;2;5 | B;2;5;5;5;7").Boxes);

    [Theory]
    [InlineData("amount;price", "4;10", "2;3", "4 2")]
    [InlineData("number", "1", "2", "1 2")]
    [InlineData("package_id", "101", "105", "1 1")]
    [InlineData("seed", "17", "250", "1 1")]
    public void Only_a_column_that_says_so_counts(string headings, string a, string b, string counts) =>
        Assert.Equal(counts, Read($"length;width;height;{headings} | 4;3;2;{a} | 5;5;5;{b}").Counts());

    [Fact]
    public void What_may_be_a_count_or_a_slip_gives_a_note()
    {
        Assert.Contains("'seed' as numbers that may be counts", Read("l;w;h;seed | 4;3;2;17 | 4;3;2;5")
            .ToString());
        var dense = Read("id;l cm;w cm;h cm;quantity;weight (kg) | A;20;20;15;20;60 | B;120;80;100;2;300");
        Assert.Equal(1800, dense.Weight());
        Assert.Contains(dense.Notes, note => note.Contains("denser than solid steel"));
    }

    [Fact]
    public void None_turns_off_only_its_own_column()
    {
        const string Text = "l;w;h;fragile;stackable;total weight | 4;3;2;yes;yes;9 | 5;5;5;no;no;9";
        Assert.Equal([false, true], Read(Text, "fragile=none").Boxes.Select(box => box.Fragile));
        Assert.Equal(0, Read(Text, "total-weight=none").Weight());
    }
}
