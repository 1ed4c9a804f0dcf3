using System.Text;
using System.Text.RegularExpressions;

namespace PackLab.Notebooks;

/// <summary>
/// Turns the TeX that models are written in into MathML, which browsers draw with no script and no network.
/// </summary>
/// <remarks>
/// It knows scripts, fractions, roots, sums with limits, Greek letters, common relations and arrows, accents, text,
/// <c>\mathbb</c>, <c>\mathcal</c>, <c>\left</c>, <c>\tag</c>, and the environments <c>aligned</c> and <c>cases</c>.
/// </remarks>
internal sealed partial class MathMl
{
    private readonly Queue<string> tokens;

    private MathMl(string tex) => tokens = new(Token.Matches(tex).Select(match => match.Value));

    /// <summary>A formula that uses anything unknown is shown as its source, and never as another formula.</summary>
    public static string Of(string tex, bool block)
    {
        try
        {
            return $"<math{(block ? " display=\"block\"" : "")}>{new MathMl(tex).Row("")}</math>";
        }
        catch (FormatException)
        {
            return $"<code>{Html.Encode(tex)}</code>";
        }
    }

    /// <summary>The next token that is not white space; empty at the end.</summary>
    private string Peek()
    {
        while (tokens.TryPeek(out string? token) && string.IsNullOrWhiteSpace(token)) tokens.Dequeue();
        return tokens.TryPeek(out string? next) ? next : "";
    }

    private string Take() => Peek() is "" ? throw new FormatException() : tokens.Dequeue();

    /// <summary>Terms up to one of the given tokens, which is left in place.</summary>
    private string Row(params string[] ends)
    {
        var row = new StringBuilder();
        while (!ends.Contains(Peek())) row.Append(Term());
        return $"<mrow>{row}</mrow>";
    }

    private string RowUpTo(string end)
    {
        string row = Row(end);
        Take();
        return row;
    }

    private string Term()
    {
        bool takesLimits = Peek() is @"\sum" or @"\prod" or @"\min" or @"\max" or @"\bigcup" or @"\bigvee";
        string nucleus = Atom(wholeNumber: true);
        string? low = null, high = null;
        while (Peek() is "_" or "^" or "'" or @"\limits")
        {
            string mark = Take();
            if (mark == "_") low += Atom();
            else if (mark == "^") high += Atom();
            else if (mark == "'") high += "<mo>′</mo>";
        }

        string? tag = (low, high) switch
        {
            (null, null) => null,
            (_, null) => takesLimits ? "munder" : "msub",
            (null, _) => takesLimits ? "mover" : "msup",
            _ => takesLimits ? "munderover" : "msubsup",
        };
        return tag is null ? nucleus : $"<{tag}>{nucleus}{Script(low)}{Script(high)}</{tag}>";

        static string Script(string? script) => script is null ? "" : $"<mrow>{script}</mrow>";
    }

    private string Atom(bool wholeNumber = false)
    {
        string token = Take();
        if (char.IsAsciiDigit(token[0]))
        {
            while (wholeNumber && Peek() is [(>= '0' and <= '9') or '.']) token += Take();
            return Leaf("mn", token);
        }

        return token switch
        {
            "{" => RowUpTo("}"),
            "}" or "&" or "_" or "^" => throw new FormatException(),
            "~" => Command(" "),
            ['\\', .. var name] => Command(name),
            _ when char.IsLetter(token, 0) => Leaf("mi", token),
            _ => Operator(token == "-" ? "−" : token),
        };
    }

    private string Command(string name) => name switch
    {
        "frac" or "tfrac" or "dfrac" => $"<mfrac>{Atom()}{Atom()}</mfrac>",
        "sqrt" when Peek() != "[" => $"<msqrt>{Atom()}</msqrt>",
        "text" or "textrm" or "mathrm" or "operatorname" => Leaf("mtext", Verbatim()),
        "mathit" or "textit" => Leaf("mtext style=\"font-style:italic\"", Verbatim()),
        "mathbf" or "boldsymbol" => $"<mrow style=\"font-weight:bold\">{Atom()}</mrow>",
        "mathbb" or "mathcal" =>
            Leaf("mi", string.Concat(Verbatim().Select(letter => TexSymbols.Styled(letter, name == "mathbb")))),
        "tag" => Command("qquad") + Leaf("mtext", $"({Verbatim()})"),
        "min" or "max" or "log" or "ln" or "exp" or "arg" or "bmod" =>
            Leaf("mo movablelimits=\"true\" lspace=\"0.1em\" rspace=\"0.17em\"", name.TrimStart('b')),
        "left" => $"<mrow>{Fence()}{RowUpTo(@"\right")}{Fence()}</mrow>",
        "big" or "Big" or "bigl" or "bigr" or "Bigl" or "Bigr" or "displaystyle" => Atom(),
        "begin" => Environment(Verbatim().TrimEnd('*')),
        _ when TexSymbols.Letters.TryGetValue(name, out string? letter) => Leaf("mi", letter),
        _ when TexSymbols.Operators.TryGetValue(name, out string? sign) => Operator(sign),
        _ when TexSymbols.Spaces.TryGetValue(name, out string? width) => $"<mspace width=\"{width}em\"></mspace>",
        _ when TexSymbols.Accents.TryGetValue(name, out string? accent) =>
            $"<mover accent=\"true\">{Atom()}{Leaf("mo", accent)}</mover>",
        _ => throw new FormatException(),
    };

    private string Environment(string name)
    {
        var cells = new StringBuilder("<mtr>");
        for (string end = ""; end != @"\end";)
        {
            // The empty operand keeps the space before a relation that starts a cell.
            cells.Append("<mtd><mi></mi>").Append(Row("&", @"\\", @"\end")).Append("</mtd>");
            if ((end = Take()) == @"\\") cells.Append("</mtr><mtr>");
        }

        Verbatim();
        return name switch
        {
            "aligned" or "align" => $"<mtable class=\"aligned\" displaystyle=\"true\">{cells}</mtr></mtable>",
            "cases" => $"<mrow><mo>{{</mo><mtable class=\"cases\">{cells}</mtr></mtable></mrow>",
            _ => throw new FormatException(),
        };
    }

    private string Fence() => Take() switch
    {
        "." => "",
        ['\\', .. var name] => Leaf("mo", TexSymbols.Operators.GetValueOrDefault(name) ?? throw new FormatException()),
        var sign => Leaf("mo", sign),
    };

    /// <summary>An argument as text, with its spaces.</summary>
    private string Verbatim()
    {
        if (Take() is var first and not "{") return first;

        var text = new StringBuilder();
        while (tokens.TryDequeue(out string? token) && token is not ("{" or ['\\', _, _, ..]))
        {
            if (token == "}") return text.ToString();
            text.Append(string.IsNullOrWhiteSpace(token) ? "\u00a0" : token.TrimStart('\\'));
        }

        throw new FormatException();
    }

    // As in TeX, a bracket grows only after \left or \right.
    private static string Operator(string sign) =>
        Leaf("|‖".Contains(sign) ? "mi" : "()[]{}⌈⌉⌊⌋⟨⟩".Contains(sign) ? "mo stretchy=\"false\"" : "mo", sign);

    private static string Leaf(string tag, string text) => $"<{tag}>{Html.Encode(text)}</{tag.Split(' ')[0]}>";

    [GeneratedRegex(@"\\[A-Za-z]+|\\.|\s+|\p{Cs}{2}|.", RegexOptions.Singleline)]
    private static partial Regex Token { get; }
}
