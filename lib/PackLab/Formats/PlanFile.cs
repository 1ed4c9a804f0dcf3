using System.Text.Json;

namespace PackLab;

/// <summary>Reads and writes plans as JSON, in the format <c>packlab-plan/1</c>.</summary>
/// <remarks>
/// A plan must spell the problem's ids exactly, and no position or size in it may pass ±1e100. A figure that is not
/// finite is written as text, such as <c>"NaN"</c>.
/// </remarks>
public static class PlanFile
{
    internal const string Format = "packlab-plan/1";

    /// <summary>Reads the plan in a file. What the file claims about it is ignored: ask the checker.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not a plan.</exception>
    public static Plan Read(string path) => TextFile.Read(path, Parse);

    /// <summary>Reads the plan in the text of a file. Fields that it does not know are ignored.</summary>
    /// <exception cref="InputException">The text is not a plan.</exception>
    public static Plan Parse(string json) => PlanReader.ReadPlan(JsonField.Parse(json));

    /// <summary>The text of a file with the plan alone.</summary>
    public static string ToJson(Plan plan) => JsonOutput.Layout(PlanWriter.Write(plan));

    /// <summary>The text of a file with the plan, its verdict, figures and bounds, and how it was found.</summary>
    public static string ToJson(Result result) => JsonOutput.Layout(PlanWriter.Write(result));

    /// <summary>Writes a file, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, Result result) => AtomicFile.Write(path, ToJson(result));

    /// <summary>Restores a result with its run. The plan is checked and measured afresh.</summary>
    internal static Result ReadResult(JsonElement json, Problem problem) =>
        new(problem, PlanReader.ReadPlan(new JsonField(json)), PlanReader.ReadRun(new JsonField(json), problem));
}
