using static PackLab.Tests.Lists.Written;

namespace PackLab.Tests.Lists;

/// <summary>Which column has the weights, and of what. The order is 5 cartons of 12 kg and 2 of 9 kg.</summary>
public sealed class WeightTests
{
    [Theory]
    [InlineData("Weight (kg)", "12", "9")]
    [InlineData("Weight (kg)", "12", "9 | Total;7;;78")]
    [InlineData("Weight (kg)", "60", "18 | Total;7;;78")]
    [InlineData("Weight (kg)", "60", "18 | ;7;;78")]
    [InlineData("Weight (kg)", "60", "18 | Gross weight:;78 kg")]
    [InlineData("Weight (kg)", "60", "18 | 7 cartons, total 78 kg")]
    [InlineData("Weight (kg)", "60", "18 | All weights are per line")]
    [InlineData("Weight (kg)", "60 | Subtotal;5;;60", "18 | Subtotal;2;;18 | Total;7;;78")]
    [InlineData("Weight/ctn (kg)", "12", "9 | Total;7;;21")]
    [InlineData("Total weight (kg)", "60", "18")]
    [InlineData("N.W./ctn (kg);G.W. (kg)", "11;60", "8;18")]
    [InlineData("Unit weight (kg);Weight (kg)", "12;60", "9;18")]
    [InlineData("Net (kg);Tare (kg)", "11;1", "8;1")]
    [InlineData("N.W./G.W. (kg)", "11/12", "7/9")]
    [InlineData("Gross (kg);Gross (lb)", "12;26.5", "9;19.8")]
    [InlineData("Chargeable weight (kg);Vol. wt (kg);Actual weight (kg)", "60;60;12", "27;27;9")]
    [InlineData("Gross weight (kg);Chargeable weight (kg)", "60;60", "18;27")]
    [InlineData("Weight (kg);kg/lb", "@12;K", "@9;K")]
    [InlineData("Product weight (g);Carton weight (kg)", "950;12", "700;9")]
    [InlineData("Pallet weight (kg);kg/ctn", "25;12", "25;9")]
    [InlineData("Pcs;Item weight (kg)", "60;1", "36;0.5")]
    [InlineData("Pcs;Unit weight (kg)", "600;0.1", "360;0.05")]
    [InlineData("G.W. (kg);T.G.W.", "12;60", "9;18")]
    [InlineData("T.G.W. (kg)", "60", "18")]
    [InlineData("Weight (kg);Weight class", "12;3", "9;2")]
    [InlineData("Peso lordo cad.", "kg 12", "kg 9")]
    [InlineData("Weight (kg);CBM", "12;0.072", "9;0.08")]
    public void The_weight_is_that_of_the_order(string headings, string a, string b)
    {
        var list = Read(Cartons(headings, a, b));
        Assert.Equal(("5 2", 78, "kg"), (list.Counts(), list.Weight(), list.Units.Weight));
    }

    [Theory]
    [InlineData("Weight (kg)", "100", "18", "single boxes of that weight would be unusually dense")]
    [InlineData("Weight (kg);CBM", "60;0.36", "18;0.16", "'CBM' is that of a whole line")]
    [InlineData("Weight yhteensäkin (kg)", "60", "18", "its heading may say either")]
    [InlineData(
        "Weight (kg)", "12", "9 | Total;7;;50", "has a total of '50' under 'Weight (kg)', but the rows make 78")]
    [InlineData("Weight/ctn (kg)", "12", "9 | Total gross weight: 780 kg", "but the rows make 78")]
    [InlineData("Weight/ctn (kg);Total weight (kg)", "12;60", "9;81", "in line 3 they make 18 and 81 kg")]
    [InlineData("Total net (kg);Total gross (kg)", "55;6", "16;18", "has less under 'Total gross (kg)'")]
    [InlineData("Chargeable weight (kg)", "60", "27", "or --column weight=none")]
    [InlineData("Weight per pallet (kg)", "425", "300", "may hold the weights of the boxes, or other weights")]
    [InlineData("Weight/dozen (kg)", "4", "3", "may hold the weights of the boxes, or other weights")]
    [InlineData("Net weight (kg);Total weight (kg)", "11;12", "8;9", "may be 'Net weight (kg)' with the packaging")]
    [InlineData("Weight (kg)", "700", "18", "unusually dense")]
    [InlineData("Weight (kg)", "60", "18 | Total;7;;#REF!", "its total is a formula without a value")]
    [InlineData("Wieght", "12", "9", "'Wieght' may hold the weights")]
    [InlineData("Weight (tons)", "0.012", "0.009", "in a unit that is unclear")]
    [InlineData("Weight (kg)", "12", "#N/A", "has the error #N/A")]
    public void A_weight_that_stays_unclear_is_refused(string headings, string a, string b, string cause) =>
        Assert.Contains(cause, Refusal(Cartons(headings, a, b)));

    [Fact]
    public void Density_decides_only_where_a_box_cannot_weigh_so_much()
    {
        var lines = Read("Cartons;Size (cm);G.W. (kg) | 50;60x40x30;600 | 20;50x40x40;180");
        Assert.Equal(780, lines.Weight());
        Assert.Contains(lines.Notes, note => note.Contains("denser than steel"));
        Assert.Equal(1500, Read("Qty;Size (cm);Weight (kg) | 100;20x15x10;15").Weight());
        Assert.Equal(2400, Read("Qty;Size (cm);Weight (kg) | 2;120x80x150;1200").Weight());
        Assert.Contains(
            "adds them up", Refusal("Qty;Size (cm);Weight (kg) | 500;60x40x30;12 | 200;50x40x40;9 | 700;Total;21"));
    }

    [Theory]
    [InlineData("Total;14;;28;;25")]
    [InlineData("Total;14;36.5;28;21.25;25")]
    public void A_total_of_every_column_shows_nothing(string total) => Assert.Equal(
        130, Read($"SKU;Qty;L in;W in;H in;lbs | A;10;12 1/2;10;8 3/4;5 | B;4;24;18;12½;20 | {total}").Weight());

    [Fact]
    public void Density_and_volumes_settle_a_separator_and_a_unit()
    {
        Assert.Equal(1250, Read("Skids;Size (in);Weight per skid (lb) | 1;48x40x50;1,250").Weight());
        Assert.Equal(1200, Read("Anzahl;L mm;B mm;H mm;kg | 1;1.200;800;950;450").Boxes[0].Length);
        Assert.Equal("cm", Read("Cartons;Size;CBM | 50;60x40x30;3.6").Units.Length);
        Assert.Equal(new Units("in", "lb"), Read("Size;Weight | 24x16x12;20 | Sizes in inches, weights in lbs").Units);
    }

    [Theory]
    [InlineData("Net weight (kg)", "The list has only net weights")]
    [InlineData("Paino brutto;Tare", "'Tare' as an empty weight")]
    [InlineData("Massi", "'Massi' as numbers that may be weights")]
    [InlineData("Weight (kg);Max weight (kg)", "'Max weight (kg)' as a limit that is not understood")]
    public void A_weight_that_is_not_read_is_never_only_unused(string headings, string note)
    {
        string cells = headings.Contains(';') ? "2.5;1.5" : "2.5";
        Assert.Contains(note, Read(Cartons(headings, cells, cells)).ToString());
    }

    private static string Cartons(string headings, string a, string b) =>
        $"Item;Cartons;Size (cm);{headings} | A;5;60x40x30;{a} | B;2;50x40x40;{b}";
}
