using System.Collections.Concurrent;

namespace PackLab;

/// <summary>
/// Objectives of your own. One goes wherever a built-in one does: in <see cref="Problem.Objectives"/>, under weights
/// and limits, in <see cref="Figures"/>, and on the axis of a front. <c>auto</c> pursues it, and proves no bound.
/// </summary>
/// <remarks>
/// A plan's value is the sum of a measure over its containers that hold a box. The measure is called very often, and
/// from several threads at once. It must not depend on the order in which the boxes are listed.
/// A problem has at most eight objectives. One of your own prints as a number, and <see cref="NameOf"/> gives its name.
/// Under <see cref="Objective.Load"/>, the choice of boxes follows their <see cref="Box.Value"/>, and your objective
/// only moves them or takes the top ones off.
/// </remarks>
public static class OwnObjective
{
    // Objective is an enum, so an own one is a number beyond its members: negative if more is better, as for load.
    private const int FirstNumber = 1000;

    // The columns and fields that stand beside the objectives in tables and files.
    private static readonly string[] Taken =
    [
        .. Enum.GetValues<Objective>().Select(objective => Text.Hyphenated($"{objective}")),
        "method", "instance", "group", "seed", "status", "time", "error", "plan", "bound", "fill", "containers",
        "boxes", "violations", "cageRatio", "threeCorners", "supportByArea", "fullSupport", "meanSupport",
        "leastSupport", "foundBy", "timeLimit", "workLimit", "supported",
    ];

    private static readonly ConcurrentDictionary<Objective, (string Name, Func<LoadView, double> Measure)> Made = [];
    private static int count;

    /// <summary>An objective of which less is better.</summary>
    /// <param name="name">Its name in tables, charts and plan files.</param>
    /// <param name="measure">What one container adds.</param>
    /// <exception cref="InputException">The name is empty, or is that of a built-in objective or figure.</exception>
    public static Objective Minimise(string name, Func<LoadView, double> measure) => New(name, measure, sign: 1);

    /// <summary>An objective of which more is better. In a weighted sum it counts negatively.</summary>
    /// <inheritdoc cref="Minimise" path="/param|/exception"/>
    public static Objective Maximise(string name, Func<LoadView, double> measure) => New(name, measure, sign: -1);

    /// <summary>The name of any objective, built in or your own, as tables and files spell it.</summary>
    public static string NameOf(Objective objective) =>
        objective.IsOwn() && Made.TryGetValue(objective, out var own) ? own.Name : Text.Hyphenated($"{objective}");

    /// <summary>Every objective of a name, built in or not. A cell that is run again makes another.</summary>
    internal static IEnumerable<Objective> Named(string name) =>
        Enum.GetValues<Objective>().Concat(Made.Keys).Where(objective => NameOf(objective) == name);

    internal static bool IsOwn(this Objective objective) => (uint)objective >= FirstNumber;

    internal static bool Exists(Objective objective) =>
        objective.IsOwn() ? Made.ContainsKey(objective) : Enum.IsDefined(objective);

    internal static double Measure(this Objective objective, LoadView load)
    {
        if (!Made.TryGetValue(objective, out var own)) throw new ArgumentOutOfRangeException(nameof(objective));
        double value = load.Boxes.Count == 0 ? 0 : own.Measure(load);
        return double.IsFinite(value)
            ? value
            : throw new InputException($"The objective '{own.Name}' gave {Text.Of(value)}, which is no finite number.");
    }

    private static Objective New(string name, Func<LoadView, double> measure, int sign)
    {
        ArgumentNullException.ThrowIfNull(measure);
        if (string.IsNullOrWhiteSpace(name)) throw new InputException("An objective needs a name.");
        if (Taken.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException($"'{name}' is the name of a built-in objective or column. Choose another.");
        }

        var objective = (Objective)(sign * (FirstNumber + Interlocked.Increment(ref count)));
        Made[objective] = (name, measure);
        return objective;
    }
}
