using System.Runtime.CompilerServices;
using Deedle;

namespace PackLab.IO;

/// <summary>The units of a frame's columns, for the axes of its charts. Deedle has no place for them.</summary>
internal static class ColumnUnits
{
    private static readonly string[] Shares =
    [
        "fill", "meanFill", "cageRatio", "threeCorners", "supportByArea", "fullSupport", "meanSupport", "leastSupport",
        "unity",
    ];

    private static readonly ConditionalWeakTable<IFrame, Dictionary<string, string>> Noted = [];

    /// <summary>The unit of the figure of this name, if it has the same for every problem.</summary>
    public static string? Of(string column) =>
        Shares.Contains(column) ? "%"
        : column is "time" or "timeLimit" ? "s"
        : column is "workLimit" ? "steps"
        : null;

    /// <summary>Null in a user's own frame, whose "time" may be in any unit.</summary>
    public static string? UnitOf(this IFrame frame, string column) =>
        Noted.TryGetValue(frame, out var units) ? units.GetValueOrDefault(column) : null;

    /// <summary>
    /// Notes the units in a frame that PackLab made: of its fixed figures, of the objectives on which the problems
    /// agree, and of these columns of lengths.
    /// </summary>
    public static Frame<int, string> InUnitsOf(
        this Frame<int, string> frame, IReadOnlyCollection<Problem> problems, params string[] lengths)
    {
        var units = problems.SelectMany(problem => problem.Objectives).Where(one => !one.IsOwn()).Distinct()
            .Select(objective => (Column: Text.Of(objective), Unit: Shared(problem => problem.UnitOf(objective))))
            .Concat(lengths.Select(column => (Column: column, Unit: Shared(SourceUnits.LengthUnit))))
            .Concat(frame.ColumnKeys.Select(column => (Column: column, Unit: Of(column))))
            .Where(one => one.Unit is not null).DistinctBy(one => one.Column);
        Noted.AddOrUpdate(frame, units.ToDictionary(one => one.Column, one => one.Unit!));
        return frame;

        string? Shared(Func<Problem, string?> unit) =>
            problems.Select(unit).Distinct().ToArray() is [var only] ? only : null;
    }

    /// <summary>
    /// Passes on the units of the frame that this one was made from, but for a column with new values.
    /// </summary>
    public static Frame<int, string> From(this Frame<int, string> frame, IFrame source, string? replaced = null)
    {
        if (Noted.TryGetValue(source, out var units))
        {
            Noted.AddOrUpdate(frame, units.Where(unit => unit.Key != replaced).ToDictionary());
        }

        return frame;
    }
}
