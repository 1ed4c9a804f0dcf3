using System.Globalization;

namespace PackLab.Tests.Formats;

public class AirCargoTests
{
    private const string Rows = "1200;800;1000;797;0;0;1;0;0\n760;480;480;5;1;1;1;1;0\n";

    [Fact]
    public void UldsEqualTheAuthorsFile()
    {
        string[] lines = File.ReadAllLines(OutsideData.File("air-cargo/uld.csv"));
        Assert.Equal(Instances.Ulds.Count, lines.Length);
        foreach (var (line, id) in lines.Zip(["LD1", "LD11", "PG", "PA", "LD6", "PM"]))
        {
            double[] row = [.. line.Split(';').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
            var uld = Instances.Ulds.Single(one => one.Id == id);
            var (x, y, z) = uld.CenterOfGravity!;
            Assert.Equal((row[0], row[1], row[2], row[3]), (uld.Length, uld.Width, uld.Height, uld.MaxWeight!.Value));
            Assert.Equal((row[5], row[6], row[7]), (Reach(x!.Value), Reach(y!.Value), z!.Value.High));
            Assert.Equal(row[20] / 1e9, uld.Cost, 1e-9);

            Corner[] corners = [Corner.BottomLeft, Corner.BottomRight, Corner.TopRight, Corner.TopLeft];
            var cuts = corners.Zip(row[8..20].Chunk(3), (corner, wall) => new Cut(corner, wall[0], Math.Abs(wall[1])));
            Assert.Equal(cuts.Where(cut => cut.Length > 0), uld.Cuts);
        }

        static double Reach(Interval interval) => (interval.High - interval.Low) / 2;
    }

    [Fact]
    public void AZoneLiesAroundTheMiddleOfTheFloor() =>
        Assert.Equal(new Zone(new(1399, 1713), new(615, 919), new(0, 864)), Instances.Ulds[0].CenterOfGravity);

    [Theory]
    [InlineData(";")]
    [InlineData(",")]
    [InlineData("\t")]
    public void ReadsEachRowAsABox(string separator)
    {
        var problem = AirCargoFile.Parse(Rows.Replace(";", separator));
        Assert.Equal(
            [
                new Box("0", 1200, 800, 1000) { Weight = 797, Vertical = Sides.Height },
                new Box("1", 760, 480, 480) { Weight = 5, Fragile = true },
            ],
            problem.Boxes);
        Assert.Equal(Instances.Ulds, problem.Containers);
        Assert.Equal(new Support { Corners = 4, WallGap = 1 }, problem.Rules.Support);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData(Rows + "1;2;3;4;1;1;1;0", "line 3: expected")]
    [InlineData("1.200;2;3;4;1;1;1;0;0", "length must be a whole number")]
    [InlineData("1;0;3;4;1;1;1;0;0", "width is 0")]
    [InlineData("1;2;3;4;0;0;0;0;0", "no side may point up")]
    [InlineData("1;2;3;4;1;1;1;2;0", "'fragile' must be 0 or 1")]
    public void ARefusalNamesItsCause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => AirCargoFile.Parse(text)).Message);

    [Theory]
    [InlineData(Rows, true)]
    [InlineData("My boxes\n" + Rows, true)]
    [InlineData("1\n1 2502505\n587 233 220\n1\n1 108 0 76 0 30 1 40", false)]
    [InlineData("{ \"a\": [1, 2, 3, 4, 5, 6, 7, 8, 9] }", false)]
    public void AFileIsKnownByItsContent(string text, bool known) => Assert.Equal(known, AirCargoFile.Recognises(text));

    [Fact]
    public void TheStockMeetsTable2()
    {
        Assert.Equal((562, 199), (AirCargoStock.Boxes.Count, AirCargoStock.Boxes.Distinct().Count()));
        Meets(box => box.Length, 130, 5250, 927.65, 625.91);
        Meets(box => box.Width, 100, 1720, 620.18, 309.72);
        Meets(box => box.Height, 40, 1900, 618.89, 407.78);
        Meets(box => box.Weight, 1, 1983, 106.55, 177.02);
        Meets(box => box.Volume / 1e6, 2.2, 5832.96, 571.57, 682.75);
        Meets(Density, 0.01, 5.62, 0.24, 0.31);

        static void Meets(Func<Box, double> of, double least, double most, double mean, double deviation)
        {
            double[] values = [.. AirCargoStock.Boxes.Select(of)];
            double average = values.Average();
            Assert.All(values, value => Assert.InRange(value, least, most));
            Assert.Equal(mean, average, 0.02 * mean);
            Assert.Equal(deviation, Math.Sqrt(values.Average(one => Math.Pow(one - average, 2))), 0.02 * deviation);
        }
    }

    [Fact]
    public void WeightDecidesOrientationAndDensityFragility()
    {
        Assert.Contains(AirCargoStock.Boxes, box => box.Fragile);
        Assert.All(AirCargoStock.Boxes, box => Assert.Equal(
            (box.Weight > 50 ? Sides.Height : Sides.All, Density(box) < 0.05), (box.Vertical, box.Fragile)));
    }

    [Fact]
    public void EveryBoxHasAValidPlanOfItsOwn() => Assert.All(AirCargoStock.Boxes.Distinct(), box => Assert.Contains(
        from uld in Instances.Ulds
        from size in box.Orientations()
        let corner = new Point((uld.Length - size.Length) / 2, (uld.Width - size.Width) / 2, 0)
        select new Plan([new Load(uld.Id, uld.Size, [new Placement("0", corner, size)])]),
        plan => Checker.Check(Instances.InUlds("", [box]), plan).Count == 0));

    [Fact]
    public void WithoutDataTheSetsAreLookAlikes()
    {
        var (final, training) =
            (Instances.AirCargoSet(data: DataFolder.None), Instances.AirCargoTraining(data: DataFolder.None));
        Assert.Equal((300, true, "look-alikes, 30 of each size"), (final.Count, final.IsLookAlike, final.Source));
        Assert.Equal(Instances.Named("air/100/30"), final[^1]);
        Assert.Equal((150, "training/30/30", 30), (training.Count, training[^1].Name, training[^1].BoxCount));
        Assert.Equal(450, final.Concat(training).Select(problem => problem.Boxes).Distinct().Count());
    }

    [Fact]
    public void WithDataTheSetsHoldThePapersBoxes()
    {
        OutsideData.File("air-cargo/n10sample0.csv");
        var final = Instances.AirCargoSet();
        Assert.Equal((300, false, "paquay/10/0"), (final.Count, final.IsLookAlike, final[0].Name));
        Assert.All(final, problem => Assert.StartsWith($"paquay/{problem.BoxCount}/", problem.Name));
        Assert.Subset(Types(final), Types(Instances.AirCargoTraining()));

        static HashSet<Box> Types(InstanceSet set) =>
            [.. set.SelectMany(problem => problem.Boxes).Select(box => box with { Id = "" })];
    }

    [Fact]
    public void BadRequestsAreRefused()
    {
        Assert.Throws<InputException>(() => Instances.Named("air/0/1"));
        Assert.Throws<InputException>(() => Instances.AirCargoSet(31, DataFolder.None));
        Assert.Throws<InputException>(() => Instances.AirCargoSet(data: new DataFolder("no such folder")));
    }

    private static double Density(Box box) => box.Weight / (box.Volume / 1e6);
}
