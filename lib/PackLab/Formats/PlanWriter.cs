using System.Globalization;
using System.Text.Json.Nodes;
using static PackLab.JsonOutput;

namespace PackLab;

/// <summary>From the model to the JSON of a plan file: the verdict first, then the plan, then the trace.</summary>
internal static class PlanWriter
{
    public static JsonObject Write(Plan plan) => Object(
        ("format", PlanFile.Format),
        ("containers", List(plan.Loads, load => Write(load, null))),
        ("unpacked", List(plan.Unpacked, Write)));

    public static JsonObject Write(Result result) => Object(
        ("format", PlanFile.Format),
        ("problem", result.Problem.Name == "" ? null : result.Problem.Name),
        ("units", ProblemWriter.Write(result.Problem.Units)),
        ("status", Text.Of(result.Status)),
        ("proved", result.Run.Proved is { } proved ? Text.Of(proved) : null),
        ("paretoOptimal", result.IsParetoOptimal ? true : null),
        ("message", result.Message),
        ("violations", List(result.Violations, Write)),
        ("figures", Write(result.Figures, result.Problem)),
        ("bounds", ByObjective(result.Problem.Objectives, objective => result.Bounds[objective])),
        ("gaps", result.IsValid ? ByObjective(result.Problem.Objectives, objective => result.Gaps[objective]) : null),
        ("weighted", WriteWeighted(result)),
        ("method", result.Method),
        ("foundBy", result.FoundBy),
        ("parameters", new JsonObject(result.Parameters.Select(WriteParameter))),
        ("seed", result.Seed),
        ("version", result.Run.Version),
        ("seconds", result.Time.TotalSeconds),
        ("statistics", Write(result.Statistics)),
        ("containers", List(result.Plan.Loads.Zip(result.Figures.Loads), pair => Write(pair.First, pair.Second))),
        ("unpacked", List(result.Plan.Unpacked, Write)),
        ("trace", List(result.Trace, Write)));

    private static JsonObject? WriteWeighted(Result result) =>
        result is not { WeightedValue: { } value, WeightedBound: { } bound } ? null : Object(
            ("weights", List(result.Problem.Weights, Measure)),
            ("value", Measure(value)),
            ("bound", Measure(bound)),
            ("gap", result.WeightedGap),
            ("payoff", result.Payoff is { } table ? List(table.Rows, row => List(row, Measure)) : null));

    private static JsonObject Write(Load load, LoadFigures? figures) => Object(
    [
        ("id", load.ContainerId),
        .. Extents(load.Size),
        ("figures", figures is null ? null : Write(figures)),
        ("boxes", List(load.Boxes, Write)),
    ]);

    private static JsonObject Write(Placement at) =>
        Object([("id", at.BoxId), .. Coordinates(at.Position), .. Extents(at.Size)]);

    private static JsonObject Write(Unpacked left) =>
        Object(("id", left.BoxId), ("quantity", left.Quantity), ("reason", left.Reason));

    private static JsonObject Write(Violation violation) => Object(
        ("rule", violation.RuleName),
        ("container", violation.Load),
        ("boxes", List(violation.Boxes, box => box)),
        ("amount", Measure(violation.Amount)),
        ("message", violation.Message));

    private static JsonObject Write(Figures figures, Problem problem)
    {
        var json = ByObjective(Enum.GetValues<Objective>().Union(problem.Objectives), objective => figures[objective]);
        json["containers"] = figures.Loads.Count;
        json["boxes"] = figures.Boxes;
        json["fill"] = Measure(figures.Fill);
        json["cageRatio"] = Measure(figures.CageRatio);
        json["meanSupport"] = Measure(figures.Support.MeanArea);
        json["leastSupport"] = Measure(figures.Support.LeastArea);
        return json;
    }

    private static JsonObject Write(LoadFigures figures) => Object(
        ("fill", Measure(figures.Fill)),
        ("cageRatio", Measure(figures.CageRatio)),
        ("weight", figures.Weight),
        ("centerOfGravity", figures.CenterOfGravity is { } center ? Object(Coordinates(center)) : null),
        ("axleLoads", figures.AxleLoads.Count == 0 ? null : List(figures.AxleLoads, Measure)),
        ("deviation", Measure(figures.Deviation)),
        ("imbalanceX", Measure(figures.ImbalanceX)),
        ("imbalanceY", Measure(figures.ImbalanceY)),
        ("familyUnity", figures.FamilyUnity));

    private static JsonObject Write(TracePoint point) => Object(
        ("step", point.Step),
        ("seconds", point.Seconds),
        ("best", Measure(point.Best)),
        ("measures", point.Measures.Count == 0 ? null : Write(point.Measures)));

    private static JsonObject Write(IReadOnlyDictionary<string, double> measures) =>
        Object(measures.Select(pair => (pair.Key, (JsonNode?)Measure(pair.Value))));

    private static JsonObject ByObjective(IEnumerable<Objective> objectives, Func<Objective, double> value) =>
        Object(objectives.Select(objective => (Text.Of(objective), (JsonNode?)Measure(value(objective)))));

    // A whole double keeps a decimal point, so that it is read back as a double.
    public static KeyValuePair<string, JsonNode?> WriteParameter(KeyValuePair<string, object?> parameter) =>
        new(parameter.Key, parameter.Value switch
        {
            null => null,
            bool truth => truth,
            int whole => whole,
            long large => large,
            double number when double.IsInteger(number) =>
                JsonNode.Parse(number.ToString("F1", CultureInfo.InvariantCulture)),
            double number => Measure(number),
            var other => Parameter.Format(other),
        });

    private static (string, JsonNode?)[] Coordinates(Point point) =>
        [("x", Measure(point.X)), ("y", Measure(point.Y)), ("z", Measure(point.Z))];

    private static (string, JsonNode?)[] Extents(Size size) =>
        [("length", Measure(size.Length)), ("width", Measure(size.Width)), ("height", Measure(size.Height))];
}
