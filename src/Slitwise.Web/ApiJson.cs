using System.Text.Json;
using System.Text.Json.Serialization;
using Slitwise.Web.Api;

namespace Slitwise.Web;

/// <summary>The JSON of the API's own messages. The job and plan files inside them go through their own readers.</summary>
internal static class ApiJson
{
    public static readonly JsonSerializerOptions Options = Configure(new(JsonSerializerDefaults.Web));

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
        options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.RespectNullableAnnotations = true;
        return options;
    }

    /// <summary>What is wrong with a request's body, without the names of .NET types.</summary>
    public static Message Describe(JsonException error) => error.InnerException is JsonException
        ? ApiMessages.BrokenJson((error.LineNumber ?? 0) + 1, (error.BytePositionInLine ?? 0) + 1)
        : ApiMessages.WrongField(error.Path);
}
