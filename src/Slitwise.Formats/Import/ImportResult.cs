namespace Slitwise.Formats;

/// <summary>What an import read, what is wrong with it, and what it assumed.</summary>
public sealed class ImportResult
{
    internal ImportResult(Job draft, IReadOnlyList<CellFault> faults, IReadOnlyList<Fault> otherFaults, IReadOnlyList<CellFault> notes)
    {
        Draft = draft;
        Faults = faults;
        OtherFaults = otherFaults;
        Notes = notes;
    }

    /// <summary>The job so far. It may lack stock or orders, and a field whose cell has a fault may be at its default.</summary>
    public Job Draft { get; }

    /// <summary>Every fault in the imported sheets. Those that an option can settle have <see cref="CellFault.Answers"/>.</summary>
    public IReadOnlyList<CellFault> Faults { get; }

    /// <summary>The draft's faults that lie in no imported cell, such as having no stock yet.</summary>
    public IReadOnlyList<Fault> OtherFaults { get; }

    /// <summary>What was assumed, passed over or rounded. Show these to the user.</summary>
    public IReadOnlyList<CellFault> Notes { get; }

    /// <summary>The ids of the orders that were left out because nothing of them is open.</summary>
    public IReadOnlyList<string> FinishedOrders { get; internal init; } = [];

    /// <summary>The valid job.</summary>
    /// <exception cref="InvalidJobException">With all faults of both kinds.</exception>
    public Job ToJob() => Faults.Count + OtherFaults.Count == 0
        ? Draft
        : throw new InvalidJobException(Faults.Select(fault => fault.ToFault()).Concat(OtherFaults));
}
