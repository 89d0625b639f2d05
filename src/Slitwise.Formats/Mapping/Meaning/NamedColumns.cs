namespace Slitwise.Formats;

/// <summary>Maps columns by their headers' names alone, as suits the sheets of rules and the lists that Slitwise wrote.</summary>
internal static class NamedColumns
{
    private const int ByWords = 1000;

    private static readonly string[] Amounts = ["length", "weight", "quantity"];

    public static ColumnMapping?[] Guess(Outline outline, SheetKind kind, ColumnMapping?[] ruled)
    {
        var columns = ruled.ToArray();
        var matches = Enumerable.Range(0, columns.Length)
            .Select(column => (Column: column, Match: ruled[column] is null ? Match(outline, column, kind) : null))
            .Where(each => each.Match is { } match && ruled.All(rule => rule?.Field != match.Field.Name))
            .Select(each => (each.Column, each.Match!.Value.Field, each.Match.Value.Rank));

        // Equally telling headers all get the field, so that the import asks which is meant.
        foreach (var rivals in matches.GroupBy(match => match.Field))
        {
            foreach (var match in rivals.Where(match => match.Rank == rivals.Min(rival => rival.Rank)))
            {
                columns[match.Column] = new(match.Field.Name);
            }
        }

        if (kind == SheetKind.Orders)
        {
            DropSpareAmounts(outline, columns, column => ruled[column] is not null);
        }

        return columns;
    }

    /// <summary>
    /// An export often has the weight or length beside the quantity. Such a column counts only if some row has nothing else.
    /// </summary>
    public static void DropSpareAmounts(Outline outline, ColumnMapping?[] columns, Func<int, bool> isRuled)
    {
        var width = Array.FindIndex(columns, column => column?.Field is "width" or "size");
        foreach (var field in Amounts)
        {
            var giving = Enumerable.Range(0, columns.Length)
                .Where(at => Amounts.Contains(columns[at]?.Field))
                .ToLookup(at => columns[at]!.Field == field);
            foreach (var spare in giving[true].Where(at => giving[false].Any() && !isRuled(at)))
            {
                var standsAlone = outline.Body.Exists(row => giving[false].All(other => row[other].IsBlank)
                    && (width < 0 || !row[width].IsBlank) && NumberText.Parse(row[spare]) is not null);
                columns[spare] = standsAlone ? columns[spare] : null;
            }
        }
    }

    private static (Field Field, int Rank)? Match(Outline outline, int column, SheetKind kind)
    {
        var title = outline.Title(column);
        if (outline.IsOwn)
        {
            return OwnSheets.IsCarriedFromFirstVersion(outline.Header!, column, kind) ? null : Headers.Match(title, kind);
        }

        return Headers.Match(title, kind) ?? (Headers.FieldOfRule(title, kind) is { } field ? (field, ByWords) : null);
    }
}
