using System.Text.RegularExpressions;
using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>The scorecard as <c>results/README.md</c>. It links to what GitHub shows: CSV files and images.</summary>
internal static partial class ScorecardMarkdown
{
    public static string Of(Scorecard scorecard, SavedResults results, string folder, Profile profile)
    {
        var notebooks = results.Entries.Select(notebook =>
            $"- [{Plain(notebook.Entry.Title)}](../notebooks/{Uri.EscapeDataString(notebook.Name)}.ipynb)");
        return $"""
            # Scorecard

            Every table and figure of the papers, at the {profile} profile. {Report.Purpose(profile)}

            {Report.Key}

            `experiments.fsx` [writes this page](../docs/notebooks.md#the-report). In a clone, open
            `results/{profile}/index.html` for the whole report, with the weight explorer.

            {string.Join("\n\n", scorecard.Papers.Select(Paper))}

            ## Notebooks

            {string.Join('\n', notebooks)}

            """;

        string Paper(ScoredPaper paper) => $"""
            ## {Plain(paper.Title)}

            [Choices and discrepancies](../docs/papers/{paper.Name}.md). {Verdicts(paper.Verdicts, ", ")}

            | Item | Shows | Measure | Published | Reproduced | Our best | Verdict | Profile and instances |
            |---|---|---|--:|--:|--:|---|---|
            {string.Join('\n', paper.Scored.Select(row => $"| {string.Join(" | ", Cells(row))} |"))}
            {Others(paper)}
            """;

        string[] Cells(ScoreRow row) =>
        [
            Plain(row.Item),
            Lines(Plain(row.Shows), Plain(row.Note), string.Join(", ", row.Exhibits.Select(Link))),
            Plain(row.Measure),
            .. row.Figures,
            Lines(Verdicts(row.Verdicts, "<br>"), row.Status),
            row.Exhibits.Count == 0 ? "" : Lines(profile.Name, Plain(row.Instances)),
        ];

        string Link(Saved saved) => $"[{saved.Exhibit.Name}]({profile}/{saved.ImageIn(folder) ?? saved.File})";
    }

    private static string Others(ScoredPaper paper) => paper.Others.Count == 0 ? "" : $"""

        <details><summary>{paper.OthersHeading}</summary>

        {string.Join('\n', paper.Others.Select(line => $"- {Plain(line)}"))}

        </details>
        """;

    private static string Verdicts(IEnumerable<IReadOnlyDictionary<string, int>> counts, string separator) =>
        string.Join(separator, VerdictCells.Totals(counts).Select(total => $"{total.Kind}:&nbsp;{total.Count}"));

    private static string Lines(params string[] lines) => string.Join("<br>", lines.Where(line => line != ""));

    private static string Plain(string text) => Markup.Replace(text.ReplaceLineEndings(" "), @"\$0");

    [GeneratedRegex(@"[\\`*_\[\]<>|&$~]")]
    private static partial Regex Markup { get; }
}
