using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>Boxes and containers without their rules, for a search that does not know them all.</summary>
internal static class Relaxation
{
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
        MaxWeight = type.MaxWeight,
    };

    /// <summary>
    /// Only the fields that blocks know, so that a new rule needs no mention here, and only the first objective that is
    /// about the load or the containers. Open sides are let out. Null if no container is left.
    /// </summary>
    public static Problem? ForBlocks(Cargo cargo, int seed)
    {
        var openSides = new OpenSides(cargo, new Rng(seed));
        Container[] closed =
        [
            .. from type in cargo.BinTypes
               let room = openSides.RoomFor(type, cargo.Pieces[0])
               where room is not null
               select type.Container.Plain() with
               {
                   Length = room.Value.Length,
                   Width = room.Value.Width,
                   Height = room.Value.Height,
                   Cuts = type.Container.Cuts,
                   CenterOfGravity = type.Container.CenterOfGravity,
               },
        ];
        var boxes = cargo.Merged.Boxes.Select(box => box.Plain() with { Fragile = box.Fragile, MaxLoad = box.MaxLoad });
        return closed is [] ? null : new(closed, [.. boxes])
        {
            Objectives = [cargo.Objectives.FirstOrDefault(one => one == Objective.Load || one.IsPrice(), Objective.Cost)],
            Rules = new()
            {
                Support = cargo.Rules.Support,
                MaxImbalance = cargo.Rules.MaxImbalance,
                SingleLayer = cargo.Rules.SingleLayer,
            },
        };
    }
}
