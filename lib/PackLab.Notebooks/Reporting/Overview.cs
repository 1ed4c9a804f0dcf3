using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>The first screen of the report: a picture and a sentence for each paper.</summary>
/// <param name="root">The checkout.</param>
/// <param name="edition">The results that it reports.</param>
internal sealed class Overview(string root, Edition edition)
{
    private static readonly Edition Committed = new(Profile.Standard);

    /// <summary>What the paper does, and how many of its claims hold.</summary>
    public static string Sentence(ScoredPaper paper)
    {
        int reproduced = paper.CountOf(Finding.Reproduced), tested = reproduced + paper.CountOf(Finding.NotReproduced);
        string score = tested == 0
            ? "none of its claims has been tested here"
            : $"we reproduce {reproduced} of the {Text.Count(tested, "claim", "claims")} that we could test";
        return paper.About is { } about ? $"{about}, and {score}." : $"Of this paper, {score}.";
    }

    public string Of(Scorecard scorecard) =>
        $"<div class=\"papers\">{string.Join('\n', scorecard.Papers.Select(Card))}</div>";

    private string Card(ScoredPaper paper)
    {
        string[] title = paper.Title.Split(": ", 2);
        var shares = ClaimTables.Verdicts.Select(verdict => (Verdict: verdict, Count: paper.CountOf(verdict)))
            .Where(share => share.Count > 0).Select(share => $"<span class=\"{VerdictCells.Style(share.Verdict)}\" "
                + $"style=\"flex: {share.Count}\" title=\"{share.Count} {share.Verdict}\">{share.Count}</span>");
        string picture = PictureOf(paper) is { } image ? $"<img src=\"{Html.Encode(image)}\" alt=\"\">" : "";
        return $"""
            <a class="paper" href="#{Uri.EscapeDataString(paper.Name)}"><div class="picture">{picture}</div>
            <b>{Html.Encode(title[^1])}</b>{(title.Length > 1 ? Html.Note(title[0]) : "")}
            {Html.Paragraph(Sentence(paper))}<div class="shares">{string.Concat(shares)}</div></a>
            """;
    }

    // A run without a browser has no images, and borrows the committed ones.
    private string? PictureOf(ScoredPaper paper)
    {
        if (paper.Picture?.Split('/') is not [var notebook, var name]) return null;
        return ImageIn(edition) ?? (ImageIn(Committed) is { } borrowed ? $"../{Committed}/{borrowed}" : null);

        string? ImageIn(Edition results)
        {
            string folder = Report.FolderOf(root, results);
            return Entry.Read(Path.Combine(folder, notebook)).Exhibits.Where(exhibit => exhibit.Name == name)
                .Select(exhibit => new Saved(notebook, exhibit).ImageIn(folder)).OfType<string>().FirstOrDefault();
        }
    }
}
