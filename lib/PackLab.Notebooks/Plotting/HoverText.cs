namespace PackLab.Notebooks;

/// <summary>What a chart tells of the box or the obstacle under the pointer.</summary>
internal static class HoverText
{
    public static string Of(PackedBox box)
    {
        var type = box.Type;
        return Lines(
            $"box {box.Index + 1}: {type.Id}", $"at {box.Position}", $"size {box.Size}", Weight(type.Weight),
            type.Family is { } family ? $"family {family}" : null,
            type.Stop is { } stop ? $"stop {Text.Of(stop)}" : null,
            type.Shipment is { } shipment ? $"shipment {shipment}" : null,
            type.Tier > 0 ? $"tier {Text.Of(type.Tier)}" : null,
            type.Tags.Count > 0 ? $"tags {string.Join(", ", type.Tags)}" : null);
    }

    /// <param name="obstacle">Where it is in its container.</param>
    /// <param name="index">Its place among that container's obstacles.</param>
    public static string Of(Obstacle obstacle, int index) => Lines(
        $"obstacle {index + 1}", $"at {obstacle.Position}", $"size {obstacle.Size}", Weight(obstacle.Weight),
        obstacle.Fragile ? "fragile: no box may rest on it" : null);

    private static string? Weight(double weight) => weight > 0 ? $"weight {Digits.Of(weight)}" : null;

    private static string Lines(params string?[] lines) =>
        string.Join("<br>", lines.OfType<string>().Select(Theme.Plain));
}
