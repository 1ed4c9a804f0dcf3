namespace PackLab.IO.Lists;

/// <summary>Chooses the columns of the sides.</summary>
internal sealed class SizeColumns
{
    private const int RowsSampled = 200;

    private const Term Qualifiers =
        Term.Outer | Term.Inner | Term.Product | Term.Piece | Term.Package | Term.Carton | Term.Pallet | Term.Net;

    private readonly ListTable table;
    private readonly Row[] sample;
    private readonly List<(ListColumn Column, Term Side)> sides;

    /// <param name="table">The list, with its named columns taken.</param>
    /// <param name="rows">Those below the headings.</param>
    public SizeColumns(ListTable table, IEnumerable<Row> rows)
    {
        (this.table, sample) = (table, [.. rows.Where(row => !row.IsHidden).Take(RowsSampled)]);
        sides = [.. table.Free.Select(column => (column, Side: SideOf(column))).Where(one => one.Side != Term.None)];

        // Beside 'length', a column headed 'long' or 'l' in the same unit is something else.
        var plain = sides.FindAll(one => one.Column.Heading.Is("length", "width", "height"));
        sides.RemoveAll(one => !plain.Contains(one) && one.Column.Heading is { Words: [_], Unit: null }
            && plain.Exists(its => its.Side == one.Side));
    }

    /// <summary>One that holds all three, or the length, the width and the height.</summary>
    public ListColumn[] Choose()
    {
        if (table[Layout.Dimensions] is { } named) return [named];
        if (Layout.Sides.Any(side => table[side] is not null)) return OneByOne();

        // A list may give the sides of the goods and of their carton, or the same sides in two units.
        List<SideSet> all = [.. Alike(), .. table.Free.Select(UnderOneHeading).OfType<SideSet>()];
        var filled = all.FindAll(set => sample.Any(row => set.Figures(row) is not null));
        if (filled is [] && (all is [] || sides.Count > 2)) return OneByOne();
        var best = (filled is [] ? all : filled).GroupBy(set => set.Rank(table.Layout)).MinBy(same => same.Key)!;
        var chosen = best.First();
        if (best.FirstOrDefault(other => sample.Any(row => chosen.DiffersFrom(other, row))) is { } rival)
        {
            throw table.Ambiguity(
                $"both {chosen.Quoted} and {rival.Quoted} could be the sides, and they differ",
                [chosen.Flags, rival.Flags]);
        }

        if (best.Count(other => other.Quoted == chosen.Quoted) > 1 && table.Header.Headings.Count(IsName) > 1)
        {
            throw table.Refusal("it has two tables side by side. Put one below the other.");
        }

        foreach (var column in filled.SelectMany(set => set.Columns)) table.PassOver(column, "another size");
        return chosen.Columns;

        bool IsName(Heading heading) =>
            heading.Text == table.Header.Headings[0].Text && heading.Subject == Subject.Name;
    }

    private Term SideOf(ListColumn column)
    {
        // After S and M, an L is a size of clothes. In French, L is the length and l the width.
        string[] before = table.Columns.ElementAtOrDefault(column.Index - 1)?.Heading.Parts ?? [];
        string[] own = column.Heading.Parts;
        return column.Subject != Subject.Side || (before is [.., "M"] && own is [.., "L"]) ? Term.None
            : before.Contains("L") && own.Contains("l") && column.Says(Term.Letter) ? Term.Width
            : column.Heading.Meaning.Sides[0];
    }

    /// <summary>Sides belong together if their headings differ in nothing else, and none has a rival.</summary>
    private IEnumerable<SideSet> Alike()
    {
        return
            from alike in sides.GroupBy(one => Rest(one.Column.Heading))
            let times = alike.Where(one => one.Side != Term.Depth).CountBy(one => one.Side)
            where times.DistinctBy(side => side.Value).Count() == 1
            from set in alike.GroupBy(one => alike.TakeWhile(other => other != one).Count(x => x.Side == one.Side))
            let three = set.Where(one => set.Count() == 3 || one.Side != Term.Depth).ToArray()
            let places = Lengths.Places([.. three.Select(one => one.Side)])
            where places is not null
            select new SideSet([.. places.Select(at => three[at].Column)]);

        static (Term, string) Rest(Heading heading) => (
            heading.Meaning.Terms & Qualifiers,
            string.Concat(heading.Words.Where(word => !word.IsKnown).Select(word => word.Text)));
    }

    /// <summary>A column of sizes, or the three columns that one such heading stands over. Null if neither.</summary>
    private SideSet? UnderOneHeading(ListColumn column)
    {
        if (column.Subject is Subject.Name or Subject.Side) return null;
        if (column.Says(Term.Limit | Term.Other | Term.Remark)) return null;
        var cells = sample.Select(row => row[column.Index]).Where(cell => cell.Merged != Merge.FromLeft).ToList();
        int sizes = cells.Count(cell => Lengths.Sides(cell.Text) is not null);

        // Under any other heading, 1/2/26 is a date.
        if (column.Subject != Subject.Size)
        {
            bool areMost = 2 * sizes > cells.Count(cell => !cell.IsBlank);
            return areMost && (column.Heading.Unit is not null || !cells.Exists(cell => cell.Text.Count('/') == 2))
                ? new([column])
                : null;
        }

        var under = table.Columns.Skip(column.Index)
            .TakeWhile(one => one.Heading.Text is "" || one.Heading.Text == column.Heading.Text)
            .Where(one => sample.Any(row => one.FigureIn(row) is not null)).ToList();
        if (sizes > 0 || under is []) return new([column]);
        int[] places = Lengths.Places(column.Heading.Meaning.Sides) ?? [0, 1, 2];
        return under.Count == 3 && under[0] == column ? new([.. places.Select(at => under[at])]) : null;
    }

    /// <summary>Each side on its own, where their headings are not alike or the user has named some.</summary>
    private ListColumn[] OneByOne()
    {
        Term[] terms = [Term.Length, Term.Width, Term.Height];
        ListColumn?[] found = [.. Layout.Sides.Select((field, at) => table[field] ?? Only(field, terms[at]))];
        if (found.Count(column => column is null) == 1 && Array.IndexOf(found, null) is var lacking)
        {
            found[lacking] = Only(Layout.Sides[lacking], Term.Depth);
        }

        if (Array.IndexOf(found, null) is not (>= 0 and int missing)) return found!;
        string name = Layout.Sides[missing].Name, flag = table.Layout.Flag;
        throw table.Refusal(found.Any(column => column is not null)
            ? $"no column holds the {name}. Add one, or name it with {flag} {name}=HEADING."
            : $"no column holds the sides. Head them 'length', 'width' and 'height', or name them with {flag} "
                + $"length=HEADING and so on, or with {flag} dimensions=HEADING.");
    }

    private ListColumn? Only(Field field, Term side)
    {
        var best = sides.Where(one => one.Side == side).Select(one => one.Column)
            .GroupBy(column => new SideSet([column]).Rank(table.Layout)).MinBy(same => same.Key);
        return table.Only(field, best);
    }
}
