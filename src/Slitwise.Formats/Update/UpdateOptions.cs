namespace Slitwise.Formats;

/// <summary>What an import means, for <see cref="JobUpdate.Of"/>.</summary>
public sealed record UpdateOptions
{
    /// <summary>
    /// True where the import is the whole list, so that what it lacks is closed. Remnants and intermediates that were carried over
    /// stay until an import has named them once, since the system that it comes from may not know them.
    /// </summary>
    public bool CloseMissing { get; init; }

    /// <summary>
    /// True where the import already allows for all that has been cut. Otherwise its quantities are those first ordered: what was made
    /// is taken off them, and met orders and used coils are not brought back.
    /// </summary>
    public bool Balances { get; init; }

    /// <summary>The ids of orders that the import left out because nothing of them is open. They are closed in any case.</summary>
    public IReadOnlyList<string> FinishedOrders { get; init; } = [];

    /// <summary>True unlocks the runs that no longer fit.</summary>
    public bool ReleaseLocks { get; init; }
}
