using System.Globalization;
using System.Text;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Slitwise.Formats;

/// <summary>
/// Reads the tables of a web page as one sheet, one below the other, as a spreadsheet program opens it. Printed lists start a new
/// table on each page. The page is read as a stream of tags, so a large one is never held as a tree.
/// </summary>
internal sealed class HtmlTables(SheetBuilder sheet)
{
    private const int MostSpanned = 10_000;

    private readonly StringBuilder text = new();

    // For each column, the last row that a cell above reaches down to.
    private readonly Dictionary<int, int> coveredUntil = [];
    private HtmlTagToken? openCell;
    private int number = 1;
    private int column;
    private bool isHiddenText;

    public static Sheet Read(string page, SheetBuilder sheet)
    {
        var tables = new HtmlTables(sheet);
        using var source = new TextSource(page);
        foreach (var token in source.Tokenize(new HtmlTokenizerOptions()).TakeWhile(_ => !sheet.IsFull))
        {
            tables.Take(token);
        }

        tables.EndRow();
        return sheet.Finish();
    }

    private void Take(HtmlToken token)
    {
        if (token is not HtmlTagToken tag)
        {
            if (token.Type == HtmlTokenType.Character && openCell is not null && !isHiddenText)
            {
                text.Append(token.Data);
            }

            return;
        }

        var opens = tag.Type == HtmlTokenType.StartTag;
        switch (tag.Name)
        {
            case "style" or "script":
                isHiddenText = opens;
                break;
            case "br" or "p" or "div":
                text.Append(' ');
                break;
            case "td" or "th":
                EndCell();
                openCell = opens ? tag : null;
                break;
            case "tr" or "table":
                EndRow();
                break;
        }
    }

    private void EndRow()
    {
        EndCell();
        if (column > 0)
        {
            sheet.EndRow(number++);
            column = 0;
        }
    }

    private void EndCell()
    {
        if (openCell is { } tag)
        {
            while (coveredUntil.GetValueOrDefault(column) >= number)
            {
                column++;
            }

            var range = new MergedRange(number, number + Span(tag, "rowspan") - 1, column, column + Span(tag, "colspan") - 1);
            sheet.Merge(range);
            sheet.Set(column, CellOf(tag, text.ToString()));
            for (var covered = column; covered <= Math.Min(range.LastColumn, ImportLimits.Columns); covered++)
            {
                coveredUntil[covered] = range.LastRow;
            }

            column = Math.Min(range.LastColumn, ImportLimits.Columns) + 1;
        }

        openCell = null;
        text.Clear();
    }

    private static int Span(HtmlTagToken tag, string name) =>
        int.TryParse(tag.GetAttribute(name), CultureInfo.InvariantCulture, out var span) ? Math.Clamp(span, 1, MostSpanned) : 1;

    /// <summary>Excel and LibreOffice put the exact number in an attribute, beside the rounded text in the writer's own notation.</summary>
    private static Cell CellOf(HtmlTagToken tag, string content)
    {
        var shown = Cell.Of(string.Join(' ', content.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
        var exact = tag.GetAttribute("x:num") is [_, ..] excel ? excel : tag.GetAttribute("sdval");
        var isPaddedId = shown.Text is ['0', >= '0' and <= '9', ..] && shown.Text.All(char.IsAsciiDigit);
        if (isPaddedId || !double.TryParse(exact, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
        {
            return shown;
        }

        if (NumberText.Parse(shown.Text) is not { } rounded)
        {
            // The count of days says which of day and month comes first.
            var date = NumberFormat.Parse("yyyy-mm-dd").Apply(value);
            var day = DateText.Parse(date.Text)?.DayFirst;
            return DateText.Parse(shown.Text) is { } either && day is not null && (day == either.DayFirst || day == either.MonthFirst)
                ? date
                : shown;
        }

        var unit = rounded.Unit is null ? "" : $"\"{rounded.Unit.Name}\"";
        foreach (var format in new[] { "#.0" + unit, rounded.Unit == Unit.Percent ? "0%" : "#.0," + unit })
        {
            var cell = NumberFormat.Parse(format).Apply(value);
            if (NumberText.Parse(cell)?.WithPoint is { } full && (RoundsTo(full, rounded.WithPoint) || RoundsTo(full, rounded.WithComma)))
            {
                return cell;
            }
        }

        return shown;
    }

    private static bool RoundsTo(decimal exact, decimal? shown) =>
        shown is { } value && decimal.Round(exact, value.Scale, MidpointRounding.AwayFromZero) == value;
}
