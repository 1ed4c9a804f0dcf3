using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using PackLab.IO.Lists;
using PackLab.Studies;
using PackLab.Tests.Formats;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Lists;

public sealed class RuleColumnTests
{
    private const string Route = """
        id,l cm,w cm,h cm,qty,kg each,Stop,Must ship,Shipment,Floor only,Tier,Max pressure (kg/m2),Tags,Uses hazard
        a,60,40,20,4,8,2,yes,S1,no,0,500,food,
        b,30,20,10,6,2,1,no,S2,yes,1,,"chemical, wet",1.5
        """;

    private static readonly Box[] Boxes =
    [
        new("a", 60, 40, 20)
        {
            Quantity = 4, Weight = 8, Stop = 2, MinQuantity = 4, Shipment = "S1", MaxPressure = 0.05, Tags = ["food"],
        },
        new("b", 30, 20, 10)
        {
            Quantity = 6, Weight = 2, Stop = 1, Shipment = "S2", FloorOnly = true, Tier = 1, Tags = ["chemical", "wet"],
            Uses = new Dictionary<string, double> { ["hazard"] = 1.5 },
        },
    ];

    [Theory]
    [InlineData(Route)]
    [InlineData(Route + "\nTotal,,,,10,,3,,,,1,500,,1.5")]
    [InlineData("Artikel;Länge;Breite;Höhe;Menge;Gewicht;Entladereihenfolge;Pflicht;Sendungs-Nr.;Nur Boden;"
        + "Stapelklasse;Flächenlast;Tags;Belegt Hazard\n;cm;cm;cm;;kg;;;;;;kg/m2;;\n"
        + "a;60;40;20;4;8;2.;ja;S1;nein;;500,0;food;-\nb;30;20;10;6;2;1.;;S2;x;1;;wet/chemical;1,5")]
    [InlineData("id;l cm;w cm;h cm;qty;kg;N° d'arrêt;Obligatoire;Envoi;Au sol;Classe de gerbage;"
        + "Pression max. en kg/m²;Tags;Utilise hazard\n"
        + "a;60;40;20;4;8;2;oui;S1;non;0;500;food;\nb;30;20;10;6;2;1;non;S2;oui;1;;wet|chemical;1,5")]
    [InlineData("id,l cm,w cm,h cm,qty,kg,Drop #,minQuantity,consignment_id,floorOnly,stackingClass,maxPressure,tag,"
        + "uses.hazard\na,60,40,20,4,8,Drop 2,4,S1,0,0,0.05,food,\nb,30,20,10,6,2,1st,0,S2,1,1.0,n/a,wet;chemical,1.5")]
    public void Rules_as_people_write_them_give_the_same_boxes(string text)
    {
        var list = Read(text);
        Assert.Equal(Boxes, list.Boxes);
        Assert.Empty(list.UnusedColumns);
        Assert.Equal(8, list.Notes.Count(note => note.Contains("was read as")));
    }

    [Fact]
    public async Task A_workbook_gives_its_rules()
    {
        byte[] book = await Xlsx.Of(("May", [
            ["l", "w", "h", "Stop", "Floor only", "IMO class", "Max pressure"],
            [1, 2, 3, 2, true, 5.1, 0.00005], [1, 2, 4, 1, false, 3, 1.125]]));
        Assert.Equal(
            [(2, true, "5.1", 0.00005), (1, false, "3", 1.125)],
            BoxList.Parse("order.xlsx", book, null).Boxes
                .Select(box => (box.Stop ?? 0, box.FloorOnly, box.Tags[0], box.MaxPressure!.Height!.Value)));
    }

    [Fact]
    public void Each_note_names_what_turns_its_rule_off()
    {
        string[] names = [.. Read(Route).Notes.Select(note => note.Split("--ignore-column ")[1].TrimEnd('.'))];
        Assert.Equal(
            ["stop", "must-ship", "shipment", "floor-only", "tier", "max-pressure", "tags", "uses-hazard"], names);

        var list = Read(Route, new() { IgnoredColumns = names });
        Assert.Equal(Boxes.Select(Plain), list.Boxes);
        Assert.Equal(8, list.UnusedColumns.Count);
        Assert.StartsWith("Unused columns", Assert.Single(list.Notes));
    }

    [Theory]
    [InlineData("stop", null)]
    [InlineData("drop NO", 2)]
    [InlineData("axles", 1)]
    [InlineData("Colour", 1)]
    public void A_column_is_ignored_by_its_rule_or_its_heading(string name, int? stop) => Assert.Equal(
        stop,
        Read("l,w,h,Colour,Drop no.,Unloading order\n1,2,3,red,1,2\n1,2,4,red,2,1", new() { IgnoredColumns = [name] })
            .Boxes[0].Stop);

    [Theory]
    [InlineData("stpo", "Did you mean 'stop'?")]
    [InlineData("uses hazrd", "Did you mean 'uses-hazard'?")]
    [InlineData("", "Choose from: stop, must-ship")]
    public void A_name_that_turns_nothing_off_is_refused(string name, string message) =>
        Assert.Contains(message, RefusalOf(() => Read(Route, new() { IgnoredColumns = [name] })));

    [Theory]
    [InlineData("Stop", "1", "Berlin", "line 3 has 'Berlin', which is not a number")]
    [InlineData("Stop", "0", "1", "line 2 has '0', which is not a whole number from 1 to 999")]
    [InlineData("Stop", "10115", "20095", "not a whole number from 1 to 999")]
    [InlineData("Stop", "1", "1.5", "not a whole number")]
    [InlineData("Stop", "3", "3", "the same in every row")]
    [InlineData("Delivery order", "417", "418", "may be references")]
    [InlineData("Delivery order no.", "1", "2", "may be references")]
    [InlineData("Loading order", "1", "2", "does not say that it is the order of unloading")]
    [InlineData("Order", "1", "2", "an order may fill several containers")]
    [InlineData("Shipment no.", "S-7", "s-7", "would force all boxes into one container")]
    [InlineData("Shipment", "2026-05-01", "3.5.2026", "dates or ways to ship")]
    [InlineData("Shipment", "Air", "Sea", "dates or ways to ship")]
    [InlineData("Shipment", "TBD", "?", "names no shipment")]
    [InlineData("Keep together", "yes", "", "holds yes or no")]
    [InlineData("Priority", "1", "2", "does not say which boxes must go")]
    [InlineData("Priority", "yes", "no", "does not say which boxes must go")]
    [InlineData("Required", "3", "2", "'3', which is not yes or no")]
    [InlineData("Must ship", "2026-05-01", "", "not a number")]
    [InlineData("Min qty", "2", "50", "line 3 has '50', which is more than its quantity, 6")]
    [InlineData("Floor only", "yes", "maybe", "not yes or no")]
    [InlineData("Tier", "gold", "silver", "not a number")]
    [InlineData("Tier", "2", "2", "the same in every row")]
    [InlineData("Max pressure (bar)", "6", "10", "'bar' is not one of its units")]
    [InlineData("Max pressure", "5 kg", "1", "'5 kg', which is not a pressure")]
    [InlineData("Max pressure", "-1", "1", "not a pressure")]
    [InlineData("Max pressure", "1,200", "1", "could be 1200 or 1.2")]
    [InlineData("Max pressure", "0", "0", "0 in every row")]
    [InlineData("Hazard class", "no", "no", "names no tag")]
    [InlineData("Uses battery", "AA", "AAA", "not a number")]
    [InlineData("Uses ice (kg)", "1 lb", "", "in a unit that the heading does not state")]
    [InlineData("Uses ice", "-1", "", "is not from 0")]
    public void A_column_that_does_not_fit_is_passed_over_with_its_cause(string heading, string a, string b, string why)
    {
        var list = With(heading, a, b);
        Assert.Equal(Boxes.Select(Plain), list.Boxes);
        Assert.Equal([heading], list.UnusedColumns);
        Assert.StartsWith($"The column '{heading}' was passed over: ", list.Notes[0]);
        Assert.Contains(why, list.Notes[0]);
    }

    [Theory]
    [InlineData("Drop size")]
    [InlineData("Drop (cm)")]
    [InlineData("No. of stops")]
    [InlineData("Case per tier")]
    [InlineData("Shipment size")]
    [InlineData("Min order qty")]
    [InlineData("Floor")]
    [InlineData("Use by")]
    public void A_heading_that_only_resembles_a_rule_is_unused(string heading) =>
        Assert.Matches(
            $"^(Unused columns|Passed over): '{Regex.Escape(heading)}'", Assert.Single(With(heading, "1", "2").Notes));

    [Fact]
    public void A_tier_beside_the_layers_of_a_pallet_is_no_rule() =>
        Assert.Contains("beside 'Hi' it may mean a layer", With("Tier;Hi", "8;5", "10;4").Notes[0]);

    [Theory]
    [InlineData("Must ship", "yes", "", 4, 0)]
    [InlineData("Must ship", "1", "0", 4, 0)]
    [InlineData("Must ship", "1", "2", 1, 2)]
    [InlineData("Must ship", "3", "yes", 3, 6)]
    [InlineData("Must ship", "no", "5", 0, 5)]
    [InlineData("Min qty", "1", "0", 1, 0)]
    [InlineData("Priority", "optional", "Must go", 0, 6)]
    public void Must_ship_is_all_copies_or_a_number(string heading, string a, string b, int first, int second) =>
        Assert.Equal([first, second], With(heading, a, b).Boxes.Select(box => box.MinQuantity));

    [Theory]
    [InlineData("Keep together", "A", "a", "A", "A")]
    [InlineData("Keep together", "Café 1", "CAFE\u0301  1.", "Café 1", "Café 1")]
    [InlineData("Shipment", "5.1", "51", "5.1", "51")]
    [InlineData("Shipment", "1", "", "1", null)]
    [InlineData("Shipment no.", "X", "Y", "X", "Y")]
    public void Shipments_are_names(string heading, string a, string b, string first, string? second) =>
        Assert.Equal([first, second], With(heading, a, b).Boxes.Select(box => box.Shipment));

    [Fact]
    public void A_blank_stop_stays_to_the_end_and_is_noted()
    {
        var list = With("Delivery order", "1", "");
        Assert.Equal([1, null], list.Boxes.Select(box => box.Stop));
        Assert.Contains("It is empty in line 3, where a box stays to the end.", list.Notes[0]);
    }

    [Theory]
    [InlineData("Max pressure", "0,08", 0.08)]
    [InlineData("Max pressure (kg/m²)", "800", 0.08)]
    [InlineData("Max. pressure in t per sq m", "0.8", 0.08)]
    [InlineData("Max pressure [g/mm^2]", "0.8", 0.08)]
    [InlineData("Max pressure (kPa)", "9.80665", 0.1)]
    [InlineData("Max pressure (N/cm2)", "9.80665", 1)]
    [InlineData("Max pressure (psi)", "1", 0.070306958)]
    [InlineData("Max pressure (lb/ft2)", "144", 0.070306958)]
    [InlineData("Max pressure (psi)", "800 kg/m2", 0.08)]
    [InlineData("Max pressure;Pressure unit", "800;kg/qm", 0.08)]
    public void A_pressure_is_converted_to_the_lists_units(string heading, string cell, double limit)
    {
        var list = With(heading, cell, "");
        Assert.Equal(limit, list.Boxes[0].MaxPressure!.Width!.Value, 9);
        Assert.Null(list.Boxes[1].MaxPressure);
        Assert.Contains("It is empty in line 3, where a box has no limit.", list.Notes[0]);
        Assert.Equal(heading == "Max pressure", Assert.Single(list.Notes).Contains("taken as kg/cm²"));
    }

    [Fact]
    public void A_pressure_follows_the_chosen_units_and_needs_some()
    {
        var fine = Read(Route, new() { Units = new("mm", "t") });
        Assert.Equal(5e-7, fine.Boxes[0].MaxPressure!.Height);
        Assert.Contains(fine.Notes, note => note.Contains("In t/mm² a limit is so small"));

        var bare = Read("l cm,w cm,h cm,weight,Max pressure (psi)\n1,2,3,4,5");
        Assert.Null(bare.Boxes[0].MaxPressure);
        Assert.Contains("no unit of weight to convert it to. Give --weight-unit.", bare.ToString());
    }

    [Theory]
    [InlineData("3 (6.1)", "3 6.1 Food")]
    [InlineData("5,1", "5.1 Food")]
    [InlineData("3,8", "3 8 Food")]
    [InlineData("3.0", "3 Food")]
    [InlineData("no", "Food")]
    public void Hazard_classes_join_the_tags(string cell, string tags) =>
        Assert.Equal(tags.Split(' '), With("Tags;Hazard class", "Food;9", $"food;{cell}").Boxes[1].Tags);

    [Fact]
    public void The_unit_of_an_amount_is_part_of_its_name() => Assert.Equal(
        new Dictionary<string, double> { ["dry ice kg"] = 2.5, ["socket"] = 1 },
        With("Uses dry ice (kgs);USES SOCKET", "2,5 kg;yes", "").Boxes[0].Uses);

    [Fact]
    public void Of_two_columns_for_a_rule_the_better_one_that_fits_is_read()
    {
        var list = With("Drop;Stop;Unloading order", "1;Bonn;2", "2;Köln;1");
        Assert.Equal([1, 2], list.Boxes.Select(box => box.Stop));
        Assert.Contains("The column 'Unloading order' was passed over: 'Drop' is read as 'stop' already.", list.Notes);
    }

    [Fact]
    public void A_box_that_goes_to_two_stops_makes_two_types()
    {
        var list = Read("id,l,w,h,qty,stop,must ship\n"
            + "a,1,2,3,2,1,yes\na,1,2,3,5,2,\na,1,2,3,3,1,no\na (stop 2),1,1,1,1,2,\na,1,2,3,1,,");
        Assert.Equal(
            [("a (stop 1)", 5, 2), ("a (stop 2, 2)", 5, 0), ("a (stop 2)", 1, 0), ("a (no stop)", 1, 0)],
            list.Boxes.Select(box => (box.Id, box.Quantity, box.MinQuantity)));
        Assert.Contains(list.Notes, note => note.Contains("kept apart, under ids such as 'a (stop 1)'"));
        Assert.Equal(
            ["a (variant 1)", "a (variant 2)"],
            Read("id,l,w,h,floor only\na,1,2,3,yes\na,1,2,3,no").Boxes.Select(box => box.Id));
    }

    [Fact]
    public void A_rules_figures_do_not_settle_the_separator_of_the_others()
    {
        var box = Read("l;w;h;Uses ice;Uses air\n1,200;2,5;3;0.5;1,250").Boxes[0];
        Assert.Equal((1.2, 0.5, 1.25), (box.Length, box.Uses["ice"], box.Uses["air"]));
        Assert.Equal(1.25, With("Uses ice", "1,250", "0,5").Boxes[0].Uses["ice"]);
    }

    [Fact]
    public void No_cells_under_the_headings_of_rules_keep_a_list_from_opening()
    {
        string[] headings =
        [
            .. Route.Split('\n')[0].Split(',')[6..], "Priority", "Min qty", "Hazard class", "Keep together", "Uses",
            "Uses of", "Max pressure", "Max pressure in", "Pressure unit",
        ];
        string[] cells =
            ["", "0", "1", "2", "-1", "1,200", "2.5", "1e999", "1e20", "yes", "no", "Bonn", "3 psi", "(", ",", "?"];
        var column = Gen.Select(OneOf(headings), OneOf(cells).Array[3]);
        Seeded.ForAll(column.Array[1, 6], columns =>
        {
            string Row(int at) => string.Join(';', columns.Select(one => one.Item2[at]));
            var list = Read($"id;l cm;w cm;h cm;qty;kg;{string.Join(';', columns.Select(one => one.Item1))}\n"
                + $"a;60;40;20;3;8;{Row(0)}\nb;30;20;10;6;2;{Row(1)}\na;60;40;20;1;8;{Row(2)}");
            var problem = list.Into("van");

            Assert.Equal((10, 44), (problem.BoxCount, problem.Boxes.Sum(box => box.Quantity * box.Weight)));
            if (problem.Boxes.All(box => box == Plain(box))) return;
            Assert.Contains(list.Notes, note => note.Contains("--ignore-column"));
        });

        static Gen<string> OneOf(string[] texts) => Gen.Int[0, texts.Length - 1].Select(at => texts[at]);
    }

    [Fact]
    public void A_damaged_list_of_rules_gives_a_problem_or_a_refusal()
    {
        byte[] vans = Encoding.UTF8.GetBytes(VehicleTests.Fleet);
        var errors = Mutations.Of(Encoding.UTF8.GetBytes(Route), 250, seed: 1)
            .Select(bytes => Record.Exception(() => ProblemFile.ToJson(BoxList.Parse("a", bytes, null).Into("9x9x9"))))
            .Concat(Mutations.Of(vans, 250, seed: 1).Select(bytes =>
                Record.Exception(() => ContainerColumns.Reader.Read(bytes, null))))
            .ToList();
        Assert.All(errors.OfType<Exception>(), error => Assert.IsType<InputException>(error));
        Assert.InRange(errors.Count(error => error is null), 50, 500);
    }

    private static Box Plain(Box box) =>
        new(box.Id, box.Length, box.Width, box.Height) { Quantity = box.Quantity, Weight = box.Weight };

    /// <summary>The two boxes without their rules, and with these cells.</summary>
    private static BoxList With(string heading, string a, string b) =>
        Read($"id;l cm;w cm;h cm;qty;kg each;{heading}\na;60;40;20;4;8;{a}\nb;30;20;10;6;2;{b}");

    private static BoxList Read(string text, ListOptions? options = null) =>
        BoxList.Parse("order.csv", Encoding.UTF8.GetBytes(text), options);
}
