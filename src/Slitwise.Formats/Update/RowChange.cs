namespace Slitwise.Formats;

/// <summary>What an update does with an order or an entry of the stock.</summary>
public enum RowChangeKind
{
    /// <summary>Its id is new to the job.</summary>
    Added,

    /// <summary>Some of its fields change.</summary>
    Changed,

    /// <summary>The import does not have it, and it leaves the job.</summary>
    Closed,

    /// <summary>The import still has it, but it was cut on an earlier day, and so stays out.</summary>
    AlreadyCut,
}

/// <summary>One field that an update changes.</summary>
/// <param name="Field">Its name in a job file, or the name of one of the user's own columns.</param>
/// <param name="Before">Its old value, as a job file writes it but without quotes; null if it had none.</param>
/// <param name="After">Its new value.</param>
public sealed record FieldChange(string Field, string? Before, string? After);

/// <summary>An order or an entry of the stock that an update touches.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Kind">What happens to it.</param>
/// <param name="Fields">The fields that change, if that is what happens.</param>
public sealed record RowChange(string Id, RowChangeKind Kind, IReadOnlyList<FieldChange> Fields);
