using System.Globalization;
using System.Text;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Drawing;

/// <summary>An SVG file of one width, which hands out room from the top downwards and is as tall as what it holds.</summary>
internal sealed class SvgPage
{
    public const double Width = 1100;

    private const double Margin = 24;
    private const double Leading = 1.45;

    private readonly StringBuilder body = new();
    private double top = Margin;

    public Canvas Canvas => field ??= new SvgCanvas(body);

    public Area Take(double height)
    {
        body.Append('\n');
        top += height;
        return new Area(Margin, top - height, Width, height);
    }

    public void Write(string text, TextStyle style)
    {
        foreach (var line in Canvas.Wrap(text, style, Width - 2 * Margin))
        {
            Canvas.Text(line, Margin, Take(style.Size * Leading).Top + style.Size, style);
        }
    }

    public byte[] ToBytes(string title, string languageTag)
    {
        var width = Width + 2 * Margin;
        var height = Math.Ceiling(top + Margin);
        var size = string.Create(CultureInfo.InvariantCulture, $"width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\"");
        return Encoding.UTF8.GetBytes($"""
            <svg xmlns="http://www.w3.org/2000/svg" {size} font-family="{SvgCanvas.Fonts}" xml:lang="{languageTag}">
            <title>{UserText.Markup(title)}</title>
            {SvgCanvas.Definitions}
            <rect width="100%" height="100%" fill="#fff"/>{body}
            </svg>

            """);
    }
}
