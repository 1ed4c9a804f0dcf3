open System
open System.IO
open System.Linq
open Deedle
open Plotly.NET
open PackLab
open PackLab.Mip
open PackLab.Notebooks
open PackLab.Notebooks.FSharp
open PackLab.Papers
open PackLab.Search
open PackLab.Studies

/// One side of a constraint: an expression or a number.
let linear (side: obj) =
    match side with
    | :? Linear as expression -> expression
    | :? float
    | :? int -> Linear.op_Implicit (Convert.ToDouble side)
    | _ -> raise (InputException $"A side of a constraint is an expression or a number, not '{side}'.")

// F#'s own <=, >= and = can only give a truth value.
let (<==) left right =
    Linear.op_LessThanOrEqual (linear left, linear right)

let (>==) left right =
    Linear.op_GreaterThanOrEqual (linear left, linear right)

let (===) left right =
    Linear.op_Equality (linear left, linear right)

type Study with
    /// A study of one method, or of several side by side.
    static member Of<'Method when 'Method :> Solver>([<ParamArray>] methods: 'Method[]) = Study.Of(Seq.ofArray methods)
