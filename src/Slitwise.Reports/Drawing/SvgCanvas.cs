using System.Globalization;
using System.Text;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Drawing;

/// <summary>Draws as SVG elements. The document must hold <see cref="Definitions"/> once.</summary>
internal sealed class SvgCanvas(StringBuilder svg) : Canvas
{
    public const string Fonts = "Roboto, Arial, 'Liberation Sans', Helvetica, sans-serif";

    public const string Definitions = """
        <defs><pattern id="trim" width="4" height="4" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width="4" height="4" fill="#fde8e4"/><rect width="1.6" height="4" fill="#b3261e"/></pattern></defs>
        """;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public override void Box(Area area, int? fill, double outline = 0, string? tooltip = null) =>
        Rectangle(area, fill is { } colour ? Paint(colour) : "none", outline, tooltip);

    public override void Hatch(Area area, string? tooltip = null) => Rectangle(area, "url(#trim)", 0, tooltip);

    public override void Line(double x1, double y1, double x2, double y2, double thickness, int colour = Ink) =>
        svg.Append(Invariant, $"<path d=\"M{x1:0.##} {y1:0.##}L{x2:0.##} {y2:0.##}\"")
            .Append(Invariant, $""" stroke="{Paint(colour)}" stroke-width="{thickness:0.##}"/>""");

    public override void Text(string text, double x, double y, TextStyle style)
    {
        if (style.Turned)
        {
            svg.Append(Invariant, $"<text transform=\"translate({x:0.#} {y:0.#}) rotate(-90)\"");
        }
        else
        {
            svg.Append(Invariant, $"<text x=\"{x:0.#}\" y=\"{y:0.#}\"");
        }

        svg.Append(Invariant, $" font-size=\"{style.Size:0.#}\"")
            .Append(style.Bold ? " font-weight=\"700\"" : "")
            .Append(style.Anchor switch { Anchor.Middle => " text-anchor=\"middle\"", Anchor.End => " text-anchor=\"end\"", _ => "" })
            .Append(style.Colour == Ink ? "" : $" fill=\"{Paint(style.Colour)}\"")
            .Append('>').Append(UserText.Markup(text)).Append("</text>");
    }

    /// <summary>An estimate on the wide side, as the viewer chooses the font.</summary>
    public override double Measure(string text, TextStyle style) => style.Size * (style.Bold ? 1.15 : 1) * text.Sum(letter => letter switch
    {
        ' ' or '.' or ',' or ':' or '·' or 'i' or 'j' or 'l' or 'I' => 0.29,
        '-' or '(' or ')' or '/' or 'f' or 'r' or 't' => 0.37,
        'm' or 'w' or 'M' or 'W' or '%' or '@' or '…' => 0.92,
        >= '\u2E80' => 1,
        _ => char.IsUpper(letter) ? 0.72 : 0.6,
    });

    private static string Paint(int colour) => "#" + colour.ToString("x6", Invariant);

    private void Rectangle(Area area, string fill, double outline, string? tooltip)
    {
        svg.Append(Invariant, $"<rect x=\"{area.Left:0.##}\" y=\"{area.Top:0.##}\"");
        svg.Append(Invariant, $" width=\"{area.Width:0.##}\" height=\"{area.Height:0.##}\" fill=\"{fill}\"");
        if (outline > 0)
        {
            svg.Append(Invariant, $" stroke=\"#222\" stroke-width=\"{outline:0.##}\"");
        }

        svg.Append(tooltip is null ? "/>" : $"><title>{UserText.Markup(tooltip)}</title></rect>");
    }
}
