using System.Xml.Linq;

namespace PackLab.Tests.RulePictures;

/// <summary>Draws an example from the side, kept beside broken. Its colours suit light and dark pages alike.</summary>
internal static class RuleSvg
{
    private const int Unit = 22, PanelWidth = 260, FloorLevel = 116;
    private const string Grey = "#7d8590", Green = "#1a9a6c", Red = "#e5484d", Amber = "#d9822b", Ink = "#1f2933";
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Of(RuleExample example)
    {
        int noteLevel = FloorLevel + (example.Container.Axles.Count > 0 ? 34 : 16);
        bool hasNote = example.Note is not null || example.Problem.Boxes.Any(box => box.MinQuantity > 0);
        var (width, height) = (2 * PanelWidth, hasNote ? noteLevel + 6 : FloorLevel + 6);
        var picture = Tag(
            "svg", new { width, height, viewBox = $"0 0 {width} {height}", font_family = "sans-serif", font_size = 12 },
            Panel(example, example.Kept, 20, noteLevel), Panel(example, example.Broken, 20 + PanelWidth, noteLevel));
        return $"{picture}\n".ReplaceLineEndings("\n");
    }

    private static XElement Panel(RuleExample example, Spot[] spots, int left, int noteLevel)
    {
        var plan = example.Inspect(spots);
        var broken = Checker.Check(plan);
        var (verdict, fill) = broken.Count == 0 ? ("kept", Green) : ("broken", Red);
        List<XElement> parts = [Tag("text", new { y = 17, fill, font_size = 14, font_weight = "bold" }, verdict)];
        double step = (example.Container.Length + 1) * Unit;
        foreach (var load in plan.Loads)
        {
            Violation[] faults = [.. broken.Where(violation => violation.Load == load.Index)];
            var note = example.Note is null ? null : Tag(
                "text", new { y = noteLevel, fill = faults.Length > 0 ? Red : Grey }, example.Note(load));
            parts.Add(Shifted(load.Index * step, Drawing(load, faults), note));
        }

        // Where it matters what stays out, that stands beside the container.
        if (plan.Problem.Boxes.Any(box => box.MinQuantity > 0))
        {
            var box = plan.Problem.Boxes.Single(type => spots.Count(at => at.Box == type) < type.Quantity);
            var note = Tag("text", new { y = noteLevel, fill = broken.Count > 0 ? Red : Grey }, "stays out");
            parts.Add(Shifted(step, Crate(box, default, new(box.Length, 0, box.Height), broken.Count > 0), note));
        }

        return Shifted(left, parts);
    }

    private static IEnumerable<XElement> Drawing(LoadView load, Violation[] faults)
    {
        var container = load.Container;
        var (length, _, height) = load.Size;
        var dashed = new { fill = "none", stroke = Grey, stroke_dasharray = "4 3" };
        if (container.Open != Sides.None) yield return Rectangle(default, container.Size, dashed);
        foreach (var box in load.Boxes)
        {
            yield return Crate(box.Type, box.Position, box.Size, faults.Any(one => one.Boxes.Contains(box.Index)));
        }

        foreach (var (at, size) in container.Obstacles)
        {
            yield return Rectangle(at, size, new { fill = Grey, fill_opacity = 0.75 });
            yield return Label("obstacle", at.X + size.Length / 2, at.Z + size.Height / 2, "#fff");
        }

        // A fault that lies with no box is the container's.
        string stroke = faults.Any(one => one.Boxes.Count == 0) ? Red : Grey;
        var walls = Outline.Of(load.Size, container.Cuts).First();
        yield return Line(walls, new { fill = "none", stroke, stroke_width = 2 });
        if (load.Boxes.Any(box => box.Type.Stop is not null))
        {
            yield return Line([new(length, 0, 0), new(length, 0, height)], new { stroke = Amber, stroke_width = 5 });
            yield return Label("door →", length - 1.3, height - 0.6, Amber);
        }

        foreach (var (axle, carried) in container.Axles.Zip(load.AxleLoads()))
        {
            string fill = carried > axle.MaxLoad ? Red : Grey;
            yield return Line([new(axle.X, 0, 0), default], new { stroke, stroke_width = 2 });
            yield return Tag("circle", new { cx = axle.X * Unit, cy = FloorLevel + 10, r = 8, fill });
        }

        if (load.Rules.MaxImbalance is not null)
        {
            yield return Line([new(length / 2, 0, 0), new(length / 2, 0, height)], dashed);
        }

        if (container.CenterOfGravity is { X: var (low, high), Z.High: var top })
        {
            var (x, _, z) = load.CenterOfGravity!.Value;
            var tint = new { fill = Green, fill_opacity = 0.2, stroke = Green };
            yield return Rectangle(new(low, 0, 0), new(high - low, 0, top), tint);
            yield return Label("allowed", (low + high) / 2, top + 0.5, Green);
            yield return Tag("circle", new { cx = x * Unit, cy = Level(z), r = 4, fill = Ink, stroke = "#fff" });
        }
    }

    private static XElement Crate(Box type, Point at, Size size, bool atFault)
    {
        var (x, z, lines) = (at.X + size.Length / 2, at.Z + size.Height / 2, type.Id.Split('|'));
        var (fill, stroke) = atFault ? ("#f9cdcd", Red) : ("#c5dff2", "#3a7fb0");
        var labels = lines.Index().Where(line => line.Item is not "")
            .Select(line => Label(line.Item, x, z + 0.6 * ((lines.Length - 1) / 2.0 - line.Index), Ink));

        // The label turns with its box.
        string turn = $"rotate(90 {Text.Of(x * Unit)} {Text.Of(Level(z))})";
        return Tag(
            "g", new { }, Rectangle(at, size, new { fill, stroke }),
            size.Height == type.Height ? labels : Tag("g", new { transform = turn }, labels));
    }

    private static XElement Label(string text, double x, double z, string fill) =>
        Tag("text", new { x = x * Unit, y = Level(z) + 4, fill, text_anchor = "middle" }, text);

    private static XElement Rectangle(Point at, Size size, object look) => Tag(
        "rect", look,
        Attributes(new { x = at.X * Unit, y = Level(at.Z + size.Height) }),
        Attributes(new { width = size.Length * Unit, height = size.Height * Unit }));

    private static XElement Line(IEnumerable<Point> points, object look) => Tag("polygon", look, new XAttribute(
        "points", string.Join(' ', points.Distinct().Select(at => $"{Text.Of(at.X * Unit)},{Text.Of(Level(at.Z))}"))));

    private static XElement Shifted(double right, params object?[] content) =>
        Tag("g", new { transform = $"translate({Text.Of(right)})" }, content);

    private static double Level(double z) => FloorLevel - z * Unit;

    private static XElement Tag(string name, object attributes, params object?[] content) =>
        new(Svg + name, Attributes(attributes), content);

    /// <summary>The members of an anonymous object, with a hyphen for each underscore.</summary>
    private static IEnumerable<XAttribute> Attributes(object members) =>
        from member in members.GetType().GetProperties()
        let value = member.GetValue(members)!
        select new XAttribute(member.Name.Replace('_', '-'), value is double number ? Text.Of(number) : value);
}
