namespace PackLab;

/// <summary>Under <see cref="Rules.SingleLayer"/>, every box stands on the floor.</summary>
internal sealed record SingleLayerRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.SingleLayer;

    public Rule Kind => Rule.SingleLayer;

    public bool IsOn(Problem problem) => problem.Rules.SingleLayer;

    public override object? Key(Box box) => null;

    public override IEnumerable<Violation> Check(LoadView load) =>
        from box in load.Boxes
        where !box.IsOnFloor
        select load.Breaks($"{box} is {Text.Of(box.Position.Z)} above the floor", box.Position.Z, box);
}
