namespace PackLab.Tests.RulePictures;

/// <summary>What the pictures of docs/rules.md show.</summary>
internal static class RuleExamples
{
    private static readonly Container Bin = new("bin", 9, 2, 4), Small = Bin with { Length = 4 };
    private static readonly Container Carton = Bin with { Open = Sides.Length | Sides.Height };
    private static readonly Box Plain = Crate("|") with { Quantity = 3 };

    public static IReadOnlyList<RuleExample> All { get; } =
        [.. Standing(), .. Stacking(), .. Delivery(), .. Weight(), .. Shape()];

    private static IEnumerable<RuleExample> Standing()
    {
        var upright = Crate("↑|upright") with { Vertical = Sides.Height };
        yield return new("orientation", Bin, [new(upright, 3)], [new(upright, 3.5, OnEnd: true)]);

        var wide = Crate("|", length: 4) with { Quantity = 2 };
        yield return new("support", Bin, [new(wide, 1), new(wide, 2, 2)], [new(wide, 1), new(wide, 3, 2)])
        {
            Rules = new() { Support = new() { Area = 0.7 } },
            Note = load => $"{Text.Of(100 * load.Footings[1].Area)}% supported, 70% needed",
        };

        Box post = Crate("|", length: 2) with { Quantity = 2 }, beam = Crate("||", length: 6, height: 1);
        Spot[] bridge = [new(post, 1), new(post, 6), new(beam, 1.5, 2)];
        yield return new("support", Bin, bridge, [bridge[0], new(post, 4), bridge[2]])
        {
            Name = "support-corners",
            Rules = new() { Support = new() { Corners = 4 } },
            Note = load => $"{load.Footings[2].Corners} corners held, 4 needed",
        };

        yield return Swapped("floor-only", Crate("floor|only") with { FloorOnly = true }, Plain);
        yield return new("single-layer", Bin, [new(Plain, 1), new(Plain, 4)], [new(Plain, 1), new(Plain, 1, 2)])
        {
            Rules = new() { SingleLayer = true },
        };
    }

    private static IEnumerable<RuleExample> Stacking()
    {
        yield return Swapped("fragile", Plain, Crate("fragile") with { Fragile = true });
        yield return Swapped("tier", Crate("tier 0"), Crate("tier 1") with { Tier = 1 });

        var weak = Crate("bears 30 kg", length: 4) with { MaxLoad = 30 };
        Box ten = Weighing(10) with { Height = 1 }, twenty = Weighing(20) with { Height = 1, Quantity = 2 };
        Spot[] pile = [new(weak, 0.5), new(twenty, 1, 2)];
        yield return new(
            "max-load", Bin, [.. pile, new(ten, 1, 3), new(twenty, 5.5)], [.. pile, new(twenty, 1, 3), new(ten, 5.5)])
        {
            Note = load => $"it carries {Text.Of(load.Carried()[0])} kg",
        };

        Spot soft = new(Crate("bears 5 kg/dm²", length: 7, height: 1) with { MaxPressure = 5 }, 1);
        Spot lying = new(Weighing(30), 3, 1);
        yield return new("max-pressure", Bin, [soft, lying], [soft, lying with { OnEnd = true }])
        {
            Note = load => $"30 kg on {Text.Of(load.Contacts.Area(1))} dm²",
        };
    }

    private static IEnumerable<RuleExample> Delivery()
    {
        Box first = Crate("stop 1") with { Stop = 1, Quantity = 2 }, second = Crate("stop 2") with { Stop = 2 };
        Spot top = new(first, 0, 2);
        yield return new("stop", Bin, [new(second, 0), top, new(first, 3)], [new(first, 0), top, new(second, 3)]);

        var needed = Crate("at least|one", height: 4) with { MinQuantity = 1 };
        Spot other = new(Crate("|", height: 4) with { Quantity = 2 }, 0);
        yield return new(
            "min-quantity", Bin with { Length = 6 }, [other, new(needed, 3)], [other, other with { X = 3 }]);

        Box rest = Plain with { Quantity = 2 }, order = Crate("order 7") with { Shipment = "7", Quantity = 2 };
        yield return new("shipment", Small, Two(order, order, rest, rest), Two(order, rest, order, rest));

        var risky = Crate("hazard 2") with { Uses = Hazard(2), Quantity = 2 };
        var limited = Small with { Capacities = Hazard(3) };
        yield return new("capacities", limited, Two(risky, rest, risky, rest), Two(risky, risky, rest, rest))
        {
            Note = load => $"hazard {Text.Of(load.Boxes.Sum(box => box.Type.Uses.Values.Sum()))} of 3",
        };

        Box food = Crate("food") with { Tags = ["food"] }, poison = Crate("poison") with { Tags = ["poison"] };
        yield return new("separate", Small, Two(food, rest, poison, rest), Two(food, poison, rest, rest))
        {
            Rules = new() { Separate = [new("food", "poison")] },
        };

        static Dictionary<string, double> Hazard(double amount) => new() { ["hazard"] = amount };
    }

    private static IEnumerable<RuleExample> Weight()
    {
        Box heavy = Weighing(30) with { Quantity = 2 }, light = Weighing(10) with { Quantity = 2 };
        var weak = Small with { MaxWeight = 50 };
        yield return new("max-weight", weak, Two(heavy, light, heavy, light), Two(heavy, heavy, light, light))
        {
            Note = load => $"{Text.Of(load.Weight)} of 50 kg",
        };

        var zoned = Bin with { CenterOfGravity = new(X: new(3.5, 5.5), Z: new(0, 2.5)) };
        yield return new(
            "center-of-gravity", zoned, [new(light, 0), new(light, 6)], [new(light, 0), new(light, 3)]);

        Spot[] even = [new(heavy, 2), new(light, 6)], forward = [new(heavy, 0), new(light, 3)];
        yield return new("max-imbalance", Bin, even, [new(heavy, 0), new(light, 6)])
        {
            Rules = new() { MaxImbalance = new(X: 0.1) },
            Note = load => $"imbalance {Text.Of(load.Moments(Axis.X).Net / load.Moments(Axis.X).Total)}, limit 0.1",
        };
        yield return new("axles", Bin with { Axles = [new(-0.5, 20), new(7.5, 30)] }, even, forward)
        {
            Note = load => string.Join(", ", load.AxleLoads().Zip(
                load.Container.Axles, (carried, axle) => $"{Text.Of(carried)} of {Text.Of(axle.MaxLoad)} kg")),
        };
    }

    private static IEnumerable<RuleExample> Shape()
    {
        var slanted = Bin with { Cuts = [new(Corner.BottomLeft, 2, 2), new(Corner.TopRight, 2, 1.5)] };
        yield return new("cuts", slanted, [new(Plain, 2)], [new(Plain, 0.5)]);

        var arched = Bin with { Obstacles = [new(new(4, 0, 0), new(3, 2, 1))] };
        yield return new("obstacles", arched, [new(Plain, 1), new(Plain, 4, 1)], [new(Plain, 2), new(Plain, 5, 1)]);

        Spot[] row = [new(Plain, 0), new(Plain, 3), new(Plain, 6)], heap = [.. row[..2], new(Plain, 0, 2)];
        yield return new("container-size", Carton with { Length = 7 }, heap, row) { Name = "open", Note = Measures };
        yield return new("max-girth", Carton with { MaxGirth = 17 }, row, heap)
        {
            Note = load => $"{load.Size} gives {Text.Of(load.Size.Length + 2 * (2 + load.Size.Height))}, limit 17",
        };
        yield return new("length-is-longest", Carton with { LengthIsLongest = true }, row[..2], [heap[0], heap[2]])
        {
            Note = Measures,
        };

        static string Measures(LoadView load) => $"{load.Size}";
    }

    private static Box Crate(string label, double length = 3, double height = 2) => new(label, length, 2, height);

    private static Box Weighing(int weight) => Crate($"{weight} kg") with { Weight = weight };

    /// <summary>One box on another keeps the rule, and the other way round breaks it.</summary>
    private static RuleExample Swapped(string rule, Box lower, Box upper) =>
        new(rule, Bin, [new(lower, 3), new(upper, 3, 2)], [new(upper, 3), new(lower, 3, 2)]);

    /// <summary>Two containers, each with a stack of two.</summary>
    private static Spot[] Two(params Box[] boxes) =>
        [.. boxes.Select((box, at) => new Spot(box, 0.5, at % 2 * 2, at / 2))];
}
