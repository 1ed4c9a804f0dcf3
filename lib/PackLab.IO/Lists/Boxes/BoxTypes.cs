namespace PackLab.IO.Lists;

/// <summary>The box types that a list's rows make.</summary>
internal static class BoxTypes
{
    /// <summary>
    /// Rows that repeat a box, as the lines of an order do, are added up. Rows that share a name and differ in
    /// something else, as two pallets or a box for two stops do, make a type each, with an id of its own.
    /// </summary>
    public static Box[] Of(Box[] rows, List<string> notes)
    {
        Box[] types =
        [
            .. rows.GroupBy(box => box with { Quantity = 0, MinQuantity = 0 }, (type, same) => type with
            {
                Quantity = same.Sum(box => box.Quantity),
                MinQuantity = same.Sum(box => box.MinQuantity),
            }),
        ];
        if (types.Length < rows.Length) notes.Add("Rows that repeat a box were added up.");

        var taken = new HashSet<string>();
        if (types.Count(box => taken.Add(box.Id)) == types.Length) return types;
        var shared = types.Index().GroupBy(type => type.Item.Id).Where(same => same.Count() > 1).ToList();
        foreach (var same in shared)
        {
            foreach (var ((at, box), label) in same.Zip(Labels([.. same.Select(type => type.Item)])))
            {
                string id = $"{box.Id} ({label})";
                for (int next = 2; !taken.Add(id); next++) id = $"{box.Id} ({label}, {Text.Of(next)})";
                types[at] = box with { Id = id };
            }
        }

        notes.Add(
            "Rows that share a name but differ were kept apart, under ids such as "
            + $"{Words.Quoted(types[shared[0].First().Index].Id)}.");
        return types;
    }

    /// <summary>
    /// What tells the types of one id apart: their sizes, weights, stops and shipments, or else a number.
    /// </summary>
    private static IEnumerable<string> Labels(Box[] same)
    {
        Func<Box, string>[] parts =
        [
            box => string.Join('x', ((double[])[box.Length, box.Width, box.Height]).Select(Text.Of)),
            box => box.Stop is { } stop ? $"stop {Text.Of(stop)}" : "no stop",
            box => box.Shipment is { } name ? $"shipment {name}" : "no shipment",
        ];
        var telling = Array.FindAll(parts, part => same.DistinctBy(part).Count() > 1);
        if (telling is [] && same.DistinctBy(box => box.Weight).Count() > 1)
        {
            telling = [box => $"weight {Text.Of(box.Weight)}"];
        }

        string[] labels = [.. same.Select(box => string.Join(", ", telling.Select(part => part(box))))];
        return labels.Distinct().Count() == same.Length
            ? labels
            : labels.Select((label, at) => $"{label}, variant {Text.Of(at + 1)}".TrimStart(',', ' '));
    }
}
