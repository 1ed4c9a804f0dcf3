using Fastenshtein;

namespace PackLab;

/// <summary>What to tell a user who gave a name that does not exist.</summary>
internal static class Suggestion
{
    private const int MostListed = 24, LeastStart = 4;

    /// <summary>A sentence with the nearest valid name or, if none is near, with the valid names.</summary>
    public static string For(string name, IEnumerable<string> validNames)
    {
        string[] names = [.. validNames];
        return names.Length == 0 ? "There are none to choose from."
            : Nearest(name, names) is { } nearest ? $"Did you mean '{nearest}'?"
            : $"Choose from: {string.Join(", ", names.Take(MostListed))}{(names.Length > MostListed ? ", …" : ".")}";
    }

    /// <summary>The one of some names that was likely meant, if any is near.</summary>
    public static string? Nearest(string name, string[] names)
    {
        if (names.Length == 0) return null;

        // A name cut short is many edits away, but clear if only one starts that way.
        string[] longer = [.. names.Where(valid => valid.StartsWith(name, StringComparison.OrdinalIgnoreCase))];
        if (name.Length >= LeastStart && longer is [var whole]) return whole;

        var typed = new Levenshtein(name[..Math.Min(name.Length, 100)].ToUpperInvariant());

        // Swapped letters cost two edits, as much as a different word may. Length and start then tell them apart.
        var (nearest, distance) = names
            .Select(valid => (Name: valid, Distance: typed.DistanceFrom(valid.ToUpperInvariant())))
            .MinBy(pair => (
                pair.Distance, Math.Abs(pair.Name.Length - name.Length), -pair.Name.AsSpan().CommonPrefixLength(name)));
        return distance <= Math.Max(2, nearest.Length / 3) && distance < nearest.Length ? nearest : null;
    }
}
