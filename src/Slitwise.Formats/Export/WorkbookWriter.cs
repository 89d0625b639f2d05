using ClosedXML.Excel;

namespace Slitwise.Formats;

/// <summary>Writes sheets as an .xlsx workbook. Text is always stored as text, never as a formula.</summary>
internal static class WorkbookWriter
{
    private const int MostCharacters = 32_767;

    public static byte[] Write(IEnumerable<Grid> grids)
    {
        using var workbook = new XLWorkbook();
        foreach (var grid in grids)
        {
            Fill(workbook.AddWorksheet(grid.Name), grid);
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static void Fill(IXLWorksheet sheet, Grid grid)
    {
        var top = grid.Meanings is null ? 1 : 2;
        for (var column = 0; column < grid.Headers.Count; column++)
        {
            var cells = grid.Rows.Select(row => row[column]).ToList();
            var longest = cells.Select(cell => (cell as string)?.Length ?? 9).Append(grid.Headers[column].Length).Max();
            sheet.Column(column + 1).Width = Math.Clamp(longest + 3, grid.Meanings is null ? 10 : 19, 70);
            sheet.Column(column + 1).Style.Alignment.Horizontal = column == 0 || grid.Kind == SheetKind.Settings ? XLAlignmentHorizontalValues.Left : XLAlignmentHorizontalValues.Center;

            // So that an id typed later keeps its leading zeros.
            if (column == 0 && grid.Kind is SheetKind.Orders or SheetKind.Stock)
            {
                sheet.Column(1).Style.NumberFormat.Format = "@";
            }

            for (var row = 0; row < cells.Count; row++)
            {
                Set(sheet.Cell(top + 1 + row, column + 1), cells[row]);
            }

            var header = sheet.Cell(top, column + 1);
            Set(header, grid.Headers[column]);
            header.Style.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(XLColor.FromHtml("#" + OwnSheets.HeaderColour));
            if (grid.Meanings is { } meanings)
            {
                sheet.Cell(1, column + 1).SetValue(meanings[column]).Style.Font.SetFontSize(9).Font.SetFontColor(XLColor.DimGray)
                    .Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Bottom);
                sheet.Row(1).Height = 64;
            }
        }

        sheet.SheetView.FreezeRows(top);
        sheet.PageSetup.PageOrientation = XLPageOrientation.Landscape;
        sheet.PageSetup.FitToPages(1, 0);
    }

    private static void Set(IXLCell cell, object? value)
    {
        switch (value)
        {
            case decimal number when (decimal)(double)number == number:
                cell.Value = (double)number;
                break;
            case decimal number:
                // A cell's number keeps only 15 digits.
                cell.Value = NumberText.Write(number);
                break;
            case DateOnly { Year: > 1900 } date:
                cell.SetValue(date.ToDateTime(default)).Style.DateFormat.Format = "yyyy-mm-dd";
                break;
            case DateOnly date:
                cell.Value = date.ToString("O", null);
                break;
            case string { Length: >= MostCharacters } text:
                throw new InvalidJobException(Words.Quote(text), "is longer than a workbook's cell can hold");
            case string text:
                // A first apostrophe is taken for the mark of text and dropped.
                cell.Value = text.StartsWith('\'') ? "'" + text : text;
                break;
        }
    }
}
