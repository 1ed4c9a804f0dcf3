namespace PackLab.Studies;

/// <summary>Writes a result's <see cref="LoadingLists.LoadingList"/> for a spreadsheet, whole or not at all.</summary>
public static class LoadingListFile
{
    /// <summary>Writes CSV in UTF-8, with the byte-order mark by which Excel knows it.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void WriteCsv(Result result, string path) =>
        AtomicFile.Write(path, '\uFEFF' + result.LoadingList().ToCsv());

    /// <summary>Writes an Excel workbook, with a second sheet for the figures of each container.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void WriteXlsx(Result result, string path) => AtomicFile.WriteBytes(
        path, Workbook.Of(("Loading list", result.LoadingList()), ("Containers", LoadingLists.Containers(result))));
}
