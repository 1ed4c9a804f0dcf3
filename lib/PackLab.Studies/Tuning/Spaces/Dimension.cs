using System.Globalization;

namespace PackLab.Studies;

/// <summary>One parameter of a space.</summary>
internal abstract record Dimension(string Name)
{
    /// <summary>When it is active; null for always.</summary>
    public Condition? Condition { get; init; }

    /// <summary>Whether it has only one value, so that there is nothing to tune.</summary>
    public abstract bool IsFixed { get; }

    /// <summary>Values such that a method which takes them takes all others.</summary>
    public abstract IEnumerable<object> Extremes { get; }

    /// <summary>The value at a position from 0 to 1. A uniform position gives a uniform value, on its scale.</summary>
    public abstract object At(double position);

    /// <summary>The middle of the positions that give a value.</summary>
    public abstract double PositionOf(object value);

    /// <summary>A user's value as <see cref="At"/> would give it.</summary>
    public abstract object Accept(object? value);

    public static double? AsNumber(object? value) =>
        double.TryParse(Parameter.Format(value), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number) ? number : null;
}

/// <summary>A real or whole number in a range, both ends included.</summary>
internal sealed record Numeric(string Name, double Low, double High, bool Whole, bool Log, int? Digits)
    : Dimension(Name)
{
    private const int MostDigits = 15;

    public override bool IsFixed => Low == High;

    public override IEnumerable<object> Extremes => [At(0), At(0.4321), At(1)];

    // A whole number n owns the stretch from n to n + 1, so that the ends are as likely as the rest.
    private double Width => Scaled(Whole ? High + 1 : High) - Scaled(Low);

    public Numeric Validated() =>
        !double.IsFinite(High - Low) || Low > High ? throw Refusal("needs two finite ends, the lower one first")
        : Log && Low <= 0 ? throw Refusal("must lie above 0 for a log scale")
        : Whole && (Low != (int)Low || High != (int)High) ? throw Refusal("must have 32-bit whole numbers as ends")
        : Digits is < 0 or > MostDigits ? throw Refusal($"can have 0 to {MostDigits} digits, not {Digits}")
        : this;

    public override object At(double position)
    {
        double scaled = Scaled(Low) + position * Width, value = Log ? Math.Exp(scaled) : scaled;
        if (Whole) return (int)Math.Clamp(Math.Floor(value), Low, High);

        double digits = Digits ?? Math.Max(0, 4 - Math.Floor(Math.Log10(Log ? Low : High - Low)));
        return Math.Clamp(digits > MostDigits ? value : Math.Round(value, (int)digits) + 0.0, Low, High);
    }

    public override double PositionOf(object value) =>
        IsFixed ? 0.5 : (Scaled(value is int whole ? whole + 0.5 : (double)value) - Scaled(Low)) / Width;

    public override object Accept(object? value) =>
        AsNumber(value) is { } number && number >= Low && number <= High && (!Whole || double.IsInteger(number))
            ? Whole ? (object)(int)number : number
            : throw Refusal($"does not hold '{Parameter.Format(value)}'");

    private double Scaled(double value) => Log ? Math.Log(value) : value;

    private InputException Refusal(string cause) =>
        new($"The range of {Name}, {Parameter.Format(Low)} to {Parameter.Format(High)}, {cause}.");
}

/// <summary>One of a list of values, held as text. If they are ordered, neighbours are taken to be alike.</summary>
internal sealed record Choice(string Name, string[] Levels, bool Ordered) : Dimension(Name)
{
    public override bool IsFixed => Levels.Length == 1;

    public override IEnumerable<object> Extremes => Levels;

    public Choice Validated() =>
        Levels.Length == 0 ? throw new InputException($"{Name} needs at least one value.")
        : Levels.CountBy(level => level).FirstOrDefault(level => level.Value > 1).Key is { } twice
            ? throw new InputException($"{Name} lists '{twice}' twice.")
        : this;

    public int IndexOf(object value) => Array.IndexOf(Levels, value);

    public override object At(double position) => Levels[Math.Min((int)(position * Levels.Length), Levels.Length - 1)];

    public override double PositionOf(object value) => (IndexOf(value) + 0.5) / Levels.Length;

    public override object Accept(object? value)
    {
        string text = Parameter.Format(value);
        return Levels.Contains(text) ? text
            : Levels.FirstOrDefault(level => Condition.Same(level, text))
            ?? throw new InputException($"{Name} has no value '{text}'. {Suggestion.For(text, Levels)}");
    }
}
