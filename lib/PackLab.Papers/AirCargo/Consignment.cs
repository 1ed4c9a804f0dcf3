namespace PackLab.Papers.AirCargo;

/// <summary>A problem as the heuristic sees it: every copy of a box, and the types of ULD, biggest first.</summary>
internal sealed class Consignment
{
    public Consignment(Problem problem, TwoPhase settings)
    {
        (Boxes, Settings) = (problem.Copies(), settings);
        Types =
        [
            .. from container in problem.Containers
               where container.Count != 0
               orderby container.Volume descending
               let type = new UldType(new Shell(container, problem.Rules.Support), Boxes, settings)
               where type.Items.Length > 0
               select type,
        ];
    }

    public Box[] Boxes { get; }

    public TwoPhase Settings { get; }

    /// <summary>The types that are at hand and take at least one box.</summary>
    public UldType[] Types { get; }

    public bool HasTypeFor(int box) => Types.Any(type => type.Takes(box));

    public Plan ToPlan(IEnumerable<Uld> ulds, bool stopped)
    {
        var plan = new Plan([.. ulds.Select(ToLoad)]);
        var packed = plan.PackedById();
        return plan with
        {
            Unpacked =
            [
                .. from copy in Boxes.Index().DistinctBy(copy => copy.Item.Id)
                   let left = copy.Item.Quantity - packed.GetValueOrDefault(copy.Item.Id)
                   where left > 0
                   select new Unpacked(copy.Item.Id, left, Reason(copy.Index)),
            ],
        };

        Load ToLoad(Uld uld) => new(uld.Shell.Container, uld.Blocks.ToArray().Select(Placed));

        Placement Placed(Block block) => new(Boxes[block.Item.Index].Id, block.Start, block.Item.Size);

        string Reason(int box) =>
            !HasTypeFor(box) ? "in the first corner of any container, it meets a wall or has its weight too high"
            : stopped ? "time: the search was stopped first"
            : "count: no place was found in the containers at hand";
    }
}
