using System.Text.Json;

namespace PackLab;

/// <summary>From the JSON of a problem file to the model. <see cref="Validation"/> judges the values.</summary>
internal static class ProblemReader
{
    public static Problem Read(JsonField root)
    {
        var json = root.Fields().InFormat(ProblemFile.Format).Only(
            "$schema", "format", "name", "units", "objectives", "weights", "normalise", "limits",
            "containers", "boxes", "rules");
        return new Problem(json["containers"].List(ReadContainer), json["boxes"].List(ReadBox))
        {
            Name = json.Optional("name")?.String() ?? "",
            Units = json.Optional("units")?.Fields().Only("length", "weight") is { } units
                ? new Units(units.Optional("length")?.String(), units.Optional("weight")?.String())
                : new Units(),
            Objectives = json.Optional("objectives")?.List(item => item.Member<Objective>()) ?? [Objective.Cost],
            Weights = json.Optional("weights")?.List(item => item.Number()) ?? [],
            Normalise = json.Optional("normalise")?.Bool() ?? false,
            Limits = json.Optional("limits") is { } limits ? ReadLimits(limits) : [],
            Rules = json.Optional("rules") is { } rules ? ReadRules(rules) : new Rules(),
        };
    }

    private static Limit[] ReadLimits(JsonField field)
    {
        var known = Enum.GetValues<Objective>().ToDictionary(objective => Text.Of(objective));
        return
        [
            .. from pair in field.Fields().Only([.. known.Keys]).Map(value => value)
               where pair.Value.Value.ValueKind != JsonValueKind.Null
               select new Limit(known[pair.Key], pair.Value.Number()),
        ];
    }

    private static Box ReadBox(JsonField field)
    {
        var json = field.Fields().Only(
            "id", "length", "width", "height",
            "quantity", "weight", "value", "vertical", "turn", "family", "fragile", "maxLoad", "floorOnly",
            "minQuantity", "stop", "tier", "maxPressure", "shipment", "tags", "uses");
        var (length, width, height) = json.Size();
        return new Box(json["id"].String(), length, width, height)
        {
            Quantity = json.Optional("quantity")?.Int() ?? 1,
            Weight = json.Optional("weight")?.Number() ?? 0,
            Value = json.Optional("value")?.Number(),
            Vertical = ReadSides(json.Optional("vertical")) ?? Sides.All,
            Turn = json.Optional("turn")?.Bool() ?? true,
            Family = json.Optional("family")?.String(),
            Fragile = json.Optional("fragile")?.Bool() ?? false,
            MaxLoad = json.Optional("maxLoad")?.Number(),
            FloorOnly = json.Optional("floorOnly")?.Bool() ?? false,
            MinQuantity = json.Optional("minQuantity")?.Int() ?? 0,
            Stop = json.Optional("stop")?.Int(),
            Tier = json.Optional("tier")?.Int() ?? 0,
            MaxPressure = json.Optional("maxPressure") is { } pressure ? ReadPressure(pressure) : null,
            Shipment = json.Optional("shipment")?.String(),
            Tags = json.Optional("tags")?.List(tag => tag.String()) ?? ValueList.Empty<string>(),
            Uses = ReadAmounts(json.Optional("uses")),
        };
    }

    private static PressureLimits ReadPressure(JsonField field)
    {
        if (field.Value.ValueKind == JsonValueKind.Array)
        {
            throw field.Expected("a number, or one for each side as in { \"length\": 0.3, \"height\": 0.8 }");
        }

        if (field.Value.ValueKind != JsonValueKind.Object) return field.Number();
        var json = field.Fields().Only("length", "width", "height");
        return new(
            json.Optional("length")?.Number(), json.Optional("width")?.Number(), json.Optional("height")?.Number());
    }

    private static IReadOnlyDictionary<string, double> ReadAmounts(JsonField? field) =>
        field?.Fields().Map(amount => amount.Number()) ?? ValueMap.Empty;

    private static Container ReadContainer(JsonField field)
    {
        var json = field.Fields().Only(
            "id", "length", "width", "height",
            "count", "cost", "maxWeight", "cuts", "centerOfGravity", "open", "maxGirth", "lengthIsLongest",
            "capacities", "axles", "obstacles");
        var (length, width, height) = json.Size();
        return new Container(json["id"].String(), length, width, height)
        {
            Count = json.Optional("count")?.Int(),
            Cost = json.Optional("cost")?.Number() ?? 1,
            MaxWeight = json.Optional("maxWeight")?.Number(),
            Cuts = json.Optional("cuts")?.List(ReadCut) ?? [],
            CenterOfGravity = json.Optional("centerOfGravity") is { } zone ? ReadZone(zone) : null,
            Open = ReadSides(json.Optional("open")) ?? Sides.None,
            MaxGirth = json.Optional("maxGirth")?.Number(),
            LengthIsLongest = json.Optional("lengthIsLongest")?.Bool() ?? false,
            Capacities = ReadAmounts(json.Optional("capacities")),
            Axles = json.Optional("axles")?.List(ReadAxle) ?? [],
            Obstacles = json.Optional("obstacles")?.List(ReadObstacle) ?? [],
        };
    }

    private static Axle ReadAxle(JsonField field)
    {
        var json = field.Fields().Only("x", "maxLoad");
        return new Axle(json["x"].Number(), json["maxLoad"].Number());
    }

    private static Obstacle ReadObstacle(JsonField field)
    {
        var json = field.Fields().Only("x", "y", "z", "length", "width", "height", "weight", "fragile");
        return new Obstacle(new Point(json["x"].Number(), json["y"].Number(), json["z"].Number()), json.Size())
        {
            Weight = json.Optional("weight")?.Number() ?? 0,
            Fragile = json.Optional("fragile")?.Bool() ?? false,
        };
    }

    private static Cut ReadCut(JsonField field)
    {
        var json = field.Fields().Only("corner", "length", "height");
        return new Cut(json["corner"].Member<Corner>(), json["length"].Number(), json["height"].Number());
    }

    private static Zone ReadZone(JsonField field)
    {
        var json = field.Fields().Only("x", "y", "z");
        return new Zone(Along("x"), Along("y"), Along("z"));

        Interval? Along(string axis) => json.Optional(axis) is not { } limits ? null
            : limits.List(limit => limit.Number()) is [var low, var high] ? new Interval(low, high)
            : throw limits.Expected("[low, high]");
    }

    private static Sides? ReadSides(JsonField? field) => field
        ?.List(item => item.Member(Sides.Length, Sides.Width, Sides.Height))
        .Aggregate(Sides.None, (all, side) => all | side);

    private static Rules ReadRules(JsonField field)
    {
        var json = field.Fields().Only("support", "maxImbalance", "singleLayer", "separate");
        var support = json.Optional("support")?.Fields().Only("area", "corners", "gap", "wallGap");
        var limits = json.Optional("maxImbalance")?.Fields().Only("x", "y");
        return new Rules
        {
            Support = support is null ? null : new Support
            {
                Area = support.Optional("area")?.Number(),
                Corners = support.Optional("corners")?.Int(),
                Gap = support.Optional("gap")?.Number() ?? 0,
                WallGap = support.Optional("wallGap")?.Number() ?? 0,
            },
            MaxImbalance = limits is null
                ? null
                : new MomentLimits(limits.Optional("x")?.Number(), limits.Optional("y")?.Number()),
            SingleLayer = json.Optional("singleLayer")?.Bool() ?? false,
            Separate = json.Optional("separate")?.List(ReadTagPair) ?? [],
        };
    }

    private static TagPair ReadTagPair(JsonField field) =>
        field.Value.ValueKind == JsonValueKind.Array && field.List(tag => tag.String()) is [var first, var second]
            ? new TagPair(first, second)
            : throw field.Expected("a pair of tags, as in [\"explosive\", \"flammable\"]");
}
