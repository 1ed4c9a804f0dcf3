namespace PackLab.Search.Exact;

/// <summary>A first plan, for a search that is stopped early to return.</summary>
internal static class FirstFit
{
    /// <summary>Puts each box, the largest first, in the first bin that takes it. Null if containers run out.</summary>
    public static CandidateBin[]? Pack(Catalog catalog, SearchContext context)
    {
        var bins = new List<CandidateBin>();
        foreach (int box in catalog.Contents.TypesIn(catalog.Contents.Everything).Select(catalog.Contents.One))
        {
            int slot = context.ShouldStop ? -1 : bins.FindIndex(bin => Grown(bin, box) is not null);
            var home = slot >= 0 ? Grown(bins[slot], box) : Opened(box);
            if (home is null) return null;

            if (slot >= 0) bins[slot] = home;
            else bins.Add(home);
        }

        return [.. bins];

        CandidateBin? Opened(int box) => catalog.With(box).OrderBy(bin => bin.Cost).FirstOrDefault(bin =>
            bins.Count(other => other.Container == bin.Container) < catalog.AtHand[bin.Container] && HasLayout(bin));

        CandidateBin? Grown(CandidateBin bin, int box) => catalog.With(bin.Content + box)
            .FirstOrDefault(grown => grown.Container == bin.Container && HasLayout(grown));

        bool HasLayout(CandidateBin bin)
        {
            if (bin is { Layout: null, Setbacks: 0 }) catalog.Refine(bin, double.PositiveInfinity);
            return bin.Layout is not null;
        }
    }
}
