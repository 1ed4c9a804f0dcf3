using System.Globalization;
using System.Text.RegularExpressions;

namespace PackLab;

/// <summary>The benchmark instances that the library can make by itself.</summary>
public static partial class Instances
{
    /// <summary>Each family of names: how to tell a user of it, its pattern, and what its parts make.</summary>
    private static readonly (string Example, string Pattern, Func<GroupCollection, Problem> Make)[] Families =
    [
        ("BR0/1 to BR15/100", "BR([0-9]{1,9})/([0-9]{1,9})", name => BischoffRatcliff(Int(name[1]), Int(name[2]))),
        ("ep3d-20-C-C-50 to ep3d-60-U-R-90", "ep3d-([0-9]{1,9})-([a-z])-([CR])-([0-9]{1,9})",
            name => Ep3d(Int(name[1]), name[2].Value[0], name[3].Value is "C" or "c", Int(name[4]))),
        ("family/1, family/2, family/3a, family/3b", "family/([0-9][a-z]?)", name => FamilyUnity(name[1].Value)),
        ("filters", "filters", _ => Filters()),
        ("hundred/10, hundred/20, hundred/50", "hundred/([0-9]{1,9})", name => HundredBoxes(Int(name[1]))),
        ("DS1/1 to DS1/10", "DS1/([0-9]{1,9})", name => Ds1(Int(name[1]))),
        ("air/10/1 to air/100/30", "air/([0-9]{1,9})/([0-9]{1,9})", name => AirCargo(Int(name[1]), Int(name[2]))),
        ("mo1 to mo4, ro1 to ro4, co1 to co4", "[mrc]o[0-9]", name => ShoeOrder(name[0].Value)),
        ("shoes/1, shoes/2 and so on", "shoes/([0-9]{1,9})", name => RandomShoeOrder(Int(name[1]))),
        ("pallet/750/1 and so on", "pallet/([0-9]{1,9})/([0-9]{1,9})", name => PalletOrder(Int(name[1]), Int(name[2]))),
    ];

    /// <summary>The built-in names, in words.</summary>
    internal static string Names => string.Join(", ", Families.Select(family => family.Example));

    /// <summary>A built-in instance by its name, such as <c>BR7/1</c>, in any letter case.</summary>
    /// <exception cref="InputException">There is no such instance.</exception>
    public static Problem Named(string name) =>
        Find(name) ?? throw new InputException($"There is no instance '{name}'. The built-in names are {Names}.");

    /// <summary>The instance, or null if the name is of no family.</summary>
    internal static Problem? Find(string name) => (
        from family in Families
        let match = Regex.Match(
            name.Trim(), $"^{family.Pattern}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)
        where match.Success
        select family.Make(match.Groups)).FirstOrDefault();

    /// <summary>The problems at an entry of the data folder, named after their set. Without the entry, none.</summary>
    private static InstanceSet PublicSet(
        DataFolder? data, string entry, string set, string source, Func<string, IEnumerable<Problem>> read) =>
        (data ?? DataFolder.Default).Find(entry) is { } path
            ? new(read(path).Select(one => one with { Name = $"{set}/{one.Name}" }), source, isLookAlike: false)
            : new([], $"{source}, which are not in the data folder", isLookAlike: false);

    private static int Int(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);
}
