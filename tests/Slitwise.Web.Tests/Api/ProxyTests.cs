using System.Diagnostics;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Slitwise.Web.Tests.Api;

/// <summary>The manual's own nginx configuration, run on loopback in front of a server with a token.</summary>
public class ProxyTests : ServerTest
{
    private const string Token = "correct-horse-battery";
    private const string Site = "planning.mill.example";

    [Fact]
    public async Task Behind_nginx_the_token_admits_programs_and_the_own_page_but_no_foreign_page()
    {
        await Restart(Options with { Token = Token });
        using var folder = new TempFolder();
        using var certificate = WriteCertificate(folder.Path);
        var port = FreePort();
        using var nginx = StartNginx(folder.Path, port);
        try
        {
            using var http = ClientOf(port, certificate);
            Assert.Contains("<title>Slitwise", await UntilItAnswers(http, nginx), StringComparison.Ordinal);

            async Task<HttpStatusCode> Post(string? token, string? origin)
            {
                using var request = new HttpRequestMessage(HttpMethod.Post, "/api/v1/jobs") { Content = JsonContent.Create(Jobs.Pairs()) };
                request.Headers.Authorization = token is null ? null : new("Bearer", token);
                request.Headers.Add("Origin", origin is null ? [] : new[] { origin });
                using var response = await http.SendAsync(request);
                return response.StatusCode;
            }

            Assert.Equal(HttpStatusCode.Created, await Post(Token, origin: null));
            Assert.Equal(HttpStatusCode.Created, await Post(Token, $"https://{Site}:{port}"));
            Assert.Equal(HttpStatusCode.Unauthorized, await Post(token: null, $"https://{Site}:{port}"));
            Assert.Equal(HttpStatusCode.Forbidden, await Post(Token, "https://elsewhere.example"));
            Assert.Equal(HttpStatusCode.Forbidden, await Post(Token, $"https://{Site}:1"));

            // This solve runs until the server stops, so an event arrives only if nginx does not hold the stream back.
            http.DefaultRequestHeaders.Authorization = new("Bearer", Token);
            using var accepted = await http.PostAsJsonAsync("/api/v1/solves", new { job = Jobs.Endless(), timeLimit = 600 });
            using var events = new StreamReader(await http.GetStreamAsync($"{accepted.Headers.Location}/events"));
            Assert.StartsWith("data:", await events.ReadLineAsync(), StringComparison.Ordinal);
        }
        finally
        {
            nginx.Kill();
            await nginx.WaitForExitAsync();
        }
    }

    private static X509Certificate2 WriteCertificate(string folder)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var now = DateTimeOffset.UtcNow;
        var certificate = new CertificateRequest($"CN={Site}", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(now.AddDays(-1), now.AddDays(1));
        File.WriteAllText(Path.Combine(folder, "slitwise.crt"), certificate.ExportCertificatePem());
        File.WriteAllText(Path.Combine(folder, "slitwise.key"), key.ExportPkcs8PrivateKeyPem());
        return certificate;
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    // The site's name goes only in the Host header; the connection is to loopback.
    private static HttpClient ClientOf(int port, X509Certificate2 trusted)
    {
        var handler = new HttpClientHandler
        {
            UseProxy = false,
            ServerCertificateCustomValidationCallback = (_, shown, _, _) => shown?.Thumbprint == trusted.Thumbprint,
        };
        return new(handler) { BaseAddress = new($"https://127.0.0.1:{port}"), DefaultRequestHeaders = { Host = $"{Site}:{port}" } };
    }

    private static async Task<string> UntilItAnswers(HttpClient http, Process nginx)
    {
        while (!nginx.HasExited)
        {
            try
            {
                return await http.GetStringAsync("/");
            }
            catch (HttpRequestException error) when (error.HttpRequestError == HttpRequestError.ConnectionError)
            {
                await Task.Delay(25);
            }
        }

        throw new InvalidOperationException(await nginx.StandardError.ReadToEndAsync());
    }

    private Process StartNginx(string folder, int port)
    {
        var site = Tool.Example("service.md", "nginx")
            .Replace("listen 443", $"listen 127.0.0.1:{port}", StringComparison.Ordinal)
            .Replace("/etc/slitwise", folder, StringComparison.Ordinal)
            .Replace(":5870", $":{Address.Port}", StringComparison.Ordinal);
        Assert.Contains($"listen 127.0.0.1:{port}", site, StringComparison.Ordinal);
        var configuration = $$"""
            daemon off;
            master_process off;
            pid nginx.pid;
            events { }
            http {
                access_log off;
                client_body_temp_path .;
                proxy_temp_path .;
                fastcgi_temp_path .;
                uwsgi_temp_path .;
                scgi_temp_path .;
                {{site}}
            }
            """;
        File.WriteAllText(Path.Combine(folder, "nginx.conf"), configuration);
        var program = File.Exists("/usr/sbin/nginx") ? "/usr/sbin/nginx" : "nginx";
        return Process.Start(
            new ProcessStartInfo(program, ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]) { RedirectStandardError = true })!;
    }
}
