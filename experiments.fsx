// Builds the library, runs the notebooks and writes the report. See docs/notebooks.md.
#load "notebooks/builds.fsx"

open System
open System.Diagnostics
open System.IO

let root = __SOURCE_DIRECTORY__

let notebooks =
    Directory.GetFiles(Path.Combine(root, "notebooks"), "*.ipynb")
    |> Array.map Path.GetFileNameWithoutExtension
    |> Array.sort

let usage =
    $"""Usage: dotnet fsi experiments.fsx [NOTEBOOK]... [OPTION]...

Builds PackLab, runs the notebooks (by default all), and writes results/<profile>/index.html.

  --profile NAME      quick (the default), standard or paper
  --solver NAME       run the papers' models on scip, cp-sat, gurobi or highs, into results/<profile>-<solver>
  --data DIR          the folder of outside data (default: PACKLAB_DATA)
  --images            also export each chart as a PNG file; needs Chromium, Chrome or Edge
  --update-notebooks  also write the outputs back into notebooks/, with those images for charts
  --report            run nothing: write the report, and the two above if given, from the saved results
  --slurm             run the studies on this machine's Slurm cluster; with it, if you like:
                      --partition NAME, --account NAME, --time H:MM:SS, --memory SIZE
  --install-kernel    run nothing: build, and install the kernels for Jupyter, on loopback only
  help, -- --help     show this text (F# Interactive takes a bare --help for itself)

Notebooks: {String.Join(", ", notebooks)}"""

let refuse (message: string) =
    eprintfn $"{message} See `dotnet fsi experiments.fsx help`."
    exit 2

let clusterOptions = [ "--partition"; "--account"; "--time"; "--memory" ]

let flags =
    [ "--images"; "--update-notebooks"; "--report"; "--slurm"; "--install-kernel" ]

let takesValue option =
    List.contains option ("--profile" :: "--solver" :: "--data" :: clusterOptions)

// The arguments are checked here, so that a slip does not cost a build.
let rec parse names (options: Map<string, string>) arguments =
    match arguments with
    | [] -> List.rev names, options
    | ("help" | "--help" | "-h") :: _ ->
        printfn $"{usage}"
        exit 0
    | "--" :: rest -> parse names options rest
    | [ option ] when takesValue option -> refuse $"{option} needs a value."
    | "--profile" :: name :: _ when not (List.contains name [ "quick"; "standard"; "paper" ]) ->
        refuse $"There is no profile '{name}'. Choose quick, standard or paper."
    | "--solver" :: name :: _ when not (List.contains name [ "scip"; "cp-sat"; "gurobi"; "highs" ]) ->
        refuse $"There is no solver '{name}'. Choose scip, cp-sat, gurobi or highs."
    | option :: value :: rest when takesValue option -> parse names (options.Add(option, value)) rest
    | flag :: rest when List.contains flag flags -> parse names (options.Add(flag, "")) rest
    | option :: _ when option.StartsWith '-' -> refuse $"There is no option '{option}'."
    | path :: rest ->
        match Path.GetFileName(path).Replace(".ipynb", "") with
        | name when Array.contains name notebooks -> parse (name :: names) options rest
        | name -> refuse $"""There is no notebook '{name}'. Choose from: {String.Join(", ", notebooks)}."""

let names, options = parse [] Map.empty (List.ofArray fsi.CommandLineArgs[1..])

for option in clusterOptions do
    if options.ContainsKey option && not (options.ContainsKey "--slurm") then
        refuse $"{option} is for a cluster. Add --slurm, or leave it out."

let data =
    match options.TryFind "--data", Environment.GetEnvironmentVariable "PACKLAB_DATA" with
    | None, (null | "") -> null
    | Some folder, _
    | None, folder when Directory.Exists folder -> folder
    | Some folder, _ -> refuse $"--data names '{folder}', which is not a folder."
    | None, folder -> refuse $"PACKLAB_DATA names '{folder}', which is not a folder."

let dotnet (arguments: string) =
    use job =
        Process.Start(ProcessStartInfo("dotnet", arguments, WorkingDirectory = root))

    job.WaitForExit()

    if job.ExitCode <> 0 then
        eprintfn $"`dotnet {arguments}` failed."
        exit 1

printfn "Building PackLab"
dotnet "tool restore -v q"

// The command line is what a cluster's nodes run. It goes first, since it deletes what an older build of it brought.
// The analyzers change nothing in a build, and would double its time.
for project in [ "Cli"; "Notebooks" ] do
    dotnet (
        $"publish lib/PackLab.{project} -c Release --use-current-runtime --self-contained false -o artifacts/lib"
        + " -v q -p:RunAnalyzers=false"
    )

let build = Builds.keep (Path.Combine(root, "artifacts"))

// F# Interactive runs the code above before it looks for this.
#load "artifacts/build.fsx"

let cluster =
    let setting = options.TryFind >> Option.toObj

    if options.ContainsKey "--slurm" then
        PackLab.Studies.Slurm(
            Partition = setting "--partition",
            Account = setting "--account",
            Time = setting "--time",
            Memory = setting "--memory"
        )
    else
        null

let experiments =
    PackLab.Notebooks.Experiments(
        root,
        Notebooks = names,
        Profile = PackLab.Studies.Profile.Named(defaultArg (options.TryFind "--profile") "quick"),
        Solver =
            (options.TryFind "--solver"
             |> Option.map PackLab.Mip.Backends.Named
             |> Option.toNullable),
        Data = data,
        Slurm = cluster,
        Images = options.ContainsKey "--images",
        ReportOnly = options.ContainsKey "--report",
        UpdateNotebooks = options.ContainsKey "--update-notebooks"
    )

if options.ContainsKey "--install-kernel" then
    exit (experiments.InstallKernel(stdout, stderr))
else
    exit (experiments.Run(stdout, stderr))
