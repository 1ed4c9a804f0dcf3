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
    Dozen = 1L << 55,
    Unit = 1L << 15,
    Each = 1L << 16,
    Per = 1L << 17,
    Total = 1L << 18,
    Line = 1L << 19,

    /// <summary>Any kind of box.</summary>
    Package = 1L << 20,
    Carton = 1L << 21,
    Pallet = 1L << 22,

    /// <summary>A plural.</summary>
    Many = 1L << 23,

    /// <summary>It may be a singular as well.</summary>
    Doubtful = 1L << 24,

    /// <summary>The pieces in a box.</summary>
    Pack = 1L << 25,
    Number = 1L << 26,
    From = 1L << 27,
    To = 1L << 28,

    Outer = 1L << 29,
    Inner = 1L << 30,
    Product = 1L << 31,
    Shipped = 1L << 32,
    Ordered = 1L << 33,
    Name = 1L << 34,
    Identity = 1L << 35,
    Money = 1L << 36,

    /// <summary>Money or a count.</summary>
    Amount = 1L << 37,
    Limit = 1L << 38,

    /// <summary>Something with numbers that says nothing of the boxes, such as a tariff or a stock.</summary>
    Other = 1L << 39,
    Hazard = 1L << 40,

    /// <summary>A unit that is not converted, or that has several sizes.</summary>
    OddUnit = 1L << 41,

    Not = 1L << 42,
    Stack = 1L << 43,
    Layers = 1L << 44,
    Fragile = 1L << 45,
    Upright = 1L << 46,
    Tilt = 1L << 47,
    Rotate = 1L << 48,

    Remark = 1L << 52,
    Every = 1L << 53,
    Except = 1L << 54,

    /// <summary>A letter or a code, which means little among other words.</summary>
    Letter = 1L << 49,

    /// <summary>Digits.</summary>
    Figure = 1L << 50,

    /// <summary>A word that is known to change nothing.</summary>
    Filler = 1L << 51,

    Side = Length | Width | Height | Depth,
    Restriction = Stack | Fragile | Upright | Tilt | Rotate,
}

internal static class Terms
{
    public static bool HasAny(this Term terms, Term some) => (terms & some) != 0;

    public static Term All(this IEnumerable<Word> words) => words.Aggregate(Term.None, (all, word) => all | word.Terms);
}
