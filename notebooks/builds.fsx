// Keeps each build of the library in a folder of its own, which no later build writes to. Windows does not let a
// loaded file be replaced, and elsewhere a kernel that loads a file late would mix two builds.
module Builds

open System
open System.IO
open System.Security.Cryptography

/// It is written last, and whoever uses the build keeps it open, as setup.csx does.
let private marker build = Path.Combine(build, "in-use")

let private filesOf (folder: string) =
    Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
    |> Array.map (fun file -> Path.GetRelativePath(folder, file))
    |> Array.sort

let private digestOf (folder: string) =
    use hash = IncrementalHash.CreateHash HashAlgorithmName.SHA256

    for file in filesOf folder do
        hash.AppendData(File.ReadAllBytes(Path.Combine(folder, file)))

    Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 6)

let private copy (source: string) (build: string) =
    for file in filesOf source do
        let target = Path.Combine(build, file)
        Directory.CreateDirectory(Path.GetDirectoryName target) |> ignore
        File.Copy(Path.Combine(source, file), target, overwrite = true)

    File.WriteAllText(marker build, "")

let private deleteIfUnused (build: string) =
    try
        File.Open(marker build, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None).Dispose()
        File.Delete(marker build)
        Directory.Delete(build, recursive = true)
    with
    | :? IOException
    | :? UnauthorizedAccessException -> ()

/// Copies artifacts/lib into artifacts/builds, and writes the scripts build.csx and build.fsx that load the copy.
/// The copy stays until the result is disposed of.
let keep (artifacts: string) =
    let source = Path.Combine(artifacts, "lib")
    let name = digestOf source
    let build = Path.Combine(artifacts, "builds", name)

    if not (File.Exists(marker build)) then
        copy source build

    let hold = File.OpenRead(marker build)

    let references files =
        String.concat "" [ for file in files -> $"#r \"builds/{name}/{file}\"\n" ]

    let shared =
        [
            for file in Directory.GetFiles(build, "PackLab.*.dll") -> Path.GetFileName file
        ]
        |> List.sort
        |> List.append [ "Deedle.dll"; "DynamicObj.dll"; "Plotly.NET.dll"; "Plotly.NET.CSharp.dll" ]

    File.WriteAllText(Path.Combine(artifacts, "build.fsx"), references shared)

    File.WriteAllText(
        Path.Combine(artifacts, "build.csx"),
        references ("FSharp.Core.dll" :: shared)
        + $"const string PackLabBuild = \"{name}\";\n"
    )

    Array.iter deleteIfUnused (Array.except [ build ] (Directory.GetDirectories(Path.GetDirectoryName build)))
    hold
