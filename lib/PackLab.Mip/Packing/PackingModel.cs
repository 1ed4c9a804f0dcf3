namespace PackLab.Mip;

/// <summary>
/// A method's model of one problem, open to more variables and constraints. Its variables go by their symbols in the
/// paper, with indices that count from 1: p₁₂ is <c>model["p", 1, 2]</c>, and gⱼˣ is <c>model["g^x", j]</c>.
/// </summary>
/// <remarks>
/// <para><see cref="Symbols"/> explains each symbol with its indices. The methods have these:</para>
/// <list type="bullet">
/// <item><c>FamilyMip</c> has <c>p</c>, <c>u</c>, <c>beta</c>, <c>l^x</c>, <c>l^y</c>, <c>w^x</c> and <c>w^y</c>. It
/// has <c>x</c>, <c>x^+</c>, <c>x^-</c> and <c>g^x</c>, and the same for <c>y</c> and <c>z</c>.</item>
/// <item><c>BalancedMip</c> has <c>x</c>, <c>R</c>, <c>C</c>, <c>y^+</c> and <c>y^-</c>. As in the paper, dimensions 1
/// to 3 are length, height and width.</item>
/// <item><c>OpenHeightMip</c> has <c>h</c>. It has <c>c^x</c> and <c>p^x</c>, and the same for <c>y</c> and
/// <c>z</c>.</item>
/// <item><c>ShoeExact</c> has <c>alpha</c>, <c>p</c>, <c>L</c>, <c>W</c>, <c>H</c>, <c>x</c>, <c>y</c>, <c>z</c>,
/// <c>X</c>, <c>Y</c> and <c>Z</c>. As in the paper, <c>x</c> follows the width.</item>
/// </list>
/// <para><c>ShoeExact</c> builds a model for each number of cartons, from the fewest up, so loop over
/// <see cref="Bins"/>. It chooses a carton's width and height among sums of its boxes' sides. If you constrain a side
/// or a position, it also offers round steps of at most a twentieth of the largest size, and then proves
/// nothing.</para>
/// </remarks>
public sealed class PackingModel
{
    private readonly OrderedDictionary<string, Symbol> symbols = [];
    private readonly Formulation formulation;

    internal PackingModel(MipModel model, Formulation formulation)
    {
        (Model, this.formulation) = (model, formulation);
        formulation.NameVariables(this);
    }

    /// <summary>The model itself, which makes new variables.</summary>
    public MipModel Model { get; }

    /// <summary>The items by their index. Each is one copy of a box.</summary>
    public IReadOnlyDictionary<int, Box> Items { get; private set; } = new Dictionary<int, Box>();

    /// <summary>The containers that the model may use, by their index.</summary>
    public IReadOnlyDictionary<int, Container> Bins { get; private set; } = new Dictionary<int, Container>();

    /// <summary>The families by their index, where the model counts them.</summary>
    public IReadOnlyDictionary<int, string> Families { get; internal set; } = new Dictionary<int, string>();

    /// <summary>Each of the paper's symbols, with its indices and what it stands for.</summary>
    public IReadOnlyList<string> Symbols =>
        [.. symbols.Select(pair => $"{pair.Key}({string.Join(", ", pair.Value.Indices)}): {pair.Value.Meaning}")];

    /// <summary>A variable by its symbol in the paper, or else by its name in <see cref="MipModel.ToLp"/>.</summary>
    /// <exception cref="InputException">The model has no such symbol, or an index is out of its range.</exception>
    public Linear this[string symbol, params int[] indices]
    {
        get
        {
            symbol = symbol switch { "α" => "alpha", "β" => "beta", _ => symbol };
            string name = indices is [] ? symbol : $"{symbol}[{string.Join(',', indices)}]";
            if (symbols.TryGetValue(symbol, out var known)) return known.At(symbol, indices);
            if (Named(name) is null) formulation.Complete();
            return Named(name) ?? throw new InputException(
                $"The model of {Model.Name} has no variable {name}. {Suggestion.For(symbol, symbols.Keys)}");
        }
    }

    /// <summary>The indices of the items that are copies of a box.</summary>
    /// <exception cref="InputException">No item is.</exception>
    public IReadOnlyList<int> CopiesOf(string boxId)
    {
        int[] copies = [.. Items.Keys.Where(item => Items[item].Id == boxId)];
        return copies is [_, ..] ? copies : throw new InputException(
            $"The model has no box '{boxId}'. {Suggestion.For(boxId, Items.Values.Select(box => box.Id).Distinct())}");
    }

    /// <inheritdoc cref="MipModel.Add"/>
    public void Add(string name, Constraint constraint) => Model.Add(name, constraint);

    /// <summary>Numbers the items and the bins, and gives an index over each.</summary>
    internal (IndexSet Item, IndexSet Bin) Over(IEnumerable<BoxVariables> items, IEnumerable<Container> bins)
    {
        (Items, Bins) = (Numbered(items.Select(item => item.Box)), Numbered(bins));
        return (new("item", Items.Count), new("bin", Bins.Count));
    }

    internal static Dictionary<int, T> Numbered<T>(IEnumerable<T> all) =>
        all.Index().ToDictionary(one => one.Index + 1, one => one.Item);

    /// <summary>The function gets indices that count from 0.</summary>
    internal void Define(string symbol, string meaning, IndexSet[] indices, Func<int[], Linear> variable) =>
        symbols.Add(symbol, new Symbol(meaning, indices, variable));

    private Variable? Named(string name) => Model.Variables.FirstOrDefault(variable => variable.Name == name);

    private sealed record Symbol(string Meaning, IndexSet[] Indices, Func<int[], Linear> Variable)
    {
        public Linear At(string name, int[] given) => given.Length == Indices.Length
            && given.Zip(Indices).All(one => one.First >= 1 && one.First <= one.Second.Count)
                ? Variable(Array.ConvertAll(given, index => index - 1))
                : throw new InputException(
                    $"There is no {name}({string.Join(", ", given)}). It takes ({string.Join(", ", Indices)}).");
    }
}

/// <summary>What an index of a symbol runs over.</summary>
internal sealed record IndexSet(string Name, int Count)
{
    public override string ToString() => $"{Name} 1..{Text.Of(Count)}";
}
