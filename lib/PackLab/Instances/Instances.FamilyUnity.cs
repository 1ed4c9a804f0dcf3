namespace PackLab;

// Erbayrak, Özkır and Yıldırım (2021). The 16 boxes are from Trivella and Pisinger (2016).
public static partial class Instances
{
    /// <summary>Table 4, in its order of rows.</summary>
    private static readonly (int Width, int Length, int Height)[] FamilyUnityBoxes =
    [
        (9, 7, 2), (3, 5, 8), (6, 6, 5), (6, 1, 8), (5, 3, 9), (2, 3, 10), (7, 3, 8), (4, 8, 3),
        (2, 7, 6), (7, 10, 3), (8, 6, 9), (1, 2, 2), (2, 4, 1), (5, 4, 5), (6, 9, 3), (3, 7, 3),
    ];

    /// <summary>The cases of Table 6, with a letter for the family of each box.</summary>
    private static readonly Dictionary<string, string> FamilyUnityCases = new(StringComparer.OrdinalIgnoreCase)
    {
        ["1"] = "AAAAAAAAAAAAAAAA",
        ["2"] = "AAAAAAAABBBBBBBB",
        ["3a"] = "AAAAAABBBBBCCCCC",
        ["3b"] = "ACBCAABABCCACBCB",
    };

    /// <summary>The family-unity paper's 16 upright boxes of density 1, for cubic bins of side 10.</summary>
    /// <param name="families">How they fall into families: <c>1</c>, <c>2</c>, <c>3a</c> or <c>3b</c>.</param>
    /// <param name="turn">Whether a box may turn about the vertical.</param>
    /// <exception cref="InputException">There is no such case.</exception>
    public static Problem FamilyUnity(string families, bool turn = true)
    {
        string letters = FamilyUnityCases.GetValueOrDefault(families) ?? throw new InputException(
            $"The family-unity cases are {string.Join(", ", FamilyUnityCases.Keys)}, not '{families}'.");
        var boxes = FamilyUnityBoxes.Select((sides, index) =>
            new Box(Text.Of(index + 1), sides.Length, sides.Width, sides.Height)
            {
                Family = letters[index].ToString(),
                Turn = turn,
            });
        return FamilyUnityProblem($"family/{families.ToLowerInvariant()}", new Container("bin", 10, 10, 10), boxes);
    }

    /// <summary>
    /// The family-unity paper's case study: 28 upright boxes of filters in three families, with sizes in cm. The paper
    /// gives no weights; its centers of gravity are those of boxes of equal density.
    /// </summary>
    public static Problem Filters() => FamilyUnityProblem(
        "filters",
        new Container("bin", 305, 305, 365).PublishedIn("cm"),
        [
            new Box("air", 145, 145, 175) { Quantity = 8, Family = "air" },
            new Box("oil", 145, 145, 175) { Quantity = 8, Family = "oil" },
            new Box("fuel", 138, 138, 158) { Quantity = 12, Family = "fuel" },
        ]);

    private static Problem FamilyUnityProblem(string name, Container bin, IEnumerable<Box> boxes) =>
        new([bin], [.. boxes.Select(box => box with { Weight = box.Volume, Vertical = Sides.Height })])
        {
            Name = name,
            Objectives = [Objective.Cost, Objective.Families, Objective.Deviation],
        };
}
