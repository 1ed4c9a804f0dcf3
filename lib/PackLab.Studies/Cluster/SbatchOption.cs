namespace PackLab.Studies;

/// <summary>One option of <c>sbatch</c>, however it was spelt.</summary>
/// <param name="Name">Its full name if it is one that a study must know of, and otherwise as it was written.</param>
/// <param name="Value">Null if it has none.</param>
/// <param name="Words">The arguments that give it to <c>sbatch</c>.</param>
internal sealed record SbatchOption(string Name, string? Value, params string[] Words)
{
    private const string FlagLetters = "hHOQsvVW";

    private static readonly Dictionary<char, string> Letters = new()
    {
        ['A'] = "account",
        ['a'] = "array",
        ['c'] = "cpus-per-task",
        ['D'] = "chdir",
        ['e'] = "error",
        ['h'] = "help",
        ['J'] = "job-name",
        ['M'] = "clusters",
        ['o'] = "output",
        ['p'] = "partition",
        ['t'] = "time",
        ['V'] = "version",
        ['W'] = "wait",
    };

    /// <summary>These never take the next word. Some take a value after an equals sign.</summary>
    private static readonly string[] Flags =
    [
        "consolidate-segments", "contiguous", "exclusive", "external", "get-user-env", "help", "hold", "ignore-pbs",
        "nice", "no-kill", "no-requeue", "oom-kill-step", "overcommit", "oversubscribe", "parsable", "propagate",
        "quiet", "reboot", "requeue", "resv-ports", "spread-job", "spread-segments", "stepmgr", "test-only", "usage",
        "use-min-nodes", "verbose", "version", "wait",
    ];

    private static readonly string[] Known =
        [.. Letters.Values.Union(Flags), "autocomplete", "cluster", "mem", "time-min", "uid", "wrap"];

    /// <summary>Reads arguments as getopt does: letters may be joined, and long names cut short.</summary>
    public static List<SbatchOption> Read(IEnumerable<string> arguments)
    {
        var (words, options) = (new Queue<string>(arguments), new List<SbatchOption>());
        while (words.TryDequeue(out string? word))
        {
            options.AddRange(word switch
            {
                ['-', '-', _, ..] => [Long(word, words)],
                ['-', not '-', ..] => Short(word, words),
                _ => throw new InputException(
                    $"sbatch would take '{word}' for the script to run. Join it to its option, as in --qos=long."),
            });
        }

        return options;
    }

    private static SbatchOption Long(string word, Queue<string> rest)
    {
        string[] parts = word[2..].Split('=', 2);
        if (parts[0].Any(char.IsWhiteSpace))
        {
            throw new InputException($"'{word}' reaches sbatch as one word. Write the option as --NAME=VALUE.");
        }

        string name = Known.Where(one => one.StartsWith(parts[0], StringComparison.Ordinal)).ToArray() is [var only]
            ? only
            : parts[0];
        if (name == "cluster") name = "clusters";
        if (parts is [_, var value]) return new(name, value, word);

        // A site's plugins add options of both kinds, so only the next word can tell.
        bool takesNext = !Flags.Contains(name)
            && (Known.Contains(name) || (rest.TryPeek(out string? next) && !next.StartsWith('-')));
        return takesNext ? WithNext(name, word, rest) : new(name, null, word);
    }

    private static IEnumerable<SbatchOption> Short(string word, Queue<string> rest)
    {
        for (int at = 1; at < word.Length; at++)
        {
            var (letter, value) = (word[at], word[(at + 1)..]);
            string name = Letters.GetValueOrDefault(letter, $"{letter}");
            if (FlagLetters.Contains(letter))
            {
                yield return new(name, null, $"-{letter}");
                continue;
            }

            // The value of -k is optional.
            yield return value.Length > 0 || letter == 'k'
                ? new(name, value.Trim(), $"-{letter}{value.Trim()}")
                : WithNext(name, $"-{letter}", rest);
            yield break;
        }
    }

    private static SbatchOption WithNext(string name, string word, Queue<string> rest) =>
        rest.TryDequeue(out string? value)
            ? new(name, value, word, value)
            : throw new InputException($"sbatch's {word} needs a value.");
}
