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
}
