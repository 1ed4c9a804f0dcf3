// The checks of lesson 3. They build on the cells above the one that imports them.

// In the last order, saving one coin costs two more stops.
Problem[] TrialOrders() =>
[
    order,
    order with
    {
        Containers = [Van("small", 30, 60), Van("medium", 42, 100), Van("large", 60, 150)],
        Boxes = [Crates("A", 6, 2), Crates("B", 13, 3), Crates("C", 11, 2), Crates("D", 23, 2)],
    },
    order with
    {
        Containers = [Van("small", 20, 9), Van("medium", 25, 10), Van("large", 30, 12)],
        Boxes = [Crates("A", 15, 2), Crates("B", 10, 2)],
    },
];

double[][] TruePoints(Problem problem) => [.. exact.SolveFront(problem).Results.Select(PointOf)];

string InWords(double[] point) => $"({string.Join(", ", point.Select(value => $"{value:0.####}"))})";

bool CheckDominates(Func<double[], double[], bool> dominates) => Exercise.Check(() =>
{
    var random = new Random(1);
    for (int trial = 0; trial < 300; trial++)
    {
        double[] Draw() => [.. Enumerable.Range(0, 2 + trial / 100).Select(_ => (double)random.Next(3))];
        double[] a = Draw(), b = Draw();
        bool equal = a.SequenceEqual(b);
        bool truth = !equal && Pareto.NonDominated(new[] { a, b }, point => point).SequenceEqual([a]);
        Exercise.Expect(dominates(a, b) == truth, $"{InWords(a)} {(truth ? "dominates" : "does not dominate")} "
            + $"{InWords(b)}. " + (equal ? "It must be better somewhere."
                : truth ? "A tie in some objectives is allowed, and less is better."
                : "It must be no worse in every objective."));
    }

    return "It agrees with PackLab's filter on 300 pairs, in two to four objectives.";
});

bool CheckBreakEven(Func<double[], double[], double> breakEven) => Exercise.Check(() =>
{
    foreach (var points in TrialOrders().Select(TruePoints))
    foreach (var (a, b) in from a in points from b in points where a != b select (a, b))
    {
        double price = breakEven(a, b), sumA = a[0] + price * a[1], sumB = b[0] + price * b[1];
        Exercise.Expect(Math.Abs(sumA - sumB) < 1e-6, $"At your price of {price:0.###}, {InWords(a)} scores "
            + $"{sumA:0.###} and {InWords(b)} scores {sumB:0.###}. Set cost + price × stops equal, and solve.");
    }

    return "At your price, each pair ties. It is the slope between the two points.";
});

bool CheckCostFirst(Func<Problem, double[]> costFirst) => Exercise.Check(() =>
{
    foreach (var problem in TrialOrders())
    {
        double[] w = costFirst(problem), wanted = PointOf(exact.Solve(problem));
        Exercise.Expect(w is [> 0, > 0], "Give two weights above 0. At a weight of 0, nothing breaks ties in cost.");
        double Sum(double[] point) => w[0] * point[0] + w[1] * point[1];
        if (TruePoints(problem).FirstOrDefault(p => !p.SequenceEqual(wanted) && Sum(p) <= Sum(wanted)) is { } rival)
        {
            Exercise.Expect(false, $"Under {InWords(w)}, {InWords(rival)} scores as well as {InWords(wanted)} or "
                + "better. One coin must outweigh all the stops that a plan can have. How many is that?");
        }
    }

    return "On three orders, your weights single out the lexicographic optimum.";
});

bool CheckWholeFront(Func<Problem, Func<Problem, Result>, List<Result>> wholeFront) => Exercise.Check(() =>
{
    foreach (var problem in TrialOrders())
    {
        var (truth, calls) = (TruePoints(problem), 0);
        var found = wholeFront(problem, limited =>
        {
            Exercise.Expect(++calls <= truth.Length + 1, $"That is over {truth.Length + 1} solves for a front of "
                + $"{truth.Length}. Set each limit just below the stops of the plan that you last found.");
            return exact.Solve(limited);
        });
        Exercise.Expect(found.All(result => result.IsValid), "A result is not valid. Leave out the last solve's.");
        string[] points = [.. found.Select(PointOf).Select(InWords)];
        string missing = truth.Select(InWords).Except(points).FirstOrDefault();
        Exercise.Expect(missing is null, $"You miss {missing}. Start without a limit, and then ask for one stop less.");
        Exercise.Expect(points.Length == truth.Length, "Some of your points are repeated or dominated.");
    }

    return "On three orders, you found the exact front with no solve to spare.";
});

bool CheckAim(Func<double[], double[], double[]> aimAt) => Exercise.Check(() =>
{
    foreach (var points in TrialOrders().Select(TruePoints))
    foreach (var point in points)
    {
        double[] ideal = [points.Min(p => p[0]) - 1, points.Min(p => p[1]) - 1], w = aimAt([.. point], [.. ideal]);
        Exercise.Expect(w is [> 0, > 0], "Give two weights above 0.");
        double Score(double[] p) => Math.Max(w[0] * (p[0] - ideal[0]), w[1] * (p[1] - ideal[1]));
        var rival = points.Where(other => other != point).MinBy(Score);
        Exercise.Expect(Score(point) < Score(rival), $"Aiming at {InWords(point)} from {InWords(ideal)}, your weights "
            + $"{InWords(w)} do not prefer it to {InWords(rival)}. Make its two weighted distances equal.");
    }

    return "You reach every point of three fronts, the unsupported ones too.";
});
