using System.Collections.ObjectModel;
using System.Text.Json.Serialization;

namespace Slitwise;

/// <summary>
/// Something said to a user: a code and arguments for programs, and a wording in each language for people.
/// A message carries its wordings with it, so one that was stored needs no catalogue to be shown again.
/// </summary>
/// <example>
/// Each area declares its messages in a static class of its own, whose name ends in <c>Messages</c>:
/// <code>
/// public static Message NoStock(string id) => new("run.no-stock", $"there is no stock {id}", $"não existe o estoque {id}");
/// </code>
/// </example>
[JsonConverter(typeof(MessageJsonConverter))]
public sealed class Message : IEquatable<Message>
{
    /// <summary>The code of text that is the same in every language, such as a user's own.</summary>
    public const string VerbatimCode = "text";

    /// <summary>Words a message. Each hole in the two interpolated strings becomes an argument, named after the variable in it.</summary>
    public Message(string code, MessageText english, MessageText portuguese)
        : this(code, english.In(Language.English), portuguese.In(Language.Portuguese), english.Arguments())
    {
    }

    private Message(string code, string english, string portuguese, IReadOnlyDictionary<string, object> arguments)
    {
        Code = code;
        English = english;
        Portuguese = portuguese;
        Arguments = arguments;
    }

    /// <summary>Nothing, for an optional part of a longer message.</summary>
    public static Message Empty => Verbatim("");

    /// <summary>What kind of message this is, such as <c>field.not-above-zero</c>. It stays the same when a wording changes.</summary>
    public string Code { get; }

    /// <summary>The values in the message, by name. Each is a string, a decimal, a <see cref="Message"/> or a list of messages.</summary>
    public IReadOnlyDictionary<string, object> Arguments { get; }

    /// <summary>The wording in English.</summary>
    public string English { get; }

    /// <summary>The wording in Brazilian Portuguese.</summary>
    public string Portuguese { get; }

    /// <summary>Text that is not translated: a user's own, the system's, or that of a file written before messages had codes.</summary>
    public static Message Verbatim(string text) => new(VerbatimCode, text, text, ReadOnlyDictionary<string, object>.Empty);

    /// <summary>A message from the parts that were stored of it.</summary>
    public static Message Restore(string code, string english, string portuguese, IReadOnlyDictionary<string, object> arguments) =>
        new(code, english, portuguese, arguments);

    /// <summary>Several messages as one, with the same separator in both languages.</summary>
    public static Message Join(string separator, IEnumerable<Message> items) => List("list", [.. items], separator, separator, separator);

    /// <summary>"a, b and c".</summary>
    public static Message And(IEnumerable<Message> items) => List("list.and", [.. items], ", ", " and ", " e ");

    /// <summary>"a, b or c".</summary>
    public static Message Or(IEnumerable<Message> items) => List("list.or", [.. items], ", ", " or ", " ou ");

    /// <summary>The message that <see cref="AttachedTo"/> gave an exception, or else the exception's own text.</summary>
    public static Message Of(Exception error) => Behind(error.Message, error.Data[typeof(Message)] as Message);

    /// <summary>Lets an exception whose text is this message's English carry the rest of it too.</summary>
    public T AttachedTo<T>(T error)
        where T : Exception
    {
        error.Data[typeof(Message)] = this;
        return error;
    }

    /// <summary>The wording in a language.</summary>
    public string In(Language language) => language == Language.Portuguese ? Portuguese : English;

    /// <summary>This message as the cause of a fault at a path, a file or an option.</summary>
    public Fault At(string place) => new(place, English) { Message = this };

    /// <summary>This message as the cause of a fault at a place that has words in it, such as "row 7".</summary>
    public Fault At(Message place) => new(place.English, English) { Message = this, PlaceMessage = place };

    /// <summary>Whether the code and both wordings are the same.</summary>
    public bool Equals(Message? other) =>
        other is not null && Code == other.Code && English == other.English && Portuguese == other.Portuguese;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Message);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Code, English);

    /// <summary>The wording in English.</summary>
    public override string ToString() => English;

    /// <summary>The message behind a text, unless the text has since been replaced, as <c>with</c> can do to a record.</summary>
    internal static Message Behind(string text, Message? message) => message?.English == text ? message : Verbatim(text);

    private static Message List(string code, Message[] items, string separator, string lastInEnglish, string lastInPortuguese)
    {
        if (items.Length <= 1)
        {
            return items.Length == 0 ? Empty : items[0];
        }

        string Joined(Language language, string last) =>
            string.Join(separator, items[..^1].Select(item => item.In(language))) + last + items[^1].In(language);

        var arguments = new Dictionary<string, object> { ["items"] = items };
        return new(code, Joined(Language.English, lastInEnglish), Joined(Language.Portuguese, lastInPortuguese), arguments);
    }
}
