using System.Globalization;
using System.Text;
using CsCheck;
using PackLab.IO.Lists;
using PackLab.Studies;
using PackLab.Tests.Formats;

namespace PackLab.Tests.Lists;

public sealed class BoxListTests
{
    private const string Clean = """
        id,length (cm),width (cm),height (cm),quantity,weight (kg),fragile
        Café,120,40.5,30,1200,1.25,yes
        007,60,40,20,2,8,no
        """;

    private static readonly Box[] Boxes =
    [
        new("Café", 120, 40.5, 30) { Quantity = 1200, Weight = 1.25, Fragile = true },
        new("007", 60, 40, 20) { Quantity = 2, Weight = 8 },
    ];

    [Theory]
    [InlineData(Clean)]
    [InlineData("Order 24\" screens, May\n\n,,,\n" + Clean + "\n\n# checked\nTotal,,,,1202,,\n")]
    [InlineData(Clean + "\nTOTAL,180,80.5,50,1202,9.25,")]
    [InlineData("sep=;\r\nSKU;LENGTH [CM];WIDTH [CM];HEIGHT [CM];QTY;KG;Fragile?\r\n"
        + "Café;120;40,5;30;1.200;1,250;X\r\n007;60;40;20;2;8;")]
    [InlineData("Artikel\tLänge\tBreite\tHöhe\tMenge\tGewicht\tzerbrechlich\n\tcm\tcm\tcm\tStk\tkg\n"
        + "Café\t120\t40,5\t30\t1 200\t1,25\tJa\n007\t60\t40\t20\t2\t8\tnein")]
    [InlineData("Qty,Item,width_mm,LengthCm,Depth in m,Unit weight (kg),Stackable\n"
        + "\"1,200\",Café,405,120,0.3,1.250,FALSE\n2,007,400,60,0.2,8,TRUE")]
    [InlineData("Name|Dimensions|Pcs|Total weight|Fragile\nCafé|120 x 40.5 x 30 cm|1200|1500 kg|fragile\n"
        + "007|600x400x200mm|2|16000 g|-")]
    [InlineData(
        "id,L,W,H,Units,count,wt,Weight unit,fragile\nCafé,120,40.5,30,cm,1200,1.25,kg,1\n007,0.6,0.4,0.2,m,2,8,KG,0")]
    [InlineData("id,l cm,w cm,h cm,qty,kg,fragile\nCafé,120,40.5,30,1000,1.25,y\n007,60,40,20,2,8,n\n"
        + "id,l cm,w cm,h cm,qty,kg,fragile\nCafé,120,40.5,30,200,1.25,y")]
    public void A_list_as_people_save_it_gives_the_clean_lists_boxes(string text)
    {
        var list = Read(text);
        Assert.Equal(Boxes, list.Boxes);
        Assert.Equal(new Units("cm", "kg"), list.Units);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void The_encoding_is_found(string name, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(Clean)];
        Assert.Equal(Boxes, BoxList.Parse("order.csv", bytes, null).Boxes);
    }

    [Theory]
    [InlineData(1251, "Коробка с обувью большая", null)]
    [InlineData(1250, "Łóżko", "windows-1250")]
    public void Other_code_pages_are_found_or_can_be_named(int page, string id, string? named)
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes($"id;l;w;h\n{id};1;2;3");
        Assert.Equal(id, BoxList.Parse("order.csv", bytes, new() { Encoding = named }).Boxes[0].Id);
    }

    [Theory]
    [InlineData("a;1,200;2;3\nb;1,5;2;3", null, 1.2)]
    [InlineData("a;1,200;2;3\nb;1.5;2;3", null, 1200)]
    [InlineData("a;1.200;2;3\nb;1;0,125;3", null, 1200)]
    [InlineData("a;1,200;2;3", ',', 1.2)]
    [InlineData("a;1,200;2;3", '.', 1200)]
    public void An_ambiguous_number_is_settled_by_the_rest_or_by_the_user(
        string rows, char? separator, double length) =>
        Assert.Equal(length, Read("id;l;w;h\n" + rows, new() { DecimalSeparator = separator }).Boxes[0].Length);

    [Theory]
    [InlineData("id;l;w;h\na;1,200;2;3", "line 2: 'l' has '1,200', which could be 1200 or 1.2")]
    [InlineData("id,l,w,h\na,\"1,200\",2,3", "could be 1200 or 1.2")]
    [InlineData("id;l;w;h\na;1,200;2.5;3,5", "could be 1200 or 1.2")]
    [InlineData("id,l,w,h\na,1,5,2,3", "line 2: there are 5 cells under 4 headings")]
    [InlineData("id,l,w,h,note\n\na,1,2,3,\"open\nb,1,2,3,", "line 3: a quotation mark is never closed")]
    [InlineData("id,l,w,h,note\na,1,2,3,\"two\nlines\"\nb,1,,3,", "line 4: 'w' has no number")]
    [InlineData("id,l,w,h\na,1,2,3\nb", "line 3: 'l' has no number")]
    [InlineData("id,l,w,h\na,1,2,tall", "'h' must be a number, not 'tall'")]
    [InlineData("id,l,w,h\na,1,2,3 kg", "'h' cannot be in kg")]
    [InlineData("id,l,w,h\na,1,-2,3", "'w' must be from 0.0001 to 100000000, not '-2'")]
    [InlineData("id,l,w,h\na,1,1e999,3", "'w' must be from")]
    [InlineData("id,l,w,h,qty\na,1,2,3,2.5", "'qty' must be a whole number")]
    [InlineData("id,l,w,h,qty\na,1,2,3,600000\nb,1,2,3,600000", "line 3: this makes more than the limit of 1000000")]
    [InlineData("id,l,w,h,qty\na,1,2,3,0", "nothing to pack")]
    [InlineData("id,l,w,h,fragile\na,1,2,3,maybe", "'fragile' must be yes or no")]
    [InlineData("id,length,width,hieght\na,1,2,3", "no column holds the height. Add one, or name it with --column")]
    [InlineData("id,length (yd),width,height\na,1,2,3", "'length (yd)' is in a unit that is unclear")]
    [InlineData("lg,len,w,h\n1,2,3,4", "both 'lg' and 'len' could be the length")]
    [InlineData("id,l,w,h,quantitiy\na,1,2,3,14", "'quantitiy' would make 14 and one box to a row would make 1")]
    [InlineData("1,2,3\n4,5,6", "there are no headings")]
    [InlineData("id,l,w,h\n", "no boxes below them")]
    [InlineData("\n\n", "it is empty")]
    public void A_bad_list_is_refused_with_its_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);

    [Theory]
    [InlineData("Pcs/Ctn")]
    [InlineData("Qty per carton")]
    [InlineData("Inner qty")]
    [InlineData("Order number")]
    public void A_column_that_does_not_count_the_boxes_is_not_their_quantity(string heading)
    {
        Assert.Equal(3, Read($"id,l,w,h,{heading},Cartons\na,1,2,3,24,3").Boxes[0].Quantity);
        Assert.Equal([heading], Read($"id,l,w,h,{heading}\na,1,2,3,24").UnusedColumns);
    }

    [Fact]
    public void An_id_that_starts_with_a_hash_is_no_comment() =>
        Assert.Equal(["#1", "b"], Read("id,size\n#1,4x3x2\n# note\nb,1x1x1").Boxes.Select(box => box.Id));

    [Fact]
    public void What_was_passed_over_or_assumed_is_said()
    {
        var list = Read("Colour,l,w,h,weight,Volume (m3)\nred,1,2,3,,6\nTotal,1,2,3,4,6\nblue,1,2,3,5,6");
        Assert.Equal(["Colour", "Volume (m3)"], list.UnusedColumns);
        Assert.Equal(["box 1", "box 2", "box 3"], list.Boxes.Select(box => box.Id));
        Assert.Contains("The weight is empty in line 2, and was taken as 0.", list.Notes);
    }

    [Theory]
    [InlineData("This side up", "yes", Sides.Height, true)]
    [InlineData("Tiltable", "no", Sides.Height, true)]
    [InlineData("Rotatable", "no", Sides.Height, false)]
    [InlineData("Rotatable", "yes", Sides.All, true)]
    [InlineData("vertical", "width height", Sides.Width | Sides.Height, true)]
    [InlineData("turn", "no", Sides.All, false)]
    public void Orientation_has_several_usual_columns(string heading, string cell, Sides vertical, bool turn)
    {
        var box = Read($"l,w,h,{heading}\n1,2,3,{cell}").Boxes[0];
        Assert.Equal((vertical, turn), (box.Vertical, box.Turn));
    }

    [Fact]
    public async Task A_workbook_gives_the_same_boxes_from_the_sheet_that_has_them()
    {
        object?[][] rows =
        [
            ["Order"], [], [null, "SKU", "Length (cm)", "Width (cm)", "Height (cm)", "Qty", "Weight (kg)", "Fragile"],
            [null, "Café", 120, 40.5, 30, 1200, 1.25, true], [null, "007", "60", 40, 20.000000000000004, 2, 8, false],
        ];
        byte[] book = await Xlsx.Of(("Notes", [["none"]]), ("Containers", [["l", "w", "h"], [9, 9, 9]]), ("May", rows));
        Assert.Equal(Boxes, BoxList.Parse("order.xlsx", book, null).Boxes);

        book = await Xlsx.Of(("May", rows), ("June", [["l", "w", "h"], [1, new DateTime(2026, 5, 1), 3]]));
        Assert.Equal(Boxes, BoxList.Parse("order.xlsx", book, new() { Sheet = "may" }).Boxes);
        Assert.Contains("Choose one with --sheet", Refusal(null));
        Assert.Contains("sheet 'June', row 2: 'w' must be a number, not '2026-05-01'", Refusal("June"));

        string Refusal(string? sheet) =>
            Assert.Throws<InputException>(() => BoxList.Parse("order.xlsx", book, new() { Sheet = sheet })).Message;
    }

    [Fact]
    public void A_frame_gives_the_same_boxes()
    {
        var frame = Boxes.Select(box =>
            new { box.Id, box.Length, box.Width, box.Height, box.Quantity, box.Weight, box.Fragile });
        Assert.Equal(Boxes, BoxList.From(frame.ToTable()).Boxes);
    }

    [Fact]
    public void A_number_reads_back_from_any_cultures_spelling_under_any_other()
    {
        string[] names = ["en-US", "de-DE", "fr-FR", "de-CH", "tr-TR"];
        var culture = Gen.Int[0, 4].Select(at => CultureInfo.GetCultureInfo(names[at]));
        Seeded.ForAll(Gen.Select(Gen.Int[1, 99_999_999], culture, culture), drawn =>
        {
            var (thousandths, writer, reader) = drawn;
            CultureInfo.CurrentCulture = reader;
            string text = string.Create(writer, $"ID;LENGTH;WIDTH;HEIGHT\na;{thousandths / 1000m:#,0.###};{0.5};1");
            Assert.Equal(new Box("a", (double)(thousandths / 1000m), 0.5, 1), Read(text).Boxes[0]);
        });
    }

    [Fact]
    public async Task A_damaged_list_gives_a_problem_or_a_refusal()
    {
        byte[][] samples =
        [
            Encoding.UTF8.GetBytes(Clean),
            Encoding.Unicode.GetBytes(
                "Title\nName;Size;Unit;Cost;Payload (t);Open\nä;1,5x2x3;m;€ 3;1.200;height\nTotal;;"),
            await Xlsx.Of(("Boxes", [["id", "l", "w", "h"], ["a", 1, 2.5, 3]])),
        ];
        int read = 0, refused = 0;
        foreach (byte[] bytes in samples.SelectMany(sample => Mutations.Of(sample, 700, seed: 1)))
        {
            Try(() => BoxList.Recognises(bytes));
            Try(() => ProblemFile.ToJson(BoxList.Parse("list", bytes, null).Into("9x9x9")));
            Try(() => ContainerColumns.Reader.Read(bytes, null));
        }

        Assert.True(read > 2100 && refused > 500, $"{read} read, {refused} refused");

        void Try(Func<object> reading)
        {
            if (Record.Exception(reading) is not { } error) read++;
            else if (error is InputException) refused++;
            else throw error;
        }
    }

    private static BoxList Read(string text, ListOptions? options = null) =>
        BoxList.Parse("order.csv", Encoding.UTF8.GetBytes(text), options);
}
