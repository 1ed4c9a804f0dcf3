using PackLab.Notebooks;

namespace PackLab.Tests.Notebooks;

/// <summary>Checks the notebooks, the scorecard and the results that are committed.</summary>
public class CheckoutTests
{
    private static readonly string Root = FindRoot(), Notebooks = Path.Combine(Root, "notebooks");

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
    public void The_scorecard_fits_the_notebooks_and_the_standard_results()
    {
        var results = new SavedResults(Path.Combine(Root, "results", "standard"), [.. NotebookFile.NamesIn(Notebooks)]);
        var faults = new Scorecard(Path.Combine(Root, "data", "scorecard"), results).Faults;
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "experiments.fsx"))) folder = folder.Parent!;
        return folder.FullName;
    }
}
