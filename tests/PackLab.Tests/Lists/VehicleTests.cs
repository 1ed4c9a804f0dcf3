using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Lists;

public sealed class VehicleTests
{
    internal const string Fleet = "Name,L (m),W (m),H (m),Capacity (kg),Capacity (m3),Capacity hazard,"
        + "Front axle x (mm),Front axle max load (t),Rear axle position,Max load rear axle\n"
        + "lorry,4.3,2.1,2.2,2600,19.9,8,-900,0.65,2.95,2100\nbike,1.2,0.8,0.9,150,0.9,,,,,";

    [Fact]
    public void A_list_of_containers_brings_its_capacities_and_axles()
    {
        var list = Read(Fleet);
        Assert.Equal(
            [
                new("lorry", 4.3, 2.1, 2.2)
                {
                    MaxWeight = 2600, Axles = [new(-0.9, 650), new(2.95, 2100)],
                    Capacities = new Dictionary<string, double> { ["hazard"] = 8 },
                },
                new Container("bike", 1.2, 0.8, 0.9) { MaxWeight = 150 },
            ],
            list.Containers);
        Assert.Equal(["Capacity (m3)"], list.UnusedColumns);
        Assert.Contains("names only a size or a weight", list.Notes[0]);
        Assert.EndsWith("--ignore-column capacity-hazard.", list.Notes[1]);
        Assert.EndsWith("--ignore-column axles.", list.Notes[2]);

        var plain = Read(Fleet, new() { IgnoredColumns = ["axles", "capacities"] });
        Assert.Equal(new Container("lorry", 4.3, 2.1, 2.2) { MaxWeight = 2600 }, plain.Containers[0]);
    }

    [Theory]
    [InlineData("Rear axle position", "Wheelbase", "axles need one column each of")]
    [InlineData("2.95,", ",", "line 2 has only some of the four numbers")]
    [InlineData("-900", "2950", "is not behind the front axle")]
    [InlineData("0.65", "-1", "'-1', which is not from 0")]
    [InlineData("2100", "2 m", "cannot be in m")]
    [InlineData("Capacity (kg)", "Capacity", "is in t, while the list's other weights state no unit")]
    public void Axles_that_do_not_fit_are_passed_over_together(string old, string changed, string cause)
    {
        var list = Read(Fleet.Replace(old, changed));
        Assert.Empty(list.Containers[0].Axles);
        Assert.Contains(cause, Assert.Single(list.Notes, note => note.Contains("The columns 'Front axle x")));
    }

    [Theory]
    [InlineData("Number available", "Cost per day")]
    [InlineData("No. of trucks", "Daily rate (EUR)")]
    [InlineData("Vehicles available", "Fixed cost")]
    [InlineData("Qty in stock", "Price/trip")]
    [InlineData("In fleet", "Charge per Run ($)")]
    [InlineData("Fleet size", "£/day")]
    [InlineData("Lagerbestand", "Preis inkl. Porto (€)")]
    [InlineData("En stock", "Tarif journalier")]
    [InlineData("Boxes in stock", "Price per box")]
    [InlineData("Vehicles", "Rental fee")]
    [InlineData("车辆数", "运费")]
    [InlineData("Anzahl Fahrzeuge", "Kosten pro Tag")]
    public void The_count_and_the_cost_are_found_under_longer_headings(string count, string cost)
    {
        var list = Read($"Vehicle,L,W,H,{count},Cost per km,{cost}\nvan,300,170,160,4,0.6,45");
        Assert.Equal(new Container("van", 300, 170, 160) { Count = 4, Cost = 45 }, list.Containers[0]);
        Assert.Equal(["Cost per km"], list.UnusedColumns);
    }

    [Theory]
    [InlineData("Vehicle number", "Cost per km")]
    [InlineData("Number of pallets", "Rate per hour")]
    [InlineData("Available floor area", "Insured value (€)")]
    [InlineData("Fleet no.", "€/km")]
    [InlineData("Seats", "Price per kg")]
    public void Numbers_that_are_neither_leave_the_defaults_and_a_note_says_so(string first, string second)
    {
        var list = Read($"Name,L,W,H,{first},{second}\nvan,300,170,160,4,45");
        Assert.Equal(new Container("van", 300, 170, 160), list.Containers[0]);
        Assert.Contains(list.Notes, note => note.Contains("each container costs 1") && note.Contains("cost=HEADING"));
        Assert.Contains(list.Notes, note => note.Contains("as many of each type as needed"));
    }

    [Fact]
    public void A_field_is_named_by_any_of_its_headings_and_in_is_no_unit_of_a_count()
    {
        var options = new ListOptions().WithColumn("available", "In use").WithColumn("payload", "Takes");
        Assert.Equal(
            new Container("van", 300, 170, 160) { Count = 4, MaxWeight = 900 },
            Read("Truck Type,L,W,H,In use,Takes\nvan,300,170,160,4,900", options).Containers[0]);
    }

    [Fact]
    public void Two_costs_of_one_use_are_refused() => Assert.Contains(
        "both 'Day rate' and 'Cost per trip' could be the cost",
        Assert.Throws<InputException>(() => Read("Name,L,W,H,Day rate,Cost per trip\nvan,3,2,2,45,9")).Message);

    [Fact]
    public void Axles_state_the_unit_of_weight_where_nothing_else_does()
    {
        var list = Read("l m,w m,h m,front axle x,front axle load (t),rear axle x,rear axle load\n4,2,2,-1,1,3,900 kg");
        Assert.Equal([new(-100, 1000), new Axle(300, 900)], Furnished(list, new("cm", "kg")).Axles);
    }

    [Fact]
    public void A_capacity_is_spelt_as_the_boxes_spell_it()
    {
        var box = Cube("a") with { Uses = new Dictionary<string, double> { ["Hazard"] = 1 } };
        var problem = ContainerList.Furnish(InBin(box) with { Units = new("m", "kg") }, [Read(Fleet)]);
        Assert.Equal(8, problem.Containers[0].Capacities["Hazard"]);
    }

    [Fact]
    public void Obstacles_and_axles_are_converted_with_their_container()
    {
        var cooler = new Obstacle(new(0, 500, 1500), new(400, 750, 400)) { Weight = 60, Fragile = true };
        var van = ContainerList.Named("van").Containers[0];
        var list = new ContainerList([van with { Obstacles = [.. van.Obstacles, cooler] }], new("mm", "kg"));
        var converted = Furnished(list, new("m", "t"));

        Assert.Equal([new(-1.25, 0.45), new Axle(2.4, 1.1)], converted.Axles);
        Assert.Equal(
            [
                new(new(1.95, 0, 0), new(0.9, 0.21, 0.33)), new(new(1.95, 1.54, 0), new(0.9, 0.21, 0.33)),
                new Obstacle(new(0, 0.5, 1.5), new(0.4, 0.75, 0.4)) { Weight = 0.06, Fragile = true },
            ],
            converted.Obstacles);
    }

    [Theory]
    [InlineData("van", 1032, 2095)]
    [InlineData("truck", 2200, 3400)]
    public void A_vehicle_takes_its_full_payload_around_its_middle(string name, double first, double last)
    {
        var list = ContainerList.Named(name);
        var vehicle = Assert.Single(list.Containers);
        var pallet = new Box("pallet", 800, 1200, 1000) { Weight = vehicle.MaxWeight!.Value };

        Assert.Contains("typical figures, not any maker's", Assert.Single(list.Notes));
        Assert.All([first, vehicle.Length / 2, last], x => Assert.Empty(Broken(x, vehicle.Width / 2)));
        Assert.All([first - 1, last + 1], x => Assert.Equal(["axles"], Broken(x, vehicle.Width / 2)));
        Assert.All([600, vehicle.Width - 600], y => Assert.Equal(["obstacles"], Broken(last, y)));

        IEnumerable<string> Broken(double x, double y) => Scripted
            .Returning(vehicle.Holding(pallet.At(x - 400, y - 600, 0)), new([vehicle], [pallet]))
            .Violations.Select(violation => violation.RuleName);
    }

    [Fact]
    public void Every_built_in_container_is_well_formed_in_every_unit() => Assert.All(
        ContainerList.Names.SelectMany(_ => Units.Millimetres.Keys, (name, unit) => (name, unit)),
        one => Assert.NotNull(Furnished(ContainerList.Named(one.name), new(one.unit, "lb"))));

    private static Container Furnished(ContainerList list, Units units) =>
        ContainerList.Furnish(InBin(Cube("a")) with { Units = units }, [list]).Validated().Containers[0];

    private static ContainerList Read(string text, ListOptions? options = null)
    {
        using var folder = new TempFolder();
        return ContainerList.Read(folder.Write("fleet.csv", text), options);
    }
}
