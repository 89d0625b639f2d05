namespace Slitwise.Web.Tests.Support;

/// <summary>Gives each test a server of its own, on loopback, with an empty store.</summary>
public abstract class ServerTest : IAsyncLifetime, IDisposable
{
    private readonly TempFolder folder = new();
    private Workbench? workbench;

    internal Client Api { get; private set; } = null!;

    protected Uri Address => workbench!.Address;

    protected WorkbenchOptions Options => new() { Port = 0, DataFolder = folder.Path };

    public virtual Task InitializeAsync() => Restart(Options);

    public virtual async Task DisposeAsync()
    {
        if (workbench is not null)
        {
            Api.Dispose();
            await workbench.DisposeAsync();
        }
    }

    public void Dispose()
    {
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected async Task Restart(WorkbenchOptions options)
    {
        if (workbench is not null)
        {
            Api.Dispose();
            await workbench.DisposeAsync();
        }

        workbench = await Workbench.StartAsync(options);
        Api = new(workbench.Address);
    }
}
