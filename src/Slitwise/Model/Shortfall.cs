namespace Slitwise;

/// <summary>An order that a partial plan leaves short.</summary>
/// <param name="Order">The order's id.</param>
/// <param name="Missing">How far the amount made is below the order's least, in its unit.</param>
/// <param name="Reason">Why, in a planner's words, in English.</param>
public sealed record Shortfall(string Order, decimal Missing, string Reason)
{
    private readonly Message? message;

    /// <summary>The reason with its code and arguments, in every language.</summary>
    public Message Message
    {
        get => Message.Behind(Reason, message);
        init => message = value;
    }

    /// <summary>A shortfall whose reason has a code.</summary>
    public static Shortfall Because(string order, decimal missing, Message reason) =>
        new(order, missing, reason.English) { Message = reason };

    /// <summary>Whether the order, the amount and the reason are the same.</summary>
    public bool Equals(Shortfall? other) => other is not null && Order == other.Order && Missing == other.Missing && Reason == other.Reason;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Order, Missing, Reason);

    /// <summary>The order, the amount and the reason.</summary>
    public override string ToString() => $"Shortfall {{ Order = {Order}, Missing = {Missing}, Reason = {Reason} }}";
}
