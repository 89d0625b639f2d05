using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace Slitwise.Formats;

/// <summary>Turns the bytes of a file into a JSON document, or into a fault with a line and a column.</summary>
internal static class JsonSource
{
    /// <summary>The version of the job and plan files that is read and written.</summary>
    public const int Format = 1;

    public const int MaxBytes = 64 << 20;

    public const int MaxDepth = 64;

    private static readonly JsonDocumentOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = MaxDepth,
    };

    public static JsonDocument Open(ReadOnlyMemory<byte> bytes)
    {
        if (bytes.Length > MaxBytes)
        {
            throw new InvalidJobException("file", JsonMessages.FileTooLarge(MaxBytes >> 20));
        }

        var text = AsUtf8(bytes);
        if (text.Span.Trim(" \t\r\n"u8).IsEmpty)
        {
            throw new InvalidJobException("file", JsonMessages.EmptyFile());
        }

        return Parse(text);
    }

    private static JsonDocument Parse(ReadOnlyMemory<byte> text)
    {
        try
        {
            return JsonDocument.Parse(text, Options);
        }
        catch (JsonException error)
        {
            var offset = StartOfLine(text.Span, error.LineNumber ?? 0) + (int)(error.BytePositionInLine ?? 0);
            offset = Math.Min(offset, text.Length);
            throw new InvalidJobException(Position(text.Span, offset), SyntaxCause(error.Message, text.Span[offset..]));
        }
    }

    private static Message SyntaxCause(string message, ReadOnlySpan<byte> rest)
    {
        if (message.Contains("maximum configured depth", StringComparison.Ordinal))
        {
            return JsonMessages.TooDeep(MaxDepth);
        }

        if (rest.Trim(" \t\r\n"u8).IsEmpty)
        {
            return JsonMessages.Unclosed();
        }

        // The parser quotes a bad word together with the whole rest of the file.
        if (message.Contains("invalid JSON literal", StringComparison.Ordinal))
        {
            return JsonMessages.BareWord();
        }

        var position = message.IndexOf(" LineNumber:", StringComparison.Ordinal);
        return JsonMessages.Syntax((position < 0 ? message : message[..position]).TrimEnd('.'));
    }

    private static ReadOnlyMemory<byte> AsUtf8(ReadOnlyMemory<byte> bytes)
    {
        // Without a mark, UTF-16 shows by the zero byte of its first character, which is ASCII.
        var text = bytes.Span switch
        {
            [0xEF, 0xBB, 0xBF, ..] => bytes[3..],
            [0xFF, 0xFE, ..] => FromUtf16(bytes.Span[2..], bigEndian: false),
            [0xFE, 0xFF, ..] => FromUtf16(bytes.Span[2..], bigEndian: true),
            [not 0, 0, ..] => FromUtf16(bytes.Span, bigEndian: false),
            [0, not 0, ..] => FromUtf16(bytes.Span, bigEndian: true),
            _ => bytes,
        };
        if (Utf8.IsValid(text.Span))
        {
            return text;
        }

        var offset = 0;
        while (Rune.DecodeFromUtf8(text.Span[offset..], out _, out var length) == OperationStatus.Done)
        {
            offset += length;
        }

        throw new InvalidJobException(Position(text.Span, offset), JsonMessages.UnknownEncoding());
    }

    private static ReadOnlyMemory<byte> FromUtf16(ReadOnlySpan<byte> bytes, bool bigEndian)
    {
        try
        {
            return Encoding.UTF8.GetBytes(new UnicodeEncoding(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true).GetString(bytes));
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidJobException("file", JsonMessages.BrokenUtf16());
        }
    }

    private static int StartOfLine(ReadOnlySpan<byte> text, long line)
    {
        var start = 0;
        for (; line > 0; line--)
        {
            start += text[start..].IndexOf((byte)'\n') + 1;
        }

        return start;
    }

    private static Message Position(ReadOnlySpan<byte> text, int offset)
    {
        var before = text[..offset];
        var column = Encoding.UTF8.GetCharCount(before[(before.LastIndexOf((byte)'\n') + 1)..]);
        return JsonMessages.Position(before.Count((byte)'\n') + 1, column + 1);
    }
}
