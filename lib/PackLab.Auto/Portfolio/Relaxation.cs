using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>Boxes and containers without their rules, for a search that does not know them all.</summary>
internal static class Relaxation
{
    // In one container.
    private const int MostAskedInPairs = 1000;

    public static Box Plain(this Box box) => new(box.Id, box.Length, box.Width, box.Height)
    {
        Quantity = box.Quantity,
        Weight = box.Weight,
        Value = box.Value,
        Vertical = box.Vertical,
        Turn = box.Turn,
        Family = box.Family,
    };

    public static Container Plain(this Container type) => new(type.Id, type.Length, type.Width, type.Height)
    {
        Count = type.Count,
        Cost = type.Cost,
        MaxWeight = type.Payload is { } most ? Math.Max(0, most) : null,
    };

    /// <summary>With its open sides fixed at a size.</summary>
    public static Container Closed(this BinType type, Size size) => type.Container with
    {
        Length = size.Length,
        Width = size.Width,
        Height = size.Height,
        Open = Sides.None,
        MaxGirth = null,
        LengthIsLongest = false,
    };

    /// <summary>
    /// For the first objective that is about the load or the containers, with open sides let out. Null if no container
    /// is left.
    /// </summary>
    public static Problem? ForBlocks(Cargo cargo, int seed)
    {
        var openSides = new OpenSides(cargo, new Rng(seed));
        Container[] closed =
        [
            .. cargo.BinTypes
                .Select(type => openSides.RoomFor(type, cargo.Pieces[0]) is { } room ? type.Closed(room) : null)
                .OfType<Container>(),
        ];
        var objective = cargo.Objectives.FirstOrDefault(one => one == Objective.Load || one.IsPrice(), Objective.Cost);
        return closed is [] ? null : ForBlocks(cargo, closed, cargo.Merged.Boxes, objective);
    }

    /// <summary>Without the user's rules that blocks cannot ask, or could only too slowly.</summary>
    public static Problem ForBlocks(Cargo cargo, Container[] containers, IEnumerable<Box> boxes, Objective objective)
    {
        var asked = cargo.Rules.Own.Where(rule => rule.IsDecidedByPlacements
            && (rule is not PairRule { JudgesBlocks: false } || cargo.MeanBulk * MostAskedInPairs > 1));
        return new(containers, [.. boxes]) { Objectives = [objective], Rules = cargo.Rules with { Own = [.. asked] } };
    }
}
