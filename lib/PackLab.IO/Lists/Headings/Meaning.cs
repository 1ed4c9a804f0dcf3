namespace PackLab.IO.Lists;

/// <summary>What the words of a heading say together.</summary>
internal sealed class Meaning
{
    private const Term Things =
        Term.Package | Term.Carton | Term.Pallet | Term.Outer | Term.Inner | Term.Piece | Term.Product | Term.Line;

    private readonly List<Word> words;
    private readonly string? unit;

    public Meaning(List<Word> all, string? unit)
    {
        // A letter among unknown words is just a letter, as in 'Grade B', and a code counts only alone.
        bool isLoose = all.Exists(word => !word.IsKnown) && !Measure.Length.Has(unit);
        words = all.FindAll(word =>
            !word.Has(Term.Letter) || !(isLoose || (all.Count > 1 && word.Has(Term.Restriction))));

        // 'Length vertical' says whether that side may stand up.
        if (all.All().HasFlag(Term.Upright | Term.Letter) && HasWord(Term.Side)) words = [new("vertical", Term.Other)];

        // 'En' is 'in' in French, and alone it is the width in Turkish.
        if (words is [{ Text: "en" } alone]) words = [alone with { Terms = Term.Width }];
        (this.unit, Terms) = (unit, words.All());
        Sides = [.. words.Select(word => word.Terms & Term.Side).Where(side => side != Term.None).Distinct()];

        // 'Pcs/Ctn' has what it is per after the mark, and so has 每箱数量. 'Per master' is per master carton.
        int per = words.FindLastIndex(word => word.Has(Term.Per));
        List<Word> after = per < 0
            ? []
            : [.. words[(per + 1)..].SkipWhile(word => word.Has(Term.Filler | Term.Figure))];
        Per = after switch
        {
            [{ Terms: Term.Outer }, ..] => Term.Package | (after.All() & Term.Carton),
            [var thing, ..] => thing.Terms & Things,
            _ => Term.None,
        };
        IsPerOther = Per == Term.None && after is [var other, ..]
            && (other.Terms == Term.None || other.Has(Term.Unit | Term.Layers | Term.Ordered | Term.Other));
        Counted = Per == Term.None ? Terms
            : per == 0 ? after[1..].All()
            : words[..per].Where((_, at) => at == 0 || !words[at - 1].Has(Term.Per)).All();
        Subject = Measuring() ?? Counting() ?? Naming();
    }

    public Subject Subject { get; }

    public Term Terms { get; }

    /// <summary>The sides that it names, in its order.</summary>
    public Term[] Sides { get; }

    /// <summary>What follows 'per', if that is a box, a piece or a line.</summary>
    public Term Per { get; }

    /// <summary>Whether it is per something that is neither a box nor a piece, as in 'Pcs/set'.</summary>
    public bool IsPerOther { get; }

    /// <summary>What there is so much of per that. Without a 'per', all its terms.</summary>
    public Term Counted { get; }

    // 'Masse' is a weight in French, and over the sides in German.
    private bool IsWeight => (Has(Term.Weight) && !HasWord(Term.Side))
        || (Measure.Weight.Has(unit) && (unit!.Length > 1 || words.Count > 0));

    /// <summary>
    /// 'Pcs/Ctn', 'Cartons per pallet' and 'Boxes per item' are packs. 'Cartons/Boxes' says one thing twice.
    /// </summary>
    private bool IsPack
    {
        get
        {
            if (Has(Term.Pack)) return true;
            if (Has(Term.Quantity | Term.Many) && (Has(Term.Each | Term.Inner) || IsPerOther)) return true;
            if (Counted.HasAny(Term.Package))
            {
                return Per.HasAny(Term.Pallet | Term.Outer) ? !Counted.HasAny(Term.Pallet)
                    : Per.HasAny(Term.Package) ? Counted.HasAny(Term.Many) && !words[^1].Has(Term.Many)
                    : Per.HasAny(Term.Piece | Term.Product) && !Has(Term.Quantity);
            }

            return Per.HasAny(Term.Package | Term.Inner) && (Counted.HasAny(Term.Quantity)
                || (words[^1].MayBeOne && !Counted.HasAny(Term.Name | Term.Remark | Term.Shipped)));
        }
    }

    private Subject? Measuring()
    {
        bool isLength = Measure.Length.Has(unit);
        if (Has(Term.Restriction) || (Has(Term.Layers) && Has(Term.Limit))) return Subject.Restriction;
        if (Has(Term.Money) && (!Has(Term.Weight) || Has(Term.Per))) return Subject.Money;
        if (Has(Term.Limit | Term.Chargeable | Term.Hazard) || (Has(Term.Tare) && !Has(Term.Gross)))
        {
            return Subject.Other;
        }

        // A volumetric weight, a density, or a weight for each metre.
        if (IsWeight && (Has(Term.Volume | Term.Size) || (isLength && Has(Term.Per)))) return Subject.Other;

        // In Portuguese, a volume that is counted is a box.
        if (Has(Term.Volume))
        {
            return Has(Term.Quantity) && !Has(Term.Per | Term.CubicMetres | Term.CubicFeet)
                ? Subject.Count
                : Subject.Volume;
        }

        if (Sides.Length >= 3 || (Has(Term.Size) && Sides.Length != 1)) return Subject.Size;
        if (IsWeight && !isLength)
        {
            bool isOfOther = Has(Term.Other) && !Has(Term.Gross) && (unit is null || !Has(Term.Weight));
            return isOfOther ? Subject.Other : Subject.Weight;
        }

        if (Sides.Length == 1 && !Has(Term.Number | Term.Quantity | Term.Other)
            && (isLength || HasWord(Term.Side) || Per == Term.None))
        {
            return Subject.Side;
        }

        if (isLength) return IsWeight || Has(Term.Package | Term.Outer) ? Subject.Size : Subject.Other;
        if (HasWord(Term.Gross | Term.Net) && !Has(Term.Quantity | Term.Amount)) return Subject.Weight;
        return Has(Term.Other | Term.Layers) ? Subject.Other : null;
    }

    private Subject? Counting()
    {
        if (IsPack) return Subject.Pack;
        if (Has(Term.Quantity)) return Has(Term.Unit) && !Has(Term.Piece) ? Subject.Other : Subject.Count;
        if (!Has(Term.Package)) return Has(Term.Piece) && Has(Term.Ordered | Term.Shipped) ? Subject.Count : null;
        if (Has(Term.From | Term.To | Term.Identity)) return Subject.Numbering;
        if (Has(Term.Name)) return Subject.Name;
        if (Has(Term.Line) && !Has(Term.Many)) return Subject.Other;

        // 'No. cartons' counts them, and 'Carton no.' names them.
        bool isNumberFirst = !words.First(word => word.Has(Term.Number | Term.Package)).Has(Term.Package);
        return !Has(Term.Number) || (isNumberFirst && Has(Term.Many | Term.Total)) ? Subject.Count : Subject.Numbering;
    }

    private Subject Naming() => Has(Term.Name | Term.Product) ? Subject.Name
        : Has(Term.Remark) ? Subject.Other
        : Has(Term.Amount) || words is [{ Text: "number" or "nombre" or "nos" }]
            || (Terms & ~Term.Total) == Term.Shipped
            || words is [{ Terms: Term.Ordered, Text: not "order" }] or [{ Terms: Term.To }, { Terms: Term.Ordered }]
            ? Subject.Count
        : Has(Term.Number | Term.Unit | Term.Line | Term.Ordered) ? Subject.Other
        : Subject.Unknown;

    private bool Has(Term some) => Terms.HasAny(some);

    private bool HasWord(Term some) => words.Exists(word => word.Has(some) && !word.Has(Term.Letter));
}
