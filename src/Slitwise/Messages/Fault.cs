using System.Text.Json.Serialization;

namespace Slitwise;

/// <summary>Something wrong in a job or a plan. <see cref="Slitwise.Message.At(string)"/> makes one that has a code.</summary>
/// <param name="Place">Where, as a path such as <c>orders[3].width</c>. Lists count from 0.</param>
/// <param name="Cause">What is wrong there, in English.</param>
public sealed record Fault(string Place, string Cause)
{
    private readonly Message? message;
    private readonly Message? placeMessage;

    /// <summary>The cause with its code and arguments, in every language.</summary>
    public Message Message
    {
        get => Message.Behind(Cause, message);
        init => message = value;
    }

    /// <summary>The place in every language, if it has words in it, as "row 7" has; null for a mere path.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Message? PlaceMessage
    {
        get => placeMessage?.English == Place ? placeMessage : null;
        init => placeMessage = value;
    }

    /// <summary>The same fault, with the name of the file or option that it came from before its place.</summary>
    public Fault Within(string source) =>
        PlaceMessage is { } place ? Message.At(FaultMessages.Within(source, place)) : Message.At($"{source}: {Place}");

    /// <summary>"place: cause" in every language, or the cause alone where there is no place.</summary>
    public Message ToMessage() =>
        string.IsNullOrEmpty(Place) ? Message : FaultMessages.Placed(PlaceMessage ?? Message.Verbatim(Place), Message);

    /// <summary>Whether the place and the cause are the same.</summary>
    public bool Equals(Fault? other) => other is not null && Place == other.Place && Cause == other.Cause;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Place, Cause);

    /// <summary>"place: cause", or the cause alone where there is no place.</summary>
    public override string ToString() => string.IsNullOrEmpty(Place) ? Cause : $"{Place}: {Cause}";
}
