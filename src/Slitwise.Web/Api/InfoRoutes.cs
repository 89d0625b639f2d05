using System.Reflection;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Slitwise.Formats;
using Slitwise.Web.OpenApi;

namespace Slitwise.Web.Api;

internal sealed record ServerInfo(string Version, Limits Limits, IReadOnlyList<ExampleEntry> Examples, IReadOnlyList<MethodEntry> Methods);

/// <summary>What the server accepts: the size of a request, a solve's time limit, and the solves that wait and that run at once.</summary>
internal sealed record Limits(int MaxUploadMegabytes, int MaxSeconds, int MaxQueue, int Workers);

internal sealed record ExampleEntry(string Name, string Title, int Orders, int Phases);

/// <summary>A method of the survey that a solve can name.</summary>
internal sealed record MethodEntry(
    string Name, string Source, string Summary, IReadOnlyList<MethodParameter> Parameters, Message SummaryMessage)
{
    public static MethodEntry Of(MethodDescription method) =>
        new(method.Name, method.Source, method.Summary, method.Parameters, method.SummaryMessage);
}

internal static class InfoRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/info", Info).Describe("getInfo", "The server's version, limits, examples and methods");
        api.MapGet("/examples/{name}", ExampleFile)
            .Produces<JobFile>().Describe("getExample", "An example's job file: one that /info lists, or \"panels\"");
    }

    private static JsonElement ExampleFile(string name) =>
        name == PanelExample.Name ? JsonElement.Parse(PanelJobJson.Write(PanelExample.Load()))
        : Examples.Names.Contains(name) ? Documents.ToElement(Examples.Load(name))
        : throw Refusal.NotFound("example", name);

    private static ServerInfo Info(WorkbenchOptions options) => new(
        typeof(InfoRoutes).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0],
        new(options.MaxUploadMegabytes, options.MaxSeconds, options.MaxQueue, options.Workers),
        [.. Examples.Names.Select(Example)],
        [.. Methods.Planning.Select(MethodEntry.Of)]);

    private static ExampleEntry Example(string name)
    {
        var job = Examples.Load(name);
        int PhasesOf(string? group) => group is null ? 1 : 1 + PhasesOf(job.Groups.First(each => each.Id == group).Parent);
        return new(name, job.Name ?? name, job.Orders.Count, job.Orders.Max(order => PhasesOf(order.Group)));
    }
}
