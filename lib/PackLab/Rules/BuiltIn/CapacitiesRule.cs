using static PackLab.Precision;

namespace PackLab;

public sealed partial record Box
{
    /// <summary>What one copy takes of a container's <see cref="Container.Capacities"/>. Default: none.</summary>
    public IReadOnlyDictionary<string, double> Uses { get; init => field = ValueMap.Of(value); } = ValueMap.Empty;
}

public sealed partial record Container
{
    /// <summary>By name, the most that its boxes may <see cref="Box.Uses">use</see>. Others have no limit.</summary>
    public IReadOnlyDictionary<string, double> Capacities { get; init => field = ValueMap.Of(value); } = ValueMap.Empty;
}

/// <summary>The boxes of a load use no more than its container's <see cref="Container.Capacities"/>.</summary>
internal sealed record CapacitiesRule : ContentsRule, IBuiltInRule
{
    public bool IsOn(Problem problem) => problem.Containers.Any(container => container.Capacities.Count > 0);

    public static IEnumerable<string> NamesIn(IEnumerable<Container> containers) =>
        containers.Where(one => one.Capacities.Count > 0).SelectMany(one => one.Capacities.Keys).Distinct();

    public override object? Key(Box box) => box.Uses;

    public override bool Concerns(Box box) => box.Uses.Count > 0;

    public void Validate(Problem problem)
    {
        foreach (var one in problem.Containers) Validation.Amounts(Validation.Owner(one), "capacities", one.Capacities);
    }

    public override bool Forbids(LoadContents contents) => Exceeded(contents) is not null;

    public override IEnumerable<Violation> Check(LoadView load)
    {
        var contents = ContentsOf(load);
        foreach (var (name, most) in load.Container.Capacities)
        {
            double used = Used(contents, name);
            if (used <= most + Slack) continue;
            yield return load.Breaks(
                $"the boxes use {Text.Of(used)} of '{name}', and the capacity is {Text.Of(most)}", used - most,
                load.Boxes.Where(box => box.Type.Uses.GetValueOrDefault(name) > 0));
        }
    }

    /// <summary>The name of a capacity that some boxes exceed, if there is one.</summary>
    public static string? Exceeded(LoadContents contents)
    {
        foreach (var (name, most) in contents.Container.Capacities)
        {
            if (Used(contents, name) > most + Slack) return name;
        }

        return null;
    }

    private static double Used(LoadContents contents, string name) =>
        contents.Sum(box => box.Uses.GetValueOrDefault(name));
}
