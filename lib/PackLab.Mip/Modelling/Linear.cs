namespace PackLab.Mip;

/// <summary>
/// A linear expression, such as <c>3 * x + y - 1</c>. A number or a <see cref="Variable"/> is one too. Comparing two
/// with <c>&lt;=</c>, <c>&gt;=</c> or <c>==</c> gives a <see cref="Constraint"/>.
/// </summary>
public class Linear
{
    internal Linear(Term[] terms, double constant) => (Terms, Constant) = (terms, constant);

    /// <summary>A variable may stand in several, until <see cref="Merged"/>.</summary>
    internal Term[] Terms { get; private protected init; }

    internal double Constant { get; }

    /// <summary>The least value that its variables' bounds allow.</summary>
    internal double Least => Merged().Terms.Aggregate(Constant, (sum, term) =>
        sum + term.Factor * (term.Factor > 0 ? term.Variable.Lower : term.Variable.Upper));

    /// <summary>A constant.</summary>
    public static implicit operator Linear(double constant) => new([], constant);

    /// <summary>The sum.</summary>
    public static Linear operator +(Linear a, Linear b) => new([.. a.Terms, .. b.Terms], a.Constant + b.Constant);

    // F# applies no implicit conversion to an operand, so numbers have overloads of their own.

    /// <summary>The sum.</summary>
    public static Linear operator +(Linear a, double b) => new(a.Terms, a.Constant + b);

    /// <summary>The sum.</summary>
    public static Linear operator +(double a, Linear b) => b + a;

    /// <summary>The difference.</summary>
    public static Linear operator -(Linear a, Linear b) => a + -b;

    /// <summary>The difference.</summary>
    public static Linear operator -(Linear a, double b) => a + -b;

    /// <summary>The difference.</summary>
    public static Linear operator -(double a, Linear b) => a + -b;

    /// <summary>The negative.</summary>
    public static Linear operator -(Linear a) => -1 * a;

    /// <summary>A multiple.</summary>
    public static Linear operator *(double factor, Linear a) =>
        new(Array.ConvertAll(a.Terms, term => term with { Factor = factor * term.Factor }), factor * a.Constant);

    /// <summary>A multiple.</summary>
    public static Linear operator *(Linear a, double factor) => factor * a;

    /// <summary>A fraction.</summary>
    public static Linear operator /(Linear a, double divisor) => 1 / divisor * a;

    /// <summary>The constraint that the left side is at most the right.</summary>
    public static Constraint operator <=(Linear left, Linear right) => new(left - right, Relation.AtMost);

    /// <summary>The constraint that the left side is at least the right.</summary>
    public static Constraint operator >=(Linear left, Linear right) => new(left - right, Relation.AtLeast);

    /// <summary>The constraint that both sides are equal.</summary>
    public static Constraint operator ==(Linear left, Linear right) => new(left - right, Relation.Equal);

    /// <summary>Does not compile. C# asks for it wherever there is <c>==</c>.</summary>
    [Obsolete("A linear model has no 'not equal'. Choose between <= and >= with a binary variable.", error: true)]
    public static Constraint operator !=(Linear left, Linear right) => throw new NotSupportedException();

    /// <summary>Whether it is the very same object.</summary>
    public sealed override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => base.GetHashCode();

    /// <summary>The expression, as in <c>3 x + y - 1</c>.</summary>
    public override string ToString()
    {
        var parts = Merged().Terms.Select(term => Sign(term.Factor)
            + (Math.Abs(term.Factor) == 1 ? "" : $"{Text.Of(Math.Abs(term.Factor))} ") + term.Variable.Name).ToList();
        if (Constant != 0 || parts.Count == 0) parts.Add(Sign(Constant) + Text.Of(Math.Abs(Constant)));
        string text = string.Join(' ', parts);
        return (text[0] == '-' ? "-" : "") + text[2..];

        static string Sign(double number) => number < 0 ? "- " : "+ ";
    }

    /// <summary>The same expression with each variable at most once, and none with a factor of zero.</summary>
    internal Linear Merged() => new(
        [
            .. Terms.AggregateBy(term => term.Variable, 0.0, (sum, term) => sum + term.Factor)
                .Where(pair => pair.Value != 0).Select(pair => new Term(pair.Key, pair.Value)),
        ],
        Constant);

    internal double At(double[] values) =>
        Terms.Aggregate(Constant, (sum, term) => sum + term.Factor * values[term.Variable.Index]);
}

internal readonly record struct Term(Variable Variable, double Factor);
