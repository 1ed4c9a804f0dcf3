using PackLab.Papers;
using PackLab.Papers.BalancedContainer;

namespace PackLab.Tests.BalancedContainer;

public sealed class BreederTests
{
    private static readonly BoxTable Boxes = new(Instances.BischoffRatcliff(3, 1));

    [Fact]
    public void Crossover_copies_the_middle_and_mends_the_rest_with_the_smallest_missing_items()
    {
        var cargo = new BoxTable(Orders.Filling(new Container("C", 9, 9, 9), new Box("box", 1, 2, 3) { Quantity = 6 }));
        var child = new Chromosome(6);

        new Breeder(new Hga(), cargo, new Rng(1))
            .Cross(Of([0, 1, 2, 3, 4, 5], firstRotation: 10),
                Of([3, 5, 1, 0, 4, 2], firstRotation: 20), from: 2, to: 3, child);

        // The second parent gives 3, 5, 4, 2, from place 4 on; 3 and 2 are taken, and become 0 and 1.
        Assert.Equal([4, 1, 2, 3, 0, 5], child.Items);
        Assert.Equal([24, 25, 12, 13, 20, 21], child.Rotations);
    }

    [Fact]
    public void Every_offspring_holds_each_item_once()
    {
        var breeder = new Breeder(new Hga { SwapMutation = 1 }, Boxes, new Rng(1));
        var (first, second, child) = (Shuffled(breeder), Shuffled(breeder), Shuffled(breeder));
        for (int round = 0; round < 500; round++)
        {
            breeder.Mate(first, second, child);
            Assert.Equal(Enumerable.Range(0, Boxes.Items), child.Items.Order());
            (first, second, child) = (second, child, first);
        }
    }

    [Theory]
    [InlineData(0, 0, 0, 0)]
    [InlineData(1, 0, 2, 0)]
    [InlineData(0, 0.25, 0, 0.25)]
    public void Each_mutation_works_at_its_own_rate(double swap, double rotation, int itemsMoved, double shareTurned)
    {
        var settings = new Hga { Crossover = 0, SwapMutation = swap, RotationMutation = rotation };
        var breeder = new Breeder(settings, Boxes, new Rng(1));
        var (parent, child, turned) = (Shuffled(breeder), Shuffled(breeder), 0);
        for (int round = 0; round < 200; round++)
        {
            breeder.Mate(parent, parent, child);
            Assert.Equal(itemsMoved, parent.Items.Zip(child.Items).Count(pair => pair.First != pair.Second));
            turned += Genes(child).Except(Genes(parent)).Count();
        }

        Assert.Equal(shareTurned, turned / (200.0 * Boxes.Items), tolerance: 0.02);
    }

    [Fact]
    public void A_new_chromosome_keeps_each_type_together_in_one_rotation()
    {
        var genes = Genes(Shuffled(new Breeder(new Hga(), Boxes, new Rng(5))))
            .Select(gene => (Boxes.TypeOfItem[gene.Item], gene.Rotation)).ToList();

        Assert.Equal(Boxes.Types.Length - 1, genes.Zip(genes.Skip(1)).Count(pair => pair.First != pair.Second));
    }

    [Fact]
    public void The_wheel_picks_in_proportion_to_fitness()
    {
        var breeder = new Breeder(new Hga(), Boxes, new Rng(1));
        double[] runningTotals = [1, 1, 4];

        var picks = Enumerable.Range(0, 4000).Select(_ => breeder.Spin(runningTotals))
            .CountBy(place => place).ToDictionary();

        Assert.Equal([0, 2], picks.Keys.Order());
        Assert.InRange(picks[0], 900, 1100);
    }

    private static IEnumerable<(int Item, byte Rotation)> Genes(Chromosome chromosome) =>
        chromosome.Items.Zip(chromosome.Rotations);

    private static Chromosome Shuffled(Breeder breeder)
    {
        var chromosome = new Chromosome(Boxes.Items);
        breeder.Shuffled(chromosome);
        return chromosome;
    }

    private static Chromosome Of(int[] items, int firstRotation)
    {
        var chromosome = new Chromosome(items.Length);
        foreach (var (gene, item) in items.Index())
        {
            (chromosome.Items[gene], chromosome.Rotations[gene]) = (item, (byte)(firstRotation + gene));
        }

        return chromosome;
    }
}
