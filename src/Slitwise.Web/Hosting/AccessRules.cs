using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Slitwise.Web.Api;

namespace Slitwise.Web.Hosting;

/// <summary>Who may use the server.</summary>
/// <remarks>
/// Without a token, only this machine's programs and the server's own page may. Any site open in the user's browser
/// can reach loopback: Origin gives away its requests, and Host gives away a name of its own pointed at 127.0.0.1.
/// </remarks>
internal static class AccessRules
{
    /// <summary>Throws the answer to a request that is not allowed.</summary>
    public static void Check(HttpRequest request, WorkbenchOptions options)
    {
        if (IPAddress.IsLoopback(options.Address))
        {
            CheckLocal(request);
        }

        // The page holds no data, and has to load in order to ask for the token.
        if (options.Token is not null && request.Path.StartsWithSegments("/api") && !Carries(request, options.Token))
        {
            throw new Refusal(StatusCodes.Status401Unauthorized, "Send the server's token in the header \"Authorization: Bearer TOKEN\".")
            {
                Header = ("WWW-Authenticate", "Bearer"),
            };
        }
    }

    private static void CheckLocal(HttpRequest request)
    {
        var host = request.Host.Host;
        if (!host.Equals("localhost", StringComparison.OrdinalIgnoreCase) && !(IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address)))
        {
            throw new Refusal(StatusCodes.Status403Forbidden, "This server answers only to localhost and loopback addresses in the Host header.");
        }

        var origin = request.Headers.Origin;
        if (origin.Count > 0 && !string.Equals(origin, $"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase))
        {
            throw new Refusal(StatusCodes.Status403Forbidden, "This server takes no requests from pages of another origin.");
        }
    }

    // Hashing first keeps the token's length from showing in the time taken.
    private static bool Carries(HttpRequest request, string token)
    {
        const string scheme = "Bearer ";
        var header = request.Headers.Authorization.ToString();
        return header.StartsWith(scheme, StringComparison.OrdinalIgnoreCase)
            && CryptographicOperations.FixedTimeEquals(Hash(header[scheme.Length..].Trim()), Hash(token));
    }

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
