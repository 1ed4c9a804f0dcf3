// The checks of lesson 2. They build on the cells above the one that imports them.

// None of these is in the race.
Problem[] TrialOrders() => [.. new[] { 2, 3, 5 }.SelectMany(group => Instances.BischoffRatcliffClass(group, 4))];

Result ValidResult(Solver solver, Problem problem, Budget budget)
{
    var result = solver.Solve(problem, budget);
    Exercise.Expect(result.IsValid, $"On {problem.Name}, the checker objects: {result.Violations.FirstOrDefault()}. "
        + "Does each block fit its space, and the stock?");
    return result;
}

bool CheckCut(Func<Space, Size, Space[]> cut) => Exercise.Check(() =>
{
    foreach (var (space, block) in new (Space, Size)[]
        { (new(new(0, 0, 0), new(50, 30, 20)), new(12, 9, 7)), (new(new(5, 8, 3), new(21, 40, 33)), new(17, 6, 10)) })
    {
        // As boxes in a container of the space's size, the block and the new spaces must pass the checker.
        Space[] parts = [new(space.Corner, block), .. cut(space, block)];
        var placed = parts.Select((part, i) => new Placement(i == 0 ? "block" : $"space {i}",
            new(part.Corner.X - space.Corner.X, part.Corner.Y - space.Corner.Y, part.Corner.Z - space.Corner.Z),
            part.Size)).ToList();
        var room = new Container("space", space.Size.Length, space.Size.Width, space.Size.Height);
        var problem = new Problem(
            [room], [.. placed.Select(at => new Box(at.BoxId, at.Size.Length, at.Size.Width, at.Size.Height))]);
        var fault = Checker.Check(problem, new Plan([new Load(room, placed)])).FirstOrDefault();
        Exercise.Expect(fault is null, $"The spaces overlap or stick out: {fault}. Sketch the L from above, and "
            + "remember that a space's corner need not be at 0.");
        Exercise.Expect(Math.Abs(parts.Sum(part => part.Size.Volume) - room.Volume) < 1e-6,
            "Some room is lost. With the block, the spaces in front, beside and on top must make up the whole.");
        Exercise.Expect(parts.Any(part => part.Size == space.Size with { Width = space.Size.Width - block.Width }),
            "The cut is valid, but the space beside the block should have the full length and height.");
    }

    return "The block and your spaces fill the old space exactly.";
});

bool CheckGrow(Func<Block, Size, int, Block> grow) => Exercise.Check(() =>
{
    var (one, random) = (new Block(new Box("box", 5, 4, 3), new(5, 4, 3)), new Random(1));
    for (int trial = 0; trial < 200; trial++)
    {
        var (room, stock) = (new Size(random.Next(5, 30), random.Next(4, 24), random.Next(3, 18)), random.Next(1, 40));
        var block = grow(one, room, stock);
        string given = $"For {stock} boxes of {one.Each} in a room of {room}, "
            + $"you give {block.Along} × {block.Across} × {block.Up}.";
        Exercise.Expect(block.Each == one.Each && block is { Along: > 0, Across: > 0, Up: > 0 },
            $"{given} Keep the box as it is turned, and at least one each way.");
        Exercise.Expect(Fits(block), $"{given} That sticks out: round down.");
        Exercise.Expect(block.Count <= stock, $"{given} That is more than the stock.");

        var sides = Enumerable.Range(1, 5);
        var most = (from x in sides from y in sides from z in sides select new Block(one.Box, one.Each, x, y, z))
            .Where(other => Fits(other) && other.Count <= stock).MaxBy(other => other.Count);
        Exercise.Expect(block.Count == most.Count, $"{given} But {most.Along} × {most.Across} × {most.Up} fits too. "
            + "Filling one direction first can strand boxes: try every height and width.");

        bool Fits(Block b) =>
            b.Size.Length <= room.Length && b.Size.Width <= room.Width && b.Size.Height <= room.Height;
    }

    return "In 200 cases, no grid had more boxes than yours.";
});

bool CheckSolver(Solver solver) => Exercise.Check(() =>
{
    double MeanFill(Solver method) =>
        TrialOrders().Average(problem => ValidResult(method, problem, Budget.Seconds(1)).Figures.Fill);
    double yours = MeanFill(solver), baseline = MeanFill(new LargestBox());
    string figures = $"All plans are valid, and fill {yours:0.0}% on average, against {baseline:0.0}%.";
    Exercise.Expect(yours >= baseline + 2, $"{figures} Try to Grow each of the Singles before you choose among them.");
    return figures;
});

bool CheckRestarts(Solver solver) => Exercise.Check(() =>
{
    var (gains, seedsDiffer) = (new List<double>(), false);
    foreach (var problem in TrialOrders().Where((_, i) => i % 2 == 0))
    {
        Result Run(int plans, int seed) => ValidResult(solver, problem, new Budget { Work = plans, Seed = seed });
        bool Same(Result a, Result b) => PlanFile.ToJson(a.Plan) == PlanFile.ToJson(b.Plan);

        Result[] results = [Run(1, 1), Run(4, 1), Run(16, 1)];
        Exercise.Expect(Same(results[1], Run(4, 1)),
            "The same seed gave two different plans. Make one new Random(context.Budget.Seed) in each search.");
        double[] fills = [.. results.Select(result => result.Figures.Fill)];
        Exercise.Expect(fills.SequenceEqual(fills.Order()),
            $"On {problem.Name}, more restarts gave a worse plan. Do you return the best, or the last?");
        gains.Add(fills[^1] - fills[0]);
        seedsDiffer |= !Same(results[1], Run(4, 2));
    }

    Exercise.Expect(seedsDiffer, "Seeds 1 and 2 give the same plans. Does context.Budget.Seed reach your choices?");
    Exercise.Expect(gains.Average() > 0,
        "16 restarts are no better than one. Read context.Budget.Work, and make the Random outside the loop.");
    return $"It is valid and repeatable, and 16 restarts add {gains.Average():0.0} points of fill to one.";
});
