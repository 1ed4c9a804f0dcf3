using PackLab.Tests.Cli;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public class KnapsackFileTests
{
    private const string Two = "dim, 9, 8, 7\n\nbox, 0, 4, 3, 2, 224, 1\nbox, 1, 5, 5, 6, 350, 2\n";

    [Theory]
    [InlineData(", ", ", ")]
    [InlineData(", ", ";")]
    [InlineData(", ", "\t")]
    [InlineData(", ", "  ")]
    [InlineData("\n", ",,,\r\n")]
    [InlineData("box", "\"BOX\"")]
    public void A_file_is_read_as_a_spreadsheet_may_save_it(string piece, string replacement)
    {
        using var folder = new TempFolder();
        var problem = KnapsackFile.Read(folder.Write("two.3kp", Two.Replace(piece, replacement)));
        Assert.Equal(("two", new Size(9, 8, 7)), (problem.Name, problem.Containers[0].Size));
        Assert.Equal([Objective.Load], problem.Objectives);
        Assert.Equal(
            [new Box("0", 4, 3, 2) { Value = 224 }, new Box("1", 5, 5, 6) { Value = 350, Quantity = 2 }],
            problem.Boxes);
    }

    [Theory]
    [InlineData(Two, " ", "the file is empty")]
    [InlineData("dim, 9, 8, 7", "", "line 3: expected 'dim, length, width, height', but the line starts with 'box'")]
    [InlineData("9, 8, 7", "9, 8", "line 1: expected 'dim, length, width, height', but found 2 values")]
    [InlineData("box, 1", "dim, 1", "line 4: expected 'box, number, length, width, height, value, quantity'")]
    [InlineData("224", "1.224", "line 3: the value must be a whole number in plain digits, not '1.224'")]
    [InlineData("4, 3", "4, ", "line 3: the width must be a whole number")]
    [InlineData("350, 2", "350, 9999999999", "line 4: the quantity is too large")]
    [InlineData("4, 3", "4, 0", "box '0': width must be")]
    public void A_mistake_is_refused_by_its_place(string piece, string replacement, string message) =>
        Assert.StartsWith(message, RefusalOf(() => KnapsackFile.Parse(Two.Replace(piece, replacement))));

    [Fact]
    public void The_command_line_knows_the_extension()
    {
        using var folder = new TempFolder();
        string path = folder.Write("two.3KP", Two);
        Assert.Matches(@"load +\d+", Outcome.Of("solve", path, "--work", "2").Out);
        Outcome.Of("solve", path, "--instance", "1").IsRefusal("for OR-Library files and class files only");
    }

    [Theory]
    [InlineData("ep3d-20-C-C-50")]
    [InlineData("ep3d-20-F-R-90")]
    public void The_public_samples_open(string name)
    {
        var problem = KnapsackFile.Read(OutsideData.File($"container-loading/{name}.3kp"));
        Assert.Equal(20, problem.BoxCount);
        Assert.All(problem.Boxes, box => Assert.Equal(box.Volume + 200, box.Value));
    }
}
