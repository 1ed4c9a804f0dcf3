using System.Text.Json;

namespace PackLab;

/// <summary>From the JSON of a plan file to the model. The checker judges the values.</summary>
internal static class PlanReader
{
    // Beyond this, a volume would be infinite.
    private const double Farthest = 1e100;

    public static Plan ReadPlan(JsonField root)
    {
        var json = root.Fields().InFormat(PlanFile.Format);
        return new Plan(json["containers"].List(ReadLoad))
        {
            Unpacked = json.Optional("unpacked")?.List(ReadUnpacked) ?? [],
        };
    }

    public static RunRecord ReadRun(JsonField root, Problem problem)
    {
        var json = root.Fields();
        var bounds = json["bounds"].Fields();
        var weighted = json.Optional("weighted")?.Fields();
        return new RunRecord
        {
            Method = json["method"].String(),
            Parameters = json["parameters"].Fields().Map(ReadParameter),
            FoundBy = json.Optional("foundBy")?.String(),
            Seed = json["seed"].Int(),
            Version = json["version"].String(),
            Time = TimeSpan.FromTicks((long)Math.Round(json["seconds"].Number() * TimeSpan.TicksPerSecond)),
            Proved = json.Optional("proved")?.Member(Status.Optimal, Status.Impossible),
            ParetoOptimal = json.Optional("paretoOptimal")?.Bool() ?? false,
            WeightedBound = weighted is null ? null : JsonOutput.Measure(weighted["bound"]),
            Payoff = weighted?.Optional("payoff") is { } rows ? ReadPayoff(rows, problem.Objectives) : null,
            Message = json.Optional("message")?.String(),
            Bounds = Enum.GetValues<Objective>().Where(objective => bounds.Optional(Text.Of(objective)) is not null)
                .ToDictionary(objective => objective, objective => JsonOutput.Measure(bounds[Text.Of(objective)])),
            Statistics = ReadMeasures(json.Optional("statistics")),
            Trace = json.Optional("trace")?.List(ReadTracePoint) ?? [],
        };
    }

    private static PayoffTable ReadPayoff(JsonField field, IReadOnlyList<Objective> objectives)
    {
        double[][] rows = field.List(row => row.List(JsonOutput.Measure));
        return rows.Length == objectives.Count && rows.All(row => row.Length == objectives.Count)
            ? new PayoffTable(objectives, rows)
            : throw field.Expected("a row and a column for each objective");
    }

    private static Load ReadLoad(JsonField field)
    {
        var json = field.Fields();
        return new Load(json["id"].String(), json.Size(ReadLength), json["boxes"].List(ReadPlacement));
    }

    private static Placement ReadPlacement(JsonField field)
    {
        var json = field.Fields();
        var position = new Point(ReadLength(json["x"]), ReadLength(json["y"]), ReadLength(json["z"]));
        return new Placement(json["id"].String(), position, json.Size(ReadLength));
    }

    private static double ReadLength(JsonField field) =>
        Math.Abs(field.Number()) <= Farthest ? field.Number() : throw field.Expected("a number from -1e100 to 1e100");

    private static Unpacked ReadUnpacked(JsonField field)
    {
        var json = field.Fields();
        int quantity = json.Optional("quantity")?.Int() ?? 1;
        return quantity >= 0
            ? new Unpacked(json["id"].String(), quantity, json.Optional("reason")?.String() ?? "")
            : throw json["quantity"].Expected("0 or more");
    }

    public static object? ReadParameter(JsonField field) => field.Value.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.String => field.String(),
        JsonValueKind.True or JsonValueKind.False => field.Bool(),
        JsonValueKind.Number when field.Value.TryGetInt32(out int whole) => whole,
        JsonValueKind.Number when field.Value.TryGetInt64(out long large) => large,
        _ => field.Number(),
    };

    private static TracePoint ReadTracePoint(JsonField field)
    {
        var json = field.Fields();
        return new TracePoint(
            (long)json["step"].Number(),
            json["seconds"].Number(),
            JsonOutput.Measure(json["best"]),
            ReadMeasures(json.Optional("measures")));
    }

    private static OrderedDictionary<string, double> ReadMeasures(JsonField? field) =>
        field?.Fields().Map(JsonOutput.Measure) ?? [];
}
