namespace PackLab.Studies;

/// <summary>
/// What one of the five papers claims, as listed in <c>data/claims</c>. The list fixes the rule by which each claim is
/// judged, so a notebook supplies only figures.
/// </summary>
/// <remarks>
/// <para>
/// Each list has the claims of the paper's abstract, results and conclusions in our words, and was compiled by a
/// language model. Its columns are <c>id</c>, <c>topic</c>, <c>claim</c>, <c>method</c>, <c>rule</c> and <c>note</c>.
/// The note is added to the reason, whatever the verdict. Input data and bounds are checks, and are not listed.
/// </para>
/// <para>
/// In a notebook, <c>Save</c> shows the verdicts and keeps the figures. The report judges each claim again from those
/// figures, by the list as it then is. A listed claim that no notebook measured is shown as untestable, and a test
/// fails if the committed results have one.
/// </para>
/// <para>
/// The report writes a row for each <see cref="Finding"/> to <c>claims.csv</c>, and one for each <see cref="Lead"/> to
/// <c>our-methods.csv</c>. The columns are named after their properties. The standard profile writes these files to
/// <c>results</c>, and the other profiles to their own folders.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// var claims = Claims.Of("air-cargo", onLookAlikes: true);
/// var fewer = claims.JudgeCase("mf2", "after", published: null, -4.6);
/// new[] { fewer, claims.Judge("ulds", published: 1010, 1043) }.Save();
/// new[] { new Lead("shoe-boxes", "Cartons", "auto", Ours: 118, Theirs: 131) }.Save();
/// </code>
/// </example>
public sealed class Claims
{
    private const string Prefix = "claims/";

    private readonly Dictionary<string, Claim> byId;
    private readonly bool onLookAlikes;

    internal Claims(IEnumerable<Claim> claims, bool onLookAlikes = false) =>
        (byId, this.onLookAlikes) = (claims.ToDictionary(claim => claim.Id), onLookAlikes);

    /// <summary>The claims of a paper.</summary>
    /// <param name="paper">Its name, such as <c>air-cargo</c>.</param>
    /// <param name="onLookAlikes">Whether look-alikes stand in for its instances. Then only trends are judged.</param>
    /// <exception cref="InputException">There is no such paper.</exception>
    public static Claims Of(string paper, bool onLookAlikes = false)
    {
        var assembly = typeof(Claims).Assembly;
        var papers = assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Select(name => name[Prefix.Length..]);
        using var text = new StreamReader(assembly.GetManifestResourceStream(Prefix + paper)
            ?? throw new InputException($"There is no paper '{paper}'. {Suggestion.For(paper, papers)}"));
        return new Claims(Claim.Read(paper, text), onLookAlikes);
    }

    /// <summary>Judges a claim.</summary>
    /// <param name="id">Its id in the list.</param>
    /// <param name="published">The paper's figure, or the limit that its words set. Null if it gives none.</param>
    /// <param name="ours">
    /// Our figure, or one for each independent seed or instance. NaN stands for a run that gave none.
    /// </param>
    /// <exception cref="InputException">The paper has no such claim.</exception>
    public Finding Judge(string id, double? published, params IEnumerable<double> ours) =>
        JudgeCase(id, "", published, ours);

    /// <summary>Judges one case of a claim, such as one row of a table.</summary>
    /// <param name="id">The claim's id in the list.</param>
    /// <param name="name">The name of the case.</param>
    /// <param name="published">As in <see cref="Judge"/>.</param>
    /// <param name="ours">As in <see cref="Judge"/>.</param>
    /// <exception cref="InputException">The paper has no such claim.</exception>
    public Finding JudgeCase(string id, string name, double? published, params IEnumerable<double> ours) =>
        byId.TryGetValue(id, out var claim)
            ? new Finding(claim, Evidence.Of(claim, name, published, [.. ours], onLookAlikes))
            : throw new InputException($"The paper has no claim '{id}'. {Suggestion.For(id, byId.Keys)}");
}
