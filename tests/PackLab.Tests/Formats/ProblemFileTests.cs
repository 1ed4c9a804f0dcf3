using System.Globalization;
using System.Text;
using CsCheck;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public class ProblemFileTests
{
    /// <summary>A piece of the fixture, what it becomes, and the refusal. The schema must refuse these too.</summary>
    public static TheoryData<string, string, string> Mistakes => new()
    {
        { "\"format\": \"packlab-problem/1\",", "", "'format' is missing. Add \"format\": \"packlab-problem/1\"." },
        { "problem/1", "problem/2", "is newer than 'packlab-problem/1', which this version reads. Update" },
        { "problem/1", "plan/1", "format: expected \"packlab-problem/1\", but found \"packlab-plan/1\"." },
        { "maxLoad", "max_load", "boxes[0].max_load: there is no such field. Did you mean 'maxLoad'?" },
        { "wallGap", "wallgap", "rules.support.wallgap: there is no such field. Did you mean 'wallGap'?" },
        { "\"rules\"", "\"rule\"", "Did you mean 'rules'?" },
        { "\"width\": 2, ", "", "boxes[1]: the field 'width' is missing." },
        { "\"height\": 2.5, ", "", "boxes[0]: the field 'height' is missing. Add it." },
        { "\"name\"", "\"units\": {\"lenght\": \"cm\"}, \"name\"", "Did you mean 'length'?" },
        { "\"name\"", "\"units\": {\"length\": \"kg\"}, \"name\"", "units: 'kg' is unknown. Choose from: mm, cm" },
        { "\"name\"", "\"units\": {\"weight\": \"cm\"}, \"name\"", "units: 'cm' is unknown. Choose from: g, kg" },
        { "12.5", "\"12.5\"", "boxes[0].weight: expected a number, without quotes, but found \"12.5\"." },
        { "\"crate\"", "17", "boxes[0].id: expected text in quotes" },
        { "\"quantity\": 3", "\"quantity\": 2.5", "boxes[0].quantity: expected a whole number" },
        { "\"turn\": false", "\"turn\": 0", "boxes[0].turn: expected true or false" },
        { "[\"width\", \"height\"]", "\"height\"", "boxes[0].vertical: expected a list" },
        { "[\"width\", \"height\"]", "[\"heigth\"]", "vertical[0]: 'heigth' is unknown. Did you mean 'height'?" },
        { "[\"width\", \"height\"]", "[]", "box 'crate': vertical must allow" },
        { "[8, 12]", "[8]", "containers[0].centerOfGravity.x: expected [low, high]" },
        { "bottom-left", "left", "Choose from: bottom-left, bottom-right" },
        { "\"load\", \"cost\"", "\"cost\", \"load\"", "load can only come first" },
        { "\"height\": 2.5", "\"height\": 0", "box 'crate': height must be from" },
        { "0.7", "70", "support: area must be from 0 to 1, not 70." },
        { "\"area\": 0.7, \"corners\": 3, ", "", "give area, corners or both" },
        { "\"count\": 2", "\"open\": [\"width\"]", "open sides cannot go together with cuts" },
    };

    [Fact]
    public void A_version_1_file_opens_with_every_field()
    {
        var uld = new Container("uld", 20, 10, 12) { Count = 2, Cost = 7.5, MaxWeight = 90 };
        var carton = new Container("carton", 9, 8, 7) { MaxGirth = 36, LengthIsLongest = true };
        var crate = new Box("crate", 6, 5, 2.5) { Quantity = 3, Weight = 12.5, Value = 40, MaxLoad = 20 };
        Container[] containers =
        [
            uld with { Cuts = [new(Corner.BottomLeft, 4, 3)], CenterOfGravity = new(new(8, 12), new(4, 6), new(0, 6)) },
            carton with { Open = Sides.Length | Sides.Height },
        ];
        Box[] boxes =
        [
            crate with { Vertical = Sides.Width | Sides.Height, Turn = false, Family = "tools" },
            new("crème", 2, 2, 1) { Fragile = true },
        ];
        var support = new Support { Area = 0.7, Corners = 3, Gap = 0.1, WallGap = 0.2 };
        var expected = new Problem(containers, boxes)
        {
            Name = "every field",
            Objectives = Enum.GetValues<Objective>(),
            Rules = new() { Support = support, MaxImbalance = new(0.05, 0.1), SingleLayer = true },
        };
        Assert.Equal(expected, ProblemFile.Read(Fixture.Problem));
    }

    [Fact]
    public void Defaults_are_left_out_in_any_culture()
    {
        const string expected = """
            {
              "format": "packlab-problem/1",
              "containers": [
                {"id": "bin", "length": 10, "width": 10, "height": 10}
              ],
              "boxes": [
                {"id": "a", "length": 2, "width": 2, "height": 2, "weight": 0.5}
              ]
            }

            """;
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        string json = ProblemFile.ToJson(InBin(Cube("a", weight: 0.5)));
        CultureInfo.CurrentCulture = before;
        Assert.Equal(expected, json);
    }

    [Fact]
    public void A_problem_comes_back_as_it_was_written() =>
        Gen.Select(Gen.Int, Gen.Double[0.001, 1e7], Gen.String[Gen.Char['\0', '\uD7FF'], 0, 12]).ForAll(
            (seed, length, text) =>
            {
                var problem = new RandomCase(seed).Problem with { Name = text };
                problem = problem.WithBoxes(box => box with { Length = length, Family = text });
                Assert.Equal(problem, ProblemFile.Parse(ProblemFile.ToJson(problem)));
            },
            cases: 500);

    [Fact]
    public void A_weight_of_minus_zero_is_no_weight() => Assert.Equal(
        Bounds.Of(ProblemFile.Parse(Fixture.Edited(Fixture.Problem, "12.5", "0"))),
        Bounds.Of(ProblemFile.Parse(Fixture.Edited(Fixture.Problem, "12.5", "-0"))));

    [Fact]
    public void A_problem_without_a_name_takes_the_files()
    {
        using var folder = new TempFolder();
        ProblemFile.Write(folder["order 7.json"], InBin(Cube("a")));
        Assert.Equal(InBin(Cube("a")) with { Name = "order 7" }, ProblemFile.Read(folder["order 7.json"]));
    }

    [Theory]
    [MemberData(nameof(Mistakes))]
    [InlineData("\"value\": 40", "\"weight\": 1", "boxes[0].weight: it is given twice.")]
    [InlineData("12.5", "1e999", "boxes[0].weight: expected a finite number")]
    [InlineData("12.5", "12,5", "line 18, column")]
    [InlineData("crème", "crate", "the id 'crate' is used twice")]
    [InlineData("crème", @"\ud800", "boxes[1].id: a \\u escape is half of a character")]
    public void A_mistake_is_refused_by_file_place_and_remedy(string piece, string replacement, string message)
    {
        using var folder = new TempFolder();
        string path = folder.Write("order.json", Fixture.Edited(Fixture.Problem, piece, replacement));
        string refusal = RefusalOf(() => ProblemFile.Read(path));
        Assert.StartsWith($"{path}: ", refusal);
        Assert.Contains(message, refusal);
    }

    [Theory]
    [InlineData("\"quantity\": 3", "\"quantity\": 3.0 /* copies */")]
    [InlineData("\"fragile\": true", "\"fragile\": true, \"maxLoad\": null,")]
    [InlineData("\"name\"", "\"$schema\": \"problem.schema.json\", \"name\"")]
    public void Harmless_habits_change_nothing(string piece, string replacement) => Assert.Equal(
        ProblemFile.Read(Fixture.Problem), ProblemFile.Parse(Fixture.Edited(Fixture.Problem, piece, replacement)));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Any_Unicode_encoding_is_read(string encoding, bool marked)
    {
        using var folder = new TempFolder();
        string text = (marked ? "\uFEFF" : "") + File.ReadAllText(Fixture.Problem).ReplaceLineEndings("\r\n");
        File.WriteAllBytes(folder["order.json"], Encoding.GetEncoding(encoding).GetBytes(text));
        Assert.Equal(ProblemFile.Read(Fixture.Problem), ProblemFile.Read(folder["order.json"]));
    }

    [Fact]
    public void A_file_that_cannot_be_read_says_why()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["latin.json"], File.ReadAllText(Fixture.Problem), Encoding.Latin1);
        Assert.Contains("line 21 is not UTF-8", RefusalOf(() => ProblemFile.Read(folder["latin.json"])));
        Assert.Contains("no such file", RefusalOf(() => ProblemFile.Read(folder["missing.json"])));
        Assert.Contains("is a folder", RefusalOf(() => ProblemFile.Read(folder.Path)));
        Assert.Contains("is empty", RefusalOf(() => ProblemFile.Read(folder.Write("empty.json", "\n"))));
    }
}
