using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>Every table and figure of the papers, as listed in <c>data/scorecard</c>, with what was saved.</summary>
internal sealed class Scorecard
{
    public const string NotRun = "not run", Broken = "broken reference";

    private static readonly string[] Header =
        ["item", "shows", "exhibit", "measure", "published", "reproduced", "best", "note"];

    private readonly List<string> faults = [];
    private readonly SavedResults results;

    /// <summary>A fault in a file spoils only its row or its paper, and is listed in <see cref="Faults"/>.</summary>
    public Scorecard(string folder, SavedResults results)
    {
        this.results = results;
        string[] files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.csv") : [];
        Papers = [.. files.Order(StringComparer.Ordinal).Select(Read)];
    }

    public IReadOnlyList<ScoredPaper> Papers { get; }

    public IReadOnlyList<string> Faults => faults;

    private ScoredPaper Read(string path)
    {
        string name = Path.GetFileNameWithoutExtension(path), text = File.ReadAllText(path);
        string file = $"data/scorecard/{name}.csv", title = text.StartsWith('#') ? text.Split('\n')[0][1..] : name;
        var rows = Noting(file, () =>
        {
            using var reader = new StringReader(text);
            var sheet = Sheet.Of(CsvTable.Read(reader));
            Column[] columns = [.. Header.Select(column => sheet[column])];
            return Enumerable.Range(0, sheet.RowCount)
                .Select(row => Row(file, [.. columns.Select(column => Column.Label(column.Cells[row]).Trim())]))
                .ToList();
        }, []);
        return new ScoredPaper(name, title.Trim(), rows);
    }

    private ScoreRow Row(string file, string[] cells)
    {
        string place = $"{file}, {cells[0]}";
        string[] references = cells[2].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var found = references.Select(one => Noting<IReadOnlyList<Saved>?>(place, () => results.Find(one), null))
            .ToList();
        string[] figures = [.. cells[4..7].Select(formula => formula == "" ? "" : Noting(
            $"{place}, {formula}", () => results.Compute(formula, references.FirstOrDefault("")) ?? "", Broken))];
        Saved[] exhibits = [.. found.SelectMany(saved => saved ?? [])];
        string status = references.Length == 0 ? ""
            : found.Contains(null) ? Broken
            : found.Any(saved => saved is []) ? NotRun
            : exhibits.Any(saved => saved.Exhibit.Verdicts.Count > 0) ? ""
            : exhibits.All(saved => saved.Exhibit.IsTable) ? "tabled" : "drawn";
        return new ScoreRow(cells[0], cells[1], cells[3], figures, exhibits, status, cells[7]);
    }

    private T Noting<T>(string place, Func<T> read, T otherwise)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            faults.Add($"{place}: {error.Message}");
            return otherwise;
        }
    }
}

/// <summary>One paper of the scorecard. Its name is that of its page in <c>docs/papers</c>.</summary>
internal sealed record ScoredPaper(string Name, string Title, IReadOnlyList<ScoreRow> Rows)
{
    /// <summary>The items that a notebook reproduces, whether it has run or not.</summary>
    public IEnumerable<ScoreRow> Scored => Rows.Where(row => row.Exhibits.Count > 0 || row.Status != "");

    /// <summary>Illustrations, input data and what is left out, each as a line of text.</summary>
    public IReadOnlyList<string> Others =>
        [.. Rows.Except(Scored).Select(row => $"{row.Item}: {row.Shows}. {row.Note}")];

    public string OthersHeading =>
        $"{Text.Count(Others.Count, "more item", "more items")}: illustrations, input data, or left out";

    /// <summary>An exhibit counts once, however many rows name it.</summary>
    public IEnumerable<IReadOnlyDictionary<string, int>> Verdicts =>
        Rows.SelectMany(row => row.Exhibits).DistinctBy(saved => saved.File).Select(saved => saved.Exhibit.Verdicts);
}

/// <summary>
/// One table or figure of a paper. Its figures are the published, the reproduced and our best. Its status is a word
/// for what the verdicts do not tell.
/// </summary>
internal sealed record ScoreRow(
    string Item, string Shows, string Measure, IReadOnlyList<string> Figures, IReadOnlyList<Saved> Exhibits,
    string Status, string Note)
{
    public IEnumerable<IReadOnlyDictionary<string, int>> Verdicts => Exhibits.Select(saved => saved.Exhibit.Verdicts);

    public string Instances => Exhibits.Select(saved => saved.Exhibit.Instances).FirstOrDefault(text => text != "", "");
}
