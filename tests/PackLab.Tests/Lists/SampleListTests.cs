using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PackLab.Studies;
using PackLab.Tests.Cli;

namespace PackLab.Tests.Lists;

/// <summary>
/// Small lists as people send them, as they are and as other people and programs would have saved them.
/// </summary>
public sealed partial class SampleListTests
{
    private static readonly (string Word, string Other)[] Synonyms =
    [
        ("Cartons", "CTNS"), ("CTNS", "No. of cartons"), ("Qty", "Quantity"), ("Pcs", "Qty"), ("G.W.", "Gross wt."),
        ("N.W.", "Net weight"), ("Length", "L"), ("Width", "Breadth"), ("Height", "Hgt"), ("Dimensions", "Meas."),
        ("(kg)", "KGS"), ("(cm)", "in cm"), ("CBM", "Volume m³"), ("TOTAL", "Grand total:"), ("Summe", "Gesamt"),
        ("Not stackable", "Non-stackable"), ("No. of Pkgs", "# Packages"), ("Amount (USD)", "Amount"),
        ("Carton No.", "C/NO"), ("Nb colis", "Nombre de colis"), ("Gerbable", "Empilable"), ("Stück", "Stk."),
        ("Anzahl", "Menge"), ("Länge", "Laenge"), ("(in)", "(inches)"), ("Carton size", "Box dims"),
    ];

    /// <summary>Each with its boxes, their weight, and the ids of those that bear nothing.</summary>
    public static TheoryData<string, int, double, string> Texts => new()
    {
        { "line-weights.csv", 70, 780, "" }, { "weight-per-carton.csv", 70, 780, "" },
        { "german.csv", 14, 1022, "Pumpe" },
        { "french.csv", 8, 116.5, "R1" }, { "pieces-and-cartons.csv", 70, 780, "" }, { "amount.csv", 50, 0, "" },
        { "carton-numbers.csv", 3, 37, "" }, { "not-stackable.csv", 5, 60, "A" }, { "bilingual.csv", 70, 780, "" },
        { "carton-size.csv", 5, 0, "" }, { "inch-fractions.csv", 14, 130, "" }, { "footer.csv", 70, 780, "" },
        { "unit-row.csv", 50, 600, "" }, { "same-name.csv", 15, 1940, "" }, { "inches.csv", 1800, 29_800, "" },
        { "exact-fit.csv", 7, 0, "" }, { "four-items.csv", 4, 0, "" },
    };

    [Theory]
    [MemberData(nameof(Texts))]
    public async Task A_text_gives_its_order_with_any_separator_encoding_and_spelling(
        string file, int boxes, double weight, string bearingNothing)
    {
        var original = BoxList.Read(PathOf(file));
        Assert.Equal((boxes, weight, bearingNothing), Figures(original));

        string text = file == "german.csv"
            ? File.ReadAllText(PathOf(file), Encoding.Latin1)
            : File.ReadAllText(PathOf(file));
        string[][] rows = [.. text.TrimEnd().Split('\n').Select(line => line.Split(text.Contains(';') ? ';' : ','))];
        var variants = Spellings(rows).SelectMany(Savings).Append(await Xlsx.Of(("List", [.. rows.Select(AsCells)])));
        Assert.All(variants, bytes =>
        {
            var list = BoxList.Parse(file, bytes, null);
            Assert.Equal(original.Units, list.Units);
            Assert.Equal(original.Boxes.Select(Unnamed), list.Boxes.Select(Unnamed));
        });

        static Box Unnamed(Box box) => box with { Id = "" };

        static object?[] AsCells(string[] row) =>
            [.. row.Select(cell => int.TryParse(cell, out int whole) ? whole : (object)cell)];
    }

    [Theory]
    [InlineData("two-row-header", 70, 780, "", null)]
    [InlineData("merged-cells", 6, 60, "A B C", null)]
    [InlineData("hidden-row", 12, 138, "", "Left out, since it is hidden: sheet 'Packing List', row 3.")]
    [InlineData("hidden-sheet", 10, 0, "", "The hidden sheet 'old' did not count.")]
    public void A_workbook_gives_its_order_in_any_format(
        string name, int boxes, double weight, string bearingNothing, string? note)
    {
        Assert.All(Formats(name).Select(path => BoxList.Read(path)), list =>
        {
            Assert.Equal((boxes, weight, bearingNothing), Figures(list));
            Assert.Equal(new Size(60, 40, 30), new(list.Boxes[0].Length, list.Boxes[0].Width, list.Boxes[0].Height));
            Assert.Equal("cm", list.Units.Length);
            if (note is not null) Assert.Contains(note, list.Notes);
        });
    }

    [Fact]
    public void Sides_and_ids_are_those_written()
    {
        var inches = BoxList.Read(PathOf("inch-fractions.csv")).Boxes;
        Assert.Equal((12.5, 10, 8.75, 12.5), (inches[0].Length, inches[0].Width, inches[0].Height, inches[1].Height));
        Assert.Equal(new Units("cm", "kg"), BoxList.Read(PathOf("unit-row.csv")).Units);
        Assert.Equal(
            ["Pallet (120x80x150)", "Pallet (120x100x110)", "Carton"],
            BoxList.Read(PathOf("same-name.csv")).Boxes.Select(box => box.Id));
        Assert.Equal((12, 143, "A"), Figures(BoxList.Read(PathOf("plain.ods"))));
        Assert.Equal(99, BoxList.Read(PathOf("hidden-sheet.xlsx"), new() { Sheet = "old" }).Boxes[0].Quantity);
    }

    [Fact]
    public void A_formula_without_a_value_is_refused_by_its_cell()
    {
        Outcome.Of("solve", PathOf("unsaved-formula.xlsx"), "--container", "20ft")
            .IsRefusal("'Qty' in cell B2 is a formula with no saved value. Open the workbook");
        Assert.All(Formats("payload-error"), path => Outcome.Of("solve", PathOf("footer.csv"), "--containers", path)
            .IsRefusal("'Payload (kg)' in cell E2 has the error #REF!. Correct the formula"));
    }

    [Fact]
    public void The_command_says_how_it_understood_a_list()
    {
        var outcome = Outcome.Of("solve", PathOf("line-weights.csv"), "--container", "20ft", "--work", "50");
        Assert.Contains("70 of 70 in 1 container", outcome.Out);
        Assert.Equal(
            [
                "70 boxes of 2 types, 780 kg, 5.2 m³.",
                "Columns: id from 'Item'; sides from 'Dimensions'; quantity from 'Cartons'; weight of a whole "
                + "line from 'G.W. (kg)'.",
                "This agrees with the total in line 6 and 'CBM'.",
            ],
            outcome.Error.Split(Environment.NewLine).Take(3).Select(line => line.Split("line-weights.csv: ")[1]));
    }

    [Theory]
    [InlineData("exact-fit.csv --unit ft --container us-pallet --objectives load --support off", "5 of 7")]
    [InlineData("exact-fit.csv --unit in --container us-pallet --objectives load --support off", "5 of 7")]
    [InlineData("four-items.csv --containers four-items-cartons.csv", "4 of 4 in 1 container")]
    public void A_small_list_is_solved_and_proved_at_once(string command, string boxes)
    {
        string told = Solve(command, work: 20);
        Assert.Contains(boxes, told);
        Assert.Matches(@"status +optimal", told);
    }

    [Theory]
    [InlineData("in")]
    [InlineData("mm")]
    public void The_unit_does_not_decide_how_full_a_container_gets(string unit)
    {
        string told = Solve($"inches.csv --container 40ft --objectives load --unit {unit}", work: 3000);
        Assert.InRange(double.Parse(Fill().Match(told).Groups[1].Value, CultureInfo.InvariantCulture), 97.5, 100);
    }

    private static string PathOf(string file) => Path.Combine(AppContext.BaseDirectory, "Lists", "Fixtures", file);

    private static IEnumerable<string> Formats(string name) =>
        ((string[])[$"{name}.xlsx", $"LibreOffice/{name}.xlsx", $"LibreOffice/{name}.xls", $"LibreOffice/{name}.ods"])
            .Select(PathOf);

    private static string Solve(string command, int work) =>
        Outcome.Of(["solve", .. command.Split(' ').Select(AsArgument), "--work", $"{work}"]).Out;

    private static string AsArgument(string word) => word.Contains(".csv") ? PathOf(word) : word;

    private static (int, double, string) Figures(BoxList list) => (
        list.Boxes.Sum(box => box.Quantity),
        list.Boxes.Sum(box => box.Quantity * box.Weight),
        string.Join(' ', list.Boxes.Where(box => box.Fragile).Select(box => box.Id)));

    private static IEnumerable<string[][]> Spellings(string[][] rows)
    {
        Func<string, string>[] changes =
        [
            cell => cell, cell => cell.ToUpperInvariant(), cell => cell.ToLowerInvariant(), cell => $" {cell} ",
            cell => Decimal().Replace(cell, match => match.Value == "." ? "," : "."),
            cell => Times().Replace(cell, " × "),
            .. Synonyms.Where(pair => rows.Any(row => row.Any(cell => cell.Contains(pair.Word))))
                .Select(pair => (Func<string, string>)(cell => cell.Replace(pair.Word, pair.Other))),
        ];
        return changes.Select(change => Array.ConvertAll(rows, row => Array.ConvertAll(row, cell => change(cell))));
    }

    private static IEnumerable<byte[]> Savings(string[][] rows)
    {
        foreach (char delimiter in ",;\t|")
        {
            string text = string.Join(delimiter == ',' ? "\n" : "\r\n", rows.Select(row =>
                string.Join(delimiter, row.Select(cell => cell.Contains(delimiter) ? $"\"{cell}\"" : cell))));
            var legacy = CodePagesEncodingProvider.Instance.GetEncoding(text.Any(one => one > '\u3000') ? 936 : 1252)!;
            foreach (var encoding in (Encoding[])[Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, legacy])
            {
                yield return [.. delimiter == ';' ? encoding.Preamble : [], .. encoding.GetBytes(text)];
            }
        }
    }

    [GeneratedRegex(@"(?<=\d)[.,](?=\d)")]
    private static partial Regex Decimal();

    [GeneratedRegex(@"(?<=\d)[x*](?=\d)")]
    private static partial Regex Times();

    [GeneratedRegex(@"fill +([\d.]+)%")]
    private static partial Regex Fill();
}
