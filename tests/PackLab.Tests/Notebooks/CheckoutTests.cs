using System.Text.RegularExpressions;
using PackLab.Notebooks;
using PackLab.Studies;

namespace PackLab.Tests.Notebooks;

/// <summary>Checks the notebooks, the scorecard and the results that are committed.</summary>
public class CheckoutTests
{
    internal static readonly string Root = FindRoot();
    private static readonly string Notebooks = Path.Combine(Root, "notebooks");

    [Fact]
    public void Every_notebook_has_at_most_2_MB_and_no_plotly()
    {
        string[] paths = [.. Directory.GetFiles(Notebooks, "*.ipynb", SearchOption.AllDirectories)
            .Where(path => !path.Contains(".ipynb_checkpoints", StringComparison.Ordinal))];
        Assert.NotEmpty(paths);
        Assert.All(paths, path =>
        {
            Assert.InRange(new FileInfo(path).Length, 1, 2_000_000);
            Assert.DoesNotMatch(@"plotly\.js v\d|data-packlab=\\""plotly|cdn\.plot\.ly", File.ReadAllText(path));
        });
    }

    [Fact]
    public void The_standard_results_measure_every_claim_and_the_tables_follow_from_them()
    {
        var results = new SavedResults(Path.Combine(Root, "results", "standard"), [.. NotebookFile.NamesIn(Notebooks)]);
        var scorecard = new Scorecard(Path.Combine(Root, "data"), results);

        Assert.True(scorecard.Faults.Count == 0, string.Join('\n', scorecard.Faults));
        Assert.DoesNotContain(
            scorecard.Papers.SelectMany(paper => paper.Findings),
            finding => finding is { Evidence: null, Listed.Rule: not ClaimRule.Untestable });
        Assert.All(scorecard.Papers, paper => Assert.NotEmpty(paper.Leads));
        Assert.Contains("| Not reproduced |", File.ReadAllText(Path.Combine(Root, "README.md")));
        Assert.All(
            Report.Derived(Root, new Edition(Profile.Standard), scorecard, results),
            file => Assert.Equal(file.Text, File.ReadAllText(file.Path)));
    }

    [Fact]
    public void The_first_screen_of_a_run_without_images_has_a_picture_and_a_sentence_for_each_paper()
    {
        var results = new SavedResults(Path.Combine(Root, "results", "standard"), [.. NotebookFile.NamesIn(Notebooks)]);
        var scorecard = new Scorecard(Path.Combine(Root, "data"), results);
        string cards = new Overview(Root, new Edition(Profile.Paper, PackLab.Mip.Backend.Highs)).Of(scorecard);

        Assert.Equal(5, Regex.Count(cards, @"<img src=""\.\./standard/[\w-]+/images/\w+\.png"""));
        Assert.Equal(
            5, Regex.Count(cards, @"<p>It [^.]+, and we reproduce \d+ of the \d+ claims that we could test\."));
    }

    [Fact]
    public void No_lesson_shows_what_a_student_is_to_predict()
    {
        var cells = Directory.GetFiles(Notebooks, "lesson-*.ipynb").SelectMany(path => NotebookFile.Read(path).Cells)
            .ToList();
        var asked = cells.Zip(cells.Skip(1)).Where(pair => pair.First.Source.Contains("Predict before")).ToList();
        Assert.NotEmpty(asked);
        Assert.All(asked, pair => Assert.Equal((true, false), (pair.Second.IsPrediction, pair.Second.Outputs.Any())));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "experiments.fsx"))) folder = folder.Parent!;
        return folder.FullName;
    }
}
