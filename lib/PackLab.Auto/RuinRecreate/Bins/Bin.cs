using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>A container that is being filled. It only grows: to take a box out, build another.</summary>
internal sealed class Bin(Cargo cargo)
{
    private readonly Spaces spaces = new(cargo.SpaceLimits);
    private readonly List<int> families = [];
    private readonly List<Shipment> shipments = [];
    private readonly ContentsTally? contents = ContentsTally.For(cargo, cargo.BinTypes[0].Container);

    // The pieces that a rule on contents has refused. They stay so, since a bin only grows.
    private readonly HashSet<Piece> barred = [];
    private Item[] items = new Item[16];
    private int count, carved, obstacles;
    private Evaluation? evaluation;
    private PackedBin? packed;
    private LoadView? view;

    public BinType Type { get; private set; } = cargo.BinTypes[0];

    /// <summary>The size that its boxes may fill, with open sides as chosen.</summary>
    public Size Room { get; private set; }

    public ReadOnlySpan<Item> Items => items.AsSpan(obstacles, count - obstacles);

    /// <summary>The obstacles, and then the items.</summary>
    public ReadOnlySpan<Item> Solids => items.AsSpan(0, count);

    /// <summary>Those of which it has a piece.</summary>
    public List<Shipment> Shipments => shipments;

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

    public Evaluation Evaluation => evaluation ??= Evaluation.Of(cargo, Type, Items, Room, isThorough: false);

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

    /// <summary>As a rule sees it, before any sliding. Brought up to date only when asked for.</summary>
    public LoadView View
    {
        get
        {
            view ??= new LoadView(cargo.Rules, Type.Container, Room);
            while (view.Boxes.Count < Items.Length) view.Add(Items[view.Boxes.Count].NextIn(view));
            return view;
        }
    }

    /// <summary>Goes up with every change.</summary>
    public int Version { get; private set; }

    public Bin Empty(BinType type, Size room)
    {
        (Type, Room, evaluation, packed) = (type, room, null, null);
        count = carved = obstacles = type.Obstacles.Length;
        (Volume, Bulk, Weight, Moment, Signature) = (0, 0, 0, default, type.Index);
        if (items.Length < count) items = new Item[2 * count];
        type.Obstacles.CopyTo(items.AsSpan());
        if (obstacles == 0) spaces.Reset(Region.At(0, 0, 0, Region.Of(room)));
        else spaces.CopyFrom(cargo.ClearanceOf(type));
        families.Clear();
        shipments.Clear();
        contents?.Empty(type.Container);
        barred.Clear();
        Bearing?.Clear(obstacles);
        view?.Empty(type.Container, room);
        Version++;
        return this;
    }

    public Bin CopyFrom(Bin other)
    {
        if (items.Length < other.count) items = new Item[other.items.Length];
        other.Solids.CopyTo(items);
        spaces.CopyFrom(other.spaces);
        (Type, Room, count, carved, obstacles) = (other.Type, other.Room, other.count, other.carved, other.obstacles);
        (Volume, Bulk, Weight, Moment) = (other.Volume, other.Bulk, other.Weight, other.Moment);
        (evaluation, packed, Signature) = (other.evaluation, other.packed, other.Signature);
        families.Clear();
        families.AddRange(other.families);
        shipments.Clear();
        if (other.shipments.Count > 0) shipments.AddRange(other.shipments);
        contents?.CopyFrom(other.contents!);
        barred.Clear();
        Bearing?.CopyFrom(other.Bearing!);
        view?.Empty(Type.Container, Room);
        Version++;
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Item item)
    {
        var piece = item.Piece;
        Bearing?.Add(Solids, item);
        contents?.Add(piece.Boxes[0], 1);
        if (count == items.Length) Array.Resize(ref items, 2 * count);
        (items[count++], evaluation, packed) = (item, null, null);
        (Volume, Bulk, Weight) = (Volume + piece.Volume, Bulk + piece.Bulk, Weight + piece.Weight);
        Moment += piece.Weight / 2 * (item.Place.Low + item.Place.High);
        (Signature, Version) = (Signature + piece.Signature, Version + 1);
        if (IsStranger(piece)) families.Add(piece.Family);
        if (piece.Shipment is { } shipment && !shipments.Contains(shipment)) shipments.Add(shipment);
    }

    /// <summary>Whether the piece would bring a new family.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsStranger(Piece piece) => piece.Family > 0 && !families.Contains(piece.Family);

    /// <summary>A quick test that every piece which fits passes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayTake(Piece piece) =>
        Weight + piece.Weight <= Type.Payload && Volume + piece.Volume <= Room.Volume * (1 + 1e-9)
        && Vector256.LessThanOrEqualAll(piece.Least, Spaces.Longest) && Admits(piece);

    /// <summary>A quick test that every shipment which fits passes.</summary>
    public bool MayTake(Shipment shipment) =>
        Weight + shipment.Weight <= Type.Payload && Volume + shipment.Volume <= Room.Volume * (1 + 1e-9)
        && (contents?.Admits(shipment.Contents) ?? true);

    /// <summary>Whether the rules on what may share a container let one more piece in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(Piece piece) => contents is null || Asks(piece);

    /// <summary>Where something comes to rest if it falls: on a solid, a slanted wall or the floor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Item Dropped(in Item item)
    {
        ref readonly var box = ref item.Place;
        double floor = Type.HasCuts ? Math.Max(0, Type.LowestFor(box.Extent[0], box.Low[0], box.High[0])) : 0;
        foreach (ref readonly var other in Solids)
        {
            var shared = other.Place.Shared(box);
            bool isBelow = shared[0] > Region.Hair && shared[1] > Region.Hair && other.Place.Bottom < box.Bottom;
            if (isBelow) floor = double.MaxNative(floor, other.Place.Top);
        }

        return floor < box.Bottom ? item.Moved(Vector256.Create(0, 0, floor - box.Bottom, 0)) : item;
    }

    public PackedBin Freeze() => packed ??= new PackedBin(cargo, Type, [.. Items], Room);

    private bool Asks(Piece piece)
    {
        if (barred.Contains(piece)) return false;
        if (contents!.Admits(piece.Boxes[0], 1)) return true;
        barred.Add(piece);
        return false;
    }
}
