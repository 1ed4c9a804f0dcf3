using System.Globalization;
using System.Text.RegularExpressions;
using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>What the notebooks saved at one profile, and the figures that the scorecard computes from it.</summary>
/// <param name="folder">The profile's folder of results.</param>
/// <param name="notebooks">The names of all notebooks, run or not.</param>
internal sealed partial class SavedResults(string folder, IReadOnlyCollection<string> notebooks)
{
    private readonly Dictionary<string, Sheet> tables = [];

    /// <summary>The notebooks that have results: the tour, and then the others by name.</summary>
    public IReadOnlyList<(string Name, Entry Entry)> Entries { get; } =
    [
        .. (Directory.Exists(folder) ? Directory.GetDirectories(folder) : []).Where(Entry.IsIn)
            .Where(path => !Path.GetFileName(path).StartsWith('.'))
            .Select(path => (Name: Path.GetFileName(path), Entry: Entry.Read(path)))
            .OrderBy(notebook => notebook.Name != "tour").ThenBy(notebook => notebook.Name, StringComparer.Ordinal),
    ];

    public IEnumerable<string> NotRun =>
        notebooks.Except(Entries.Select(notebook => notebook.Name)).Order(StringComparer.Ordinal);

    /// <summary>The table and the figure saved as <c>NOTEBOOK/NAME</c>. None if the notebook has not run.</summary>
    public IReadOnlyList<Saved> Find(string reference)
    {
        if (reference.Split('/') is not [var notebook, var name])
        {
            throw new InputException($"'{reference}' is no exhibit. Write NOTEBOOK/NAME.");
        }

        if (Entries.FirstOrDefault(saved => saved.Name == notebook).Entry is not { } entry)
        {
            return notebooks.Contains(notebook)
                ? []
                : throw new InputException($"There is no notebook '{notebook}'. {Suggestion.For(notebook, notebooks)}");
        }

        Saved[] found = [.. entry.Exhibits.Where(one => one.Name == name).Select(one => new Saved(notebook, one))];
        return found.Length > 0 ? found : throw new InputException(
            $"{notebook} saved no '{name}'. {Suggestion.For(name, entry.Exhibits.Select(one => one.Name).Distinct())}");
    }

    /// <summary>The value of a formula such as <c>mean(fill[by=auto])</c>. Null if its notebook has not run.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="exhibit">The table that it reads, unless it names another.</param>
    public string? Compute(string formula, string exhibit)
    {
        if (Formula.Match(formula) is not { Success: true, Groups: var parts })
        {
            throw new InputException("Write mean, sum, min, max or count of ([TABLE:]COLUMN[key=value;…]).");
        }

        string other = parts["table"].Value, aggregate = parts["aggregate"].Value;
        string reference = other == "" ? exhibit : other.Contains('/') ? other : $"{exhibit.Split('/')[0]}/{other}";
        if (TableOf(reference) is not { } table) return null;

        var column = table[parts["column"].Value];
        object?[] cells = [.. Rows(table, parts["filter"].Value).Select(row => column.Cells[row])];
        if (aggregate == "count") return Text.Of(cells.Count(cell => cell is not null));
        if (cells.Length == 0) throw new InputException($"No row of {reference} is chosen.");
        if (!(column with { Cells = cells }).IsNumeric)
        {
            throw new InputException($"'{column.Name}' is not all numbers.");
        }

        double[] values = [.. cells.Select(Column.Number).OfType<double>()];
        if (values.Length == 0) return "none";
        string value = Digits.Of(aggregate switch
        {
            "mean" => values.Average(),
            "sum" => values.Sum(),
            "min" => values.Min(),
            _ => values.Max(),
        });

        // A sum or a mean over fewer rows would flatter a method that found no plan for the others.
        return values.Length == cells.Length ? value : $"{value} ({values.Length} of {cells.Length} rows)";
    }

    private static IEnumerable<int> Rows(Sheet table, string filter)
    {
        var rows = Enumerable.Range(0, table.RowCount);
        foreach (string condition in filter.Split(';', StringSplitOptions.RemoveEmptyEntries))
        {
            if (condition.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, var value])
            {
                throw new InputException($"'{condition}' is no condition. Write key=value.");
            }

            var cells = table[key].Cells;
            bool isNumber = double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
            rows = rows.Where(row =>
                Column.Label(cells[row]) == value || (isNumber && Column.Number(cells[row]) == number));
        }

        return rows;
    }

    private Sheet? TableOf(string reference)
    {
        if (tables.TryGetValue(reference, out var known)) return known;
        var found = Find(reference);
        if (found.Count == 0) return null;

        var saved = found.FirstOrDefault(one => one.Exhibit.IsTable)
            ?? throw new InputException($"{reference} is a figure. Name a table, as in mean(TABLE:COLUMN).");
        using var text = File.OpenText(Path.Combine(folder, saved.Notebook, saved.Exhibit.File));
        return tables[reference] = Sheet.Of(CsvTable.Read(text));
    }

    [GeneratedRegex("""
        \A(?<aggregate>mean|sum|min|max|count)\( (?:(?<table>[a-z0-9/-]+):)? (?<column>.+?) (?:\[(?<filter>.*)\])? \)\z
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Formula { get; }
}

/// <summary>An exhibit with the notebook that saved it. Its addresses start from the profile's folder.</summary>
internal sealed record Saved(string Notebook, Exhibit Exhibit)
{
    public string File => $"{Uri.EscapeDataString(Notebook)}/{Exhibit.File}";

    /// <summary>Where a browser shows it.</summary>
    public string Page => Exhibit.IsTable ? $"{Uri.EscapeDataString(Notebook)}/{Report.Index}#{Exhibit.File}" : File;

    /// <summary>A figure's static image, if it was exported.</summary>
    public string? ImageIn(string folder) =>
        Exhibit.Chart is { } chart && System.IO.File.Exists(Path.Combine(folder, Notebook, ShownChart.ImageOf(chart)))
            ? $"{Uri.EscapeDataString(Notebook)}/{ShownChart.ImageOf(chart)}"
            : null;
}
