// The checks of lesson 1. They build on the cells above the one that imports them.

var knownOptima = new Dictionary<Problem, double>();

// The true optimum, from the library's own model, which shares nothing with the lesson's.
double ShortestLoad(Problem problem)
{
    if (knownOptima.TryGetValue(problem, out double known)) return known;
    var (model, lorry) = (new MipModel(), problem.Containers[0]);
    var arrangement = new Arrangement(model, lorry.Size) { SingleLayer = true };
    var length = model.Real("length", upper: lorry.Length);
    var crates = problem.Boxes.Select(box => arrangement.Add(box, box.Id)).ToList();
    foreach (var (i, crate) in crates.Index())
    {
        arrangement.KeepInside(crate, Axis.X, length);
        foreach (var other in crates.Take(i)) arrangement.KeepApart(other, crate);
    }

    model.Minimise(length);
    return knownOptima[problem] = model.Solve().Value.Value;
}

string InWords(Problem problem) =>
    "the crates " + string.Join(", ", problem.Boxes.Select(box => $"{box.Length} × {box.Width}"));

Problem[] TrialShipments() =>
[
    Shipment((10, 12), (10, 12), (6, 12), (6, 12)),
    Shipment((8, 20), (15, 4), (7, 13), (5, 9)),
    Shipment((5, 7), (11, 16), (9, 10), (13, 6)),
    Shipment((4, 24), (9, 5)),
];

void ExpectOptimum(Problem problem, Action<Strip> constraints, string hint)
{
    var s = Build(problem, constraints);
    var (solution, shortest) = (s.Model.Solve(), ShortestLoad(problem));
    Exercise.Expect(solution.Value is not null, $"For {InWords(problem)}, the model now has no solution. {hint}");
    var fault = Checker.Check(problem, PlanOf(s, solution)).FirstOrDefault();
    Exercise.Expect(fault is null, $"For {InWords(problem)}, the checker objects: {fault}. {hint}");
    Exercise.Expect(Math.Abs(solution.Value.Value - shortest) < 1e-4,
        $"For {InWords(problem)}, the model gives {solution.Value:0.##}, but {shortest:0.##} is possible. {hint}");
}

bool CheckExtent(Func<Box, Variable, (Linear, Linear)> extent) => Exercise.Check(() =>
{
    Action<Strip> turning = s =>
    {
        foreach (int i in s.All) (s.Long[i], s.Wide[i]) = extent(s.Crates[i], s.Choice($"turned[{i}]"));
    };
    foreach (var problem in TrialShipments())
    {
        ExpectOptimum(problem.WithBoxes(box => box with { Turn = true }), turning + BigM(),
            "Put 0 and then 1 for `turned`: you should get (length, width), and then (width, length).");
    }

    // No optimum tells an answer from its reverse, since the solver would only flip each binary.
    var model = new MipModel();
    var turned = model.Binary("turned");
    var (along, across) = extent(new Box("crate", 12, 8, 10), turned);
    model.Add("unturned", turned == 0);
    var at = model.Solve();
    Exercise.Expect(Math.Abs(at[along] - 12) + Math.Abs(at[across] - 8) < 1e-6,
        $"With `turned` at 0, a crate of 12 × 8 must stand as listed. Yours is {at[along]} along and "
        + $"{at[across]} across.");
    return "The plans are valid, and as short as an independent model's.";
});

bool CheckSmallestM(Func<Box, Box, double, double, double> smallestM) => Exercise.Check(() =>
{
    foreach (var (wi, wj, width, gap) in new[] { (8, 13, 24, 1.0), (15, 4, 30, 0.5), (6, 6, 20, 2.0) })
    {
        double m = smallestM(new("i", 11, wi, 10), new("j", 7, wj, 10), width, gap);
        var model = new MipModel();
        model.Maximise(model.Real("yi", upper: width - wi) + wi + gap - model.Real("yj", upper: width - wj));
        double worst = model.Solve().Value.Value;
        string given = $"For widths {wi} and {wj}, a lorry of {width} and a gap of {gap}, your M of {m}";
        Exercise.Expect(m >= worst - 1e-6, $"{given} forbids some positions. Put i and j at opposite walls.");
        Exercise.Expect(m <= worst + 1e-6, $"{given} is safe, but not the smallest. How large can y + w get?");
    }

    return "That is the most by which the constraint can be broken.";
});

bool CheckLowerBound(Func<Box[], double, double> lowerBound) => Exercise.Check(() =>
{
    (Problem Problem, string Hint)[] tight =
    [
        (Shipment((10, 8), (10, 8), (10, 8), (5, 24)), "These tile the floor: think of their area."),
        (Shipment((30, 6), (5, 7), (8, 9)), "No load is shorter than one of its crates."),
        (Shipment((7, 13), (9, 14), (6, 17), (4, 3)), "Which of these must stand one behind the other?"),
    ];
    var others = TrialShipments().Append(Shipment((10, 9), (10, 8))).Append(Shipment((7, 12), (7, 12), (2.5, 24)));
    foreach (var (problem, hint) in others.Select(problem => (problem, (string)null)).Concat(tight))
    {
        double bound = lowerBound([.. problem.Boxes], problem.Containers[0].Width), shortest = ShortestLoad(problem);
        string given = $"For {InWords(problem)} you give {bound:0.##}, and the optimum is {shortest:0.##}.";
        Exercise.Expect(bound <= shortest + 1e-4, $"{given} A bound may never exceed it. What fits side by side?");
        Exercise.Expect(hint is null || bound >= shortest - 1e-4, $"{given} {hint} The largest of bounds is a bound.");
    }

    return "It never exceeded the optimum, and met it in all three cases.";
});

bool CheckMirror(Action<Strip> mirror) => Exercise.Check(() =>
{
    foreach (var problem in TrialShipments())
    {
        ExpectOptimum(problem, BigM() + mirror, "Can a plan and its mirror image both break your constraint?");
    }

    // In single file, the crates can stand anywhere across the lorry.
    var (row, random) = (Shipment((5, 14), (6, 9), (7, 17)), new Random(1));
    for (int trial = 0; trial < 8; trial++)
    {
        double[] shares = [.. row.Boxes.Select(_ => random.NextDouble())];
        int kept = new[] { shares, [.. shares.Select(share => 1 - share)] }.Count(Allows);
        Exercise.Expect(kept == 1,
            $"Of a plan and its mirror image, {(kept == 0 ? "neither remains" : "both remain")}. "
            + "Pick one crate. What does the mirror do to its center?");
    }

    return "The optimum stays, and just one of each plan and its mirror image.";

    bool Allows(double[] shares) => Build(row, BigM() + mirror + (s =>
    {
        foreach (int i in s.All) s.Model.Add("across", s.Y[i] == shares[i] * (s.Width - s.Wide[i]));
        foreach (int i in s.All) s.Model.Add("along", s.X[i] == s.Crates.Take(i).Sum(crate => crate.Length));
    })).Model.Solve().Value is not null;
});

bool CheckTooWide(Action<Strip> tooWide) => Exercise.Check(() =>
{
    foreach (var problem in TrialShipments())
    {
        ExpectOptimum(problem, BigM() + tooWide, "Crates that fill the width exactly do fit side by side.");
        var s = Build(problem, BigM() + tooWide, relaxed: true);
        foreach (var (i, j) in s.Pairs)
        {
            if (s.Crates[i].Width + s.Crates[j].Width <= s.Width) continue;
            s.Model.Minimise(s.Before[(i, j)] + s.Before[(j, i)]);
            Exercise.Expect(s.Model.Solve().Value > 1 - 1e-6,
                $"The relaxation still puts crates of widths {s.Crates[i].Width} and {s.Crates[j].Width} partly side "
                + "by side. Look at the sum of two widths, and rule out both Beside[(i, j)] and Beside[(j, i)].");
        }
    }

    return "The optimum stays, and even the relaxation now puts such crates one before the other.";
});
