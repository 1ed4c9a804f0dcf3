using System.Text;

namespace PackLab;

/// <summary>The one place where a user's file becomes text.</summary>
internal static class TextFile
{
    /// <summary>A plan of the most boxes that a problem may have is about half of this.</summary>
    public const int MaxBytes = 256 << 20;

    /// <summary>Reads and parses a file. Every refusal starts with its path.</summary>
    public static T Read<T>(string path, Func<string, T> parse) => ReadBytes(path, bytes => parse(Decode(bytes)));

    /// <inheritdoc cref="Read"/>
    public static T ReadBytes<T>(string path, Func<byte[], T> parse)
    {
        try
        {
            return parse(Bytes(path));
        }
        catch (InputException error)
        {
            throw new InputException($"{path}: {error.Message}", error);
        }
    }

    /// <summary>The text without the byte-order mark and the DOS end-of-file mark that some editors leave.</summary>
    public static string Unmarked(string text) => text.TrimStart('\uFEFF').TrimEnd('\u001A');

    private static byte[] Bytes(string path)
    {
        if (Directory.Exists(path)) throw new InputException("this is a folder. Name a file in it.");
        try
        {
            // A pipe has no length, so it is counted as it comes.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var bytes = new MemoryStream();
            byte[] block = new byte[1 << 16];
            RequireSize(file.CanSeek ? file.Length : 0);
            while (file.Read(block) is > 0 and int count)
            {
                RequireSize(bytes.Length + count);
                bytes.Write(block, 0, count);
            }

            return bytes.ToArray();
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException("there is no such file. Check the name and the folder.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot be read. {error.Message}", error);
        }
    }

    private static void RequireSize(long bytes)
    {
        if (bytes > MaxBytes)
        {
            throw new InputException($"it is larger than the limit of {MaxBytes >> 20} MB. Split it.");
        }
    }

    /// <summary>Unicode text or, given a guess at its code page, any other.</summary>
    public static string Decode(byte[] bytes, Func<Encoding>? codePage = null)
    {
        // All our formats start with an ASCII character, so its zero byte tells UTF-16 even without a mark.
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, true, throwOnInvalidCharacters: true),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, true, throwOnInvalidCharacters: true),
            [0xFF, 0xFE, ..] or [> 0, 0, ..] => new UnicodeEncoding(bigEndian: false, true, throwOnInvalidBytes: true),
            [0xFE, 0xFF, ..] or [0, > 0, ..] => new UnicodeEncoding(bigEndian: true, true, throwOnInvalidBytes: true),

            // A list may start in any script, but has a line feed.
            _ when codePage is not null && bytes.AsSpan().IndexOf("\n\0"u8) is > 0 and int at =>
                new UnicodeEncoding(bigEndian: at % 2 == 1, true, throwOnInvalidBytes: true),
            _ => new UTF8Encoding(false, throwOnInvalidBytes: true),
        };
        try
        {
            return Unmarked(encoding.GetString(bytes));
        }
        catch (DecoderFallbackException) when (codePage is not null && encoding is UTF8Encoding
            && !bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble))
        {
            return Unmarked(codePage().GetString(bytes));
        }
        catch (DecoderFallbackException error)
        {
            int line = 1 + bytes.AsSpan(0, Math.Clamp(error.Index, 0, bytes.Length)).Count((byte)'\n');
            throw new InputException($"line {line} is not UTF-8 or UTF-16 text. Save the file as UTF-8.", error);
        }
    }
}
