using System.Text;
using Slitwise.Reports.Drawing;
using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Html;

/// <summary>What stands at the top of a report: its kind, its name, and what is known of the plan.</summary>
internal sealed record PageHeading(string Kind, string Title, PlanStatus Status, string Meaning);

/// <summary>The frame and the building blocks that every report's page has.</summary>
internal static class HtmlPage
{
    public static byte[] Render(HtmlWriter html, Words words, PageHeading heading, List<(string Id, string Title, Action Write)> sections)
    {
        Head(html, words, heading);
        html.Literal("<nav>");
        sections.ForEach(section => html.Write($"<a href=\"#{section.Id}\">{section.Title}</a>"));
        html.Literal($"</nav>\n<main>\n<svg class=\"definitions\" aria-hidden=\"true\">{SvgCanvas.Definitions}</svg>\n");
        foreach (var (id, title, write) in sections)
        {
            html.Write($"<section id=\"{id}\"><h2>{title}</h2>\n");
            write();
            html.Literal("</section>\n");
        }

        html.Literal("</main>\n<footer>Slitwise</footer>\n</body>\n</html>\n");
        return html.ToBytes();
    }

    public static void KeyFigures(this HtmlWriter html, IEnumerable<Reading> readings, Notation notation)
    {
        html.Literal("<dl class=\"figures\">");
        foreach (var reading in readings)
        {
            html.Write($"<div><dt>{reading.Name}</dt><dd>{notation.Cell(reading, reading.Kind)}</dd></div>");
        }

        html.Literal("</dl>\n");
    }

    /// <summary>The view box has a margin of 1 for the outlines.</summary>
    public static void Drawing(this HtmlWriter html, double width, double height, string description, Action draw)
    {
        html.Write($"<svg class=\"drawing\" viewBox=\"-1 -1 {width + 2} {height + 2:0.#}\" font-family=\"{SvgCanvas.Fonts}\"");
        html.Write($" role=\"img\" aria-label=\"{description}\">");
        draw();
        html.Literal("</svg>");
    }

    /// <summary>A table in a box. One with no rows is left out.</summary>
    public static void Panel(this HtmlWriter html, Table table, bool titled = true)
    {
        if (table.RowCount == 0)
        {
            return;
        }

        html.Literal("<div class=\"panel\">");
        if (titled)
        {
            html.Write($"<h3>{table.Title}</h3>");
        }

        html.Table(table);
        html.Literal("</div>\n");
    }

    private static void Head(HtmlWriter html, Words words, PageHeading heading)
    {
        var tone = heading.Status is PlanStatus.Optimal or PlanStatus.Feasible ? "whole" : "partial";
        html.Write($"""
            <!DOCTYPE html>
            <html lang="{words.LanguageTag}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{heading.Title}</title>

            """);
        html.Literal($"<style>\n{Encoding.UTF8.GetString(Resources.Read("report.css"))}</style>\n");
        html.Write($"""
            </head>
            <body>
            <header>
            <p class="kind">{(heading.Title == heading.Kind ? "Slitwise" : heading.Kind)}</p>
            <h1>{heading.Title}</h1>
            <p><span class="status {tone}">{words.StatusName(heading.Status)}</span> {heading.Meaning}</p>
            </header>

            """);
    }
}
