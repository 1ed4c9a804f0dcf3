// The calls of the guides, as an F# cell makes them.
let require claim holds =
    if not holds then
        failwith $"It is not so that {claim}."

let vans = ContainerList.Read "../examples/vans.csv"

let order =
    BoxList.Read("../examples/order.csv").Into(vans).With
        {|
            Objectives = [ Objective.Cost; Objective.Deviation ]
        |}

let sweep = Methods.Auto.SolveSweep(order, Budget.Steps 20)
require "a sweep has five weightings" (sweep.WeightTable().RowCount = 5 && sweep.Front.Hypervolume(1e4, 1e4) > 0)

let low = Own.BoxRule("low", fun box _ -> box.Position.Z > 50)

let lifting =
    OwnObjective.Minimise("lifting", fun load -> load.Boxes |> Seq.sumBy _.Position.Z)

let own =
    order.WithRules(low).With
        {|
            Objectives = [ Objective.Cost; lifting ]
        |}

require "auto keeps an own rule" (Auto().Solve(own, Budget.Steps 50).IsValid)

let apart (model: PackingModel) =
    for j in model.Bins.Keys do
        model.Add("apart", model["p", 1, j] + model["p", 2, j] <== 1)

let cubes =
    Problem([ Container("bin", 60, 40, 20) ], [ Box("cube", 20, 20, 20, Quantity = 3) ])

require "a constraint counts" (FamilyMip(Extension = Action<_> apart).Solve(cubes).Plan.Loads.Count = 2)

let model = MipModel "crates"
let x, y = model.Whole("x", upper = 3), model.Real("y", upper = 10)
model.Add("payload", 2.0 * x + y - 1.0 <== 9.5)
model.Add("some", 3.0 - x >== 1)
model.Add("tied", y === x * 3.0)
model.Maximise(x + y)
require "a model is solved" (model.Solve().Value.Value = 8)

let instances = Instances.BischoffRatcliffClass(1, 6)

let runs =
    Study.Of(Hga(Generations = 1)).Vary((fun h -> h.Crossover), 0.6, 0.8).On(instances).Run()

require "settings are paired" (runs.PairedTest("fill", "crossover", baseline = 0.8).RowCount = 1)
require "intervals are kept" (runs.IntervalOf("fill", "crossover").Keep("low", "high").ColumnCount = 2)

let scenario =
    Scenario(Training = instances, Experiments = 60, EachRun = Budget.Steps 2)

let tuned =
    Tuner.Race(Auto(), ParameterSpace().Real("blockFill", 0.9, 1), scenario).Best.ApplyTo(Auto())

let nothing =
    Own.Solver(
        "nothing",
        Features.Load,
        fun _ context ->
            context.Report(0, 0)
            Plan.Empty
    )

let python = CommandSolver.Read "../examples/walls.json"

let rivals =
    Study.Of<Solver>(tuned, nothing, python).On(instances[0]).Steps(2).Run()

require "methods of any kind meet" (rivals.Summary("time", "method").RowCount = 3)
require "Table 14 is there" (Reproduced.Table("balanced-br/table-14").ToLatex().Contains "BR10")
