namespace PackLab.IO.Lists;

/// <summary>What a number measures, and so which units and values it may have.</summary>
internal sealed class Measure
{
    public static readonly Measure
        Length = new("length", Units.Millimetres, Validation.MinLength, Validation.MaxLength),
        Weight = new("weight", Units.Grams, 0, Validation.MaxAmount),
        Money = new("money", [], 0, Validation.MaxAmount),
        Count = new("count", [], 0, Validation.MaxBoxes);

    private static readonly Dictionary<string, string> Spellings = ((string[])
    [
        "mm mmt millimeter millimeters millimetre millimetres milimetros millimetri мм 毫米",
        "cm cmt cms centimeter centimeters centimetre centimetres centimetros centimetri zentimeter см 厘米 公分", "dm",
        "m meter meters metre metres mtr metros metri м 米", "in inch inches inh ins zoll pulgadas \" ″ ” '' 英寸",
        "ft foot feet ' ′", "g gr gram grams gramm grammes г 克",
        "kg kgs kgm kilo kilos kilogram kilograms kilogramm kilogrammes kilogramos quilogramas кг 千克 公斤",
        "t tonne tonnes tonnen т 吨", "oz ounce ounces", "lb lbr lbs pound pounds libras 磅",
    ]).Select(line => line.Split(' ')).SelectMany(words => words, (words, word) => KeyValuePair.Create(word, words[0]))
        .ToDictionary();

    private readonly OrderedDictionary<string, decimal> sizes;

    private Measure(string name, OrderedDictionary<string, decimal> sizes, double least, double most) =>
        (Name, this.sizes, Least, Most) = (name, sizes, least, most);

    public string Name { get; }

    public double Least { get; }

    public double Most { get; }

    /// <summary>Its units, for a message.</summary>
    public string Symbols => string.Join(", ", sizes.Keys);

    /// <summary>The symbol of a unit, from any usual spelling.</summary>
    public static string? UnitNamed(string word) =>
        Spellings.GetValueOrDefault(Heading.Fold(word.Trim('(', ')', '[', ']', '.', ' ')));

    public bool Has(string? unit) => unit is not null && sizes.ContainsKey(unit);

    /// <summary>A heading's unit. Over a count or a price, as in <c>In fleet</c>, 'in' is only a word.</summary>
    public string? InHeading(string? unit) => unit == "in" && sizes.Count == 0 ? null : unit;

    /// <summary>The symbol of a unit that a user chose, if they chose one.</summary>
    public string? Unit(string? word) => word is null ? null
        : UnitNamed(word) is { } unit && Has(unit) ? unit
        : throw new InputException($"'{word}' is not a unit of {Name}. Choose from: {Symbols}.");

    /// <summary>The value in another unit. Where either is not stated, they are taken to be the same.</summary>
    public double Convert(double value, string? from, string? to)
    {
        if (from is null || to is null || from == to) return value;
        var (numerator, denominator) = (sizes[Unit(from)!], sizes[Unit(to)!]);

        // In decimals, so that 1.1 m is 110 cm and not a hair more.
        return Math.Abs(value) < 1e15
            ? (double)Math.Round((decimal)value * numerator / denominator, 9)
            : value * (double)(numerator / denominator);
    }

    /// <summary>A figure outside any file, such as a flag's, in the plan's unit.</summary>
    public double Alone(Figure figure, string? unit, string owner)
    {
        if (figure.Unit is not null && !Has(figure.Unit))
        {
            throw new InputException($"{owner}: {figure.Unit} is not a unit of {Name}.");
        }

        if (figure.Unit is not null && unit is null)
        {
            throw new InputException(
                $"{owner}: the boxes state no unit of {Name} to convert {figure.Unit} to. Give a bare number.");
        }

        return figure.IsAmbiguous && figure.WithPoint > figure.WithComma
            ? throw new InputException($"{owner}: a comma before three digits is ambiguous. Write 1200, or 1.2.")
            : Convert((figure.WithPoint ?? figure.WithComma)!.Value, figure.Unit, unit);
    }
}
