using PackLab.Studies;
using PackLab.Tests.Cli;
using static PackLab.Tests.Lists.Written;

namespace PackLab.Tests.Lists;

public sealed class NamedColumnTests
{
    private const string Estonian = "Pakkeleht | Kaup;Kaste;Pikkus;Laius;Kõrgus;Kaal kokku;Virnastatav;Peatus"
        + " | A;5;60;40;30;60;ei;2 | B;2;50;40;40;18;ja;1";

    [Fact]
    public void Named_columns_settle_a_list_in_any_language()
    {
        Assert.Contains("The headings are 'Kaup', 'Kaste', 'Pikkus', 'Laius', 'Kõrgus'", Refusal(Estonian));
        var list = Read(
            Estonian, "id=kaup", "quantity=2", "length=Pikkus", "width=Laius", "height=Korgus",
            "total-weight=Kaal kokku", "stackable=Virnastatav", "stop=Peatus");
        Assert.Equal(
            [
                new Box("A", 60, 40, 30) { Quantity = 5, Weight = 12, Fragile = true, Stop = 2 },
                new Box("B", 50, 40, 40) { Quantity = 2, Weight = 9, Stop = 1 },
            ],
            list.Boxes);
    }

    [Theory]
    [InlineData("Qty;Pcs", "50;600", "20;240")]
    [InlineData("Qty;Qty", "50;600", "20;240")]
    [InlineData("Qty;Case qty", "600;12", "240;12")]
    [InlineData("`Qty`!;Pcs \\ \"all\"", "50;600", "20;240")]
    [InlineData("Carton no.;Cartons", "1-50;50", "51-70;25")]
    [InlineData("Cartons", "50", "20 | Total;;75")]
    [InlineData("Cartons;Weight (kg)", "5;100", "2;18")]
    [InlineData("Cartons;Weight/ctn;Total weight", "5;12;60", "2;9;81")]
    [InlineData("Cartons;Chargeable weight", "5;60", "2;27")]
    [InlineData("Qty;Pallet size (cm);Carton size (cm)", "5;120x80x90;60x40x30", "2;120x80x90;50x40x40")]
    public void Each_flag_that_a_refusal_offers_opens_the_list(string headings, string a, string b)
    {
        string size = headings.Contains("size") ? "Colour" : "Size (cm)";
        string text = $"Item;{size};{headings} | A;{(size == "Colour" ? "red" : "60x40x30")};{a} | "
            + $"B;{(size == "Colour" ? "red" : "50x40x40")};{b}";
        string refusal = Refusal(text);
        var offers = System.Text.RegularExpressions.Regex.Matches(
            refusal, """(?:--column [a-z-]+=(?:"[^"]*"|\w+) ?)+""");
        Assert.NotEmpty(offers);
        Assert.All(offers.Select(offer => offer.Value), offer =>
        {
            Assert.DoesNotMatch("[$`!\\\\]", offer);
            string[] columns = offer.Replace("\"", "").Split("--column ", StringSplitOptions.TrimEntries)[1..];
            Assert.NotEmpty(Read(text, columns).Boxes);
        });
    }

    [Fact]
    public void A_named_column_turns_an_objection_into_a_note() => Assert.Contains(
        "Line 3 has a total of '9' under 'Cartons', but the rows add up to 5.",
        Read("Size;Cartons | 6x4x3;5 | Total;9", "quantity=Cartons").Notes);

    [Theory]
    [InlineData("quantitiy=Qty", "Did you mean 'quantity'?")]
    [InlineData("quantity=Kegs", "no column has that heading. The headings are 'Size', 'Qty', 'Qty', 'Stop'.")]
    [InlineData("quantity=Qty", "--column quantity=2 or --column quantity=3")]
    [InlineData("quantity=2 weight=2", "one column for both the quantity and the weight")]
    [InlineData("quantity=2 quantity=3", "names the quantity twice")]
    [InlineData("quantity=2 stop=Stop", "'Stop' cannot be read as 'stop': line 2 has 'Bonn'")]
    public void A_name_that_does_not_fit_is_refused(string columns, string cause) =>
        Assert.Contains(cause, Refusal("Size;Qty;Qty;Stop | 6x4x3;5;7;Bonn", columns.Split(' ')));

    [Fact]
    public void Options_with_the_same_columns_are_equal() =>
        Assert.Equal(new ListOptions().WithColumn("id", "a"), new ListOptions().WithColumn("id", "a"));

    [Fact]
    public void The_command_line_names_columns_too()
    {
        using var folder = new TempFolder();
        string list = folder.Write("list.csv", "Size (cm),Qty,No. of Pkgs\n60x40x30,7,5");
        string[] solve = ["solve", list, "--container", "euro", "--work", "5"];
        Assert.Contains("5 of 5", Outcome.Of(solve).Out);
        Assert.Contains("7 of 7", Outcome.Of([.. solve, "--column", "quantity=Qty"]).Out);
        Assert.Contains("7 of 7", Outcome.Of([.. solve, "--ignore-column", "No. of Pkgs"]).Out);
        Outcome.Of([.. solve, "--column", "Qty"]).IsRefusal("--column takes a field and a heading");
        Outcome.Of([.. solve, "--containers-column", "cost=2"]).IsRefusal("is for a list of containers only");
        Outcome.Of("solve", "BR1/1", "--column", "quantity=2").IsRefusal("--column is for lists of boxes only");
    }
}
