namespace PackLab.Papers.BalancedContainer;

/// <summary>One run of the genetic algorithm: the flowchart of Figure 20.</summary>
internal sealed class Evolution(Hga settings, BoxTable cargo, SearchContext context)
{
    private readonly Nursery nursery = new(settings, cargo, context);
    private readonly double[] wheel = new double[settings.Population];
    private readonly (double Value, int Youth)[] ranks = new (double, int)[settings.Population];
    private readonly int elite = Math.Clamp(Share(settings, settings.Elite), 1, settings.Population - 1);

    // Ranked from the worst to the best, so the elite is at the end.
    private readonly Chromosome[] population = NewPopulation(settings, cargo);
    private readonly Chromosome[] next = NewPopulation(settings, cargo);
    private long offspring, discarded;

    private Chromosome Best => population[^1];

    private int Commoners => population.Length - elite;

    public Plan Run()
    {
        bool found = cargo.Items > 0 && Initialise();
        if (found) Evolve();
        else if (cargo.Items > 0) context.Explain($"None of {nursery.Decoded} chromosomes met the moment limits.");

        context.Record("decoded", nursery.Decoded);
        context.Record("discarded", offspring == 0 ? 0 : 100.0 * discarded / offspring);
        return found ? nursery.PlanOf(Best) : Plan.Empty;
    }

    /// <summary>Figure 18. Given a time limit, it keeps drawing until it has a balanced chromosome.</summary>
    private bool Initialise()
    {
        do nursery.Fill(population, population.Length, settings.Attempts, SortedOrShuffled);
        while (!Array.Exists(population, IsBalanced) && context.Budget.Time is not null && !context.ShouldStop);

        var balanced = Array.FindAll(population, IsBalanced);
        if (balanced.Length == 0) return false;

        foreach (var (slot, chromosome) in population.Index())
        {
            if (!IsBalanced(chromosome)) chromosome.CopyFrom(balanced[slot % balanced.Length]);
        }

        return true;

        static void SortedOrShuffled(Breeder breeder, int slot, Chromosome child)
        {
            if (slot < Breeder.SortOrders) breeder.Sorted(slot, child);
            else breeder.Shuffled(child);
        }
    }

    private void Evolve()
    {
        long generations = Math.Min(
            settings.Generations ?? (cargo.Boxes >= 100 ? 100 : 1000), context.Budget.Work ?? long.MaxValue);
        for (long generation = 0; ; generation++)
        {
            Rank();
            double diversity = Diversity();
            context.Report(
                generation,
                Best.Outcome.Value,
                ("fill", 100 * Best.Outcome.Volume / cargo.Container.Volume),
                ("meanFill", 100 * population.Average(one => one.Outcome.Volume) / cargo.Container.Volume),
                ("diversity", diversity));
            if (generation == generations || Best.Outcome.Items == cargo.Items || context.ShouldStop) return;

            if (diversity < settings.Reinitialisation) Reinitialise();
            Breed();
        }
    }

    /// <summary>A tie goes to the newcomer, which lets the search drift along a plateau.</summary>
    private void Rank()
    {
        for (int slot = 0; slot < ranks.Length; slot++) ranks[slot] = (population[slot].Outcome.Value, -slot);
        Array.Sort(ranks, population);
    }

    /// <summary>Equation (22).</summary>
    private double Diversity() =>
        Best.Outcome.Value > 0 ? 1 - population.Average(one => one.Outcome.Value) / Best.Outcome.Value : 0;

    /// <summary>Section 4.2.2: the top of the list is drawn anew.</summary>
    private void Reinitialise()
    {
        int count = Math.Min(Share(settings, settings.Reinitialisation), Commoners);
        int attempts = settings.Redraws ?? settings.Attempts;
        nursery.Fill(next, count, attempts, (breeder, _, child) => breeder.Shuffled(child));
        AdmitBalanced(count);
        Rank();
    }

    /// <summary>Section 4.2.4: offspring take the place of all but the elite.</summary>
    private void Breed()
    {
        double total = 0;
        for (int slot = 0; slot < wheel.Length; slot++) wheel[slot] = total += population[slot].Outcome.Value;

        var (tried, kept) = nursery.Fill(next, Commoners, settings.Attempts, Offspring);
        (offspring, discarded) = (offspring + tried, discarded + tried - kept);
        AdmitBalanced(Commoners);
    }

    /// <summary>
    /// One parent is from the wheel of equation (21), the other from the elite. They take turns to lead.
    /// </summary>
    private void Offspring(Breeder breeder, int slot, Chromosome child)
    {
        var (chosen, noble) = (population[breeder.Spin(wheel)], population[Commoners + breeder.Pick(elite)]);
        if (slot % 2 == 0) breeder.Mate(chosen, noble, child);
        else breeder.Mate(noble, chosen, child);
    }

    /// <summary>A place for which no balanced chromosome was found keeps the one it has.</summary>
    private void AdmitBalanced(int count)
    {
        for (int slot = 0; slot < count; slot++)
        {
            if (IsBalanced(next[slot])) (population[slot], next[slot]) = (next[slot], population[slot]);
        }
    }

    private static bool IsBalanced(Chromosome chromosome) => chromosome.Outcome.IsBalanced;

    private static int Share(Hga settings, double share) => (int)Math.Round(share * settings.Population);

    private static Chromosome[] NewPopulation(Hga settings, BoxTable cargo) =>
        [.. Enumerable.Range(0, settings.Population).Select(_ => new Chromosome(cargo.Items))];
}
