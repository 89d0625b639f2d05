namespace Slitwise.Formats;

/// <summary>Splits a column of sizes, such as "0.45 x 120", into a column for each measure.</summary>
internal static class SizeColumns
{
    /// <summary>A strip is at least this many times as wide as it is thick.</summary>
    private const decimal LeastAspect = 3;

    /// <summary>The thickest plate that is slit, as a bare number. A thickness above it needs its unit.</summary>
    private const decimal Thickest = 30;

    public static void Split(SheetKind kind, List<Column> columns, List<SheetRow> rows)
    {
        var lists = kind is SheetKind.Orders or SheetKind.Stock ? columns.FindAll(column => column.Field?.Name is "width" or "size") : [];
        foreach (var column in lists)
        {
            var sizes = rows.Select(row => SizeText.Parse(column.In(row).Text)).OfType<string[]>().ToList();
            if (sizes.Count == 0 || Meanings(kind, sizes) is not { } meanings)
            {
                continue;
            }

            var at = columns.IndexOf(column);
            columns[at] = new(column.Header, null, column.Index) { IsRuled = true };
            foreach (var (part, name) in meanings.Index().Where(each => !columns.Exists(other => other.Field?.Name == each.Item)))
            {
                columns.Add(new(column.Header, ImportFields.Find(kind, name), column.Index)
                {
                    Unit = name is "width" or "thickness" or "sheetLength" ? column.Unit ?? HeaderWords.Of(column.Header).Unit : null,
                    IsDerived = true,
                    IsRuled = column.IsRuled,

                    // A cell that is no size is left whole, for the width to read or refuse.
                    Source = row => SizeText.Parse(column.In(row).Text) is { } size
                        ? Cell.Of(size.ElementAtOrDefault(part) ?? "")
                        : name == "width" ? column.In(row) : Cell.Blank,
                });
            }
        }
    }

    /// <summary>The field that each measure gives, the same in every row; null if the numbers do not tell.</summary>
    private static string[]? Meanings(SheetKind kind, List<string[]> sizes)
    {
        var length = kind == SheetKind.Stock ? "length" : "rollLength";
        bool IsLong(string[] size, int part) =>
            NumberText.Parse(size[part])!.Unit is { Dimension: Dimension.Distance } unit && unit.Size > Unit.Inch.Size;
        var third = !sizes.Exists(size => size.Length == 3) ? []
            : sizes.TrueForAll(size => size.Length < 3 || IsLong(size, 2)) ? [length] : Array.Empty<string>();
        return sizes.TrueForAll(size => size.Length == 2 && IsLong(size, 1)) ? ["width", length]
            : sizes.TrueForAll(size => IsThickness(size[0], size[1])) ? ["thickness", "width", .. third]
            : sizes.TrueForAll(size => IsThickness(size[1], size[0])) ? ["width", "thickness", .. third]
            : kind == SheetKind.Orders && sizes.TrueForAll(size => size.Length == 2) ? ["width", "sheetLength"]
            : null;
    }

    private static bool IsThickness(string thin, string wide)
    {
        var thickness = NumberText.Parse(thin)!;
        var width = NumberText.Parse(wide)!;
        if (thickness.Unit == Unit.GaugeNumber || thickness.Unit == Unit.Micrometre || thickness.Unit == Unit.Mil)
        {
            return true;
        }

        return Enum.GetValues<DecimalMark>()
            .Any(mark => thickness.Nearest(mark) <= Thickest && LeastAspect * thickness.Nearest(mark) <= width.Nearest(mark));
    }
}
