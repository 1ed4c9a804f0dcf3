using PackLab;
using PackLab.Mip;
using PackLab.Studies;

var problem = new Problem([new Container("crate", 20, 20, 20)], [new Box("cube", 10, 10, 10) { Quantity = 8 }]);
Console.WriteLine($"fill {Methods.Auto.Solve(problem, Budget.Seconds(10)).Figures.Fill:F0}");

var model = new MipModel("crates");
var (small, large) = (model.Whole("small", upper: 3), model.Whole("large", upper: 10));
model.Add("payload", small + 7 * large <= 17.5);
model.Maximise(small + 10 * large);
Console.WriteLine(model.Solve(Budget.Seconds(60)));
