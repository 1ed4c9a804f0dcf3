namespace PackLab.IO.Lists;

/// <summary>Makes one heading for each column out of several rows, each of which may be in two languages.</summary>
internal static class HeaderRows
{
    public static Heading[] Headings(Row[] rows, int mostColumns)
    {
        var columns = Enumerable.Range(0, Math.Min(rows.Max(row => row.Cells.Length), mostColumns));
        string[][] layers = [.. rows.Select(row => columns.Select(at => row[at].Text).ToArray())];
        for (int at = rows.Length - 2; at >= 0; at--) Spread(layers[at], layers[at + 1]);
        string? mark = MarkBetweenLanguages(layers[0]);
        return
        [
            .. from column in columns
               let texts = layers.Select(layer => layer[column]).Where(text => text != "").Distinct().ToArray()
               let languages = texts.SelectMany(text => mark is null || IsPer(text, mark) ? [text] : Halves(text, mark))
               select new Heading([.. languages], string.Join(' ', texts)),
        ];
    }

    /// <summary>Text files cannot merge cells, so a heading holds for those under the blanks after it.</summary>
    private static void Spread(string[] upper, string[] lower)
    {
        for (int at = 1; at < upper.Length; at++)
        {
            if (upper[at] != "" || upper[at - 1] == "" || lower[at] == "" || lower[at - 1] == "") continue;
            if (MayStandOver(new(upper[at - 1]), new(lower[at]))) upper[at] = upper[at - 1];
        }
    }

    private static bool MayStandOver(Heading upper, Heading lower) => upper.Subject switch
    {
        _ when upper.Subject == Subject.Size || upper.Words.Exists(word => word.Text == "masse") =>
            lower.Subject == Subject.Side || lower is { Subject: Subject.Unknown, Text.Length: < 3 },
        Subject.Weight or Subject.Volume or Subject.Money => lower.Subject == upper.Subject
            || (!lower.IsLoose && !lower.Says(Term.Quantity | Term.Side | Term.Volume | Term.Name)
                && lower.Says(Term.Per | Term.Each | Term.Total | Term.Line | Term.Piece | Term.Package)),
        Subject.Side or Subject.Restriction => false,
        _ => lower.Subject is not (Subject.Name or Subject.Restriction) && !lower.IsLoose,
    };

    /// <summary>
    /// A slash parts two languages, and does not mean 'per', if it is in most headings and in a side's.
    /// </summary>
    private static string? MarkBetweenLanguages(string[] texts) => Array.Find([" / ", "/"], mark =>
        2 * texts.Count(text => text.Contains(mark)) > texts.Count(text => text != "")
        && texts.Any(text => Array.ConvertAll(Halves(text, mark), half => new Heading(half)) is [_, _] halves
            && halves.Any(IsOfSides) && halves.All(half => IsOfSides(half) || half.IsLoose)));

    private static bool IsOfSides(Heading heading) => heading.Subject is Subject.Side or Subject.Size;

    /// <summary>Even then, 'Pcs/Ctn' is no translation.</summary>
    private static bool IsPer(string text, string mark) => mark == "/" && Halves(text, mark) is [var first, var second]
        && new Heading(second).Words is [{ MayBeOne: true } box] && box.Has(Term.Package)
        && new Heading(first) is { IsLoose: false } of && !of.Says(Term.Package);

    private static string[] Halves(string text, string mark) =>
        text.Split(mark) is { Length: var count } parts && count % 2 == 0
        ? [string.Join(mark, parts[..(count / 2)]), string.Join(mark, parts[(count / 2)..])]
        : [text];
}
