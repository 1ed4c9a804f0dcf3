using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace PackLab.Cli;

/// <summary>
/// An option that takes a number with a decimal point in every culture: 1,5 is refused, not read as 15.
/// </summary>
internal sealed class NumberOption<T> : Option<T?>
    where T : struct, INumber<T>
{
    public NumberOption(string name, string helpName, string description) : base(name)
    {
        (HelpName, Description) = (helpName, description);
        CustomParser = argument =>
        {
            string text = argument.Tokens[0].Value;
            if (T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)) return number;

            string kind = typeof(T) == typeof(double) ? "a number such as 2.5" : "a whole number";
            argument.AddError($"{name} takes {kind}, not '{text}'.");
            return null;
        };
    }
}
