using System.Text;
using System.Text.Unicode;

namespace Slitwise.Formats;

/// <summary>Turns a file's bytes into text, in the encodings that spreadsheet programs save.</summary>
internal static class TextDecoder
{
    /// <summary>The text, and a note if its encoding had to be assumed.</summary>
    public static (string Text, string? Note) Decode(ReadOnlySpan<byte> bytes, string file, string? encodingName)
    {
        var encoding = Marked(bytes) ?? (encodingName is null ? Evident(bytes) : Named(encodingName));
        if (encoding is null)
        {
            RefuseDamagedUtf8(bytes, file);
        }

        string text;
        try
        {
            text = (encoding ?? Named("windows-1252")).GetString(bytes).TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidJobException(file, $"is not valid {encoding?.WebName} text; save it again as UTF-8, or name its encoding with --encoding");
        }

        if (text.Take(4096).Count(c => char.IsControl(c) && c is not ('\t' or '\r' or '\n' or '\0' or '\f' or '\x1A' or '\x1B')) > 2)
        {
            throw new InvalidJobException(file, "is neither text nor an Excel workbook; save it as .xlsx or CSV");
        }

        return (text, encoding is null ? "is not UTF-8 and was read as Windows-1252; if its accents look wrong, use --encoding" : null);
    }

    /// <summary>Read in a code page, UTF-8 with a stray byte would have every accent garbled.</summary>
    private static void RefuseDamagedUtf8(ReadOnlySpan<byte> bytes, string file)
    {
        var text = Encoding.UTF8.GetString(bytes);
        var broken = text.AsSpan().Count('\uFFFD');
        if (text.Count(c => !char.IsAscii(c)) - broken > 2 * broken)
        {
            var line = text.AsSpan(0, text.IndexOf('\uFFFD', StringComparison.Ordinal)).Count('\n') + 1;
            throw new InvalidJobException($"{file}, line {line}", "has a byte that is not UTF-8, though the rest is; type that text again, or name the encoding with --encoding");
        }
    }

    private static Encoding? Marked(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(false, true),
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, false, true),
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, false, true),
        [0xFF, 0xFE, ..] => new UnicodeEncoding(false, false, true),
        [0xFE, 0xFF, ..] => new UnicodeEncoding(true, false, true),
        _ => null,
    };

    private static Encoding? Evident(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [> 0, 0, > 0, 0, ..] => new UnicodeEncoding(false, false, true),
        [0, > 0, 0, > 0, ..] => new UnicodeEncoding(true, false, true),
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
    };

    private static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InvalidJobException("--encoding", $"{Words.Quote(name)} is not a known encoding; use a name such as utf-8, windows-1250 or ibm850");
        }
    }
}
