using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>How a cell is held against a value.</summary>
public enum Comparison
{
    /// <summary><c>=</c>. Of several on one column, any may hold.</summary>
    Equal,

    /// <summary><c>!=</c></summary>
    NotEqual,

    /// <summary><c>&lt;</c>, for numbers and dates, as are the others below.</summary>
    Less,

    /// <summary><c>&lt;=</c></summary>
    AtMost,

    /// <summary><c>&gt;</c></summary>
    Greater,

    /// <summary><c>&gt;=</c></summary>
    AtLeast,
}

/// <summary>A condition that the rows of the orders or the stock must meet to be read.</summary>
/// <param name="Header">A column's header or the name of its field, after "orders." or "stock." if it is for that sheet alone.</param>
/// <param name="Comparison">How the cell is compared.</param>
/// <param name="Value">A text, a number or a date.</param>
public sealed partial record RowFilter(string Header, Comparison Comparison, string Value)
{
    private static readonly string[] Signs = ["=", "!=", "<", "<=", ">", ">="];

    /// <summary>Reads a condition such as <c>Status=open</c> or <c>orders.Week&lt;10</c>.</summary>
    /// <exception cref="InvalidJobException">The text has another form.</exception>
    public static RowFilter Parse(string text)
    {
        var parts = Form().Match(text).Groups;
        if (!parts[0].Success)
        {
            throw new InvalidJobException("--where", OptionMessages.WrongForm(Words.Quote(text), "header=value"));
        }

        var sign = parts["sign"].Value == "<>" ? "!=" : parts["sign"].Value;
        var filter = new RowFilter(parts["header"].Value.Trim(), (Comparison)Array.IndexOf(Signs, sign), parts["value"].Value.Trim());
        return filter.IsOrdering && NumberText.Parse(filter.Value) is null && DateText.Parse(filter.Value) is null
            ? throw new InvalidJobException("--where", OptionMessages.NotComparable(Words.Quote(filter.Value)))
            : filter;
    }

    /// <summary>As it is written after <c>--where</c>.</summary>
    public override string ToString() => Header + Signs[(int)Comparison] + Value;

    internal bool IsOrdering => Comparison is not (Comparison.Equal or Comparison.NotEqual);

    /// <summary>The kind of sheet that it names, if it names one.</summary>
    internal SheetKind? Kind => Header.Split('.', 2) is [var sheet, _] ? SheetGuess.KindNamed(sheet) : null;

    /// <summary>The column that it is about in a list, or -1. A header may itself start like the name of a sheet.</summary>
    internal int Find(SheetKind kind, Outline outline, IReadOnlyList<Column> columns)
    {
        if (kind is not (SheetKind.Orders or SheetKind.Stock))
        {
            return -1;
        }

        var name = Kind is null ? Header : Header.Split('.', 2)[1];
        var whole = outline.Find(Header);
        if (whole >= 0 || (Kind ?? kind) != kind)
        {
            return whole;
        }

        return outline.Find(name) is >= 0 and var named ? named
            : columns.FirstOrDefault(column => column.Option is null && ColumnRule.Same(name, column.Field?.Name ?? ""))?.Index ?? -1;
    }

    internal bool Holds(int order) => Comparison switch
    {
        Comparison.Equal => order == 0,
        Comparison.NotEqual => order != 0,
        Comparison.Less => order < 0,
        Comparison.AtMost => order <= 0,
        Comparison.Greater => order > 0,
        _ => order >= 0,
    };

    [GeneratedRegex("^(?<header>[^=]+?)(?<sign>!=|<>|<=|>=|=|<|>)(?<value>.*)$", RegexOptions.Singleline)]
    private static partial Regex Form();
}
