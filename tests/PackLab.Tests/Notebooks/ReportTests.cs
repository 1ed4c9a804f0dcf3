using System.Text.Json.Nodes;
using PackLab.Notebooks;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Notebooks;

public class ReportTests
{
    [Fact]
    public void The_report_links_saved_tables_which_state_their_source()
    {
        using var root = new TempFolder();
        Directory.CreateDirectory(root["notebooks"]);
        var table =
            new[] { new { fill = 1.23456, verdict = "worse" }, new { fill = 2.0, verdict = "matches" } }.ToTable();
        Exhibits.Save(table, "t", "One", "look-alikes", root["results/quick/first"]);
        Exhibits.Save(table, "t", "Two", "look-alikes", root["results/quick/second"]);

        string page = File.ReadAllText(Report.Write(root.Path, new Edition(Profile.Quick)).Path);
        Assert.DoesNotContain("worse: 1", page);
        Assert.Contains("href=\"second/t.csv\"", page);
        Assert.StartsWith(
            $"fill,verdict,profile,source\n1.23456,worse,{Profile.Current},look-alikes\n",
            File.ReadAllText(root["results/quick/first/t.csv"]));
        Assert.Contains(
            "already saved", RefusalOf(() => Exhibits.Save(table, "t", "", "", root["results/quick/first"])));
    }

    [Fact]
    public void A_saved_table_is_read_back_without_its_source()
    {
        using var results = new TempFolder();
        var table = new[] { new { group = "BR1", fill = 1.23456789 } }.ToTable();
        Exhibits.Save(table, "table-14", "One", "look-alikes", results["first"]);
        Assert.Equal(table.ToCsv(), Reproduced.Table("first/table-14", results.Path).ToCsv());
        Assert.Contains("mean 'first/table-14'?", RefusalOf(() => Reproduced.Table("table-14", results.Path)));
        Assert.Equal(10, Reproduced.Table("balanced-br/table-14", $"{CheckoutTests.Root}/results/standard").RowCount);
    }

    [Fact]
    public void A_page_lists_its_headings_and_folds_its_code_and_a_prediction_is_not_committed()
    {
        using var folder = new TempFolder();
        var notebook = NotebookFile.Read(folder.Write("lesson.ipynb", """
            { "cells": [
              { "cell_type": "markdown", "source": "# Title\n## How [big](x.md)?" },
              { "cell_type": "code", "source": "var m = 1;" },
              { "cell_type": "code", "source": "m", "metadata": { "tags": ["predict"] },
                "outputs": [{ "text": "the answer" }] }
            ] }
            """));
        string page = NotebookPage.Of(notebook, showsCode: false);
        Assert.Contains("<a href=\"#how-big\">How big?</a>", page);
        Assert.Equal(2, page.Split("<details class=\"code\">").Length);
        Assert.Matches("(?s)<details class=\"answer\">.*the answer.*</details>", page);

        CommittedNotebook.Write(notebook, folder.Path, folder["lesson.ipynb"]);
        Assert.DoesNotContain("the answer", File.ReadAllText(folder["lesson.ipynb"]));
    }

    [Theory]
    [InlineData("../up")]
    [InlineData("index")]
    [InlineData("")]
    public void A_name_that_is_no_plain_file_name_is_refused(string name) => Assert.Contains(
        "Cannot save", RefusalOf(() => Exhibits.Save(new[] { new { a = 1 } }.ToTable(), name, "", "", folder: null)));

    [Fact]
    public void An_installed_kernel_gets_loopback_and_the_launcher_once_and_keeps_its_settings()
    {
        using var jupyter = new TempFolder();
        foreach (string folder in (string[])["kernels/.net-csharp", "kernels/.net-fsharp"])
        {
            Directory.CreateDirectory(jupyter[folder]);
            jupyter.Write($"{folder}/kernel.json", """{ "argv": ["dotnet"], "display_name": "mine" }""");
        }

        KernelSpec.Install(jupyter.Path, jupyter.Path);
        Assert.All(KernelSpec.Install(jupyter.Path, jupyter.Path), path =>
        {
            var spec = JsonNode.Parse(File.ReadAllText(path))!;
            Assert.Equal(
                ["python", "{resource_dir}/launcher.py", "{connection_file}", "dotnet", "--http-local-only"],
                spec["argv"]!.AsArray().Select(word => (string?)word));
            Assert.Equal("mine", (string?)spec["display_name"]);
            Assert.Contains(StopButton.Variable, File.ReadAllText(path.Replace("kernel.json", "launcher.py")));
        });
    }
}
