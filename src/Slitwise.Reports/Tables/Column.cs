namespace Slitwise.Reports.Tables;

/// <summary>What a column holds, which decides how it is written.</summary>
internal enum ValueKind
{
    /// <summary>A string.</summary>
    Text,

    /// <summary>A string that the eye looks for first, such as an id.</summary>
    Key,

    /// <summary>A string of any length. On paper it goes under its row, where it cannot squeeze the columns.</summary>
    Remark,

    /// <summary>A decimal to write with all its places: a width, a position, a count.</summary>
    Exact,

    /// <summary>A decimal to round for reading: a weight or a length.</summary>
    Amount,

    /// <summary>A decimal to round to cents.</summary>
    Money,

    /// <summary>A decimal from 0 to 1, written as a percentage.</summary>
    Share,

    /// <summary>A <see cref="DateOnly"/>.</summary>
    Date,
}

/// <summary>A column of a <see cref="Table"/>; <paramref name="Value"/> gives the cell of a row, null if it is empty.</summary>
internal sealed record Column(string Header, ValueKind Kind, Func<int, object?> Value, bool Summed = false)
{
    public bool IsNumber => Kind is ValueKind.Exact or ValueKind.Amount or ValueKind.Money or ValueKind.Share;
}
