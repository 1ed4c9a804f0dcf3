namespace PackLab.IO.Lists;

/// <summary>Containers that everyone knows by name. Each costs 1, so that the least cost is the fewest.</summary>
internal static class StandardContainers
{
    public static readonly Units Units = new("mm", "kg");

    public static readonly OrderedDictionary<string, Container[]> ByName = All();

    private static readonly Dictionary<string, string> Aliases = new()
    {
        ["euro"] = "euro-pallet",
        ["eur"] = "euro-pallet",
        ["epal"] = "euro-pallet",
        ["pallet"] = "euro-pallet",
        ["gma"] = "us-pallet",
        ["40hc"] = "40ft-hc",
        ["van"] = "typical-van",
        ["truck"] = "typical-truck",
    };

    /// <summary>Letter case, blanks and hyphens play no part: <c>20 FT</c> is <c>20ft</c>.</summary>
    public static Container[]? Find(string name)
    {
        string key = Key(Aliases.GetValueOrDefault(Key(name), name));
        return ByName.FirstOrDefault(pair => Key(pair.Key) == key).Value;

        static string Key(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();
    }

    /// <summary>A pallet has no roof, so its height is a custom and may be raised.</summary>
    public static bool IsPallet(Container container) =>
        ByName.ContainsKey(container.Id) && container.Id.EndsWith("-pallet", StringComparison.Ordinal);

    /// <summary>What a user must know of a built-in vehicle, since no standard fixes its figures.</summary>
    public static string[] Notes(Container[] types) =>
    [
        .. types.Where(type => type.Axles.Count > 0).Select(type =>
            $"'{type.Id}' has typical figures, not any maker's. Check its size, wheel arches, payload and axle limits "
            + "against your vehicle's."),
    ];

    private static OrderedDictionary<string, Container[]> All()
    {
        Container[] ulds = [.. Instances.Ulds.Select(uld => uld with { Cost = 1 })];
        Container[] types =
        [
            // A pallet's height is that of its load: 1.8 m, or 72 in, less the deck.
            new("euro-pallet", 1200, 800, 1650) { MaxWeight = 1500 },
            new("industrial-pallet", 1200, 1000, 1650) { MaxWeight = 1500 },
            new("us-pallet", 1219.2, 1016, 1676.4) { MaxWeight = 1250 },
            new("20ft", 5898, 2352, 2393) { MaxWeight = 28_200 },
            new("40ft", 12_032, 2352, 2393) { MaxWeight = 26_700 },
            new("40ft-hc", 12_032, 2352, 2698) { MaxWeight = 26_500 },
            .. ulds,

            // Typical of 3.5 t and 7.5 t, and no maker's. Each takes its full payload with the center of gravity at
            // mid-length: the van from x = 1032 to 2095, and the truck from 2200 to 3400.
            Vehicle(
                new("typical-van", 3400, 1750, 1900) { MaxWeight = 1200 },
                front: new(-1250, 450), rear: new(2400, 1100), arch: new(900, 210, 330)),
            Vehicle(
                new("typical-truck", 6100, 2450, 2350) { MaxWeight = 2800 },
                front: new(-500, 1000), rear: new(3700, 2600), arch: new(1000, 350, 200)),
        ];
        return new(types.Select(type => KeyValuePair.Create(type.Id, (Container[])[type]))) { ["ulds"] = ulds };
    }

    /// <summary>A body with a wheel arch at each wall, over the rear axle. The cab is before x = 0.</summary>
    private static Container Vehicle(Container body, Axle front, Axle rear, Size arch)
    {
        double x = rear.X - arch.Length / 2;
        return body with
        {
            Axles = [front, rear],
            Obstacles = [new(new(x, 0, 0), arch), new(new(x, body.Width - arch.Width, 0), arch)],
        };
    }
}
