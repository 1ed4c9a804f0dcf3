namespace PackLab;

/// <summary>Reads Christensen and Rousøe's instances: one container, with the boxes of several customers.</summary>
internal static class MultiDropFile
{
    private const string Row = "a type, three sides each with a 0 or 1, copies, weight, three strengths and a customer";

    /// <summary>
    /// For the most volume under full support. Customer 0 is the last stop. The weights and strengths are left out, as
    /// in the published results.
    /// </summary>
    public static Problem Parse(string text)
    {
        var lines = new NumberLines(text);
        double[] counts = lines.Next("the numbers of rows and of customers", 2);
        var (rows, customers) = (lines.Whole(counts[0], "the rows"), lines.Whole(counts[1], "the customers"));
        double[] sides = lines.Next("the container's length, width and height", 3);
        List<Box> boxes = [];
        while (boxes.Count < rows)
        {
            double[] row = lines.Next(Row, 13);
            int customer = lines.Whole(row[12], "the customer");
            if (customer >= customers) throw lines.Refusal($"the customers are numbered from 0 to {customers - 1}.");
            var box = OrLibraryFile.BoxOf(row, lines);
            boxes.Add(box with { Id = $"{box.Id}/{Text.Of(customer)}", Stop = customers - customer });
        }

        lines.RequireEnd($"the first line announces {Text.Count(rows, "row", "rows")}");
        return new Problem([new("container", sides[0], sides[1], sides[2])], boxes)
        {
            Objectives = [Objective.Load],
            Rules = new() { Support = new() { Area = 1 } },
        }.Validated();
    }
}
