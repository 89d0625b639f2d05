namespace Slitwise.Formats;

/// <summary>How to read a date such as 01/02/2027.</summary>
public enum DateOrder
{
    /// <summary>The first of February.</summary>
    DayFirst,

    /// <summary>The second of January.</summary>
    MonthFirst,
}
