using static PackLab.Tests.Lists.Written;

namespace PackLab.Tests.Lists;

/// <summary>Which column counts the boxes. The cartons here are 60 × 40 × 30 cm and 50 × 40 × 40 cm.</summary>
public sealed class CountTests
{
    [Theory]
    [InlineData("Qty;Cartons", "600;50", "240;20")]
    [InlineData("Qty;Pcs/Ctn", "600;12", "240;12")]
    [InlineData("Units;Case pack", "595;12", "240;12")]
    [InlineData("Qty;Pcs per carton", "50;144", "20;72")]
    [InlineData("Qty;Pcs;Units per box", "50;600;12", "20;240;12")]
    [InlineData("Qty;Pcs;CBM", "50;600;3.6", "20;240;1.6")]
    [InlineData("Qty;Laatikot;CBM", "600;50;3.6", "240;20;1.6")]
    [InlineData("C/No.;Pcs/Ctn;NW/Ctn;GW/Ctn", "101-150;12;11;12", "151-170;8;8;9")]
    [InlineData("Ctn from;Ctn to;Qty", "1;50;600", "51;70;240")]
    [InlineData("Carton no.;;", "A1;-;A50", "A51;-;A70")]
    [InlineData("Cartons;Qty", "1~50;600", "51~70;240")]
    [InlineData("Carton no.", "1-49, 71", "50-69")]
    [InlineData("No. cartons;Line", "50;1", "20;2")]
    [InlineData("Cases ordered;Cases shipped;B/O", "60;50;10", "20;20;0")]
    [InlineData("Inner boxes;Outers", "500;50", "200;20")]
    [InlineData("Pallets;Cartons", "2;50", "1;20")]
    [InlineData("Pallet no.;Qty", "1;50", "2;20")]
    [InlineData("Case qty;No. of cases;Qty", "12;50;600", "12;20;240")]
    [InlineData("Qty;Unit;Pieces", "50;CTN;600", "20;CTN;240")]
    [InlineData("No. & kind of packages", "50 cartons", "20 cartons")]
    [InlineData("Ctns to ship", "50", "20")]
    [InlineData("Cartons (final)", "50", "20")]
    [InlineData("Order (ea);Case pack", "600;12", "240;12")]
    [InlineData("箱数", "５０", "２０")]
    [InlineData("Qty;Packing", "600;12 pcs/ctn", "240;12pcs/ctn")]
    [InlineData("Qty;UOM;Pcs/Ctn", "50;CTN;10", "240;PCS;12")]
    [InlineData("Carton no.;Qty", "1#-50#;600", "51至70;240")]
    [InlineData("No.;Qty", "1-50;600", "51-70;240")]
    [InlineData("Ref no.;Qty", "100-200;50", "300-400;20")]
    [InlineData("Ordered", "50", "20")]
    [InlineData("Nos", "50", "20")]
    [InlineData("Part no.;Pkgs", "8801-CS;50", "8805-CS;20")]
    [InlineData("N. colli;Mc", "50;3,600", "20;1,600")]
    [InlineData("PackLine;PackQty", "1;50", "2;20")]
    [InlineData("M/C", "50", "20")]
    [InlineData("No. off", "50", "20")]
    [InlineData("Qty (dz);Dz/Ctn;Ctn qty", "1000;20;50", "600;30;20")]
    [InlineData("Piezas;Pzas x caja;No. de cajas", "200;4;50", "400;20;20")]
    [InlineData("Amount", "50", "20")]
    [InlineData("Qty;Price;Amount", "50;2;100", "20;3;60")]
    [InlineData("Qty;In stock;MOQ;HS code", "50;10;5;9403", "20;4;2;9404")]
    public void The_cartons_are_counted_whatever_else_is(string headings, string a, string b) =>
        Assert.Equal("50 20", Read(Cartons(headings, a, b)).Counts());

    [Theory]
    [InlineData("Carton no.;Qty", "1;120", "2;200")]
    [InlineData("N° colis;Quantité", "1;120", "2;200")]
    [InlineData("Box ID;Pcs", "101;120", "104;200")]
    [InlineData("Case no.", "NM-3-001", "NM-3-002")]
    [InlineData("Kolli", "1/2", "2/2")]
    [InlineData("Parcel ref;Item count", "P-883;2", "P-871;16")]
    [InlineData("Price;Amount (USD)", "2;100", "3;60")]
    public void A_numbered_box_is_one(string headings, string a, string b) =>
        Assert.Equal("1 1", Read(Cartons(headings, a, b)).Counts());

    [Theory]
    [InlineData("Qty;Pcs", "50;600", "20;240", "'Qty' would make 70 and 'Pcs' would make 840")]
    [InlineData("Qty;Case qty", "600;12", "240;12", "'Qty' ÷ 'Case qty' would make 70 and 'Case qty' would make 24")]
    [InlineData("Qty;Pcs/Ctn", "250;12", "100;12", "--column quantity=\"Qty\"")]
    [InlineData("Qty;Laatikot", "600;50", "240;20", "--column quantity=\"Laatikot\"")]
    [InlineData("Laatikot", "50", "20", "or --column quantity=none")]
    [InlineData("Case;Qty", "1;8", "2;14", "'Qty' would make 22 and counting the numbers in 'Case' would make 2")]
    [InlineData("Pcs/Ctn;Order", "12;600", "12;240", "suggests that a row stands for several")]
    [InlineData("Erä;Gross (kg)", "5.5;6000", "2.5;1800", "suggests that a row stands for several")]
    [InlineData("Qty;Pcs/Ctn", "600;12", "10;12", "'Qty' would make 610")]
    [InlineData("Qty;Pcs/Ctn", "600;#N/A", "240;#N/A", "has the error #N/A")]
    [InlineData("Qty;Case qty", "5;12", "7;24", "'Qty' would make 12")]
    [InlineData("Carton no.;Qty", "1/50;600", "51/70;240", "may be one box or a range")]
    [InlineData("Carton;Pcs", "A1;120", "A2;200", "'Pcs' would make 320")]
    [InlineData("Carton no.;Cartons;CBM", "1-50;50;3.6", "51-70;25;1.6", "differ: 70 and 75 boxes")]
    [InlineData("Karton", "1", "25", "'Karton' would make 26")]
    [InlineData("Cartons;Pallets", "4;0", "0;2", "has nothing under 'Cartons', but a number under 'Pallets'")]
    [InlineData("Qty (dozen)", "5", "2", "counts no boxes")]
    [InlineData("Qty", "600", "240 | Packed in 70 cartons", "but 'Qty' makes 840 boxes")]
    [InlineData("Qty", "600", "240 | SAY TOTAL SEVENTY (70) CARTONS ONLY", "but 'Qty' makes 840 boxes")]
    [InlineData("No.", "50", "20", "'No.' would make 70 and one box to a row would make 2")]
    [InlineData("Packed as", "50 ctns x 12 pcs", "20 ctns x 12 pcs", "'Packed as' must be a number")]
    [InlineData("Qty;Packed as", "600;50 ctns x 12", "240;20 ctns x 12", "'Packed as' must be a number")]
    [InlineData("Price;Amount", "2;100", "3;60", "'Amount' would make 160")]
    [InlineData("Carton no.;Cartons", "1-50;50", "51-70;25", "'Cartons' would make 75")]
    [InlineData("Carton no.;Pcs", "2026-01-10;120", "11-30;200", "which a spreadsheet may have made of a range")]
    [InlineData("Carton no.;Pcs", "1-50;600", "41-70;240", "ranges that overlap")]
    [InlineData("Cartons;Qty", ";600", ";240", "has nothing under 'Cartons', but a number under 'Qty'")]
    [InlineData("Qty;Unit", "250;kg", "3;pcs", "is in kg, and counts no boxes")]
    [InlineData("Qty;Cartons per item", "10;3", "5;1", "a piece may take several boxes")]
    [InlineData(
        "Cartons;CBM", "50;3.6", "20;4.6", "line 3 has '4.6' under 'CBM', but 20 boxes of 50 × 40 × 40 cm make 1.6")]
    [InlineData("Cartons", "50", "20 | Total;;75", "has a total of '75' under 'Cartons', but the rows add up to 70")]
    [InlineData("Qty", "600", "240 | Total: 70 cartons", "says 'Total: 70 cartons', but 'Qty' makes 840 boxes")]
    public void A_count_that_stays_unclear_is_refused(string headings, string a, string b, string cause) =>
        Assert.Contains(cause, Refusal(Cartons(headings, a, b)));

    [Fact]
    public void Sides_of_pallets_go_with_the_count_of_pallets()
    {
        Assert.Equal("2 3", Read("Cartons;Pallets;Size (cm) | 80;2;120x80x150 | 90;3;120x100x110").Counts());
        Assert.Equal("1 1", Read("Pallet no.;Cartons;Size (cm) | 1;40;120x80x150 | 2;36;120x100x110").Counts());
        Assert.Equal("7 5", Read("N. pallet;Size (cm) | 7;120x80x150 | 5;120x100x110 | 12;Totale").Counts());
        Assert.Contains("the sides seem to be those of pallets", Refusal("Cartons;Pallet size (cm) | 80;120x80x150"));
    }

    [Theory]
    [InlineData("1-5;shirts;20;5;60x40x30;12 | ;caps;10;;; | 6;socks;50;1;50x40x40;9")]
    [InlineData("1-5;shirts;20;5;60x40x30;12 | 1-5;caps;10;;60x40x30;12 | 6;socks;50;1;50x40x40;9")]
    public void The_rows_of_a_mixed_carton_are_one_box(string rows)
    {
        var list = Read($"Ctn no.;Item;Pcs;Ctns;Size (cm);G.W./ctn (kg) | {rows}");
        Assert.Equal(("5 1", 69), (list.Counts(), list.Weight()));
        Assert.Contains("Taken as more contents of the boxes in the row above: line 3.", list.Notes);
    }

    [Fact]
    public void A_row_with_a_weight_and_no_sides_is_not_taken_for_contents() =>
        Assert.Contains(
            "line 3: 'Size' has no number", Refusal("Item;Ctns;Size;G.W. | a;5;6x4x3;12 | b;;;300 | c;1;5x4x4;9"));

    private static string Cartons(string headings, string a, string b) =>
        $"Item;Size (cm);{headings} | A;60x40x30;{a} | B;50x40x40;{b}";
}
