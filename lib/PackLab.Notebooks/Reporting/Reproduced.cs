using Deedle;
using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>
/// The tables that the notebooks saved under <c>results/</c>, so that they can be used without a new run.
/// </summary>
public static class Reproduced
{
    /// <summary>A saved table with every digit, and without its columns <c>profile</c> and <c>source</c>.</summary>
    /// <param name="name">The notebook and the table, as in <c>balanced-br/table-14</c>.</param>
    /// <param name="results">
    /// A profile's folder of results. Default: the committed <c>results/standard</c> of the checkout that holds the
    /// working folder.
    /// </param>
    /// <exception cref="InputException">There is no such folder or table.</exception>
    public static Frame<int, string> Table(string name, string? results = null)
    {
        results ??= Committed();
        if (!Directory.Exists(results)) throw new InputException($"{results}: there is no such folder.");

        string[] names =
        [
            .. from notebook in new SavedResults(results, []).Entries
               from exhibit in notebook.Entry.Exhibits
               where exhibit.IsTable
               select $"{notebook.Name}/{exhibit.Name}",
        ];
        if (!names.Contains(name))
        {
            string[] namesakes = [.. names.Where(one => one.Split('/')[1] == name.Split('/')[^1])];
            string hint = namesakes is []
                ? Suggestion.For(name, names)
                : $"Did you mean '{string.Join("' or '", namesakes)}'?";
            throw new InputException($"{results} has no table '{name}'. {hint}");
        }

        var table = TextFile.Read(Path.Combine(results, $"{name}.csv"), text => CsvTable.Read(new StringReader(text)));
        return table.Keep(table.ColumnKeys.Except(["profile", "source"]));
    }

    private static string Committed()
    {
        for (var folder = new DirectoryInfo(Environment.CurrentDirectory); folder is not null; folder = folder.Parent)
        {
            string results = Report.FolderOf(folder.FullName, new Edition(Profile.Standard));
            if (Directory.Exists(results)) return results;
        }

        throw new InputException(
            "The working folder is in no checkout of PackLab. Name a checkout's results/standard after the table.");
    }
}
