namespace PackLab.Search.Stowing;

/// <summary>One container of a draft.</summary>
/// <param name="Kind">Its type.</param>
/// <param name="Room">Its size, with open sides as chosen.</param>
/// <param name="From">The bin whose boxes it starts with, if any.</param>
/// <param name="Without">A family that is to leave it, or 0.</param>
internal readonly record struct Berth(Kind Kind, Size Room, Stowed? From = null, int Without = 0)
{
    public bool IsAltered => From is null || Room != From.Poise.Size || Without != 0;

    public double Capacity => Room.Volume - Kind.Container.CutVolume;

    public Tally Tally => Tally.Of(Kind, Room);

    public static Berth Of(Stowed bin) => new(bin.Kind, bin.Poise.Size, bin);
}

/// <summary>A change to a solution that would be a gain, if the boxes could be made to fit.</summary>
/// <param name="Aim">The objective that it is to better; load stands for packing more boxes.</param>
/// <param name="Berths">The containers.</param>
/// <param name="Loose">The pieces that start in none.</param>
/// <param name="MostFamilies">The most pairs of a bin and a family.</param>
/// <param name="Promise">What it would achieve.</param>
internal sealed record Draft(Objective Aim, Berth[] Berths, Piece[] Loose, int MostFamilies, Tally Promise)
{
    private readonly (int, double, double, double)[] fleet =
        [.. Berths.Select(berth => (berth.Kind.Index, berth.Room.Length, berth.Room.Width, berth.Room.Height)).Order()];

    /// <summary>Whether the two set the same task, from whatever start.</summary>
    public bool IsLike(Draft other) =>
        (Aim, MostFamilies) == (other.Aim, other.MostFamilies) && fleet.AsSpan().SequenceEqual(other.fleet)
        && Precision.Same(Promise.Load, other.Promise.Load)
        && Precision.Same(Promise.Deviation, other.Promise.Deviation);

    /// <summary>Its bins with the boxes that can stay in them. The altered ones count as changed.</summary>
    public Stowage Realise(Cargo cargo, Wrecker wrecker)
    {
        List<Piece> left = [.. Loose];
        var stowage = new Stowage(cargo, Array.ConvertAll(Berths, BinOf), left);
        for (int at = 0; at < Berths.Length; at++)
        {
            if (Berths[at].IsAltered) stowage.Edit(at);
        }

        return stowage;

        Bin BinOf(Berth berth)
        {
            var bin = new Bin(cargo).Empty(berth.Kind, berth.Room);
            var items = (berth.Kind.IsOpen ? berth.From?.Shifted() : berth.From?.Items) ?? [];
            wrecker.Move(items, item => berth.Without == 0 || item.Piece.Family != berth.Without, bin, left);
            return bin;
        }
    }
}
