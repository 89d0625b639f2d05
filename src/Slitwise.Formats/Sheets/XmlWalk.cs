using System.Globalization;
using System.Text;
using System.Xml;

namespace Slitwise.Formats;

/// <summary>Walks XML without loading it, and by local names, so that the namespaces of every edition of a format are read alike.</summary>
internal static class XmlWalk
{
    // Nothing outside the file is ever fetched.
    public static XmlReaderSettings Settings =>
        new() { CloseInput = true, DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CheckCharacters = false };

    /// <summary>Stops at each element inside the current one, or in the whole document, and gives its name.</summary>
    public static IEnumerable<string> Inside(this XmlReader reader)
    {
        var depth = reader.ReadState == ReadState.Initial ? -1 : reader.Depth;
        if (reader.IsEmptyElement)
        {
            yield break;
        }

        while (reader.Read() && reader.Depth > depth)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader.LocalName;
            }
        }
    }

    /// <summary>All text inside the current element.</summary>
    /// <param name="reader">At the element.</param>
    /// <param name="standsFor">The text that an inner element gives in place of its own content, if it does.</param>
    public static string Text(this XmlReader reader, Func<XmlReader, string?>? standsFor = null)
    {
        if (reader.IsEmptyElement)
        {
            return "";
        }

        var depth = reader.Depth;
        var text = new StringBuilder();
        var skipBelow = int.MaxValue;
        while (reader.Read() && reader.Depth > depth)
        {
            if (reader.Depth > skipBelow)
            {
                continue;
            }

            skipBelow = int.MaxValue;
            if (reader.NodeType == XmlNodeType.Element && standsFor?.Invoke(reader) is { } replacement)
            {
                text.Append(replacement);
                skipBelow = reader.Depth;
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA
                or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
            {
                text.Append(reader.Value);
            }
        }

        return text.ToString();
    }

    public static string? Attribute(this XmlReader reader, string localName)
    {
        string? value = null;
        for (var more = reader.MoveToFirstAttribute(); more && value is null; more = reader.MoveToNextAttribute())
        {
            value = reader.LocalName == localName ? reader.Value : null;
        }

        reader.MoveToElement();
        return value;
    }

    /// <summary>An attribute that counts something, and so is not negative.</summary>
    public static int? Count(this XmlReader reader, string localName) =>
        reader.Attribute(localName) is { } text ? int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture) : null;

    public static bool Flag(this XmlReader reader, string localName) => reader.Attribute(localName) is "1" or "true";

    public static double Number(string text) => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
}
