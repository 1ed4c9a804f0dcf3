using PackLab.IO.Lists;
using PackLab.Studies;
using static PackLab.Tests.Lists.Written;

namespace PackLab.Tests.Lists;

/// <summary>Where the headings, the sides and the rows of goods are.</summary>
public sealed class LayoutTests
{
    [Theory]
    [InlineData("Size (H x W x D) cm | 30x40x60")]
    [InlineData("Karton B x H x T (cm) | 40 x 30 x 60")]
    [InlineData("Maße | H30 x B40 x L60 cm")]
    [InlineData("Misure | cm 60x40x30h")]
    [InlineData("Ctn cm | 60/40/30")]
    [InlineData("Crate W;Crate D;Crate H | 40 cm;60 cm;30 cm")]
    [InlineData("L (cm);l (cm);H (cm) | 60;40;30")]
    [InlineData("Meas. (cm);;;; | 60;x;40;x;30")]
    [InlineData("Product size (cm);Carton size (cm) | 10x10x5;60x40x30")]
    [InlineData("Inner L;Inner W;Inner H;L cm;W cm;H cm | 58;38;28;60;40;30")]
    [InlineData("L cm;W cm;H cm;L in;W in;H in | 60;40;30;23.6;15.7;11.8")]
    [InlineData("L cm;W cm;H cm;Pallet height (cm) | 60;40;30;15")]
    [InlineData("S;M;L;L cm;W cm;H cm;Cartons | 2;4;2;60;40;30;1")]
    [InlineData("Artikelmaß (cm);;;Packmaß (cm);; | B;T;H;B;T;H | 38;58;28;40;60;30")]
    [InlineData("Item;Carton (cm);;;Size;; | ;L;W;H;S;M;L | a;60;40;30;2;4;2")]
    [InlineData("Artikel / Item;Pituus / Length (cm);Leveys / Width (cm);Korkeus / Height (cm) | a;60;40;30")]
    [InlineData("Länge;Breite;Höhe;Einh. Abm. | 60;40;30;CM")]
    [InlineData("Shipper:;ACME;Gross weight:;see below | Item;Size (cm) | a;60x40x30")]
    public void The_sides_are_the_outer_ones_in_their_order(string text)
    {
        var list = Read(text);
        Assert.Equal(
            (60, 40, 30, "cm"), (list.Boxes[0].Length, list.Boxes[0].Width, list.Boxes[0].Height, list.Units.Length));
    }

    [Theory]
    [InlineData("12 1/2", 12.5)]
    [InlineData("12-3/8\"", 12.375)]
    [InlineData("¾ in", 0.75)]
    [InlineData("4' 6\"", 54.0)]
    [InlineData("4 ft 6 1/2 in", 54.5)]
    [InlineData("121/2", null)]
    [InlineData("11/12", null)]
    [InlineData("4' 16\"", null)]
    public void Inches_may_have_fractions_and_feet(string text, double? inches) =>
        Assert.Equal(inches, Lengths.Of(new Cell(text))?.WithPoint);

    [Theory]
    [InlineData("KITCHEN | A1;5;6x4x3 | Order 2 | B2;2;5x4x4")]
    [InlineData(
        "A1;5;6x4x3 | Carried forward;5; | Item;Cartons;Size | B2;2;5x4x4 | Grand total;7; | Bank account;123456;")]
    [InlineData("Total;7; | A1;5;6x4x3 | B2;2;5x4x4")]
    [InlineData("A1;5;6x4x3 | B2;2;5x4x4 | ;0; | ;0;")]
    [InlineData(
        "A1;5;6x4x3 | B2;2;5x4x4 | Payment days:;30; | 1. Goods remain ours until paid | Prepared by;;Signature")]
    [InlineData("A1;5;6x4x3 | B2;2;〃")]
    public void Titles_totals_and_footers_are_no_boxes(string rows) =>
        Assert.Equal("5 2", Read($"Item;Cartons;Size | {rows}").Counts());

    [Theory]
    [InlineData("Item;Cartons;Size | A1;5;6x4x3 | B2;;", "line 3: 'Size' has no number")]
    [InlineData("Item;Cartons;Size | Pumps;5;6x4x3 | Valves;5;", "line 3: 'Size' has no number")]
    [InlineData("Item;Cartons;Size | Pumps;tbd;tbd | Valves;5;6x4x3", "line 2: 'Cartons' must be a number")]
    [InlineData("Item;L;W;H | a;6;4;3 | Pallet;Height;Length;Width | p;9;8;7", "line 3: a second table starts here")]
    [InlineData("id;quantity;l;w;h | 1001;2;20;10;10 | 1002;2;;;", "line 3: 'l' has no number")]
    [InlineData("Item;Qty;L;W;H;;Item;Qty;L;W;H | a;2;6;4;3;;b;2;6;4;3", "two tables side by side")]
    [InlineData("Cartons;Product size (cm) | 50;20x10x10", "the sides are those of the goods")]
    [InlineData("Qty;L mm;B mm;H mm;kg | 4;1.200;800;950;210.5", "'1.200' in line 2 was read with decimals")]
    [InlineData("Kolli;Maße (m);Gesamtgewicht (kg) | 77;0.49x0.47x0.4;2.541", "'2.541' in line 2 was read with")]
    [InlineData("Carton size;Pallet size | 6x4x3;12x8x9", "both 'Carton size' and 'Pallet size' could be the sides")]
    [InlineData("ITEM    QTY    L    W    H | A    5    6    4    3", "its lines are not cut into cells")]
    [InlineData("<html><table><tr><td>L</td>", "neither plain text nor a workbook")]
    public void A_row_is_never_lost(string text, string cause) => Assert.Contains(cause, Refusal(text));

    [Fact]
    public void A_list_of_containers_takes_the_inside_and_keeps_its_payload()
    {
        const string Vans = "Name;Outer size (m);Inner size (m);Zul. Ladung (kg)\nvan;5x2x2.5;3.2x1.7x1.8;1100";
        byte[] bytes = System.Text.Encoding.UTF8.GetBytes(Vans);
        Assert.Contains(
            "--containers-column max-weight=", Sketch.RefusalOf(() => ContainerColumns.Reader.Read(bytes, null)));
        Assert.Equal(
            new Container("van", 3.2, 1.7, 1.8) { MaxWeight = 1100 },
            ContainerColumns.Reader.Read(bytes, new ListOptions().WithColumn("max weight", "Zul. Ladung")).Rows[0]);
    }
}
