namespace PackLab.Papers.BalancedContainer;

/// <summary>The genetic operators. Each thread has its own breeder, which allocates nothing as it works.</summary>
internal sealed class Breeder(Hga settings, BoxTable cargo, Rng random)
{
    // Every number of rotations that a box can have (1 to 6) divides this.
    private const int RotationValues = 60;

    private static readonly Func<Box, double>[] SortKeys =
        [box => box.Volume, box => box.Length, box => box.Width, box => box.Height];

    private readonly int[][] sortedTypes =
        [.. SortKeys.Select(key => cargo.Types.Index().OrderByDescending(type => key(type.Item))
            .Select(type => type.Index).ToArray())];

    private readonly int[] shuffledTypes = new int[cargo.Types.Length];
    private readonly bool[] used = new bool[cargo.Items];

    public static int SortOrders => SortKeys.Length;

    /// <summary>Section 4.2.1: types by descending volume, length, width or height.</summary>
    public void Sorted(int order, Chromosome child) => Arrange(sortedTypes[order], child);

    /// <summary>Section 4.2.1: types in a random order. In the variant, their copies are too.</summary>
    public void Shuffled(Chromosome child)
    {
        sortedTypes[0].CopyTo(shuffledTypes, 0);
        random.Shuffle<int>(shuffledTypes);
        Arrange(shuffledTypes, child);
        for (int gene = settings.ScatterCopies ? used.Length - 1 : 0; gene > 0; gene--)
        {
            Swap(child, gene, random.Below(gene + 1));
        }
    }

    /// <summary>One of so many, all as likely.</summary>
    public int Pick(int count) => random.Below(count);

    /// <summary>A place on the roulette wheel, given the running totals of the population's values.</summary>
    public int Spin(double[] wheel)
    {
        int index = Array.BinarySearch(wheel, random.Unit() * wheel[^1]);
        return index < 0 ? ~index : index;
    }

    /// <summary>
    /// Figure 19: an offspring of two parents or, without crossover, a copy of the first; then mutated.
    /// </summary>
    public void Mate(Chromosome first, Chromosome second, Chromosome child)
    {
        if (random.Chance(settings.Crossover))
        {
            var (from, to) = TwoSites();
            Cross(first, second, from, to, child);
        }
        else
        {
            child.CopyFrom(first);
        }

        Mutate(child);
    }

    /// <summary>
    /// Figure 19, c to e: the first parent's genes from one cut to the other, and the second's other genes after them.
    /// </summary>
    public void Cross(Chromosome first, Chromosome second, int from, int to, Chromosome child)
    {
        Array.Clear(used);
        for (int gene = from; gene <= to; gene++)
        {
            (child.Items[gene], child.Rotations[gene]) = (first.Items[gene], first.Rotations[gene]);
            used[first.Items[gene]] = true;
        }

        int length = used.Length, slot = to, smallestUnused = 0;
        for (int gene = 0; gene < length; gene++)
        {
            if (gene >= from && gene <= to) continue;

            // A repeated item gives way to the smallest missing one, and leaves it its rotation.
            int item = second.Items[gene];
            if (used[item])
            {
                while (used[smallestUnused]) smallestUnused++;
                item = smallestUnused;
            }

            used[item] = true;
            slot = slot + 1 == length ? 0 : slot + 1;
            (child.Items[slot], child.Rotations[slot]) = (item, second.Rotations[gene]);
        }
    }

    /// <summary>The items of a type stand together, and share a random rotation.</summary>
    private void Arrange(int[] types, Chromosome child)
    {
        int gene = 0;
        foreach (int type in types)
        {
            byte rotation = RandomRotation();
            for (int copy = 0; copy < cargo.Types[type].Quantity; copy++, gene++)
            {
                (child.Items[gene], child.Rotations[gene]) = (cargo.FirstItem[type] + copy, rotation);
            }
        }
    }

    /// <summary>Figure 19, f and g: perhaps swap two genes, then perhaps turn each.</summary>
    private void Mutate(Chromosome child)
    {
        if (random.Chance(settings.SwapMutation))
        {
            var (i, j) = TwoSites();
            Swap(child, i, j);
        }

        var rotations = child.Rotations;
        for (int gene = 0; gene < rotations.Length; gene++)
        {
            if (random.Chance(settings.RotationMutation)) rotations[gene] = RandomRotation();
        }
    }

    private static void Swap(Chromosome child, int i, int j)
    {
        var (items, rotations) = (child.Items, child.Rotations);
        (items[i], items[j], rotations[i], rotations[j]) = (items[j], items[i], rotations[j], rotations[i]);
    }

    /// <summary>Two places i &lt; j in a chromosome, or the only place twice.</summary>
    private (int First, int Second) TwoSites()
    {
        int length = used.Length, i = random.Below(length), j = (i + 1 + random.Below(length - 1)) % length;
        return (Math.Min(i, j), Math.Max(i, j));
    }

    private byte RandomRotation() => settings.RotationGenes ? (byte)random.Below(RotationValues) : (byte)0;
}
