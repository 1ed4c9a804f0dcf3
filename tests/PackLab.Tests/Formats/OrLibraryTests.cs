using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public class OrLibraryTests
{
    private const string Two = " 2\r\n 1 77\r\n 9 8 7\r\n 1\r\n 1 4 0 3 1 2 1 6\r\n\r\n 2\n5\t5\t5\n1\n1 1 1 2 0 3 0 4";

    public static TheoryData<int> Classes => [.. Enumerable.Range(0, 16)];

    [Fact]
    public void Instances_are_read_with_or_without_a_seed()
    {
        using var folder = new TempFolder();
        var problems = OrLibraryFile.Read(folder.Write("set.txt", Two));
        Assert.Equal(["set/1", "set/2"], problems.Select(problem => problem.Name));
        Assert.Equal(new Size(9, 8, 7), problems[0].Containers[0].Size);
        Assert.Equal(
            [new Box("1", 4, 3, 2) { Vertical = Sides.Width | Sides.Height, Quantity = 6 }], problems[0].Boxes);
        Assert.Equal([new Box("1", 1, 2, 3) { Vertical = Sides.Length, Quantity = 4 }], problems[1].Boxes);
        Assert.Equal([Objective.Load], problems[1].Objectives);
        Assert.Equal([Objective.Cost], OrLibraryFile.Parse(Two, Objective.Cost)[1].Objectives);
    }

    [Theory]
    [InlineData(" 2\r\n", "3\n", "line 10: the file ends before an instance's number")]
    [InlineData(" 2\r\n", "1\n", "line 7: the first line announces 1 instance, but more follows")]
    [InlineData("9 8 7", "9 8", "line 3: expected the container's length, width and height, but found 2 values")]
    [InlineData("9 8 7", "9 8,5 7", "line 3: expected the container's length, width and height, but '8,5'")]
    [InlineData("9 8 7", "9 0 7", "instance 1, from line 2: container 'container': width must be")]
    [InlineData("4 0 3", "4 2 3", "line 5: the flag after the length must be 0 or 1")]
    [InlineData("2 1 6", "2 1", "line 5: expected a box type")]
    [InlineData("2 1 6", "2 1 6.5", "line 5: the quantity must be a whole number")]
    public void A_mistake_is_refused_by_its_line(string piece, string replacement, string message) =>
        Assert.StartsWith(message, RefusalOf(() => OrLibraryFile.Parse(Two.Replace(piece, replacement))));

    [Theory]
    [InlineData("container-loading/thpack8.txt", 15)]
    [InlineData("bin-packing/thpack9.txt", 47)]
    public void The_public_files_without_seeds_open(string file, int count) =>
        Assert.Equal(count, OrLibraryFile.Read(OutsideData.File(file)).Count);

    [Fact]
    public void The_missing_flag_of_thpack9_is_supplied() => Assert.Equal(
        [new Box("1", 2, 3, 4) { Quantity = 5 }], OrLibraryFile.Parse("1\n1\n9 9 9\n1\n1 2 1 3 4 1 5")[0].Boxes);

    [Theory]
    [MemberData(nameof(Classes))]
    public void The_generator_gives_every_public_BR_instance(int group) => Assert.Equal(
        OrLibraryFile.Read(OutsideData.File($"container-loading/BR{group}.txt")),
        Instances.BischoffRatcliffClass(group));

    [Fact]
    public void A_built_in_instance_is_found_in_any_letter_case()
    {
        var problem = Instances.Named("br1/1");
        Assert.Equal(("BR1/1", 3, 112), (problem.Name, problem.Boxes.Count, problem.BoxCount));
        Assert.Equal(new Box("1", 108, 76, 30) { Vertical = Sides.Height, Quantity = 40 }, problem.Boxes[0]);
    }

    [Theory]
    [InlineData(101)]
    [InlineData(int.MaxValue)]
    public void Unseen_instances_nearly_fill_the_container_too(int number)
    {
        var problem = Instances.BischoffRatcliff(7, number);
        double room = problem.Containers[0].Volume;
        Assert.InRange(problem.Boxes.Sum(box => box.Quantity * box.Volume), room - 120 * 100 * 80, room);
    }

    [Theory]
    [InlineData("BR16/1", "0 to 15")]
    [InlineData("BR1/0", "from 1")]
    [InlineData("BR7", "The built-in names are BR0/1")]
    [InlineData("BR1/99999999999", "no instance")]
    public void An_unknown_name_is_refused(string name, string message) =>
        Assert.Contains(message, RefusalOf(() => Instances.Named(name)));
}
