namespace Slitwise.Formats;

/// <summary>
/// Tells the lists that Slitwise wrote from other programs' exports. In its own lists a blank means the default, and the user's
/// columns are only carried, whatever their headers seem to say.
/// </summary>
internal static class OwnSheets
{
    /// <summary>The fill of the headers in the workbooks that Slitwise writes.</summary>
    public const string HeaderColour = "24435C";

    /// <summary>The fields that version 1.0 knew. It wrote a user's column under its own name unless that named one of these.</summary>
    private static readonly HashSet<string> FirstFields =
    [
        "id", "width", "quantity", "unit", "weight", "length", "min", "max", "tolerance", "under", "over", "material", "thickness",
        "grades", "mixGrades", "priority", "due", "maxCoilWeight", "value", "fillerValue", "surplusCost",
        "available", "cost", "grade", "trimCost", "preference", "divisible",
    ];

    public static bool Wrote(Sheet sheet, SheetRow header, SheetKind kind)
    {
        var fields = header.Cells.Select(cell => Labelled(cell.Text, kind, Language.English)?.Name).ToList();
        if (kind == SheetKind.Stock)
        {
            return fields is ["id", "width", "available", ..];
        }

        // Other programs head their orders the same way, so the file must also be marked as those of Slitwise are.
        return sheet is { HasOwnMark: true, Delimiter: null or ',' }
            && fields.SkipWhile(field => field == "id").ToList() is ["width", ..] rest
            && rest.TakeWhile(field => field is not null).Contains("quantity");
    }

    /// <summary>Whether this is a list of stock as Slitwise writes it in Portuguese, which is also how a person might.</summary>
    public static bool MayHaveWritten(Outline outline, SheetKind kind) =>
        kind == SheetKind.Stock && outline is { Sheet: { HasOwnMark: true, Delimiter: null or ';' }, Header: { } header }
        && header.Cells.Select(cell => Labelled(cell.Text, kind, Language.Portuguese)?.Name).ToList() is ["id", "width", "available", ..];

    public static bool IsFromFirstVersion(SheetKind kind, string field) =>
        FirstFields.Contains(field) || (kind == SheetKind.Orders && field == "group");

    /// <summary>
    /// Whether a column that is named like a newer field is a user's own from version 1.0. Those follow all the fields, whereas a
    /// newer field is always written before one of the first version.
    /// </summary>
    public static bool IsCarriedFromFirstVersion(SheetRow header, int column, SheetKind kind) =>
        Headers.Match(header[column].Text, kind) is var (field, _) && !IsFromFirstVersion(kind, field.Name)
        && !header.Cells.Skip(column + 1)
            .Any(cell => Headers.Match(cell.Text, kind) is var (later, _) && IsFromFirstVersion(kind, later.Name));

    /// <summary>The field whose label this is, letter for letter, with or without a unit.</summary>
    private static Field? Labelled(string header, SheetKind kind, Language language)
    {
        var label = header.Split(" (")[0];
        return FieldCatalog.Of(kind).FirstOrDefault(field => label == (language == Language.English ? field.Label : field.PortugueseLabel));
    }
}
