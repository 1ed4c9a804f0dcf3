namespace PackLab.Notebooks.FSharp;

/// <summary>
/// Rules and methods of your own, made from functions, since an F# type cannot derive from a C# record.
/// </summary>
public static class Own
{
    /// <summary>A <see cref="PackLab.BoxRule"/>: where one box may not be.</summary>
    public static PackingRule BoxRule(string name, Func<PackedBox, Container, bool> forbids) =>
        new OnBoxes(name, forbids);

    /// <summary>A <see cref="PackLab.PairRule"/>: how two boxes may not stand. Both orders are asked.</summary>
    public static PackingRule PairRule(string name, Func<PackedBox, PackedBox, bool> forbids) =>
        new OnPairs(name, forbids);

    /// <summary>A <see cref="PackLab.ContentsRule"/>: what one container may not hold.</summary>
    public static PackingRule ContentsRule(string name, Func<LoadContents, bool> forbids) =>
        new OnContents(name, forbids);

    /// <summary>A <see cref="PackLab.LoadRule"/>: how far a load is from keeping it, and 0 if it does.</summary>
    public static PackingRule LoadRule(string name, Func<LoadView, double> excess) => new OnLoads(name, excess);

    /// <summary>A <see cref="PackLab.Solver"/> without parameters. A study's store never reuses its runs.</summary>
    public static Solver Solver(string name, Features handles, Func<Problem, SearchContext, Plan> search) =>
        new Method(name, handles, search);

    private sealed record OnBoxes(string Name, Func<PackedBox, Container, bool> Test) : BoxRule
    {
        public override string Name { get; } = Name;

        public override bool Forbids(PackedBox box, Container container) => Test(box, container);
    }

    private sealed record OnPairs(string Name, Func<PackedBox, PackedBox, bool> Test) : PairRule
    {
        public override string Name { get; } = Name;

        public override bool Forbids(PackedBox first, PackedBox second) => Test(first, second);
    }

    private sealed record OnContents(string Name, Func<LoadContents, bool> Test) : ContentsRule
    {
        public override string Name { get; } = Name;

        public override bool Forbids(LoadContents contents) => Test(contents);
    }

    private sealed record OnLoads(string Name, Func<LoadView, double> Measure) : LoadRule
    {
        public override string Name { get; } = Name;

        public override double Excess(LoadView load) => Measure(load);
    }

    private sealed record Method(string Name, Features Handles, Func<Problem, SearchContext, Plan> Find) : Solver
    {
        public override string Name { get; } = Name;

        public override Features Handles { get; } = Handles;

        private Func<Problem, SearchContext, Plan> Find { get; } = Find;

        protected internal override Plan Search(Problem problem, SearchContext context) => Find(problem, context);
    }
}
