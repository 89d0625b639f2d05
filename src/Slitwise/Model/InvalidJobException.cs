namespace Slitwise;

/// <summary>Input that cannot be used, with every fault found in it.</summary>
public sealed class InvalidJobException : Exception
{
    private const int MostInMessage = 50;

    /// <summary>Reports several faults.</summary>
    public InvalidJobException(IEnumerable<Fault> faults) => Faults = [.. faults];

    /// <summary>Reports one fault.</summary>
    public InvalidJobException(string place, string cause) => Faults = [new Fault(place, cause)];

    /// <summary>Reports one fault that has a code.</summary>
    public InvalidJobException(string place, Message cause) => Faults = [cause.At(place)];

    /// <summary>Reports one fault that has a code, at a place that has words in it.</summary>
    public InvalidJobException(Message place, Message cause) => Faults = [cause.At(place)];

    /// <summary>Every fault, in the order found.</summary>
    public IReadOnlyList<Fault> Faults { get; }

    /// <summary>The first faults, one to a line.</summary>
    public override string Message =>
        string.Join('\n', Faults.Take(MostInMessage)) + (Faults.Count > MostInMessage ? $"\nand {Faults.Count - MostInMessage} more" : "");
}
