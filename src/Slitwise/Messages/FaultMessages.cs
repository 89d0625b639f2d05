namespace Slitwise;

/// <summary>How a fault's place and cause are put together.</summary>
internal static class FaultMessages
{
    public static Message Placed(Message place, Message cause) => new("fault.placed", $"{place}: {cause}", $"{place}: {cause}");

    public static Message Within(string source, Message place) => new("place.within", $"{source}: {place}", $"{source}: {place}");
}
