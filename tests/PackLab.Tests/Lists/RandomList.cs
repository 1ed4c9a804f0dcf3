using System.Globalization;
using System.Text;

namespace PackLab.Tests.Lists;

/// <summary>
/// An order, written as some sender might: in a random language and layout, with what such lists also have.
/// </summary>
internal sealed class RandomList
{
    private readonly Random random;
    private readonly Phrasebook book;
    private readonly List<ListPart> parts = [];
    private readonly Line[] lines;
    private readonly bool hasTotal, isPerCarton;
    private readonly List<object?[]> footers = [], rows;

    public RandomList(int seed)
    {
        random = new Random(seed);
        (book, hasTotal, isPerCarton) = (OneOf(Phrasebook.All), Maybe(), Maybe(0.12));
        bool hasRestrictions = Maybe();
        Line[] order = [.. Enumerable.Range(0, random.Next(1, 7)).Select(at => NewLine(at, hasRestrictions))];
        lines = isPerCarton ? [.. order.SelectMany(line => line.OneByOne())] : order;
        AddCounts();
        AddSides();
        AddWeights();
        if (hasRestrictions) AddRestrictions();
        AddOthers();
        if (Maybe(0.4)) random.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(parts));
        parts.Insert(0, new([Say("id")], line => [line.Id]));
        rows = Rows();
    }

    /// <summary>
    /// What must come back: each box's sides in cm, its weight in kg, and whether nothing may be on it.
    /// </summary>
    public IEnumerable<(int, int, int, decimal, bool)> Boxes => lines.SelectMany(line =>
        Enumerable.Repeat((line.Sides[0], line.Sides[1], line.Sides[2], line.Weight, line.IsFragile), line.Boxes));

    public async Task<byte[]> Bytes()
    {
        if (Maybe(0.15)) return await Xlsx.Of(("List", [.. rows.Select(row => row.Select(AsCell).ToArray())]));
        char delimiter = OneOf([',', ';', '\t']);
        var numbers = delimiter != ',' && Maybe() ? CultureInfo.GetCultureInfo("de-DE") : CultureInfo.InvariantCulture;
        string format = Maybe(0.3) ? "#,0.###" : "0.###";
        string text =
            string.Join(OneOf(["\n", "\r\n"]), rows.Select(row => string.Join(delimiter, row.Select(AsText))));
        var encoding =
            OneOf([Encoding.UTF8, Encoding.Unicode, CodePagesEncodingProvider.Instance.GetEncoding(book.CodePage)!]);
        return [.. Maybe() ? encoding.Preamble : [], .. encoding.GetBytes(text)];

        static object? AsCell(object? value) => value is decimal number ? (double)number : value;

        string AsText(object? value) =>
            (value is IFormattable number ? number.ToString(format, numbers) : $"{value}") is var cell
                && cell.Contains(delimiter)
                ? $"\"{cell}\""
                : cell;
    }

    public override string ToString() => string.Join('\n', rows.Select(row => string.Join(" | ", row)));

    private Line NewLine(int at, bool mayBeFragile)
    {
        int[] sides = [random.Next(30, 90), random.Next(20, 60), random.Next(15, 60)];
        decimal weight = Math.Round(sides[0] * sides[1] * sides[2] * random.Next(60, 400) / 1_000_000m, random.Next(2));
        int boxes = Maybe(0.3) ? random.Next(1, 5) : random.Next(5, 200);
        return new($"{(char)('A' + at)}{random.Next(100, 999)}", sides, boxes, OneOf([2, 4, 6, 10, 12, 24, 50]), weight,
            mayBeFragile && Maybe(0.4));
    }

    private void AddCounts()
    {
        int style = isPerCarton ? 0 : random.Next(1, 7), next = 0;
        var numbers = lines.ToDictionary(
            line => line, line => line.Boxes == 1 ? $"{++next}" : $"{next + 1}-{next += line.Boxes}");
        if (style is 0 or 1 or 2) parts.Add(new([Say("numbers")], line => [numbers[line]]));
        if (style is 2 or 3 or 4) Add("boxes", line => line.Boxes, isSummed: true);
        if (style is 5) Add("quantity", line => line.Boxes, isSummed: true);
        if (style is 6 || (style < 4 && Maybe(0.7))) Add("pieces", line => line.Boxes * line.Pack, isSummed: Maybe());
        if (style is 6 || (style is > 0 and < 5 && Maybe())) Add("pack", line => line.Pack);
    }

    private void AddSides()
    {
        var (unit, scale) = OneOf([("cm", 1m), ("cm", 1m), ("mm", 10m), ("m", 0.01m)]);
        string[] sides = Say("sides").Split(',');
        parts.Add(random.Next(4) switch
        {
            0 => new(sides, Numbers, unit),
            1 => new(sides, Numbers, unit, Over: Say("size")),
            2 => new([Say("size")], line => [Joined(line)], unit),
            _ => new([Say("size")], line => [$"{Joined(line)} {unit}"]),
        });

        object[] Numbers(Line line) => [.. line.Sides.Select(side => side * scale)];

        string Joined(Line line) =>
            string.Join(OneOf(["x", " x ", "*", " X "]),
                line.Sides.Select(side => (side * scale).ToString("0.##", CultureInfo.InvariantCulture)));
    }

    // A bare weight is that of a box, so a bare weight of a line comes with a total that shows what it is.
    private void AddWeights()
    {
        var (style, total) = (random.Next(5), lines.Sum(Whole));
        bool isPerLine = style is 1 or 4;
        if (style is 0 or 2) Add("box weight", line => line.Weight, unit: "kg");
        if (style is 1 or 2) Add(style == 2 && Maybe() ? "weight" : "line weight", Whole, isSummed: true, "kg");
        if (style is 3) parts.Add(new([Say("weight")], line => [line.Weight], "kg", Total: Maybe() ? total : null));
        if (style is 4) Add("weight", Whole, isSummed: true, "kg");
        if ((style is 4 && !hasTotal) || Maybe(0.15)) footers.Add([$"{Say("stated")}:", total, "kg"]);
        if (Maybe(0.4)) Add("net", line => 0.9m * (isPerLine ? Whole(line) : line.Weight), isSummed: isPerLine, "kg");

        static decimal Whole(Line line) => line.Weight * line.Boxes;
    }

    private void AddRestrictions()
    {
        var (words, remark) = (Say("yes,no").Split(','), Say("no stacking"));
        parts.Add(random.Next(3) switch
        {
            0 => new([Say("stackable")], line => [words[line.IsFragile ? 1 : 0]]),
            1 => new([Say("fragile")], line => [line.IsFragile ? words[0] : null]),
            _ => new([Say("remarks")], line => [line.IsFragile ? remark : null]),
        });
    }

    private void AddOthers()
    {
        if (Maybe(0.4)) Add("volume", line => Math.Round(line.Boxes * line.Volume, 3), isSummed: true);
        if (Maybe(0.3)) Add("price", line => line.Pack + 3);
        if (Maybe(0.3)) Add("amount", line => (line.Pack + 3) * line.Boxes * line.Pack, isSummed: true);
        if (Maybe(0.3)) Add("other", line => line.Sides[0] + line.Pack);
        if (Maybe(0.15)) parts.Add(new([Say("goods size")], line => [$"{line.Pack}x10x5"]));
        if (Maybe(0.3)) footers.Add([Say("footer")]);
    }

    private void Add(string phrase, Func<Line, decimal> value, bool isSummed = false, string? unit = null) =>
        parts.Add(new([Say(phrase)], line => [value(line)], unit, Total: isSummed ? lines.Sum(value) : null));

    private List<object?[]> Rows()
    {
        var (hasUnitRow, marks) = (Maybe(0.2), OneOf([" ()", " []", "  "]));
        List<object?[]> all = Maybe(0.4) ? [["PACKING LIST"], ["Invoice No: 2291", "Date: 2026-05-04"], []] : [];
        bool hasTwo = parts.Exists(part => part.Over is not null);
        all.Add(Across(part => part.Over is null ? part.Headings.Select(heading => Headed(heading, part))
            : [Headed(part.Over, part), "", ""]));
        if (hasTwo) all.Add(Across(part => part.Over is null ? new object?[part.Headings.Length] : part.Headings));
        if (hasUnitRow) all.Add(Across(part => part.Headings.Select(_ => part.Unit)));
        all.AddRange(lines.Select(line => Across(part => part.Cells(line))));
        if (hasTotal)
        {
            all.Add(Across(part => part == parts[0] ? [Maybe(0.8) ? Say("total") : null]
                : part.Headings.Select(_ => (object?)part.Total)));
        }

        return [.. all, .. footers];

        object?[] Across(Func<ListPart, IEnumerable<object?>> cells) => [.. parts.SelectMany(cells)];

        string Headed(string heading, ListPart part) =>
            part.Unit is null || hasUnitRow ? heading : $"{heading}{marks[..^1]}{part.Unit}{marks[^1]}".Trim();
    }

    private string Say(string phrase) =>
        OneOf(book.Phrases[phrase].Split('|')) is var words && Maybe(0.2) ? words.ToUpperInvariant() : words;

    private bool Maybe(double chance = 0.5) => random.NextDouble() < chance;

    private T OneOf<T>(T[] some) => some[random.Next(some.Length)];

    private sealed record Line(string Id, int[] Sides, int Boxes, int Pack, decimal Weight, bool IsFragile)
    {
        public decimal Volume => Sides.Aggregate(1m, (all, side) => all * side / 100);

        /// <summary>A few of its boxes, each in a line of its own.</summary>
        public IEnumerable<Line> OneByOne() =>
            Enumerable.Range(0, 1 + (Boxes % 3)).Select(_ => this with { Boxes = 1, Sides = [.. Sides] });
    }

    /// <summary>Columns that stay together: one, or the three sides, perhaps under a shared heading.</summary>
    private sealed record ListPart(
        string[] Headings, Func<Line, object?[]> Cells, string? Unit = null, string? Over = null,
        decimal? Total = null);
}
