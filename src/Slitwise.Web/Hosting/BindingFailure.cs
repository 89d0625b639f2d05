using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace Slitwise.Web.Hosting;

/// <summary>Puts in plain words why the framework could not hand a request to its route. Its own words name .NET types.</summary>
internal static partial class BindingFailure
{
    public static Message Describe(BadHttpRequestException error, bool lacksBody)
    {
        if (lacksBody)
        {
            return RequestMessages.NeedsBody();
        }

        // The framework tells what failed only in its message, which is never translated.
        var name = Parameter().Match(error.Message).Groups["name"].Value;
        return error.Message switch
        {
            var text when text.StartsWith("Implicit body", StringComparison.Ordinal) => RequestMessages.NullBody(),
            var text when text.EndsWith("from body.", StringComparison.Ordinal) => RequestMessages.NullBody(),
            var text when text.StartsWith("Required parameter", StringComparison.Ordinal) => RequestMessages.MissingPart(name),
            var text when text.StartsWith("Failed to bind", StringComparison.Ordinal) => RequestMessages.WrongValue(name),
            _ => RequestMessages.Unreadable(),
        };
    }

    // As in: Failed to bind parameter "Nullable<int> limit" from "many".
    [GeneratedRegex("""parameter "[^" ]+ (?<name>\w+)""")]
    private static partial Regex Parameter();
}
