namespace PackLab.Papers.BalancedContainer;

/// <summary>
/// Makes and decodes chromosomes on all threads, and discards the unbalanced ones. Each place in a population has its
/// own random stream, so the result does not depend on which thread takes it.
/// </summary>
internal sealed class Nursery(Hga settings, BoxTable cargo, SearchContext context)
{
    private readonly Worker?[] workers = new Worker?[Math.Min(context.Budget.Threads, settings.Population)];
    private long streamsUsed;

    /// <summary>Overwrites a chromosome with a new one for a place in the population.</summary>
    public delegate void Recipe(Breeder breeder, int slot, Chromosome child);

    public long Decoded { get; private set; }

    /// <summary>
    /// Fills the first places with balanced chromosomes. One stays unbalanced if its attempts or the time run out.
    /// </summary>
    public (long Tried, int Kept) Fill(Chromosome[] places, int count, int attempts, Recipe recipe)
    {
        long firstStream = streamsUsed, tried = 0;
        int taken = 0, kept = 0;
        Parallel.For(0, workers.Length, thread =>
        {
            // Made on its own thread, so that two workers' hot fields do not share a cache line.
            var worker = workers[thread] ??= new Worker(settings, cargo, context);
            (long Tried, int Kept) own = default;
            for (int slot; (slot = Interlocked.Increment(ref taken) - 1) < count;)
            {
                own.Tried += worker.Fill(places[slot], slot, firstStream + slot, attempts, recipe);
                if (places[slot].Outcome.IsBalanced) own.Kept++;
            }

            Interlocked.Add(ref tried, own.Tried);
            Interlocked.Add(ref kept, own.Kept);
        });

        (streamsUsed, Decoded) = (streamsUsed + count, Decoded + tried);
        return (tried, kept);
    }

    public Plan PlanOf(Chromosome chromosome)
    {
        var strategy = new PackingStrategy(cargo, settings);
        strategy.Decode(chromosome, stopAfter: chromosome.Outcome.Items);
        return cargo.ToPlan(strategy.Blocks);
    }

    private sealed class Worker
    {
        private readonly Rng random = new(0);
        private readonly Breeder breeder;
        private readonly PackingStrategy strategy;
        private readonly SearchContext context;

        public Worker(Hga settings, BoxTable cargo, SearchContext context)
        {
            this.context = context;
            breeder = new Breeder(settings, cargo, random);
            strategy = new PackingStrategy(cargo, settings, () => context.ShouldStop);
        }

        public int Fill(Chromosome child, int slot, long stream, int attempts, Recipe recipe)
        {
            random.Restart(context.Budget.Seed, stream);
            child.Outcome = default;
            int tried = 0;

            // A run's very first chromosome is made even if time is up, so that there is something to return.
            while (!child.Outcome.IsBalanced && tried < attempts && (stream + tried == 0 || !context.ShouldStop))
            {
                recipe(breeder, slot, child);
                child.Outcome = strategy.Decode(child);
                tried++;
            }

            return tried;
        }
    }
}
