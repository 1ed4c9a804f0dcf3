namespace PackLab.Notebooks;

/// <summary>Short summaries of a problem and of a bare plan.</summary>
internal static class ProblemHtml
{
    private const int MostTypes = 8;

    public static string Of(Problem problem)
    {
        var (containers, boxes) = (problem.Containers, problem.Boxes);
        string[] asks =
        [
            problem.Needs().InWords(),
            .. problem.Objectives.Where(one => one.IsOwn()).Select(OwnObjective.NameOf),
            .. problem.AskedRules().Select(rule => rule.Name),
        ];
        string summary =
            $"{Text.Count(problem.BoxCount, "box", "boxes")} of {Text.Count(boxes.Count, "type", "types")}."
            + $" Objectives and rules: {string.Join(", ", asks.Where(words => words != ""))}.";
        return string.Concat(
            $"<p><b>{Html.Encode(problem.Name is "" ? "Problem" : problem.Name)}</b>: {Html.Encode(summary)}</p>",
            Types(
                Column.Of("container", containers, container => container.Id),
                Column.Of("size", containers, container => container.Size),
                Column.Of("count", containers, container => (object?)problem.CountOf(container) ?? "no limit"),
                Column.Of("max weight", containers, container => container.MaxWeight)),
            Types(
                Column.Of("box", boxes, box => box.Id),
                Column.Of("size", boxes, box => new Size(box.Length, box.Width, box.Height)),
                Column.Of("quantity", boxes, box => box.Quantity),
                Column.Of("orientations", boxes, box => box.Orientations().Count),
                Column.Of("weight", boxes, box => box.Weight == 0 ? null : box.Weight),
                Column.Of("family", boxes, box => box.Family)));
    }

    public static string Of(Plan plan) => Types(
        Column.Of("container", plan.Loads, load => load.ContainerId),
        Column.Of("size", plan.Loads, load => load.Size),
        Column.Of("boxes", plan.Loads, load => load.Boxes.Count));

    private static string Types(params Column[] columns) =>
        TableHtml.Of(new Sheet([.. columns.Where(column => column.Cells.Any(cell => cell is not null))]), MostTypes);
}
