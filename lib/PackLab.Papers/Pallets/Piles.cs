namespace PackLab.Papers.Pallets;

/// <summary>Stacks layers into pallets by density.</summary>
internal static class Piles
{
    /// <summary>
    /// Deals the layers to the fewest pallets that take them: the densest first and the uneven ones last, each onto
    /// the lowest pile.
    /// </summary>
    public static List<Part>[] Of(IEnumerable<Layer> layers, int height)
    {
        Layer[] sorted = [.. layers.OrderBy(layer => layer.Group is null).ThenByDescending(layer => layer.Area)];
        var (tooFew, enough) = (0, sorted.Length);
        while (enough - tooFew > 1)
        {
            int count = (tooFew + enough) / 2;
            if (Deal(sorted, count).All(dealt => dealt.Z + dealt.Layer.Height <= height)) enough = count;
            else tooFew = count;
        }

        return
        [
            .. from dealt in Deal(sorted, enough)
               from part in dealt.Layer.Parts
               group part.Moved(0, 0, dealt.Z) by dealt.Pallet into pile
               select pile.ToList(),
        ];
    }

    private static IEnumerable<(Layer Layer, int Pallet, int Z)> Deal(Layer[] layers, int pallets)
    {
        var tops = new SortedSet<(int Z, int Pallet)>(Enumerable.Range(0, pallets).Select(pallet => (0, pallet)));
        foreach (var layer in layers)
        {
            var (z, pallet) = tops.Min;
            yield return (layer, pallet, z);
            tops.Remove((z, pallet));
            tops.Add((z + layer.Height, pallet));
        }
    }
}
