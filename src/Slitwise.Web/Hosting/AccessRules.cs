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
/// With a token, Host may be any name, as it is behind a proxy: a site that borrows a name still lacks the token.
/// </remarks>
internal static class AccessRules
{
    /// <summary>Throws the answer to a request that is not allowed.</summary>
    public static void Check(HttpRequest request, WorkbenchOptions options)
    {
        if (options.Token is null)
        {
            CheckLocal(request);
            return;
        }

        // The page holds no data, and has to load in order to ask for the token.
        if (!request.Path.StartsWithSegments("/api"))
        {
            return;
        }

        if (!Carries(request, options.Token))
        {
            throw new Refusal(StatusCodes.Status401Unauthorized, RequestMessages.NeedsToken()) { Header = ("WWW-Authenticate", "Bearer") };
        }

        if (IPAddress.IsLoopback(options.Address) && IsFromForeignPage(request))
        {
            throw new Refusal(StatusCodes.Status403Forbidden, RequestMessages.ForeignOrigin());
        }
    }

    private static void CheckLocal(HttpRequest request)
    {
        var host = request.Host.Host;
        var isLoopback = IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address);
        if (!isLoopback && !host.Equals("localhost", StringComparison.OrdinalIgnoreCase))
        {
            throw new Refusal(StatusCodes.Status403Forbidden, RequestMessages.ForeignHost());
        }

        var origin = request.Headers.Origin;
        if (origin.Count > 0 && !string.Equals(origin, $"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase))
        {
            throw new Refusal(StatusCodes.Status403Forbidden, RequestMessages.ForeignOrigin());
        }
    }

    // A proxy changes the scheme, and may drop the port or replace Host. No page can set Sec-Fetch-Site; the browser does.
    private static bool IsFromForeignPage(HttpRequest request)
    {
        if (request.Headers.Origin.Count == 0)
        {
            return false;
        }

        if (request.Headers["Sec-Fetch-Site"] is { Count: > 0 } site)
        {
            return site != "same-origin";
        }

        var host = request.Headers["X-Forwarded-Host"] is [{ } forwarded] ? new HostString(forwarded) : request.Host;
        return !Uri.TryCreate(request.Headers.Origin, UriKind.Absolute, out var origin)
            || !origin.Host.Equals(host.Host, StringComparison.OrdinalIgnoreCase)
            || origin.Port != (host.Port ?? origin.Port);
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
