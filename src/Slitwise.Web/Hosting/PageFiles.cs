using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace Slitwise.Web.Hosting;

/// <summary>Serves the page from the files embedded in this assembly.</summary>
internal static class PageFiles
{
    private const string Root = "wwwroot";

    public static void Map(IEndpointRouteBuilder routes)
    {
        var assembly = typeof(PageFiles).Assembly;
        var types = new FileExtensionContentTypeProvider();
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Root, StringComparison.Ordinal)))
        {
            using var stream = assembly.GetManifestResourceStream(name)!;
            var content = new byte[stream.Length];
            stream.ReadExactly(content);

            // A build on Windows names the resources with backslashes.
            var path = name[Root.Length..].Replace('\\', '/');
            var type = types.Mappings[Path.GetExtension(path)];
            var file = Results.Bytes(
                content,
                type.StartsWith("text/", StringComparison.Ordinal) ? type + "; charset=utf-8" : type,
                entityTag: new EntityTagHeaderValue($"\"{Convert.ToHexString(SHA256.HashData(content), 0, 8)}\""));
            routes.MapMethods(path == "/index.html" ? "/" : path, ["GET", "HEAD"], file.ExecuteAsync).ExcludeFromDescription();
        }
    }
}
