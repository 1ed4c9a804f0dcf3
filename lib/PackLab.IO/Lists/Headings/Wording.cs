namespace PackLab.IO.Lists;

/// <summary>The words of a heading that count: without what only repeats them, and with its unit taken out.</summary>
internal static class Wording
{
    /// <param name="layers">The words of each row or language of the heading. They are changed.</param>
    public static (List<Word> Words, string? Unit) Of(List<List<Word>> layers)
    {
        // A translation into a language that is not known takes nothing away.
        if (layers.Exists(layer => layer.TrueForAll(word => word.IsKnown) && layer.All() != Term.None))
        {
            layers.RemoveAll(layer => !layer.Exists(word => word.IsKnown));
        }

        // 'P / L' is the length in two languages, of which the later is mostly English.
        if (layers is [[var first], var second] && first.Has(Term.Letter) && second.All().HasAny(Term.Letter))
        {
            layers.RemoveAt(0);
        }

        // Under 'L x W x H', the lower row says which side it is.
        if (layers.Exists(layer => layer.Count(IsSide) == 1))
        {
            layers.Find(layer => layer.Count(IsSide) == 3)?.RemoveAll(IsSide);
        }

        List<Word> words = [.. layers.SelectMany(layer => layer)];
        if (words.Exists(word => word.IsKnown && word.IsLatin)) words.RemoveAll(word => !word.IsKnown && !word.IsLatin);

        // 'T.G.W.' is a total, and not in tonnes. In English a dozen counts, and in Dutch it is boxes.
        if (words is [{ Text: "t" }, var next, ..]
            && next.Has(Term.Gross | Term.Net | Term.Weight | Term.Volume | Term.Quantity))
        {
            words[0] = new("total", Term.Total);
        }

        if (words is [{ Text: "qty" or "quantity" or "weight" }, ..]
            && words.FindIndex(word => word.Text == "dozen") is > 0 and int at)
        {
            words[at] = new("dz", Term.Piece | Term.Dozen);
        }

        ReadIn(words);
        ReadLastAsUnit(words);
        return (words, TakeUnit(words));
    }

    private static bool IsSide(Word word) => word.Has(Term.Side);

    /// <summary>'Pcs in box' and 'Pcs x box' are packs, and 'Qty in boxes' a count. Neither is in inches.</summary>
    private static void ReadIn(List<Word> words)
    {
        for (int at = 0; at + 1 < words.Count; at++)
        {
            var next = words[at + 1];
            if (words[at].Text is not ("in" or "im" or "dans" or "en" or "em" or "v" or "в" or "x" or "c" or "p"))
            {
                continue;
            }

            if (!next.Has(Term.Package | Term.Piece | Term.Other | Term.Money | Term.Volume | Term.Per)) continue;
            words[at] = new("per", next.Has(Term.Package) && next.MayBeOne ? Term.Per : Term.Filler);
        }
    }

    /// <summary>
    /// Some words are units only after a side or a weight: 'MT' is metres or tonnes, and 'po' is inches.
    /// </summary>
    private static void ReadLastAsUnit(List<Word> words)
    {
        bool isSide = words.All().HasAny(Term.Side | Term.Size);
        bool isWeight = words.All().HasAny(Term.Weight | Term.Gross | Term.Net);
        string? unit = words.LastOrDefault().Text switch
        {
            "mt" or "mts" when isSide => "m",
            "po" when isSide => "in",
            "mt" or "mts" or "to" when isWeight => "t",
            _ => null,
        };
        if (unit is not null) words[^1] = new(unit, Term.None);
    }

    /// <summary>
    /// The last, since 'in' may be a word too: 'length in cm'. A T alone or among sides is the depth.
    /// </summary>
    private static string? TakeUnit(List<Word> words)
    {
        bool isTDepth = words.Count == 1 || words.Count(IsSide) == 3 || words.All().HasAny(Term.Size)
            || words.Exists(word => Measure.Length.Has(word.Unit));
        int last = words.FindLastIndex(word => word.Unit is not null && !(isTDepth && IsSide(word)));
        if (last < 0) return null;
        string? unit = words[last].Unit;
        words.RemoveAt(last);
        if (last > 0 && words[last - 1].Text == "/") words.RemoveAt(last - 1);
        return unit;
    }
}
