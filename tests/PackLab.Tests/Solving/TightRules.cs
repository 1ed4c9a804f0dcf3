namespace PackLab.Tests.Solving;

/// <summary>Derives from a plan of <see cref="CutUp"/> rules of real loads that it only just keeps.</summary>
internal sealed class TightRules
{
    private static readonly string[] Tags = ["a", "b", "c", "d", "e"], Capacities = ["hazard", "plugs"];

    private readonly Rng rng;
    private readonly Dictionary<string, Box> boxes;
    private readonly Dictionary<string, Container> containers;
    private readonly Load[] loads;

    public TightRules(int seed)
    {
        rng = new Rng(seed);
        var (sawn, plan) = CutUp.Draw(seed);
        boxes = sawn.Boxes.ToDictionary(box => box.Id);
        containers = sawn.Containers.ToDictionary(container => container.Id);
        loads = [.. rng.Chance(0.25) ? plan.Loads.Take(1) : plan.Loads];
        if (rng.Chance(0.5)) Change((one, its) => one with { Count = its.Length });
        if (rng.Chance(0.5)) Change(WithObstacles);
        if (rng.Chance(0.5)) Ship();
        if (rng.Chance(0.5)) LimitCapacities();
        if (rng.Chance(0.5)) Change(WithAxles);
        TagPair[] apart = rng.Chance(0.5) ? Separate() : [];

        Plan = new Plan(loads);
        var packed = Plan.PackedById();
        Change(box => WithCopies(box, packed.GetValueOrDefault(box.Id), sawn.MayLeaveBoxes));
        if (sawn.MayLeaveBoxes && rng.Chance(0.5)) boxes["plate"] = Plate();
        if (rng.Chance(0.3)) containers["useless"] = Useless(sawn.Containers[0].Size);
        Problem = sawn with
        {
            Containers = [.. containers.Values],
            Boxes = [.. boxes.Values],
            Rules = sawn.Rules with { Separate = apart },
        };
    }

    public Problem Problem { get; }

    public Plan Plan { get; }

    /// <summary>Some boxes become obstacles. One that fills an edge hides a cut.</summary>
    private Container WithObstacles(Container container, Load[] its)
    {
        if (container.Open != Sides.None || its.Length == 0) return container;
        Placement[] stuck = [.. its[0].Boxes.Skip(1).Where(_ => rng.Chance(0.4))];
        foreach (int at in Enumerable.Range(0, loads.Length).Where(at => loads[at].ContainerId == container.Id))
        {
            loads[at] = loads[at] with { Boxes = [.. loads[at].Boxes.Except(stuck)] };
        }

        var edge = stuck.Where(at => at.Position.Z == 0 && at.Size.Width == container.Width)
            .Where(at => Math.Abs(at.End.X - container.Length) < 1e-9);
        return container with
        {
            Obstacles = [.. stuck.Select(at => new Obstacle(at.Position, at.Size) { Weight = boxes[at.BoxId].Weight })],
            Cuts = [.. edge.Select(at => new Cut(Corner.BottomRight, at.Size.Length, at.Size.Height))],
        };
    }

    /// <summary>Most loads are parted into one or two shipments, of box types that only they have.</summary>
    private void Ship()
    {
        foreach (int at in Enumerable.Range(0, loads.Length).Where(_ => rng.Chance(0.8)))
        {
            int parts = 1 + rng.Below(2);
            loads[at] = loads[at] with { Boxes = [.. loads[at].Boxes.Select(Shipped)] };

            Placement Shipped(Placement place)
            {
                string id = $"{place.BoxId}/{at}";
                boxes[id] = boxes[place.BoxId] with { Id = id, Shipment = $"{at}/{rng.Below(parts)}" };
                return place with { BoxId = id };
            }
        }
    }

    private void LimitCapacities()
    {
        Change(box => box with { Uses = Some(_ => rng.Below(4) / 10.0) });
        Change((one, its) => one with
        {
            Capacities = Some(name => its
                .Select(load => load.Boxes.Sum(at => boxes[at.BoxId].Uses.GetValueOrDefault(name)))
                .DefaultIfEmpty().Max()),
        });

        Dictionary<string, double> Some(Func<string, double> amount) =>
            Capacities.Where(_ => rng.Chance(0.8)).ToDictionary(name => name, amount);
    }

    private Container WithAxles(Container container, Load[] its)
    {
        if (its.Length == 0) return container;
        double front = rng.Between(-1, 0.6) * container.Length, rear = front + rng.Between(0.1, 2) * container.Length;
        (double Weight, double X)[] masses =
        [
            .. its[0].Boxes.Select(at => (boxes[at.BoxId].Weight, at.Position.X + at.Size.Length / 2)),
            .. container.Obstacles.Select(one => (one.Weight, one.Center.X)),
        ];
        double onRear = masses.Sum(one => one.Weight * (one.X - front)) / (rear - front);
        double onFront = masses.Sum(one => one.Weight) - onRear;
        return container with { Axles = [new(front, Math.Max(0, onFront)), new(rear, Math.Max(0, onRear))] };
    }

    /// <summary>Tags the boxes, and separates all tags that no load has together.</summary>
    private TagPair[] Separate()
    {
        foreach (var load in loads.Where(load => load.Boxes.All(at => boxes[at.BoxId].Tags.Count == 0)))
        {
            string usual = Any();
            foreach (string id in load.Boxes.Select(at => at.BoxId).Where(_ => rng.Chance(0.8)))
            {
                boxes[id] = boxes[id] with { Tags = rng.Chance(0.1) ? [usual, Any()] : [usual] };
            }
        }

        var met = Array.ConvertAll(loads, load => load.Boxes.SelectMany(at => boxes[at.BoxId].Tags).ToHashSet());
        return
        [
            .. from first in Tags
               from second in Tags
               where string.CompareOrdinal(first, second) < 0 && !met.Any(tags => tags.IsSupersetOf([first, second]))
               select new TagPair(first, second),
        ];

        string Any() => Tags[rng.Below(Tags.Length)];
    }

    private Box WithCopies(Box box, int packed, bool mayLeaveBoxes) => box with
    {
        Quantity = packed + (mayLeaveBoxes && box.Shipment is null && rng.Chance(0.3) ? rng.Below(3) : 0),
        MinQuantity = rng.Chance(0.5) ? packed : rng.Below(packed + 1),
    };

    /// <summary>A box that the plan leaves out, and that other plans might be unable to take.</summary>
    private Box Plate() => new("plate", 1, 1, 0.1)
    {
        Quantity = 1 + rng.Below(3),
        Weight = rng.Below(9),
        Tags = [.. Tags.Where(_ => rng.Chance(0.3))],
        Shipment = rng.Chance(0.5) ? "plates" : null,
    };

    /// <summary>One that is overloaded from the start, or full to the brim of many obstacles.</summary>
    private Container Useless(Size size)
    {
        var (length, width, height) = size;
        var container = new Container("useless", length, width, height) { Count = 2, Cost = rng.Below(2) };
        var thin = size with { Length = length / 64 };
        Obstacle[] slices = [.. Enumerable.Range(0, 64).Select(at => new Obstacle(new(at * thin.Length, 0, 0), thin))];
        return rng.Chance(0.5)
            ? container with { Obstacles = slices }
            : container with { MaxWeight = 1, Obstacles = [slices[0] with { Weight = 2 }] };
    }

    private void Change(Func<Box, Box> change)
    {
        foreach (var box in boxes.Values.ToList()) boxes[box.Id] = change(box);
    }

    private void Change(Func<Container, Load[], Container> change)
    {
        foreach (var one in containers.Values.ToList())
        {
            containers[one.Id] = change(one, Array.FindAll(loads, load => load.ContainerId == one.Id));
        }
    }
}
