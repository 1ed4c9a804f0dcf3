namespace PackLab.Papers.Pallets;

/// <summary>Stacks layers into pallets by density.</summary>
internal static class Piles
{
    /// <summary>The densest layer first and the uneven ones last, each on the first pallet that has room.</summary>
    public static List<Part>[] Of(IEnumerable<Layer> layers, int height)
    {
        var piles = new List<(List<Part> Parts, int Top)>();
        foreach (var layer in layers.OrderBy(layer => layer.IsUneven).ThenByDescending(layer => layer.Area))
        {
            int index = piles.FindIndex(pile => pile.Top + layer.Height <= height);
            if (index < 0)
            {
                index = piles.Count;
                piles.Add(([], 0));
            }

            var (parts, top) = piles[index];
            parts.AddRange(layer.Parts.Select(part => part.Moved(0, 0, top)));
            piles[index] = (parts, top + layer.Height);
        }

        return [.. piles.Select(pile => pile.Parts)];
    }
}
