using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>A container that is being filled. It only grows: to take a box out, build another.</summary>
internal sealed class Bin(Cargo cargo)
{
    private readonly Spaces spaces = new(cargo);
    private readonly List<int> families = [];
    private Item[] items = new Item[16];
    private int count, carved;
    private LoadBalance? balance;
    private PackedBin? packed;

    public BinType Type { get; private set; } = cargo.BinTypes[0];

    /// <summary>The size that its boxes may fill, with open sides as chosen.</summary>
    public Size Room { get; private set; }

    public ReadOnlySpan<Item> Items => items.AsSpan(0, count);

    public LoadBearing? Bearing { get; } = cargo.HasLoadLimits ? new(cargo.Gap) : null;

    public double Volume { get; private set; }

    public double Fill => Volume / Room.Volume;

    public double Bulk { get; private set; }

    public double Weight { get; private set; }

    /// <summary>Its weight times its center of gravity.</summary>
    public Vector256<double> Moment { get; private set; }

    /// <summary>The same for bins of one type with the same pieces.</summary>
    public long Signature { get; private set; }

    public int Families => families.Count;

    public LoadBalance Balance => balance ??= LoadBalance.Of(cargo, Type, Items, Room);

    /// <summary>Brought up to date only when asked for.</summary>
    public Spaces Spaces
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            while (carved < count) spaces.Carve(items[carved++].Place);
            return spaces;
        }
    }

    public Bin Empty(BinType type, Size room)
    {
        (Type, Room, count, carved, balance, packed) = (type, room, 0, 0, null, null);
        (Volume, Bulk, Weight, Moment, Signature) = (0, 0, 0, default, type.Index);
        spaces.Reset(Region.At(0, 0, 0, Region.Of(room)));
        families.Clear();
        Bearing?.Clear();
        return this;
    }

    public Bin CopyFrom(Bin other)
    {
        if (items.Length < other.count) items = new Item[other.items.Length];
        other.Items.CopyTo(items);
        spaces.CopyFrom(other.spaces);
        (Type, Room, count, carved) = (other.Type, other.Room, other.count, other.carved);
        (Volume, Bulk, Weight, Moment) = (other.Volume, other.Bulk, other.Weight, other.Moment);
        (balance, packed, Signature) = (other.balance, other.packed, other.Signature);
        families.Clear();
        families.AddRange(other.families);
        Bearing?.CopyFrom(other.Bearing!);
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Item item)
    {
        var piece = item.Piece;
        Bearing?.Add(Items, item);
        if (count == items.Length) Array.Resize(ref items, 2 * count);
        (items[count++], balance, packed) = (item, null, null);
        (Volume, Bulk, Weight) = (Volume + piece.Volume, Bulk + piece.Bulk, Weight + piece.Weight);
        Moment += piece.Weight / 2 * (item.Place.Low + item.Place.High);
        Signature += piece.Signature;
        if (IsStranger(piece)) families.Add(piece.Family);
    }

    /// <summary>Whether the piece would bring a new family.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsStranger(Piece piece) => piece.Family > 0 && !families.Contains(piece.Family);

    /// <summary>A quick test that every piece which fits passes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayTake(Piece piece) =>
        Weight + piece.Weight <= Type.Payload && Volume + piece.Volume <= Room.Volume * (1 + 1e-9)
        && Vector256.LessThanOrEqualAll(piece.Least, Spaces.Longest);

    public PackedBin Freeze() => packed ??= new PackedBin(Type, [.. Items], Balance);
}
