using System.Net.Http.Json;

namespace Slitwise.Web.Tests.Support;

internal sealed record Reply(HttpResponseMessage Message, string Text)
{
    public HttpStatusCode Status => Message.StatusCode;

    public JsonNode Json => JsonNode.Parse(Text)!;

    public JsonNode Expect(HttpStatusCode status)
    {
        Assert.True(Status == status, $"Expected {status}, got {Status}: {Text}");
        return Json;
    }

    /// <summary>Asserts problem details with this status, and returns their detail.</summary>
    public string Problem(HttpStatusCode status)
    {
        Assert.Equal((int)status, (int)Expect(status)["status"]!);
        Assert.Equal("application/problem+json", Message.Content.Headers.ContentType?.MediaType);
        return Json.Text("detail");
    }
}

/// <summary>Uses the API as another program would: over HTTP, with none of the server's types.</summary>
internal sealed class Client(Uri address) : IDisposable
{
    private static readonly TimeSpan GiveUp = TimeSpan.FromMinutes(3);

    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(address, "/api/v1/"), Timeout = GiveUp };

    public async Task<Reply> Send(HttpMethod method, string path, object? body = null, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, path) { Content = body as HttpContent ?? (body is null ? null : JsonContent.Create(body)) };
        foreach (var (name, value) in headers)
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        var response = await http.SendAsync(request);
        return new(response, await response.Content.ReadAsStringAsync());
    }

    public Task<Reply> Post(string path, object? body = null) => Send(HttpMethod.Post, path, body);

    public async Task<JsonNode> Get(string path) => (await Send(HttpMethod.Get, path)).Expect(HttpStatusCode.OK);

    public Task<Stream> Stream(string path) => http.GetStreamAsync(path);

    public async Task<string> Create(JsonObject job) => (await Post("jobs", job)).Expect(HttpStatusCode.Created).Text("id");

    public async Task<string> Submit(object request) => (await Post("solves", request)).Expect(HttpStatusCode.Accepted).Text("id");

    /// <summary>Starts a solve that runs until it is cancelled, and waits for its first plan.</summary>
    public async Task<string> Occupy()
    {
        var id = await Submit(new { job = Jobs.Endless(), timeLimit = 600 });
        await UntilItHasAPlan(id);
        return id;
    }

    public Task<JsonNode> UntilItHasAPlan(string solveId) => Until($"solves/{solveId}", solve => solve["progress"]?["cost"] is not null);

    public Task<JsonNode> UntilEnded(string solveId) => Until($"solves/{solveId}", solve => solve.Text("state") is not ("queued" or "running"));

    /// <summary>Solves, and returns the first plan's entry.</summary>
    public async Task<JsonNode> Plan(object request) => (await UntilEnded(await Submit(request)))["plans"]![0]!;

    public async Task<JsonNode> Until(string path, Func<JsonNode, bool> holds)
    {
        using var patience = new CancellationTokenSource(GiveUp);
        var state = await Get(path);
        while (!holds(state))
        {
            Assert.False(patience.IsCancellationRequested, $"{path} stayed at {state}");
            await Task.Delay(25);
            state = await Get(path);
        }

        return state;
    }

    public void Dispose() => http.Dispose();
}

internal static class JsonReading
{
    public static string Text(this JsonNode node, string name) => (string)node[name]!;

    public static IEnumerable<JsonNode> Each(this JsonNode node, string name) => node[name]!.AsArray()!;

    public static decimal Cost(this JsonNode planEntry) => (decimal)planEntry["summary"]!["cost"]!;
}
