using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using PackLab.Mip;
using PackLab.Notebooks;
using PackLab.Studies;

namespace PackLab.Tests.Notebooks;

/// <summary>Runs small notebooks on the real kernel, in a checkout of their own.</summary>
public sealed class RunnerTests : IDisposable
{
    private readonly TempFolder temp = new();
    private readonly StringWriter errors = new();
    private readonly string root;

    public RunnerTests()
    {
        root = temp["a checkout é"];
        Directory.CreateDirectory(Path.Combine(root, "notebooks"));
    }

    [Fact]
    public void Cells_run_in_both_languages_and_a_failing_one_is_named_and_spoils_nothing()
    {
        RestoreKernel();
        File.WriteAllText(Path.Combine(root, "notebooks", "fails.csx"), "throw new Exception(\"no luck\");");
        Write("bad", "int one = 1;", "#!import fails.csx");
        string good = Write(
            "good",
            "Console.WriteLine(System.IO.Directory.GetCurrentDirectory()); display(\"café\");",
            "#!fsharp\nprintfn \"%d\" (List.sum [ 1..100 ])");
        string earlier = Path.Combine(root, "results", "quick", "bad");
        new Entry("Earlier results", []).Write(earlier);

        Assert.Equal(1, new Experiments(root) { UpdateNotebooks = true }.Run(TextWriter.Null, errors));
        Assert.Contains("bad.ipynb failed in cell 2", errors.ToString());
        Assert.Contains("Exception: no luck", errors.ToString());
        Assert.Contains("Earlier results", File.ReadAllText(Path.Combine(earlier, "..", "index.html")));

        string outputs = string.Concat(NotebookFile.Read(good).Cells.SelectMany(cell => cell.Outputs)
            .Select(output => Cell.Joined(output["text"] ?? output["data"]!.AsObject().Single().Value)));
        Assert.Equal($".{Path.DirectorySeparatorChar}notebooks\ncafé5050\n", outputs);
    }

    [Fact]
    public void A_chosen_solver_reaches_the_cells_and_its_results_stay_apart()
    {
        RestoreKernel();
        Write("asks", "Console.Write(Environment.GetEnvironmentVariable(\"PACKLAB_SOLVER\") + \" was chosen\");");
        var experiments = new Experiments(root) { Profile = Profile.Standard, Solver = Backend.CpSat };

        Assert.Equal(0, experiments.Run(TextWriter.Null, errors));
        string folder = Assert.Single(Directory.GetFileSystemEntries(Path.Combine(root, "results")));
        Assert.Equal("standard-cp-sat", Path.GetFileName(folder));
        Assert.Contains("models ran on CP-SAT", File.ReadAllText(Path.Combine(folder, "index.html")));
        Assert.Contains("cp-sat was chosen", File.ReadAllText(Path.Combine(folder, "asks", "index.html")));
    }

    [Fact]
    public void A_solver_that_fails_or_would_change_the_notebooks_is_refused_before_anything_runs()
    {
        using var rig = Mip.Rig.OfGurobi(Gurobi.Mishap.NoLicence);
        Write("tour");
        Assert.Equal(2, new Experiments(root) { Solver = Backend.Gurobi }.Run(TextWriter.Null, errors));
        Assert.Equal(
            2, new Experiments(root) { Solver = Backend.Scip, UpdateNotebooks = true }.Run(TextWriter.Null, errors));
        Assert.Matches("No Gurobi license found.*\n.*--update-notebooks", errors.ToString());
        Assert.False(Directory.Exists(Path.Combine(root, "results")));
    }

    [Fact]
    public void An_unknown_or_damaged_notebook_is_refused_before_anything_runs()
    {
        File.WriteAllText(Write("tour"), "[1]");
        Assert.Equal(2, new Experiments(root) { Notebooks = ["tuor"] }.Run(TextWriter.Null, errors));
        Assert.Equal(2, new Experiments(root).Run(TextWriter.Null, errors));
        Assert.Contains("Did you mean 'tour'?", errors.ToString());
        Assert.Contains("cannot be read as a notebook", errors.ToString());
        Assert.False(Directory.Exists(Path.Combine(root, "results")));
    }

    [Fact]
    public void A_path_of_Windows_is_kept_out_of_saved_text_and_JSON() => Assert.Equal(
        """.\a.csv {"file": ".\\a.csv"}""",
        new NotebookRunner(@"C:\lab", new Edition(Profile.Quick, null), null, TextWriter.Null)
            .WithoutLocalPaths("""C:\lab\a.csv {"file": "C:\\lab\\a.csv"}"""));

    [Fact]
    public void Plotly_and_emptied_outputs_are_not_kept()
    {
        var outputs = new CellOutputs();
        outputs.Add("DisplayedValueProduced", Shown("1", PlotlyScript.Inline));
        outputs.Add("DisplayedValueProduced", Shown("2", "a bar"));
        outputs.Add("DisplayedValueProduced", Shown("3", "a table"));
        outputs.Add("DisplayedValueUpdated", Shown("2", ""));
        Assert.Equal("a table", Cell.Joined(Assert.Single(outputs.ToJson(text => text))!["data"]!["text/html"]));

        static JsonNode? Shown(string valueId, string value) =>
            JsonSerializer.SerializeToNode(
                new { valueId, formattedValues = new[] { new { mimeType = "text/html", value } } });
    }

    public void Dispose()
    {
        errors.Dispose();
        temp.Dispose();
    }

    private string Write(string name, params string[] sources)
    {
        string path = Path.Combine(root, "notebooks", $"{name}.ipynb");
        var cells = sources.Select(source => new { cell_type = "code", source });
        File.WriteAllText(path, JsonSerializer.Serialize(new { cells }));
        return path;
    }

    private void RestoreKernel()
    {
        const string Manifest = ".config/dotnet-tools.json";
        var checkout = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(checkout.FullName, Manifest))) checkout = checkout.Parent!;
        AtomicFile.Write(Path.Combine(root, Manifest), File.ReadAllText(Path.Combine(checkout.FullName, Manifest)));

        using var restore = Process.Start(
            new ProcessStartInfo("dotnet", "tool restore") { WorkingDirectory = root, RedirectStandardOutput = true })!;
        string messages = restore.StandardOutput.ReadToEnd();
        restore.WaitForExit();
        Assert.True(restore.ExitCode == 0, messages);
    }
}
