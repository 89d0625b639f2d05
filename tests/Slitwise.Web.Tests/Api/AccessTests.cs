using Microsoft.AspNetCore.Http;
using Slitwise.Web.Api;
using Slitwise.Web.Hosting;

namespace Slitwise.Web.Tests.Api;

/// <summary>Every server here listens on loopback. The rules for other addresses are tried without a socket.</summary>
public class AccessTests : ServerTest
{
    private const string Token = "correct-horse-battery";

    [Fact]
    public void It_listens_on_loopback_by_default() => Assert.Equal("127.0.0.1", Address.Host);

    [Theory]
    [InlineData("Host", "mill.example")]
    [InlineData("Host", "localhost.mill.example")]
    [InlineData("Host", "127.0.0.1.mill.example")]
    [InlineData("Origin", "https://mill.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    public async Task A_foreign_host_or_origin_is_refused(string header, string value)
    {
        (await Api.Send(HttpMethod.Post, "jobs", Jobs.Pairs(), (header, value))).Problem(HttpStatusCode.Forbidden);

        Assert.Empty((await Api.Get("jobs")).AsArray());
    }

    [Theory]
    [InlineData("localhost")]
    [InlineData("127.0.0.1")]
    [InlineData("[::1]")]
    public async Task Its_own_page_is_served_under_any_loopback_name(string name)
    {
        var host = $"{name}:{Address.Port}";

        (await Api.Send(HttpMethod.Post, "jobs", Jobs.Pairs(), ("Host", host), ("Origin", $"http://{host}"))).Expect(HttpStatusCode.Created);
    }

    [Fact]
    public async Task With_a_token_the_API_needs_it_and_the_page_does_not()
    {
        await Restart(Options with { Token = Token });

        (await Api.Send(HttpMethod.Get, "jobs")).Problem(HttpStatusCode.Unauthorized);
        (await Api.Send(HttpMethod.Get, "/API/v1/jobs")).Problem(HttpStatusCode.Unauthorized);
        (await Api.Send(HttpMethod.Get, "jobs", null, ("Authorization", $"Bearer {Token}x"))).Problem(HttpStatusCode.Unauthorized);
        (await Api.Send(HttpMethod.Get, "jobs", null, ("Authorization", $"Bearer {Token}"))).Expect(HttpStatusCode.OK);
        Assert.Contains("<title>Slitwise", (await Api.Send(HttpMethod.Get, "/")).Text);
    }

    [Theory]
    [InlineData("mill.example", "https://mill.example", null, true)]
    [InlineData("mill.example", "https://mill.example:8443", null, true)]
    [InlineData("127.0.0.1:5870", "https://mill.example", "same-origin", true)]
    [InlineData("127.0.0.1:5870", "https://mill.example", null, false)]
    [InlineData("mill.example", "https://mill.example:8443", "same-site", false)]
    [InlineData("mill.example", "https://elsewhere.example", null, false)]
    [InlineData("mill.example", "null", null, false)]
    public void With_a_token_the_own_page_is_known_however_a_proxy_passes_the_host(string host, string origin, string? site, bool admitted)
    {
        var request = new DefaultHttpContext { Request = { Path = "/api/v1/jobs", Host = new(host) } }.Request;
        request.Headers.Authorization = $"Bearer {Token}";
        request.Headers.Origin = origin;
        request.Headers["Sec-Fetch-Site"] = site;

        var refusal = (Refusal?)Record.Exception(() => AccessRules.Check(request, Options with { Token = Token }));

        Assert.Equal(admitted ? null : 403, refusal?.Status);
    }

    [Theory]
    [InlineData("0.0.0.0", null, "needs a token")]
    [InlineData("::", null, "needs a token")]
    [InlineData("192.0.2.1", null, "needs a token")]
    [InlineData("0.0.0.0", "short", "at least 16")]
    public void Another_address_needs_a_good_token(string address, string? token, string message) =>
        Assert.Contains(message, Assert.Throws<WorkbenchException>((Options with { Address = IPAddress.Parse(address), Token = token }).Validate).Message);

    [Fact]
    public void On_another_address_the_token_decides_and_not_the_host()
    {
        var options = Options with { Address = IPAddress.Any, Token = Token };
        var request = new DefaultHttpContext { Request = { Path = "/api/v1/jobs", Host = new("localhost") } }.Request;

        Assert.Equal(401, Assert.Throws<Refusal>(() => AccessRules.Check(request, options)).Status);

        request.Host = new("planning.mill.example");
        request.Headers.Authorization = $"Bearer {Token}";
        Assert.Null(Record.Exception(() => AccessRules.Check(request, options)));
    }

    [Fact]
    public async Task A_second_server_is_told_that_the_folder_or_the_port_is_taken()
    {
        using var other = new TempFolder();

        Assert.Contains("another Slitwise server", (await Assert.ThrowsAsync<WorkbenchException>(() => Workbench.StartAsync(Options))).Message);
        Assert.Contains("cannot listen", (await Assert.ThrowsAsync<WorkbenchException>(() => Workbench.StartAsync(new() { DataFolder = other.Path, Port = Address.Port }))).Message);
    }
}
