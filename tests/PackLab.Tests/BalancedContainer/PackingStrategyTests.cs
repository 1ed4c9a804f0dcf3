using CsCheck;
using PackLab.Geometry;
using PackLab.Papers;
using PackLab.Papers.BalancedContainer;

namespace PackLab.Tests.BalancedContainer;

public sealed class PackingStrategyTests
{
    [Fact]
    public void It_packs_what_the_plain_version_packs() => Gen.Select(Orders.Any, Gen.Int, Gen.Bool).ForAll(
        (problem, seed, blocks) =>
        {
            var cargo = new BoxTable(problem);
            var strategy = new PackingStrategy(cargo, new Hga { BlockBuilding = blocks });
            foreach (var chromosome in (Chromosome[])[Scrambled(cargo, seed), Scrambled(cargo, ~seed)])
            {
                strategy.Decode(chromosome);
                Assert.Equal(new PlainPackingStrategy(cargo, blocks).Decode(chromosome), strategy.Blocks.ToArray());
            }
        },
        cases: 500);

    [Fact]
    public void It_calls_a_load_balanced_when_the_checker_does()
    {
        var verdicts = Enumerable.Range(1, 200).Select(seed =>
        {
            var problem = Instances.BischoffRatcliff(4, seed)
                .WithBoxes(box => box with { Weight = box.Length }).Limited(0.15);
            var cargo = new BoxTable(problem);
            var strategy = new PackingStrategy(cargo, new Hga());
            bool balanced = strategy.Decode(Scrambled(cargo, seed)).IsBalanced;
            Assert.Equal(
                balanced,
                Checker.Check(problem, cargo.ToPlan(strategy.Blocks)).All(one => one.Rule != Rule.MaxImbalance));
            return balanced;
        });

        Assert.InRange(verdicts.Count(balanced => balanced), 20, 180);
    }

    [Fact]
    public void A_block_grows_across_then_along_then_up_in_whole_rows_and_layers()
    {
        var cargo = new BoxTable(
            Orders.Filling(new Container("C", 4, 3, 5), new Box("cube", 1, 1, 1) { Quantity = 31 }));
        var strategy = new PackingStrategy(cargo, new Hga());

        strategy.Decode(Scrambled(cargo, 1));

        Assert.Equal(
            [new Cells(4, 3, 2), new Cells(2, 3, 1), new Cells(1, 1, 1)],
            strategy.Blocks.ToArray().Select(block => block.Count));
    }

    [Fact]
    public void Breeding_and_decoding_allocate_nothing()
    {
        var cargo = new BoxTable(
            Instances.BischoffRatcliff(10, 1).WithBoxes(box => box with { Weight = 1 }).Limited(1));
        var (strategy, breeder) =
            (new PackingStrategy(cargo, new Hga()), new Breeder(new Hga(), cargo, new Rng(1)));
        var (first, second, child) = (Scrambled(cargo, 1), Scrambled(cargo, 2), new Chromosome(cargo.Items));
        Generation();

        long before = GC.GetAllocatedBytesForCurrentThread();
        Generation();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        void Generation()
        {
            for (int offspring = 0; offspring < 20; offspring++)
            {
                breeder.Shuffled(second);
                breeder.Mate(first, second, child);
                strategy.Decode(child);
            }
        }
    }

    private static Chromosome Scrambled(BoxTable cargo, int seed)
    {
        var (random, chromosome) = (new Rng(seed), new Chromosome(cargo.Items));
        for (int gene = 0; gene < cargo.Items; gene++)
        {
            (chromosome.Items[gene], chromosome.Rotations[gene]) = (gene, (byte)random.Below(60));
        }

        random.Shuffle<int>(chromosome.Items);
        return chromosome;
    }
}
