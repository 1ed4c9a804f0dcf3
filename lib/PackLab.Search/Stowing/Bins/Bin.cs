using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.Stowing;

/// <summary>A container that is being filled. It only grows: to take a box out, build another.</summary>
internal sealed class Bin(Cargo cargo)
{
    private readonly Spaces spaces = new(cargo);
    private readonly List<int> families = [];
    private Item[] items = new Item[16];
    private int count, carved;
    private Poise? poise;
    private Stowed? stowed;

    public Kind Kind { get; private set; } = cargo.Kinds[0];

    /// <summary>The size that its boxes may fill, with open sides as chosen.</summary>
    public Size Room { get; private set; }

    public ReadOnlySpan<Item> Items => items.AsSpan(0, count);

    public Burdens? Burdens { get; } = cargo.HasLoadLimits ? new(cargo.Gap) : null;

    public double Volume { get; private set; }

    public double Fill => Volume / Room.Volume;

    public double Bulk { get; private set; }

    public double Weight { get; private set; }

    /// <summary>Its weight times its center of gravity.</summary>
    public Vector256<double> Moment { get; private set; }

    /// <summary>The same for bins of one type with the same pieces.</summary>
    public long Signature { get; private set; }

    public int Families => families.Count;

    public Poise Poise => poise ??= Poise.Of(cargo, Kind, Items, Room);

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

    public Bin Empty(Kind kind, Size room)
    {
        (Kind, Room, count, carved, poise, stowed) = (kind, room, 0, 0, null, null);
        (Volume, Bulk, Weight, Moment, Signature) = (0, 0, 0, default, kind.Index);
        spaces.Reset(Region.At(0, 0, 0, Region.Of(room)));
        families.Clear();
        Burdens?.Clear();
        return this;
    }

    public Bin CopyFrom(Bin other)
    {
        if (items.Length < other.count) items = new Item[other.items.Length];
        other.Items.CopyTo(items);
        spaces.CopyFrom(other.spaces);
        (Kind, Room, count, carved) = (other.Kind, other.Room, other.count, other.carved);
        (Volume, Bulk, Weight, Moment) = (other.Volume, other.Bulk, other.Weight, other.Moment);
        (poise, stowed, Signature) = (other.poise, other.stowed, other.Signature);
        families.Clear();
        families.AddRange(other.families);
        Burdens?.CopyFrom(other.Burdens!);
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Item item)
    {
        var piece = item.Piece;
        Burdens?.Add(Items, item);
        if (count == items.Length) Array.Resize(ref items, 2 * count);
        (items[count++], poise, stowed) = (item, null, null);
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
        Weight + piece.Weight <= Kind.Payload && Volume + piece.Volume <= Room.Volume * (1 + 1e-9)
        && Vector256.LessThanOrEqualAll(piece.Least, Spaces.Longest);

    public Stowed Freeze() => stowed ??= new Stowed(Kind, [.. Items], Poise);
}
