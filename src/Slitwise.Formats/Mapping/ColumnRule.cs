namespace Slitwise.Formats;

/// <summary>Says what a column gives, where its header does not, or misleads.</summary>
/// <param name="Header">The column's header in any letter case, or its letter in capitals.</param>
/// <param name="Mapping">What it gives.</param>
/// <param name="Kind">
/// The kind of sheet that the rule is for; if null, every kind that has the field, or for a letter the first of those.
/// </param>
public sealed record ColumnRule(string Header, ColumnMapping Mapping, SheetKind? Kind = null)
{
    /// <summary>
    /// Reads <c>HEADER=[SHEET.]FIELD[:[-]UNIT]</c>, such as <c>Tons=orders.quantity:t</c>. A minus changes the numbers' sign.
    /// </summary>
    /// <exception cref="InvalidJobException">The text has another form, or names no field or unit.</exception>
    public static ColumnRule Parse(string text)
    {
        var place = $"--map {Words.Quote(text)}";
        var equals = text.LastIndexOf('=');
        if (equals <= 0)
        {
            throw new InvalidJobException(place, OptionMessages.NotARule());
        }

        var target = text[(equals + 1)..].Split(':', 2, StringSplitOptions.TrimEntries);
        var (kind, field) = Target(target[0], place);
        var rule = new ColumnRule(text[..equals].Trim(), new(field, target.ElementAtOrDefault(1)), kind);
        if (!Enum.GetValues<SheetKind>().Any(rule.AppliesTo))
        {
            var shown = kind ?? SheetKind.Orders;
            var fields = string.Join(", ", ImportFields.Of(shown).Select(each => each.Name));
            throw new InvalidJobException(place, OptionMessages.UnknownField(Words.Quote(field), SheetChoice.Word(shown), fields));
        }

        return rule.Mapping.UnsignedUnit is { } unit && Unit.Find(unit) is null
            ? throw new InvalidJobException(place, OptionMessages.UnknownUnit(Words.Quote(unit)))
            : rule;
    }

    /// <summary>Splits <c>[SHEET.]FIELD</c>.</summary>
    internal static (SheetKind? Kind, string Field) Target(string text, string place) => text.Split('.', 2) switch
    {
        [var sheet, var field] =>
            (SheetGuess.KindNamed(sheet) ?? throw new InvalidJobException(place, OptionMessages.UnknownKind(Words.Quote(sheet))), field),
        _ => (null, text),
    };

    internal bool AppliesTo(SheetKind kind) =>
        (Kind ?? kind) == kind
            && (Mapping.Field is ColumnMapping.Extra or ColumnMapping.Ignore || ImportFields.Find(kind, Mapping.Field) is not null);

    internal bool Names(string header) => Same(Header, header);

    internal bool Overrules(ColumnRule other) => Names(other.Header) && (Kind is null || Kind == other.Kind);

    /// <summary>The column that the rule is about, or -1. A header comes before a column letter.</summary>
    internal int Find(SheetKind kind, Outline outline)
    {
        var named = AppliesTo(kind) ? outline.Find(Header) : -1;

        // Every sheet has a column B, so a letter is about one kind of sheet only.
        return named >= 0 || Enum.GetValues<SheetKind>().Where(AppliesTo).Take(1).All(first => first != kind)
            ? named
            : Enumerable.Range(0, outline.ColumnCount).FirstOrDefault(column => Sheet.ColumnLetter(column) == Header, -1);
    }

    internal static bool Same(string wanted, string header) =>
        header.Length > 0 && Signed(wanted) == Signed(header) && (Words.Key(wanted).Length > 0 || wanted == header);

    // "Tol +" and "Tol -" differ in nothing but the sign.
    private static string Signed(string header) => Words.Key(header) + string.Concat(header.Where(c => c is '+' or '%'));
}
