using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>
/// Makes a notebook's images, pages and committed form from its saved results. Whatever fails here, they stay.
/// </summary>
internal sealed class Publisher(string root, Edition edition, TextWriter errors)
{
    public bool Images { get; init; }

    public bool UpdateNotebooks { get; init; }

    /// <summary>Whether there is anything to publish. A clone has a notebook's pages, but not their source.</summary>
    public bool HasRun(string name) => File.Exists(Executed(name));

    /// <returns>Whether all went well.</returns>
    public bool Publish(string name)
    {
        string folder = Folder(name), path = Path.Combine(root, "notebooks", $"{name}.ipynb");
        bool drawn = !Images || Try($"The images of {name} were not all exported", () =>
            ChartImages.Export(ShownChart.In(NotebookFile.Read(Executed(name))), folder));
        bool paged = Try($"The pages of {name} were not written", () =>
            ResultPages.Write(WithTodaysProse() ?? NotebookFile.Read(Executed(name)), folder, edition));
        return drawn && paged
            && (!UpdateNotebooks || Try($"{name}.ipynb is left as it is", () => CommittedNotebook.Write(
            WithTodaysProse() ?? throw new InputException("Its code was edited after it ran. Run it again."),
            folder, path)));

        NotebookFile? WithTodaysProse() =>
            NotebookFile.Read(path) is var today && today.TakeOutputs(NotebookFile.Read(Executed(name))) ? today : null;
    }

    private string Folder(string name) => Path.Combine(Report.FolderOf(root, edition), name);

    private string Executed(string name) => Path.Combine(Folder(name), $"{name}.ipynb");

    // A browser fails in many ways, and none of them may stop the notebooks that are still to run.
    private bool Try(string failure, Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            errors.WriteLine($"{failure}. {error.Message}");
            return false;
        }
    }
}
