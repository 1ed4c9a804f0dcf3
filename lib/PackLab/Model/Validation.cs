namespace PackLab;

/// <summary>Refuses a problem that makes no sense, naming the field at fault as the problem file spells it.</summary>
internal static class Validation
{
    public const int MaxBoxes = 1_000_000, MaxObjectives = 8;

    // Comparisons allow 1e-6: a length must be well above that, and small enough for a double to resolve it.
    public const double MinLength = 1e-4;
    public const double MaxLength = 1e8;
    public const double MaxAmount = 1e24;

    /// <exception cref="InputException">The problem is not well formed.</exception>
    public static Problem Validated(this Problem problem)
    {
        ValidateObjectives(problem.Objectives);
        if (problem.Weights.Count > 0) ValidateWeights(problem.Weights, problem.Objectives.Count);
        Require(problem.Weights.Count > 0 || !problem.Normalise, "normalise", "it scales weights, so give weights");
        ValidateLimits(problem);
        ValidateIds("containers", [.. problem.Containers.Select(container => container.Id)]);
        ValidateIds("boxes", [.. problem.Boxes.Select(box => box.Id)]);
        foreach (var container in problem.Containers) Validate(container);
        foreach (var box in problem.Boxes) Validate(box);
        foreach (var rule in RuleBook.BuiltIn.Where(rule => rule.IsOn(problem))) rule.Validate(problem);
        Require(problem.Rules.Own.All(rule => !string.IsNullOrWhiteSpace(rule?.Name)), "rules", "one has no name");
        ValidateUnit(problem.Units.Length, Units.Millimetres.Keys);
        ValidateUnit(problem.Units.Weight, Units.Grams.Keys);

        long boxes = problem.Boxes.Sum(box => (long)box.Quantity);
        Require(boxes > 0, "boxes", "every quantity is 0, so there is nothing to pack");
        Require(boxes <= MaxBoxes, "boxes", $"there are {boxes} boxes, and the limit is {MaxBoxes}");
        return problem;
    }

    public static void ValidateWeights(IReadOnlyList<double> weights, int objectives)
    {
        Require(
            weights.Count == objectives,
            "weights", $"give one for each objective, which makes {objectives}, not {weights.Count}");
        foreach (double weight in weights) Amount("weights", "each", weight);
        Require(weights.Any(weight => weight > 0), "weights", "at least one must be above 0");
    }

    public static string Owner(Box box) => $"box '{box.Id}'";

    public static string Owner(Container container) => $"container '{container.Id}'";

    /// <summary>Requires that a field is not negative or absurdly large, wherever it is set.</summary>
    public static void Amounts(IEnumerable<Box> boxes, string name, Func<Box, double?> field)
    {
        foreach (var box in boxes) Amount(Owner(box), name, field(box));
    }

    /// <inheritdoc cref="Amounts(IEnumerable{Box}, string, Func{Box, double?})"/>
    public static void Amounts(IEnumerable<Container> containers, string name, Func<Container, double?> field)
    {
        foreach (var container in containers) Amount(Owner(container), name, field(container));
    }

    /// <summary>Requires that each amount has a name, and is not negative or absurdly large.</summary>
    public static void Amounts(string owner, string name, IReadOnlyDictionary<string, double> amounts)
    {
        foreach (var (key, amount) in amounts)
        {
            Require(!string.IsNullOrWhiteSpace(key), owner, $"a name in {name} is empty");
            Amount(owner, $"{name}.{key}", amount);
        }
    }

    public static void WholeNumbers(IEnumerable<Box> boxes, string name, Func<Box, int?> field, int least)
    {
        foreach (var box in boxes) Between(Owner(box), name, field(box), least, int.MaxValue);
    }

    private static void ValidateUnit(string? unit, IEnumerable<string> known) => Require(
        unit is null || known.Contains(unit), "units", $"'{unit}' is unknown. Choose from: {string.Join(", ", known)}");

    private static void ValidateLimits(Problem problem)
    {
        var seen = new HashSet<Objective>();
        foreach (var (objective, value) in problem.Limits)
        {
            string name = Text.Of(objective);
            Require(problem.Objectives.Contains(objective), "limits", $"{name} is not one of the objectives");
            Require(seen.Add(objective), "limits", $"{name} is limited twice");
            Require(double.IsFinite(value), "limits", $"{name} must be a finite number");
        }
    }

    private static void ValidateObjectives(IReadOnlyList<Objective> objectives)
    {
        Require(objectives.Count > 0, "objectives", "name at least one");
        Require(objectives.All(OwnObjective.Exists), "objectives", "one of them is unknown");
        Require(
            objectives.CountBy(OwnObjective.NameOf).All(name => name.Value == 1),
            "objectives", "name each at most once");
        Require(objectives.Count <= MaxObjectives, "objectives", $"there may be at most {MaxObjectives}");
        Require(!objectives.Skip(1).Contains(Objective.Load), "objectives", "load can only come first");
    }

    private static void ValidateIds(string list, string[] ids)
    {
        Require(ids.Length > 0, list, "give at least one");
        var seen = new HashSet<string>();
        foreach (string id in ids)
        {
            Require(!string.IsNullOrWhiteSpace(id), list, "an id is empty");
            Require(seen.Add(id), list, $"the id '{id}' is used twice; give each its own");
        }
    }

    private static void Validate(Box box)
    {
        string owner = Owner(box);
        Lengths(owner, new Size(box.Length, box.Width, box.Height));
        Between(owner, "quantity", box.Quantity, 0, MaxBoxes);
        Between(owner, "minQuantity", box.MinQuantity, 0, box.Quantity);
        Amount(owner, "weight", box.Weight);
        if (box.Uses.Count > 0) Amounts(owner, "uses", box.Uses);
        Require(box.Tags.Count == 0 || !box.Tags.Any(string.IsNullOrWhiteSpace), owner, "a tag is empty");
        Amount(owner, "value", box.Value);
        Require((box.Vertical & Sides.All) != Sides.None, owner, "vertical must allow at least one side to point up");
    }

    private static void Validate(Container container)
    {
        string owner = Owner(container);
        Lengths(owner, container.Size);
        Between(owner, "count", container.Count, 0, int.MaxValue);
        Amount(owner, "cost", container.Cost);
        Require(
            container.Open == Sides.None || (container.Cuts.Count == 0 && container.CenterOfGravity is null),
            owner, "open sides cannot go together with cuts or centerOfGravity");
    }

    public static void Lengths(string owner, Size size)
    {
        Between(owner, "length", size.Length, MinLength, MaxLength);
        Between(owner, "width", size.Width, MinLength, MaxLength);
        Between(owner, "height", size.Height, MinLength, MaxLength);
    }

    private static void Amount(string owner, string name, double? value) => Between(owner, name, value, 0, MaxAmount);

    public static void Between(string owner, string name, double? value, double low, double high)
    {
        if (value is not { } number || (number >= low && number <= high)) return;
        throw new InputException(
            $"{owner}: {name} must be from {Text.Of(low)} to {Text.Of(high)}, not {Text.Of(number)}.");
    }

    public static void Require(bool holds, string owner, string otherwise)
    {
        if (!holds) throw new InputException($"{owner}: {otherwise}.");
    }
}
