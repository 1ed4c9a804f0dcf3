using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>
/// Each paper's claims, as listed in <c>data/claims</c> and judged by what the notebooks saved; our own methods'
/// leads; and the index of its tables and figures, from <c>data/scorecard</c>.
/// </summary>
internal sealed class Scorecard
{
    public const string NotRun = "not run", Broken = "broken reference";

    private readonly List<string> faults = [];
    private readonly string data;
    private readonly SavedResults results;

    /// <summary>A fault in a file spoils only its row or its paper, and is listed in <see cref="Faults"/>.</summary>
    public Scorecard(string data, SavedResults results)
    {
        (this.data, this.results) = (data, results);
        string folder = Path.Combine(data, "scorecard");
        string[] files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.csv") : [];
        Papers = [.. files.Order(StringComparer.Ordinal).Select(Read)];

        var listed = Papers.SelectMany(paper => paper.Findings).Select(finding => finding.Evidence).ToHashSet();
        faults.AddRange(
            from notebook in results.Entries
            from evidence in notebook.Entry.Evidence
            where !listed.Contains(evidence)
            select $"{notebook.Name}: data/claims/{evidence.Paper}.csv has no claim '{evidence.Claim}'.");
    }

    public IReadOnlyList<ScoredPaper> Papers { get; }

    public IReadOnlyList<string> Faults => faults;

    private IEnumerable<Entry> Entries => results.Entries.Select(notebook => notebook.Entry);

    private ScoredPaper Read(string path)
    {
        string name = Path.GetFileNameWithoutExtension(path), text = File.ReadAllText(path);
        string title = text.StartsWith('#') ? text.Split('\n')[0][1..].Trim() : name;
        return new ScoredPaper(
            name,
            title,
            Noting($"data/claims/{name}.csv", () => Findings(name), []),
            [.. Entries.SelectMany(entry => entry.Leads).Where(lead => lead.Paper == name)],
            Noting($"data/scorecard/{name}.csv", () => Items(name, text), []))
        {
            About = Stated("about"),
            Picture = Stated("picture"),
        };

        string? Stated(string key) => text.Split('\n')
            .FirstOrDefault(line => line.StartsWith($"# {key}:", StringComparison.Ordinal))?.Split(':', 2)[1].Trim();
    }

    /// <summary>Every listed claim has a row, so none can drop out because it was not measured.</summary>
    private Finding[] Findings(string paper)
    {
        using var text = File.OpenText(Path.Combine(data, "claims", $"{paper}.csv"));
        var measured = Entries.SelectMany(entry => entry.Evidence).Where(evidence => evidence.Paper == paper)
            .ToLookup(evidence => evidence.Claim);
        return
        [
            .. from claim in Claim.Read(paper, text)
               from evidence in measured[claim.Id].DefaultIfEmpty()
               select new Finding(claim, evidence),
        ];
    }

    private Item[] Items(string paper, string text)
    {
        using var reader = new StringReader(text);
        var sheet = Sheet.Of(CsvTable.Read(reader));
        return [.. Enumerable.Range(0, sheet.RowCount).Select(ItemIn)];

        Item ItemIn(int row)
        {
            string Cell(string column) => Column.Label(sheet[column].Cells[row]).Trim();
            string place = $"data/scorecard/{paper}.csv, {Cell("item")}";
            var found = Cell("exhibit").Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(one => Noting<IReadOnlyList<Saved>?>(place, () => results.Find(one), null)).ToList();
            string status = found.Contains(null) ? Broken : found.Any(saved => saved is []) ? NotRun : "";
            return new(Cell("item"), Cell("shows"), [.. found.SelectMany(saved => saved ?? [])], status, Cell("note"));
        }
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
internal sealed record ScoredPaper(
    string Name, string Title, IReadOnlyList<Finding> Findings, IReadOnlyList<Lead> Leads, IReadOnlyList<Item> Items)
{
    public const string FittedMark = "†";

    /// <summary>What it does, as a clause that starts a sentence.</summary>
    public string? About { get; init; }

    /// <summary>The figure that stands for it, as <c>NOTEBOOK/NAME</c>.</summary>
    public string? Picture { get; init; }

    public int CountOf(string verdict) => Findings.Count(finding => finding.Verdict == verdict);

    /// <summary>
    /// The topics in which some claim has a verdict, with a count where not all of its claims have. A lone miss gives
    /// its side, since it may be better than the paper.
    /// </summary>
    public IEnumerable<string> Topics(string verdict) =>
        from topic in Findings.GroupBy(finding => finding.Listed.Topic)
        let some = topic.Where(finding => finding.Verdict == verdict).ToList()
        where some.Count > 0
        let part = some.Count == topic.Count() ? null : $"{some.Count} of {topic.Count()}"
        let details = string.Join(", ", new[] { part, some is [var only] ? only.Miss : null }.OfType<string>())
        let name = topic.Key + (some.Any(finding => finding.Listed.IsFitted) ? FittedMark : "")
        select details == "" ? name : $"{name} ({details})";
}

/// <summary>One table or figure of a paper, with its exhibits. Its status says why any are missing.</summary>
internal sealed record Item(string Name, string Shows, IReadOnlyList<Saved> Exhibits, string Status, string Note);
