namespace PackLab;

/// <summary>Refuses a problem that makes no sense, naming the field at fault as the problem file spells it.</summary>
internal static class Validation
{
    public const int MaxBoxes = 1_000_000;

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
        Validate(problem.Rules);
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
        Require(objectives.All(Enum.IsDefined), "objectives", "one of them is unknown");
        Require(objectives.Distinct().Count() == objectives.Count, "objectives", "name each at most once");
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
        string owner = $"box '{box.Id}'";
        Lengths(owner, new Size(box.Length, box.Width, box.Height));
        Between(owner, "quantity", box.Quantity, 0, MaxBoxes);
        Amount(owner, "weight", box.Weight);
        Amount(owner, "value", box.Value);
        Amount(owner, "maxLoad", box.MaxLoad);
        Require((box.Vertical & Sides.All) != Sides.None, owner, "vertical must allow at least one side to point up");
    }

    private static void Validate(Container container)
    {
        string owner = $"container '{container.Id}'";
        Lengths(owner, container.Size);
        Between(owner, "count", container.Count, 0, int.MaxValue);
        Amount(owner, "cost", container.Cost);
        Amount(owner, "maxWeight", container.MaxWeight);
        Amount(owner, "maxGirth", container.MaxGirth);
        Require(
            container.Open == Sides.None || (container.Cuts.Count == 0 && container.CenterOfGravity is null),
            owner, "open sides cannot go together with cuts or centerOfGravity");
        ValidateCuts(owner, container);

        foreach (var axis in Enum.GetValues<Axis>())
        {
            if (container.CenterOfGravity?[axis] is not var (low, high)) continue;
            Require(
                double.IsFinite(low) && double.IsFinite(high) && low <= high,
                owner, $"centerOfGravity.{Text.Of(axis)} must be [low, high], not [{Text.Of(low)}, {Text.Of(high)}]");
        }
    }

    private static void ValidateCuts(string owner, Container container)
    {
        var cuts = container.Cuts;
        Require(cuts.DistinctBy(cut => cut.Corner).Count() == cuts.Count, owner, "two cuts are at the same corner");
        foreach (var cut in cuts)
        {
            Between(owner, $"the {Text.Of(cut.Corner)} cut's length", cut.Length, MinLength, container.Length);
            Between(owner, $"the {Text.Of(cut.Corner)} cut's height", cut.Height, MinLength, container.Height);
        }

        var (length, height) = (container.Length + Precision.Slack, container.Height + Precision.Slack);
        Require(
            cuts.GroupBy(cut => cut.IsBottom).All(face => face.Sum(cut => cut.Length) <= length)
            && cuts.GroupBy(cut => cut.IsLeft).All(face => face.Sum(cut => cut.Height) <= height)
            && container.Volume > 0,
            owner, "its cuts run into each other");
    }

    private static void Validate(Rules rules)
    {
        Between("maxImbalance", "x", rules.MaxImbalance?.X, 0, 1);
        Between("maxImbalance", "y", rules.MaxImbalance?.Y, 0, 1);
        if (rules.Support is not { } support) return;
        Require(support.Area is not null || support.Corners is not null, "support", "give area, corners or both");
        Between("support", "area", support.Area, 0, 1);
        Between("support", "corners", support.Corners, 0, 4);
        Between("support", "gap", support.Gap, 0, MaxLength);
        Between("support", "wallGap", support.WallGap, 0, MaxLength);
    }

    private static void Lengths(string owner, Size size)
    {
        Between(owner, "length", size.Length, MinLength, MaxLength);
        Between(owner, "width", size.Width, MinLength, MaxLength);
        Between(owner, "height", size.Height, MinLength, MaxLength);
    }

    private static void Amount(string owner, string name, double? value) => Between(owner, name, value, 0, MaxAmount);

    private static void Between(string owner, string name, double? value, double low, double high)
    {
        if (value is not { } number || (number >= low && number <= high)) return;
        throw new InputException(
            $"{owner}: {name} must be from {Text.Of(low)} to {Text.Of(high)}, not {Text.Of(number)}.");
    }

    private static void Require(bool holds, string owner, string otherwise)
    {
        if (!holds) throw new InputException($"{owner}: {otherwise}.");
    }
}
