namespace PackLab.Search.Stowing;

/// <summary>One container of a draft.</summary>
/// <param name="Kind">Its type.</param>
/// <param name="Room">Its size, with open sides as chosen.</param>
/// <param name="From">The bin whose boxes it starts with, if any.</param>
/// <param name="Without">A family that is to leave it, or 0.</param>
internal readonly record struct Berth(Kind Kind, Size Room, Stowed? From = null, int Without = 0)
{
    public bool IsAltered => From is null || Room != From.Poise.Size || Without != 0;
}

/// <summary>A change to a solution that would be a gain, if the boxes could be made to fit.</summary>
/// <param name="Aim">The objective that it is to better; load stands for packing more boxes.</param>
/// <param name="Berths">The containers.</param>
/// <param name="Loose">The pieces that start in none.</param>
/// <param name="MostFamilies">The most pairs of a bin and a family.</param>
/// <param name="Promise">What it would achieve.</param>
internal sealed record Draft(Objective Aim, Berth[] Berths, Piece[] Loose, int MostFamilies, Tally Promise)
{
    /// <summary>The same for two drafts that set the same task.</summary>
    public (Objective, int, Tally) Task =>
        (Aim, MostFamilies, Promise with { Size = Math.Round(Berths.Sum(berth => Math.Log(berth.Room.Length) + 3 * Math.Log(berth.Room.Width) + 7 * Math.Log(berth.Room.Height) + berth.Kind.Index), 7), Area = 0, Cost = (float)Promise.Cost });

    public Stowage Realise(Cargo cargo, Wrecker wrecker)
    {
        List<Piece> left = [.. Loose];
        var bins = Array.ConvertAll(Berths, berth =>
        {
            var bin = new Bin(cargo).Empty(berth.Kind, berth.Room);
            var items = (berth.Kind.IsOpen ? berth.From?.Shifted() : berth.From?.Items) ?? [];
            wrecker.Move(items, item => berth.Without == 0 || item.Piece.Family != berth.Without, bin, left);
            return bin;
        });
        return new Stowage(cargo, bins, left);
    }
}
