namespace PackLab.Tests;

/// <summary>Small problems and plans in few words: cubes of side 2 in a bin of side 10.</summary>
internal static class Sketch
{
    public static Container Bin { get; } = new("bin", 10, 10, 10);

    public static Box Cube(string id, double weight = 0) => new(id, 2, 2, 2) { Weight = weight };

    public static Problem InBin(params Box[] boxes) => new([Bin], boxes);

    public static Placement At(this Box box, double x, double y, double z) =>
        new(box.Id, new Point(x, y, z), new Size(box.Length, box.Width, box.Height));

    public static Plan Holding(this Container container, params Placement[] boxes) => new([new Load(container, boxes)]);

    /// <summary>The message with which an action is refused.</summary>
    public static string RefusalOf(Action action) => Assert.Throws<InputException>(action).Message;
}
