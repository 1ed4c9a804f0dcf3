using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public class Ep3dTests
{
    [Fact]
    public void Every_instance_is_found_by_its_name_in_any_letter_case() =>
        Assert.All(
            Instances.Ep3dAll(), problem => Assert.Equal(problem, Instances.Named(problem.Name.ToLowerInvariant())));

    [Fact]
    public void Boxes_turn_freely_and_weigh_70_to_100()
    {
        Box[] boxes = [.. Instances.Ep3dAll().SelectMany(problem => problem.Boxes)];
        Assert.Equal((70, 100), (boxes.Min(box => box.Weight), boxes.Max(box => box.Weight)));
        Assert.All(
            boxes, box => Assert.Equal((Sides.All, true, box.Volume + 200), (box.Vertical, box.Turn, box.Value)));
    }

    [Theory]
    [InlineData("ep3d-0-C-C-50", "1 to 200 boxes")]
    [InlineData("ep3d-20-X-C-50", "classes are C, D, F, L, U")]
    [InlineData("ep3d-20-C-R-101", "1 to 100 percent")]
    public void An_unknown_name_is_refused(string name, string message) =>
        Assert.Contains(message, RefusalOf(() => Instances.Named(name)));
}
