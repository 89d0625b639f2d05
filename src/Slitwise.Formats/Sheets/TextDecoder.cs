using System.Text;
using System.Text.Unicode;

namespace Slitwise.Formats;

/// <summary>Turns a file's bytes into text, in the encodings that spreadsheet programs save.</summary>
internal static class TextDecoder
{
    /// <summary>The text, and a note if its encoding had to be assumed.</summary>
    public static (string Text, Message? Note) Decode(ReadOnlySpan<byte> bytes, string file, string? encodingName)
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
            throw new InvalidJobException(file, SheetMessages.NotInEncoding(encoding?.WebName ?? ""));
        }

        if (text.Take(4096).Count(c => char.IsControl(c) && c is not ('\t' or '\r' or '\n' or '\0' or '\f' or '\x1A' or '\x1B')) > 2)
        {
            throw new InvalidJobException(file, SheetMessages.NeitherTextNorWorkbook());
        }

        return (text, encoding is null ? SheetMessages.ReadAsWindows1252() : null);
    }

    /// <summary>Whether text can be read in the encoding that a file declares for itself.</summary>
    public static bool Knows(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name) is not null || name.ToUpperInvariant() is "ISO-8859-1" or "LATIN1";

    /// <summary>Read in a code page, UTF-8 with a stray byte would have every accent garbled.</summary>
    private static void RefuseDamagedUtf8(ReadOnlySpan<byte> bytes, string file)
    {
        var text = Encoding.UTF8.GetString(bytes);
        var broken = text.AsSpan().Count('\uFFFD');
        if (text.Count(c => !char.IsAscii(c)) - broken > 2 * broken)
        {
            var line = text.AsSpan(0, text.IndexOf('\uFFFD', StringComparison.Ordinal)).Count('\n') + 1;
            throw new InvalidJobException(SheetMessages.InLine(file, line), SheetMessages.StrayByte());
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
            return CodePagesEncodingProvider.Instance.GetEncoding(
                name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InvalidJobException("--encoding", SheetMessages.UnknownEncoding(Words.Quote(name)));
        }
    }
}
