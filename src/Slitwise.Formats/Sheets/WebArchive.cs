using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>Takes the pages out of a single-file web page (MHTML), which is laid out as an e-mail with attachments.</summary>
internal static partial class WebArchive
{
    /// <summary>The web pages in it, decoded.</summary>
    public static IEnumerable<string> Pages(string archive, string file)
    {
        archive = archive.ReplaceLineEndings("\n");
        var boundary = Boundary().Match(archive);
        var parts = boundary.Success ? archive.Split("\n--" + boundary.Groups["text"].Value) : [archive];
        foreach (var part in parts)
        {
            if (part.Split("\n\n", 2) is [var headers, var body] && headers.Contains("text/html", StringComparison.OrdinalIgnoreCase))
            {
                var charset = MarkupReader.DeclaredEncoding(Encoding.ASCII.GetBytes("<" + headers));
                var bytes = TransferEncoding().Match(headers).Groups["name"].Value.ToUpperInvariant() switch
                {
                    "BASE64" => Convert.FromBase64String(body),
                    "QUOTED-PRINTABLE" => Unquote(body),
                    _ => null,
                };
                yield return bytes is null ? body : TextDecoder.Decode(bytes, file, charset).Text;
            }
        }
    }

    /// <summary>"=C3" is a byte, and "=" at the end of a line joins the next line to it.</summary>
    private static byte[] Unquote(string body)
    {
        var bytes = Encoding.UTF8.GetBytes(body.Replace("=\n", "", StringComparison.Ordinal));
        var length = 0;
        for (var at = 0; at < bytes.Length; at++)
        {
            if (bytes[at] == '=' && at + 2 < bytes.Length
                && byte.TryParse(bytes.AsSpan(at + 1, 2), NumberStyles.AllowHexSpecifier, null, out var value))
            {
                bytes[length++] = value;
                at += 2;
            }
            else
            {
                bytes[length++] = bytes[at];
            }
        }

        return bytes[..length];
    }

    [GeneratedRegex("""boundary="?(?<text>[^"\n;]+)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Boundary();

    [GeneratedRegex(
        @"^content-transfer-encoding:\s*(?<name>\S+)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline)]
    private static partial Regex TransferEncoding();
}
