namespace PackLab.Studies;

/// <summary>Writes a result's <see cref="LoadingLists.LoadingList"/> for a spreadsheet, whole or not at all.</summary>
public static class LoadingListFile
{
    /// <summary>Writes CSV in UTF-8, with the byte-order mark by which Excel knows it.</summary>
    /// <remarks>It has commas between the cells and decimal points, whatever the machine's culture.</remarks>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void WriteCsv(Result result, string path) =>
        AtomicFile.Write(path, '\uFEFF' + result.LoadingList().ToCsv());

    /// <summary>Writes an Excel workbook, with a second sheet for the figures of each container.</summary>
    /// <remarks>
    /// The second sheet gives each container's size, number of boxes, weight, fill and center of gravity. A cell is a
    /// number or text, and never a formula. Text is cut at Excel's limit of 32,767 characters, and control characters
    /// other than tabs and line ends become blanks.
    /// </remarks>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void WriteXlsx(Result result, string path) => AtomicFile.WriteBytes(
        path, Workbook.Of(("Loading list", result.LoadingList()), ("Containers", LoadingLists.Containers(result))));
}
