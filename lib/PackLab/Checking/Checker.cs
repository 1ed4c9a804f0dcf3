namespace PackLab;

/// <summary>Judges a plan against every rule of its problem. Our searches have their own geometry.</summary>
public static class Checker
{
    /// <summary>Every rule that the plan breaks; none for a valid plan. Comparisons allow 1e-6.</summary>
    /// <exception cref="InputException">
    /// The problem is not well formed, or the plan holds a number that is not finite.
    /// </exception>
    public static IReadOnlyList<Violation> Check(Problem problem, Plan plan) => Check(new Inspection(problem, plan));

    internal static IReadOnlyList<Violation> Check(Inspection inspection) =>
    [
        .. KnownIds(inspection.Problem, inspection.Plan),
        .. Quantities(inspection.Problem, inspection.Plan),
        .. ContainerCounts(inspection.Problem, inspection.Plan),
        .. Loads(inspection),
        .. AcrossLoads(inspection),
        .. Limits(inspection),
    ];

    private static IEnumerable<Violation> Loads(Inspection inspection)
    {
        var (problem, ids) = (inspection.Problem, inspection.Problem.Boxes.Select(box => box.Id).ToHashSet());
        var (rules, forbidsFloating) = (problem.AllRules(), problem.ForbidsFloating());
        foreach (var load in inspection.Loads)
        {
            // A user's rule may count on a load that has boxes, all of them the problem's.
            bool isSound = load.Boxes.Count > 0 && load.Boxes.All(box => ids.Contains(box.Type.Id));
            var broken = rules.Where(rule => isSound || rule is IBuiltInRule).SelectMany(rule => Broken(rule, load));
            foreach (var violation in LoadGeometry.Check(load, forbidsFloating).Concat(broken).OrderBy(one => one.Rule))
            {
                yield return violation;
            }
        }
    }

    private static IEnumerable<Violation> Broken(PackingRule rule, LoadView load) => rule.Check(load).Select(one =>
        rule is IBuiltInRule { Kind: not Rule.Other and var kind }
            ? one with { Rule = kind }
            : one with { Rule = Rule.Other, RuleName = rule.Name, Load = load.Index });

    private static IEnumerable<Violation> AcrossLoads(Inspection inspection) =>
        from rule in RuleBook.BuiltIn
        where rule.IsOn(inspection.Problem)
        from violation in rule.Check(inspection)
        select violation with { RuleName = ((PackingRule)rule).Name };

    private static IEnumerable<Violation> KnownIds(Problem problem, Plan plan)
    {
        var containers = plan.Loads.Select(load => load.ContainerId);
        var boxes = plan.PackedById().Keys.Concat(plan.Unpacked.Select(left => left.BoxId));
        return Unknown("container", containers, problem.Containers.Select(container => container.Id))
            .Concat(Unknown("box", boxes, problem.Boxes.Select(box => box.Id)));

        // A suggestion takes a pass over all ids, and a plan for another problem would need one for every box.
        static IEnumerable<Violation> Unknown(string kind, IEnumerable<string> used, IEnumerable<string> known) =>
            used.Except(known).Select((id, index) => OfPlan(
                Rule.KnownIds, 1,
                $"the problem has no {kind} '{id}'{(index < 10 ? $". {Suggestion.For(id, known)}" : "")}"));
    }

    private static IEnumerable<Violation> Quantities(Problem problem, Plan plan)
    {
        var packedById = plan.PackedById();
        var listedById = plan.Unpacked.ToLookup(left => left.BoxId, left => (long)left.Quantity);
        if (problem.MayLeaveBoxes && packedById.Count == 0) yield return OfPlan(Rule.Complete, 1, "no box is packed");

        foreach (var box in problem.Boxes)
        {
            int packed = packedById.GetValueOrDefault(box.Id), left = box.Quantity - packed;
            long listed = listedById[box.Id].Sum();
            if (left < 0)
            {
                yield return OfPlan(
                    Rule.Quantity, -left, $"box '{box.Id}' is packed {packed} times, and has {box.Quantity} copies");
            }
            else if (listedById.Contains(box.Id) && listed != left)
            {
                yield return OfPlan(
                    Rule.Quantity, Math.Abs(listed - left),
                    $"box '{box.Id}' has {left} left out, but {listed} listed as unpacked");
            }

            if (left > 0 && !problem.MayLeaveBoxes)
            {
                yield return OfPlan(Rule.Complete, left, $"box '{box.Id}' has {left} of {box.Quantity} not packed");
            }
        }
    }

    private static IEnumerable<Violation> ContainerCounts(Problem problem, Plan plan)
    {
        var usedById = plan.Loads.CountBy(load => load.ContainerId).ToDictionary();
        foreach (var container in problem.Containers)
        {
            int used = usedById.GetValueOrDefault(container.Id);
            if (problem.CountOf(container) is { } count && used > count)
            {
                yield return OfPlan(
                    Rule.ContainerCount, used - count,
                    $"container '{container.Id}' is used {used} times, with {count} at hand");
            }
        }
    }

    private static IEnumerable<Violation> Limits(Inspection inspection)
    {
        if (inspection.Problem.Limits.Count == 0) yield break;
        var figures = new Figures(inspection);
        foreach (var limit in inspection.Problem.Limits)
        {
            double value = figures[limit.Objective];
            if (limit.Allows(value)) continue;
            yield return OfPlan(
                Rule.Limits, Math.Abs(value - limit.Value),
                $"{Text.Of(limit.Objective)} is {Text.Of(value)}, and its limit is {Text.Of(limit.Value)}");
        }
    }

    private static Violation OfPlan(Rule rule, double amount, string message) => new(rule, null, [], amount, message);
}
