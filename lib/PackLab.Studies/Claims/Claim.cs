namespace PackLab.Studies;

/// <summary>One thing that a paper claims: a row of its file in <c>data/claims</c>.</summary>
/// <param name="Paper">The name of that file.</param>
/// <param name="Id">What a notebook calls it.</param>
/// <param name="Topic">A few words, under which summaries gather it with others.</param>
/// <param name="Statement">The claim in our words, with its place in the paper.</param>
/// <param name="Method">The paper's method, as we run it.</param>
/// <param name="Rule">Decides the tolerance.</param>
/// <param name="Note">What a reader should know, whatever the verdict.</param>
internal sealed record Claim(
    string Paper, string Id, string Topic, string Statement, string Method, ClaimRule Rule, string Note)
{
    private static readonly string[] Header = ["id", "topic", "claim", "method", "rule", "note"];

    /// <summary>Whether its note says that it rests on a reading that was chosen for its fit.</summary>
    public bool IsFitted => Note.Contains("Fitted reading", StringComparison.Ordinal);

    /// <exception cref="InputException">A column is missing, a rule is unknown, or an id stands twice.</exception>
    public static Claim[] Read(string paper, TextReader text)
    {
        var table = CsvTable.Read(text);
        string[][] columns = [.. Header.Select(name => table.Cells(name).Select(Column.Exact).ToArray())];
        Claim[] claims =
        [
            .. Enumerable.Range(0, table.RowCount).Select(row => new Claim(
                paper, columns[0][row], columns[1][row], columns[2][row], columns[3][row],
                ClaimRule.Named(columns[4][row]), columns[5][row])),
        ];
        return claims.CountBy(claim => claim.Id).FirstOrDefault(same => same.Value > 1).Key is { } twice
            ? throw new InputException($"The id '{twice}' stands twice.")
            : claims;
    }
}
