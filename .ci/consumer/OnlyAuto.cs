using PackLab;
using PackLab.Search;

var problem = new Problem([new Container("crate", 20, 20, 20)], [new Box("cube", 10, 10, 10) { Quantity = 8 }]);
Console.WriteLine($"fill {new Auto().Solve(problem).Figures.Fill:F0}");
