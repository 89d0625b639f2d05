using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Slitwise.Web.Api;
using Slitwise.Web.Floor;
using Slitwise.Web.Hosting;
using Slitwise.Web.OpenApi;
using Slitwise.Web.Panels;
using Slitwise.Web.Solving;
using Slitwise.Web.Storage;

namespace Slitwise.Web;

/// <summary>A running server: the page, the HTTP API, the store and the queue of solves.</summary>
public sealed class Workbench : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly Database database;

    private Workbench(WebApplication app, Database database)
    {
        this.app = app;
        this.database = database;
    }

    /// <summary>Where it listens.</summary>
    public Uri Address => new(app.Urls.First());

    /// <summary>Opens the store, takes up the solves left in it, and listens.</summary>
    /// <exception cref="WorkbenchException">An option is wrong, or the store or the port cannot be had.</exception>
    public static async Task<Workbench> StartAsync(WorkbenchOptions options, CancellationToken cancellationToken = default)
    {
        options.Validate();
        var database = Database.Open(options.DataFolder, Schema.Migrations);
        var workbench = new Workbench(Build(options, database), database);
        try
        {
            workbench.app.Services.GetRequiredService<SolveStore>().Recover();
            await workbench.app.StartAsync(cancellationToken);
            return workbench;
        }
        catch (Exception error)
        {
            await workbench.DisposeAsync();
            if (error is IOException or SocketException)
            {
                var cause = ServerMessages.CannotListen(options.Port, $"{options.Address}", error.GetBaseException().Message);
                throw WorkbenchException.Of(cause, error);
            }

            throw;
        }
    }

    /// <summary>Runs until Ctrl-C, a termination signal or the cancellation.</summary>
    public Task WaitForShutdownAsync(CancellationToken cancellationToken = default) => app.WaitForShutdownAsync(cancellationToken);

    /// <summary>Stops the server. Solves that have not ended run again at the next start.</summary>
    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        database.Dispose();
    }

    // The empty builder reads no settings file or environment variable, so nothing but the options decides where it listens.
    private static WebApplication Build(WorkbenchOptions options, Database database)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Listen(options.Address, options.Port);
        });
        builder.Logging
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);
        builder.Services
            .AddRouting()
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions))
            .AddOpenApi(ApiDescription.Configure)
            .AddSingleton(options)
            .AddSingleton(database)
            .AddSingleton<JobStore>()
            .AddSingleton<PlanStore>()
            .AddSingleton<SolveStore>()
            .AddSingleton<FloorStore>()
            .AddSingleton<PlanDesk>()
            .AddSingleton<FloorDesk>()
            .AddSingleton<SolveDesk>()
            .AddSingleton<SolveQueue>()
            .AddHostedService(services => services.GetRequiredService<SolveQueue>());

        var app = builder.Build();
        app.UseMiddleware<Gatekeeper>();
        app.UseRouting();
        PageFiles.Map(app);
        OpenApiFile.Map(app);
        var api = app.MapGroup("/api/v1");
        InfoRoutes.Map(api.MapGroup("").WithTags("Server"));
        JobRoutes.Map(api.MapGroup("/jobs").WithTags("Jobs"));
        ImportRoutes.Map(api.MapGroup("/imports").WithTags("Imports"));
        SolveRoutes.Map(api.MapGroup("/solves").WithTags("Solves"));
        PlanRoutes.Map(api.MapGroup("/plans").WithTags("Plans"));
        HandPlanRoutes.Map(api.MapGroup("").WithTags("Plans"));
        FloorRoutes.Map(api.MapGroup("/plans").WithTags("Floor"));
        UpdateRoutes.Map(api.MapGroup("/jobs").WithTags("Jobs"));
        PanelRoutes.Map(api.MapGroup("").WithTags("Panels"));
        StoreRoutes.Map(api.MapGroup("/store").WithTags("Server"));
        return app;
    }
}
