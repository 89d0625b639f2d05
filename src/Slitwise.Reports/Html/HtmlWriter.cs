using System.Globalization;
using System.Text;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Html;

/// <summary>Builds a page. Markup comes only from literals; all else goes in as text and is escaped.</summary>
internal sealed class HtmlWriter(Words words)
{
    /// <summary>Text longer than this may wrap in a table; shorter text reads better whole.</summary>
    private const int LongestUnbroken = 24;

    private readonly StringBuilder html = new();

    public Canvas Canvas => field ??= new SvgCanvas(html);

    /// <summary>Writes the literal parts as they are, and the values between them as text.</summary>
    public void Write(FormattableString markup) => html.AppendFormat(
        CultureInfo.InvariantCulture, markup.Format,
        [.. markup.GetArguments().Select(value => value is string text ? UserText.Markup(text) : value)]);

    public void Literal(string markup) => html.Append(markup);

    public void Table(Table whole)
    {
        var table = whole.WithoutEmptyColumns();
        Literal("<div class=\"scroll\"><table><thead><tr>");
        foreach (var column in table.Columns)
        {
            Write($"<th scope=\"col\" class=\"{(column.IsNumber ? "number" : "text")}\">{column.Header}</th>");
        }

        Literal("</tr></thead><tbody>\n");
        for (var row = 0; row < table.RowCount; row++)
        {
            Literal(table.IsAlert(row) ? "<tr class=\"alert\">" : "<tr>");
            foreach (var column in table.Columns)
            {
                Cell(column.Value(row), column);
            }

            Literal("</tr>\n");
        }

        Literal("</tbody>");
        if (table.HasTotals && table.RowCount > 1)
        {
            Literal("<tfoot><tr>");
            foreach (var (index, column) in table.Columns.Index())
            {
                Cell(index == 0 ? words.Total : table.Total(column), column);
            }

            Literal("</tr></tfoot>");
        }

        Literal("</table></div>\n");
    }

    public byte[] ToBytes() => Encoding.UTF8.GetBytes(html.ToString());

    private void Cell(object? value, Column column)
    {
        var text = words.Notation.Cell(value, column.Kind);
        var style = column.IsNumber ? "number" : text.Length > LongestUnbroken ? "long" : "text";
        Write($"<td class=\"{(column.Kind == ValueKind.Key ? style + " key" : style)}\">{text}");
        if (column.Kind == ValueKind.Share && value is decimal share)
        {
            Write($"<span class=\"bar\"><span style=\"width:{Math.Min(share, 1) * 100:0.#}%\"></span></span>");
        }

        Literal("</td>");
    }
}
