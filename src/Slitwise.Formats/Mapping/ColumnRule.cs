namespace Slitwise.Formats;

/// <summary>Says what a column gives, where its header is not one of the usual names.</summary>
/// <param name="Header">The column's header in any letter case, or its letter in capitals.</param>
/// <param name="Mapping">What it gives.</param>
/// <param name="Kind">The kind of sheet that the rule is for; if null, every kind that has the field, or for a letter the first of those.</param>
public sealed record ColumnRule(string Header, ColumnMapping Mapping, SheetKind? Kind = null)
{
    /// <summary>Reads <c>HEADER=[SHEET.]FIELD[:UNIT]</c>, such as <c>Tons=orders.quantity:t</c>.</summary>
    /// <exception cref="InvalidJobException">The text has another form, or names no field or unit.</exception>
    public static ColumnRule Parse(string text)
    {
        var place = $"--map {Words.Quote(text)}";
        var equals = text.LastIndexOf('=');
        if (equals <= 0)
        {
            throw new InvalidJobException(place, "should be HEADER=FIELD, such as FabReq=id or Tons=quantity:t");
        }

        var target = text[(equals + 1)..].Split(':', 2, StringSplitOptions.TrimEntries);
        var (kind, field) = Target(target[0], place);
        var rule = new ColumnRule(text[..equals].Trim(), new(field, target.ElementAtOrDefault(1)), kind);
        if (!Enum.GetValues<SheetKind>().Any(rule.AppliesTo))
        {
            var shown = kind ?? SheetKind.Orders;
            throw new InvalidJobException(place, $"{Words.Quote(field)} is not a field; those of {SheetChoice.Word(shown)} are "
                + $"{string.Join(", ", FieldCatalog.Of(shown).Select(each => each.Name))}, extra and ignore");
        }

        return rule.Mapping.Unit is { } unit && Unit.Find(unit) is null ? throw new InvalidJobException(place, $"{Words.Quote(unit)} is not a known unit") : rule;
    }

    /// <summary>Splits <c>[SHEET.]FIELD</c>.</summary>
    internal static (SheetKind? Kind, string Field) Target(string text, string place) => text.Split('.', 2) switch
    {
        [var sheet, var field] => (SheetGuess.KindNamed(sheet) ?? throw new InvalidJobException(place, $"{Words.Quote(sheet)} is not a kind of sheet, such as orders or stock"), field),
        _ => (null, text),
    };

    internal bool AppliesTo(SheetKind kind) =>
        (Kind ?? kind) == kind && (Mapping.Field is ColumnMapping.Extra or ColumnMapping.Ignore || FieldCatalog.Find(kind, Mapping.Field) is not null);

    internal bool Names(string header) => Same(Header, header);

    /// <summary>The column that the rule is about, or -1. A header comes before a column letter.</summary>
    internal int Find(SheetKind kind, SheetRow? headers, int columnCount)
    {
        var named = headers is null || !AppliesTo(kind) ? -1 : Array.FindIndex(headers.Cells, cell => Names(cell.Text));

        // Every sheet has a column B, so a letter is about one kind of sheet only.
        return named >= 0 || Enum.GetValues<SheetKind>().Where(AppliesTo).Take(1).All(first => first != kind) ? named : Enumerable.Range(0, columnCount).FirstOrDefault(column => Sheet.ColumnLetter(column) == Header, -1);
    }

    internal static bool Same(string wanted, string header) =>
        header.Length > 0 && Signed(wanted) == Signed(header) && (Words.Key(wanted).Length > 0 || wanted == header);

    // "Tol +" and "Tol -" differ in nothing but the sign.
    private static string Signed(string header) => Words.Key(header) + string.Concat(header.Where(c => c is '+' or '%'));
}
