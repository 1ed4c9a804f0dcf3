namespace PackLab;

/// <summary>Tells whether a box stays out for what the containers hold already, and not for want of room.</summary>
internal sealed class ContentsReasons
{
    private readonly ContentsRule[] rules;
    private readonly LoadContents[] loads;
    private readonly Container[] spare;

    private ContentsReasons(Problem problem, Plan plan, ContentsRule[] rules)
    {
        var concerned = problem.Boxes.Where(box => rules.Any(rule => rule.Concerns(box))).ToDictionary(box => box.Id);
        var byType = plan.Loads.Where(load => load.Boxes.Count > 0).ToLookup(load => load.ContainerId);
        this.rules = rules;
        spare = [.. problem.Containers.Where(one => !(byType[one.Id].Count() >= problem.CountOf(one)))];
        loads =
        [
            .. from container in problem.Containers
               from load in byType[container.Id]
               let counts = load.Boxes.CountBy(at => at.BoxId).Where(same => concerned.ContainsKey(same.Key))
               select LoadContents.Of(problem.Rules, container, counts.Select(one => (concerned[one.Key], one.Value))),
        ];
    }

    /// <summary>Null if the problem has no rule on contents.</summary>
    public static ContentsReasons? For(Problem problem, Plan plan) =>
        problem.AskedRules().OfType<ContentsRule>().ToArray() is [_, ..] rules ? new(problem, plan, rules) : null;

    /// <summary>The reason, if such a rule bars one more copy from every load, and none is spare for it.</summary>
    public string? Of(Box box)
    {
        if (loads is [] || spare.Any(container => Infeasibility.Takes(container, box))) return null;
        List<string> names = [];
        foreach (var load in loads)
        {
            load.Add(box, 1);
            var barring = Array.Find(rules, rule => rule.Concerns(box) && rule.Forbids(load));
            load.Add(box, -1);
            if (barring is null) return null;
            names.Add(barring.Name);
        }

        return $"{string.Join(", ", names.Distinct())}: it may not join what any container holds";
    }
}
