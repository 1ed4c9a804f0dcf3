using System.Text.Json.Nodes;
using static PackLab.JsonOutput;

namespace PackLab;

/// <summary>From the model to the JSON of a problem file: fields in one order, and none at its default.</summary>
internal static class ProblemWriter
{
    /// <summary>Why no file can hold a problem, or null if one can.</summary>
    public static string? Refusal(Problem problem) => problem.Rules.Own.Select(rule => $"The rule '{rule.Name}'")
        .Concat(problem.Objectives.Where(one => one.IsOwn()).Select(one => $"The objective '{Text.Of(one)}'"))
        .Select(own => $"{own} is code in this program, which a problem file cannot hold. Without it, the file would "
            + "state another problem.")
        .FirstOrDefault();

    public static JsonObject Write(Problem problem) =>
        Refusal(problem) is { } refusal ? throw new InputException(refusal) : Fields(problem);

    private static JsonObject Fields(Problem problem) => Object(
        ("format", ProblemFile.Format),
        ("name", problem.Name == "" ? null : problem.Name),
        ("units", Write(problem.Units)),
        ("objectives", problem.Objectives is [Objective.Cost] ? null : List(problem.Objectives, one => Text.Of(one))),
        ("weights", problem.Weights.Count == 0 ? null : List(problem.Weights, weight => weight)),
        ("normalise", Unless(false, problem.Normalise)),
        ("limits", problem.Limits.Count == 0 ? null : Write(problem.Limits)),
        ("containers", List(problem.Containers, Write)),
        ("boxes", List(problem.Boxes, Write)),
        ("rules", problem.Rules == new Rules() ? null : Write(problem.Rules)));

    public static JsonObject? Write(Units units) =>
        units == new Units() ? null : Object(("length", units.Length), ("weight", units.Weight));

    private static JsonObject Write(IEnumerable<Limit> limits) =>
        Object(limits.Select(limit => (Text.Of(limit.Objective), (JsonNode?)limit.Value)));

    private static JsonObject Write(Box box) => Object(
        ("id", box.Id), ("length", box.Length), ("width", box.Width), ("height", box.Height),
        ("quantity", Unless(1, box.Quantity)),
        ("weight", Unless(0, box.Weight)),
        ("value", box.Value),
        ("vertical", box.Vertical == Sides.All ? null : Write(box.Vertical)),
        ("turn", Unless(true, box.Turn)),
        ("family", box.Family),
        ("fragile", Unless(false, box.Fragile)),
        ("maxLoad", box.MaxLoad),
        ("floorOnly", Unless(false, box.FloorOnly)),
        ("minQuantity", Unless(0, box.MinQuantity)),
        ("stop", box.Stop),
        ("tier", Unless(0, box.Tier)),
        ("maxPressure", box.MaxPressure is { } pressure ? Write(pressure) : null),
        ("shipment", box.Shipment),
        ("tags", box.Tags.Count == 0 ? null : List(box.Tags, tag => tag)),
        ("uses", Write(box.Uses)));

    private static JsonNode Write(PressureLimits limits) => limits.Height is { } same && limits == same
        ? same
        : Object(("length", limits.Length), ("width", limits.Width), ("height", limits.Height));

    private static JsonObject? Write(IReadOnlyDictionary<string, double> amounts) =>
        amounts.Count == 0 ? null : Object(amounts.Select(pair => (pair.Key, (JsonNode?)pair.Value)));

    private static JsonObject Write(Container container) => Object(
        ("id", container.Id), ("length", container.Length), ("width", container.Width), ("height", container.Height),
        ("count", container.Count),
        ("cost", Unless(1, container.Cost)),
        ("maxWeight", container.MaxWeight),
        ("cuts", container.Cuts.Count == 0 ? null : List(container.Cuts, Write)),
        ("centerOfGravity", container.CenterOfGravity is { } zone ? Write(zone) : null),
        ("open", container.Open == Sides.None ? null : Write(container.Open)),
        ("maxGirth", container.MaxGirth),
        ("lengthIsLongest", Unless(false, container.LengthIsLongest)),
        ("capacities", Write(container.Capacities)),
        ("axles", container.Axles.Count == 0 ? null : List(container.Axles, Write)),
        ("obstacles", container.Obstacles.Count == 0 ? null : List(container.Obstacles, Write)));

    private static JsonObject Write(Axle axle) => Object(("x", axle.X), ("maxLoad", axle.MaxLoad));

    private static JsonObject Write(Obstacle obstacle) => Object(
        ("x", obstacle.Position.X), ("y", obstacle.Position.Y), ("z", obstacle.Position.Z),
        ("length", obstacle.Size.Length), ("width", obstacle.Size.Width), ("height", obstacle.Size.Height),
        ("weight", Unless(0, obstacle.Weight)),
        ("fragile", Unless(false, obstacle.Fragile)));

    private static JsonObject Write(Cut cut) =>
        Object(("corner", Text.Of(cut.Corner)), ("length", cut.Length), ("height", cut.Height));

    private static JsonObject Write(Zone zone) => Object(Enum.GetValues<Axis>().Select(axis =>
        (Text.Of(axis), zone[axis] is var (low, high) ? (JsonNode)new JsonArray(low, high) : null)));

    private static JsonArray Write(Sides sides) => List(
        new[] { Sides.Length, Sides.Width, Sides.Height }.Where(side => sides.HasFlag(side)), side => Text.Of(side));

    private static JsonObject Write(Rules rules) => Object(
        ("support", rules.Support is { } support ? Write(support) : null),
        ("maxImbalance", rules.MaxImbalance is var (x, y) ? Object(("x", x), ("y", y)) : null),
        ("singleLayer", Unless(false, rules.SingleLayer)),
        ("separate", rules.Separate.Count == 0 ? null : List(rules.Separate, Write)));

    private static JsonArray Write(TagPair pair) => new(pair.First, pair.Second);

    private static JsonObject Write(Support support) => Object(
        ("area", support.Area),
        ("corners", support.Corners),
        ("gap", Unless(0, support.Gap)),
        ("wallGap", Unless(0, support.WallGap)));

    private static T? Unless<T>(T usual, T value)
        where T : struct, IEquatable<T> => value.Equals(usual) ? null : value;
}
