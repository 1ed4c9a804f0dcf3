using static PackLab.Mip.FileNames;

namespace PackLab.Mip;

/// <summary>Writes the free MPS format. It always minimises, since not every reader knows OBJSENSE.</summary>
internal static class MpsFile
{
    public static string Of(MipModel model)
    {
        var names = new FileNames(model);
        var objective = (model.Maximises ? -model.Objective : model.Objective).Merged();
        var rows = model.Constraints.Select((row, index) => (Name: names.Rows[index], row.Constraint)).ToList();
        var costs = objective.Terms.ToDictionary(term => term.Variable, term => term.Factor);
        var entries = rows.SelectMany(row => row.Constraint.Difference.Terms, (row, term) => (row.Name, Term: term))
            .ToLookup(entry => entry.Term.Variable, entry => $"{entry.Name} {Exact(entry.Term.Factor)}");
        string[] lines =
        [
            model.Maximises ? "* The model maximises: this file minimises the negative." : "* The model minimises.",
            $"NAME {names.Model} FREE",
            "ROWS",
            $" N {FileNames.Objective}",
            .. rows.Select(row => $" {Letter(row.Constraint.Relation)} {row.Name}"),
            "COLUMNS",
            " MARKER 'MARKER' 'INTORG'",
            .. model.Variables.Where(variable => variable.IsInteger).SelectMany(Column),
            " MARKER 'MARKER' 'INTEND'",
            .. model.Variables.Where(variable => !variable.IsInteger).SelectMany(Column),
            $" {One} {FileNames.Objective} {Exact(objective.Constant)}",
            "RHS",
            .. rows.Where(row => row.Constraint.Limit != 0)
                .Select(row => $" RHS {row.Name} {Exact(row.Constraint.Limit)}"),
            "BOUNDS",
            $" FX BOUND {One} 1",
            .. model.Variables.SelectMany(variable => Bounds(variable, names.Columns[variable.Index])),
            "ENDATA\n",
        ];
        return string.Join('\n', lines);

        IEnumerable<string> Column(Variable variable) => entries[variable]
            .Prepend($"{FileNames.Objective} {Exact(costs.GetValueOrDefault(variable))}")
            .Select(entry => $" {names.Columns[variable.Index]} {entry}");
    }

    private static char Letter(Relation relation) =>
        relation switch { Relation.AtMost => 'L', Relation.AtLeast => 'G', _ => 'E' };

    private static string[] Bounds(Variable variable, string name) =>
    [
        double.IsFinite(variable.Lower) ? $" LO BOUND {name} {Exact(variable.Lower)}" : $" MI BOUND {name}",
        double.IsFinite(variable.Upper) ? $" UP BOUND {name} {Exact(variable.Upper)}" : $" PL BOUND {name}",
    ];
}
