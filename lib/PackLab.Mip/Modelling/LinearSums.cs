namespace PackLab.Mip;

/// <summary>Σ for expressions, as in <c>boxes.Sum(box => box.Weight * packed[box])</c>.</summary>
public static class LinearSums
{
    /// <summary>The sum of the expressions; 0 if there are none.</summary>
    public static Linear Sum(this IEnumerable<Linear> expressions)
    {
        var terms = new List<Term>();
        double constant = 0;
        foreach (var expression in expressions)
        {
            terms.AddRange(expression.Terms);
            constant += expression.Constant;
        }

        return new Linear([.. terms], constant);
    }

    /// <summary>The sum of an expression for each item; 0 if there are none.</summary>
    // A plain Func<T, Linear> would take sums of numbers too, and in a notebook hide LINQ's Sum.
    public static Linear Sum<T, TLinear>(this IEnumerable<T> items, Func<T, TLinear> expression)
        where TLinear : Linear => items.Select(expression).Sum();
}
