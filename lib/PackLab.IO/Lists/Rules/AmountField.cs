namespace PackLab.IO.Lists;

/// <summary>Columns headed by a word and then a name, as are <c>Uses hazard</c> and <c>Capacity hazard</c>.</summary>
/// <typeparam name="T">What a row makes.</typeparam>
/// <param name="name">What notes call it.</param>
/// <param name="headings">The words that may come first.</param>
/// <param name="amounts">Those that a row has.</param>
/// <param name="with">A row with others in their place.</param>
/// <param name="meaning">What the rule asks, for a name in quotation marks.</param>
internal sealed class AmountField<T>(
    string name,
    string headings,
    Func<T, IReadOnlyDictionary<string, double>> amounts,
    Func<T, Dictionary<string, double>, T> with,
    Func<string, string> meaning) : RuleField<T>(name, headings)
{
    private static readonly string[]
        Links = "of for in fur de en".Split(' '),

        // 'Capacity (m3)' is in most lists of vehicles, and the sides say it already.
        Sizes = "volume volumen vol weight gewicht poids peso cbm cft cu cuft cubic 3 l litres liters liter tons"
            .Split(' ');

    public override bool MayRepeat => true;

    public override bool IsOneColumn => false;

    public override int? Rank(Heading heading) =>
        heading.Parts is [var first, _, ..] && Headings.Contains(Heading.Fold(first)) ? 0 : null;

    public override (IEnumerable<T> Rows, string Meaning) Read(RuleColumn column, T[] rows)
    {
        string[] words = [.. column.Heading.Parts.Skip(1).SkipWhile(word => Links.Contains(Heading.Fold(word)))];
        if (words.All(word => Measure.UnitNamed(word) is not null || Sizes.Contains(Heading.Fold(word))))
        {
            throw new InputException(
                $"it names only a size or a weight. Name what it counts, as in '{Headings[0]} ice'.");
        }

        // Amounts are never converted, so a unit is part of the name: kg of ice then cannot pass for lb of it.
        string? unit = Measure.UnitNamed(words[^1]);
        var named = unit is null ? words : words[..^1];
        string key = string.Join(' ', unit is null ? named : [.. named, unit]).ToLowerInvariant();
        if (rows.Any(row => amounts(row).Keys.Any(other => Heading.Key(other) == Heading.Key(key))))
        {
            throw new InputException($"another column gives {CellLine.Quoted(key)} already.");
        }

        var numbers = column.Numbers(cell => Words.Flag(cell.Text, "") is { } yes ? new(yes ? "1" : "0") : cell);
        T[] changed =
        [
            .. rows.Select((row, at) => numbers[at] switch
            {
                null => row,
                (_, { } own) when own != unit => throw column.Unfit(at, "is in a unit that the heading does not state"),
                ( >= 0 and <= Validation.MaxAmount and var value, _) => with(row, new(amounts(row)) { [key] = value }),
                _ => throw column.Unfit(at, $"is not from 0 to {Text.Of(Validation.MaxAmount)}"),
            }),
        ];
        return (changed, meaning(CellLine.Quoted(key)));
    }
}
