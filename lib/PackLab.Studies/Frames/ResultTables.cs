using Deedle;

namespace PackLab.Studies;

/// <summary>Results, fronts and sweeps as frames.</summary>
public static class ResultTables
{
    /// <summary>
    /// A row for each container used: <c>container</c> (from 1), <c>type</c>, <c>boxes</c>, <c>fill</c> (%), the center
    /// of gravity <c>x</c>, <c>y</c> and <c>z</c>, <c>deviation</c>, the number of <c>families</c>, the family
    /// <c>unity</c> ratio (%), and the <c>contents</c> in words.
    /// </summary>
    public static Frame<int, string> ContainerTable(this Result result) => Table.FromRows(
        result.Plan.Loads.Zip(result.Figures.Loads).Select((load, index) =>
            ContainerRow(index + 1, load.First, load.Second, result.Problem)))
        .InUnitsOf([result.Problem], "x", "y", "z", "deviation");

    /// <summary>
    /// A row for each member: <c>member</c> (from 1), each objective by its name, and <c>supported</c>, which is true
    /// if some weights above zero make it the best.
    /// </summary>
    public static Frame<int, string> MemberTable(this Front front)
    {
        var unsupported = front.Unsupported();
        return Table.FromRows(front.Results.Select((member, index) => (IEnumerable<(string, object?)>)
        [
            ("member", index + 1),
            .. front.Problem.Objectives.Select(objective => (Text.Of(objective), (object?)member.Figures[objective])),
            ("supported", !unsupported.Contains(member)),
        ])).InUnitsOf([front.Problem]);
    }

    /// <summary>
    /// A row for each weighting: a weight for each objective, as in <c>costWeight</c>; the <c>plan</c> that it chose,
    /// by its place in the front from 1; that plan's objectives by their names; and its <c>status</c>.
    /// </summary>
    public static Frame<int, string> WeightTable(this Sweep sweep)
    {
        var objectives = sweep.Front.Problem.Objectives;
        return Table.FromRows(sweep.Select(result => (IEnumerable<(string, object?)>)
        [
            .. objectives.Zip(result.Problem.Weights, (one, weight) => ($"{Text.Of(one)}Weight", (object?)weight)),
            ("plan", sweep.MemberOf(result) + 1),
            .. objectives.Select(one => (Text.Of(one), result.IsValid ? (object?)result.Figures[one] : null)),
            ("status", Text.Of(result.Status)),
        ])).InUnitsOf([sweep.Front.Problem]);
    }

    private static IEnumerable<(string, object?)> ContainerRow(
        int number, Load load, LoadFigures figures, Problem problem) =>
    [
        ("container", number),
        ("type", load.ContainerId),
        ("boxes", figures.Boxes),
        ("fill", figures.Fill),
        ("x", figures.CenterOfGravity?.X),
        ("y", figures.CenterOfGravity?.Y),
        ("z", figures.CenterOfGravity?.Z),
        ("deviation", figures.Deviation),
        ("families", (int)figures[Objective.Families]),
        ("unity", figures.FamilyUnity),
        ("contents", Contents(load, problem)),
    ];

    /// <summary>The boxes in the problem's order, as in <c>lid, 4 × jar</c>.</summary>
    private static string Contents(Load load, Problem problem)
    {
        var ranks = problem.Boxes.Index().ToDictionary(box => box.Item.Id, box => box.Index);
        return string.Join(", ", load.Boxes
            .CountBy(box => box.BoxId)
            .OrderBy(copies => ranks.GetValueOrDefault(copies.Key, int.MaxValue))
            .Select(copies => copies.Value == 1 ? copies.Key : $"{Text.Of(copies.Value)} × {copies.Key}"));
    }
}
