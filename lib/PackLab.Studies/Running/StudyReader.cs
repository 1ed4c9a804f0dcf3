using System.Text.Json;

namespace PackLab.Studies;

/// <summary>From the JSON of a study file to its design.</summary>
internal static class StudyReader
{
    public const string Format = "packlab-study/1";

    /// <summary>Reads a file. The files that it names are looked for from its own folder.</summary>
    public static Design Read(string path) =>
        TextFile.Read(path, text => Read(JsonField.Parse(text), Path.GetDirectoryName(path) ?? ""));

    public static Design Read(JsonField root, string folder)
    {
        var json = root.Fields().InFormat(Format).Only("format", "methods", "instances", "seeds", "budget");
        var budgets = ReadBudgets(json.Optional("budget"), [new Budget { Threads = 1 }]);
        return new Design
        {
            Arms = [.. Some(json["methods"], method => ReadArms(method, budgets, folder)).SelectMany(arms => arms)],
            Instances = [.. Some(json["instances"], one => ReadCases(one, folder)).SelectMany(cases => cases)],
            Seeds = json.Optional("seeds") is { } seeds ? ReadSeeds(seeds) : [1],
        };
    }

    private static Arm[] ReadArms(JsonField field, Budget[] budgets, string folder)
    {
        bool isCommand = !IsText(field) && field.Fields().Optional("command") is not null;
        var json = IsText(field) ? null
            : field.Fields().Only(isCommand ? [.. MethodFile.Fields, "budget"] : ["name", "parameters", "budget"]);
        var name = json?["name"] ?? field;
        string typed = name.String();
        Solver[] methods = [isCommand ? MethodFile.Read(json!, folder) : At(name, () => Methods.Find(typed, folder))];
        foreach (var (parameter, values) in json?.Optional("parameters")?.Fields().Map(values => values) ?? [])
        {
            string[] texts = OneOrMore(values, Spelt);
            methods = Grid(values, methods, texts, (method, text) => At(values, () => method.With(parameter, text)));
        }

        budgets = ReadBudgets(json?.Optional("budget"), budgets);
        return Grid(field, methods, budgets, (method, budget) => new Arm(method, budget));
    }

    /// <summary>What a method's own budget does not state, it takes from the study's.</summary>
    private static Budget[] ReadBudgets(JsonField? field, Budget[] budgets)
    {
        var json = field?.Fields().Only("seconds", "work", "threads");
        if (json?.Optional("seconds") is { } seconds)
        {
            double[] limits = OneOrMore(seconds, one => one.Number());
            budgets = Grid(seconds, budgets, limits, (budget, limit) =>
                budget with { Time = At(seconds, () => Budget.Seconds(limit)).Time });
        }

        if (json?.Optional("work") is { } work)
        {
            budgets = Grid(work, budgets, OneOrMore(work, Positive), (budget, steps) => budget with { Work = steps });
        }

        int? threads = json?.Optional("threads") is { } given ? (int)Math.Min(Positive(given), int.MaxValue) : null;
        return [.. budgets.Select(budget => budget with { Threads = threads ?? budget.Threads }).Distinct()];
    }

    private static Case[] ReadCases(JsonField field, string folder)
    {
        var json = IsText(field) ? null : field.Fields().Only("problem", "labels");
        var source = json?["problem"] ?? field;
        string? name = IsText(source) ? source.String() : null;
        var inline = name is null ? ProblemReader.Read(source) : null;
        var problems = At(source, () => inline is null ? InstanceSource.Find(name!, folder) : [inline.Validated()]);
        (string, object)[] labels =
        [
            .. (json?.Optional("labels")?.Fields().Map(PlanReader.ReadParameter) ?? [])
                .Select(label => (label.Key, label.Value ?? "")),
        ];
        return [.. problems.Select(problem => new Case(problem, labels))];
    }

    private static int[] ReadSeeds(JsonField field) => field.Value.ValueKind == JsonValueKind.Number
        ? Positive(field) <= Design.MaxRuns ? [.. Enumerable.Range(1, field.Int())] : throw TooMany(field)
        : Some(field, seed => seed.Int());

    private static TResult[] Grid<T, TValue, TResult>(
        JsonField field, T[] all, TValue[] values, Func<T, TValue, TResult> with) =>
        (long)all.Length * values.Length <= Design.MaxRuns / 10
            ? [.. all.SelectMany(_ => values, with)]
            : throw TooMany(field);

    private static InputException TooMany(JsonField field) =>
        field.Refusal("this makes too many runs. Split the study.");

    private static T[] OneOrMore<T>(JsonField field, Func<JsonField, T> read) =>
        field.Value.ValueKind == JsonValueKind.Array ? Some(field, read) : [read(field)];

    private static T[] Some<T>(JsonField field, Func<JsonField, T> read) =>
        field.List(read) is [_, ..] some ? some : throw field.Refusal("the list is empty. Give at least one.");

    private static string Spelt(JsonField value) => Parameter.Format(PlanReader.ReadParameter(value));

    private static long Positive(JsonField field) =>
        field.Number() is >= 1 and <= 1e15 and var number && double.IsInteger(number)
            ? (long)number
            : throw field.Expected("a whole number of at least 1");

    private static bool IsText(JsonField field) => field.Value.ValueKind == JsonValueKind.String;

    private static T At<T>(JsonField field, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            throw field.Refusal(error.Message);
        }
    }
}
