using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public class DeliverySetTests
{
    private const string Routes = "variant,instance,route,stop,length,width,height,fragile,x,y,z,turned\n"
        + "no-lifo,E1,2,1,30,5,7,1,0,0,8,0\nno-lifo,E1,2,2,9,28,8,0,0,0,0,1\nno-support,E1,2,1,10,6,8,0,0,0,0,0\n"
        + "loading-only,E1,3,1,10,6,8,1,0,0,0,0\nno-fragility,E1,3,4,10,6,8,1,0,0,0,0\n"
        + "all-constraints,E1,3,4,10,6,8,1,0,0,0,0\n";

    private const string Drops =
        "2\t3\n50\t20\t30\n7\t9\t0\t8\t1\t6\t1\t4\t100\t1\t2\t3\t0\n7\t9\t0\t8\t1\t6\t1\t5\t100\t1\t2\t3\t2\n";

    [Fact]
    public void Each_variant_of_a_route_has_the_rules_that_it_does_not_name() => Assert.Equal(
        [
            ("no-lifo/E1/2", 0.75, null, 1), ("loading-only/E1/3", null, null, 0), ("no-fragility/E1/3", 0.75, 4, 0),
            ("all-constraints/E1/3", 0.75, 4, 1),
        ],
        from route in RouteFile.Parse(Routes)
        select (route.Name, route.Rules.Support?.Area, route.Boxes[0].Stop, route.Boxes[0].Tier));

    [Fact]
    public void The_authors_plan_for_a_route_is_put_in_loading_order() => Assert.Equal(
        [new("2", default, new(28, 9, 8)), new Placement("1", new(0, 0, 8), new(30, 5, 7))],
        RouteFile.ParseWithPlans(Routes)[0].Plan.Loads[0].Boxes);

    [Fact]
    public void Customer_0_is_the_last_stop()
    {
        var box = new Box("7/0", 9, 8, 6) { Quantity = 4, Vertical = Sides.Width | Sides.Height, Stop = 3 };
        Assert.Equal([box, box with { Id = "7/2", Quantity = 5, Stop = 1 }], MultiDropFile.Parse(Drops).Boxes);
    }

    [Fact]
    public void A_mistake_is_refused_by_its_line()
    {
        Assert.Contains("no column 'width'", RefusalOf(() => RouteFile.Parse(Routes.Replace("width", "depth"))));
        Assert.Contains("line 2: 'no-fifo' is none", RefusalOf(() => RouteFile.Parse(Routes.Replace("lifo", "fifo"))));
        Assert.Contains("line 2: fragile must be", RefusalOf(() => RouteFile.Parse(Routes.Replace("7,1,", "7,2,"))));
        Assert.Contains("line 4: the customers are", RefusalOf(() => MultiDropFile.Parse(Drops[..^2] + "3")));
        Assert.Contains("Is it complete?", RefusalOf(() => MultiDropFile.Parse("3" + Drops[1..])));
        Assert.Contains("announces 1 row", RefusalOf(() => MultiDropFile.Parse("1" + Drops[1..])));
    }

    [Fact]
    public void Dealing_boxes_to_stops_loses_no_copy()
    {
        var problem = Instances.BischoffRatcliff(3, 1).WithBoxes(box => box with { MinQuantity = 2 });
        var dealt = Instances.WithStops(problem, stops: 4);
        Assert.Equal([1, 2, 3, 4], dealt.Boxes.Select(box => box.Stop).Distinct().Order());
        Assert.Equal(
            problem.Boxes.Select(box => (box.Id, box.Quantity, 2)),
            dealt.Boxes.GroupBy(box => box.Id.Split('/')[0], (id, parts) =>
                (id, parts.Sum(box => box.Quantity), parts.Sum(box => box.MinQuantity))));
        Assert.Contains("stops must be from 1", RefusalOf(() => Instances.WithStops(problem, stops: 0)));
    }

    [Fact]
    public void The_checker_accepts_the_authors_plans_and_finds_the_rules_that_a_variant_drops()
    {
        string text = File.ReadAllText(OutsideData.File("routes/route-boxes.csv"));
        var routes = RouteFile.ParseWithPlans(text);
        Assert.Equal(91, routes.Count(route => route.Problem.Name.StartsWith("all", StringComparison.Ordinal)));
        Assert.All(routes, route => Assert.Empty(Checker.Check(route.Problem, route.Plan)));
        Assert.Equal(["stop"], BrokenUnderAllRules("no-lifo"));
        Assert.Equal(["tier"], BrokenUnderAllRules("no-fragility"));

        IEnumerable<string> BrokenUnderAllRules(string variant) => RouteFile
            .ParseWithPlans(text.Replace("all-constraints", "no-support").Replace(variant, "all-constraints"))
            .SelectMany(route => Checker.Check(route.Problem, route.Plan)).Select(one => one.RuleName).Distinct();
    }

    [Fact]
    public void The_multi_drop_set_is_whole()
    {
        Assert.Empty(Instances.MultiDropSet(DataFolder.None));
        OutsideData.File("multi-drop/results.csv");
        var set = Instances.MultiDropSet();
        Assert.Equal(105, set.Count);
        Assert.Equal(Instances.BischoffRatcliff(7, 3).BoxCount - 1, set[^1].BoxCount);
    }
}
