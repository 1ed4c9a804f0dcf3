using static PackLab.JsonOutput;

namespace PackLab;

/// <summary>Reads and writes Pareto fronts as JSON, in the format <c>packlab-front/1</c>.</summary>
public static class FrontFile
{
    private const string Format = "packlab-front/1";

    /// <summary>Reads the plans in a file. What the file claims about them is ignored: ask the checker.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not a front.</exception>
    public static IReadOnlyList<Plan> Read(string path) => TextFile.Read(path, Parse);

    /// <summary>Reads the plans in the text of a file. Fields that it does not know are ignored.</summary>
    /// <exception cref="InputException">The text is not a front.</exception>
    public static IReadOnlyList<Plan> Parse(string json) =>
        JsonField.Parse(json).Fields().InFormat(Format)["plans"].List(PlanReader.ReadPlan);

    /// <summary>The text of a file, in which each member is a whole plan file.</summary>
    public static string ToJson(Front front) => Layout(Object(
        ("format", Format),
        ("problem", front.Problem.Name == "" ? null : front.Problem.Name),
        ("objectives", List(front.Problem.Objectives, objective => Text.Of(objective))),
        ("complete", front.IsComplete),
        ("message", front.Message),
        ("method", front.Method),
        ("seconds", front.Time.TotalSeconds),
        ("plans", List(front.Results, PlanWriter.Write))));

    /// <summary>Writes a file, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, Front front) => AtomicFile.Write(path, ToJson(front));
}
