namespace PackLab.IO.Lists;

/// <summary>What a word of a list means, in whichever language. <c>Assets/vocabulary.txt</c> has the words.</summary>
[Flags]
internal enum Term : long
{
    None = 0,

    Length = 1L << 0,
    Width = 1L << 1,
    Height = 1L << 2,
    Depth = 1L << 3,
    Size = 1L << 4,

    Weight = 1L << 5,
    Gross = 1L << 6,
    Net = 1L << 7,
    Tare = 1L << 8,
    Chargeable = 1L << 9,
    Volume = 1L << 10,
    CubicMetres = 1L << 11,
    CubicFeet = 1L << 12,

    Quantity = 1L << 13,

    /// <summary>One of the goods, which may or may not be a box.</summary>
    Piece = 1L << 14,
    Dozen = 1L << 15,
    Unit = 1L << 16,
    Each = 1L << 17,
    Per = 1L << 18,
    Total = 1L << 19,
    Line = 1L << 20,

    /// <summary>Any kind of box.</summary>
    Package = 1L << 21,
    Carton = 1L << 22,
    Pallet = 1L << 23,

    /// <summary>A plural.</summary>
    Many = 1L << 24,

    /// <summary>It may be a singular as well.</summary>
    Doubtful = 1L << 25,

    /// <summary>The pieces in a box.</summary>
    Pack = 1L << 26,
    Number = 1L << 27,
    From = 1L << 28,
    To = 1L << 29,

    Outer = 1L << 30,
    Inner = 1L << 31,
    Product = 1L << 32,
    Shipped = 1L << 33,
    Ordered = 1L << 34,
    Name = 1L << 35,
    Identity = 1L << 36,
    Money = 1L << 37,

    /// <summary>Money or a count.</summary>
    Amount = 1L << 38,
    Limit = 1L << 39,

    /// <summary>Something with numbers that says nothing of the boxes, such as a tariff or a stock.</summary>
    Other = 1L << 40,
    Hazard = 1L << 41,

    /// <summary>A unit that is not converted, or that has several sizes.</summary>
    OddUnit = 1L << 42,

    Not = 1L << 43,
    Stack = 1L << 44,
    Layers = 1L << 45,
    Fragile = 1L << 46,
    Upright = 1L << 47,
    Tilt = 1L << 48,
    Rotate = 1L << 49,

    /// <summary>The heading of free text on how to handle the goods.</summary>
    Remark = 1L << 50,
    Every = 1L << 51,
    Except = 1L << 52,

    /// <summary>A letter or a code, which means little among other words.</summary>
    Letter = 1L << 53,

    /// <summary>Digits.</summary>
    Figure = 1L << 54,

    /// <summary>A word that is known to change nothing.</summary>
    Filler = 1L << 55,

    Side = Length | Width | Height | Depth,
    Restriction = Stack | Fragile | Upright | Tilt | Rotate,
}

internal static class Terms
{
    public static bool HasAny(this Term terms, Term some) => (terms & some) != 0;

    public static Term All(this IEnumerable<Word> words) => words.Aggregate(Term.None, (all, word) => all | word.Terms);
}
