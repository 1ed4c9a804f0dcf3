namespace PackLab.Papers.BalancedContainer;

/// <summary>One run of the genetic algorithm: the flowchart of Figure 20.</summary>
internal sealed class Evolution(Hga settings, Cargo cargo, SearchContext context)
{
    private readonly Nursery nursery = new(settings, cargo, context);
    private readonly double[] wheel = new double[settings.Population];
    private readonly Chromosome best = new(cargo.Items);
    private Chromosome[] population = NewPopulation(settings, cargo), next = NewPopulation(settings, cargo);
    private long offspring, discarded;

    public Plan Run()
    {
        bool found = cargo.Items > 0 && Initialise();
        if (found) Evolve();
        else if (cargo.Items > 0) context.Explain($"None of {nursery.Decoded} chromosomes met the moment limits.");

        context.Record("decoded", nursery.Decoded);
        context.Record("discarded", offspring == 0 ? 0 : 100.0 * discarded / offspring);
        return found ? nursery.PlanOf(best) : Plan.Empty;
    }

    private static Chromosome[] NewPopulation(Hga settings, Cargo cargo) =>
        [.. Enumerable.Range(0, settings.Population).Select(_ => new Chromosome(cargo.Items))];

    /// <summary>Figure 18. Given a time limit, it keeps drawing until it has a balanced chromosome.</summary>
    private bool Initialise()
    {
        do nursery.Fill(population, population.Length, Fresh);
        while (!Array.Exists(population, IsBalanced) && context.Budget.Time is not null && !context.ShouldStop);

        Chromosome[] balanced = Array.FindAll(population, IsBalanced);
        if (balanced.Length == 0) return false;

        for (int slot = 0; slot < population.Length; slot++)
        {
            if (!IsBalanced(population[slot])) population[slot].CopyFrom(balanced[slot % balanced.Length]);
        }

        return true;
    }

    private void Evolve()
    {
        long generations = Math.Min(
            settings.Generations ?? (cargo.Boxes >= 100 ? 100 : 1000), context.Budget.Work ?? long.MaxValue);
        for (int generation = 0; ; generation++)
        {
            KeepBest();

            // Equation (22).
            double diversity = best.Outcome.Value > 0 ? 1 - population.Average(one => one.Outcome.Value) / best.Outcome.Value : 0;
            context.Report(
                generation,
                best.Outcome.Value,
                ("fill", 100 * best.Outcome.Volume / cargo.Container.Volume),
                ("meanFill", 100 * population.Average(one => one.Outcome.Volume) / cargo.Container.Volume),
                ("diversity", diversity));
            if (generation == generations || best.Outcome.Items == cargo.Items || context.ShouldStop) return;

            if (diversity < settings.Reinitialisation) Reinitialise();
            Breed();
        }
    }

    /// <summary>Section 4.2.3. A tie goes to the newcomer, which lets the search drift along a plateau.</summary>
    private void KeepBest()
    {
        var fittest = population[0];
        foreach (var chromosome in population)
        {
            if (chromosome.Outcome.Value > fittest.Outcome.Value) fittest = chromosome;
        }

        if (fittest.Outcome.Value >= best.Outcome.Value) best.CopyFrom(fittest);
    }

    /// <summary>Section 4.2.2: the top of the list is drawn anew.</summary>
    private void Reinitialise()
    {
        int count = (int)Math.Round(settings.Reinitialisation * population.Length);
        nursery.Fill(next, count, Fresh);
        for (int slot = 0; slot < count; slot++)
        {
            if (IsBalanced(next[slot])) (population[slot], next[slot]) = (next[slot], population[slot]);
        }

        KeepBest();
    }

    /// <summary>Section 4.2.4. The last place goes to the best chromosome, as does any that stays empty.</summary>
    private void Breed()
    {
        double total = 0;
        for (int slot = 0; slot < wheel.Length; slot++) wheel[slot] = total += population[slot].Outcome.Value;

        var (tried, kept) = nursery.Fill(next, next.Length - 1, Offspring);
        (offspring, discarded) = (offspring + tried, discarded + tried - kept);
        for (int slot = 0; slot < next.Length; slot++)
        {
            if (slot == next.Length - 1 || !IsBalanced(next[slot])) next[slot].CopyFrom(best);
        }

        (population, next) = (next, population);
    }

    private static void Fresh(Breeder breeder, int slot, Chromosome child) => breeder.Initialise(child, slot);

    /// <summary>One parent comes from the wheel of equation (21), and the other is the elite. They take turns to be first.</summary>
    private void Offspring(Breeder breeder, int slot, Chromosome child)
    {
        var chosen = population[breeder.Spin(wheel)];
        var (first, second) = slot % 2 == 0 ? (chosen, best) : (best, chosen);
        breeder.Mate(first, second, child);
    }

    private static bool IsBalanced(Chromosome chromosome) => chromosome.Outcome.IsBalanced;
}
