namespace PackLab.Search.BlockBeam;

/// <summary>
/// How the block search spends its budget. A few narrow beams tell how long a beam takes, and one wide beam takes most
/// of the rest. Then it takes a region out of the best packing, again and again, and fills that with a narrow beam.
/// </summary>
internal sealed class BeamSchedule(
    BlockProblem problem, BlockCatalog catalog, BlockBeamSearch settings, SearchContext context, Rng rng)
{
    private const int WidestBeam = 2000;

    // Once a beam has left no try out, it ends after so many regions in a row without a gain.
    private const int Patience = 100;

    private const double Caution = 0.05;

    private readonly Beam beam = new(problem, catalog, settings, context);
    private readonly Packing start = new(problem, catalog);

    /// <summary>The share of the budget that is spent: of the work, if that is limited.</summary>
    private double Progress =>
        (double)beam.Rollouts / context.Budget.Work ?? context.Elapsed / context.Budget.Time ?? 0;

    public IEnumerable<Turn> Turns()
    {
        // Until the required boxes are all in, the others get ever less of the room.
        while (problem.Required is { } required && beam.ExpectedFill > required.All.Share)
        {
            foreach (var turn in beam.Search(start, width: 3)) yield return turn;
            if (beam.Best is { Owed: 0 }) break;
            beam.ExpectedFill -= Caution;
        }

        int width = 0;
        for (int next = 1; next > width && !beam.HasAll && (width == 0 || beam.WasNarrow);)
        {
            var began = (context.Elapsed, beam.Rollouts);
            foreach (var turn in beam.Search(start, width = next)) yield return turn;
            double took = (double)(beam.Rollouts - began.Rollouts) / context.Budget.Work
                ?? (context.Elapsed - began.Elapsed) / context.Budget.Time ?? 0;
            next = Math.Min(WidestBeam, Wider(width, (1 - settings.ForRegions - Progress) / took));
        }

        bool isExhausted = !beam.WasNarrow;
        var regions = new Regions(problem, catalog, settings, rng);
        for (int stale = 0; !beam.HasAll && beam.Best is { } best && !(isExhausted && stale >= Patience); stale++)
        {
            double before = beam.BestValue;
            regions.TakeOneOut(best, start);

            // Another score finds what the one that made the packing did not.
            beam.WasteWeight = rng.Unit();
            if (problem.Required is not null) beam.ExpectedFill = best.Owed > 0 ? 0 : rng.Between(0.7, 1);
            int narrow =
                (int)Math.Max(2, Math.Min(width, Math.Sqrt(width) * settings.RegionWidth * rng.Between(0.5, 1.5)));
            var last = new Turn(beam.Rollouts);
            foreach (var turn in beam.Search(start, narrow))
            {
                last = turn with { Plan = turn.Plan ?? last.Plan };
                if (context.ShouldStop || turn.Steps >= context.Budget.Work) break;
            }

            if (beam.BestValue > before) stale = 0;
            yield return last;
        }
    }

    /// <summary>
    /// The next width, with the time for so many beams like the last. It is no wider if that is too little.
    /// </summary>
    private int Wider(int width, double beams)
    {
        int grown = Math.Max(width + 1, (int)(width * settings.Growth)), widest = width;
        while (widest < WidestBeam && beam.TriesOfLevel(widest + 1) <= beams * beam.TriesOfLevel(width)) widest++;
        bool isProbing = Progress < settings.ForProbing && widest > grown * settings.Growth;
        return isProbing ? grown : widest;
    }
}
