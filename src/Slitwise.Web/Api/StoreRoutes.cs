using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Slitwise.Web.Solving;

namespace Slitwise.Web.Api;

/// <summary>How many jobs the store holds now.</summary>
internal sealed record Restored(int Jobs);

/// <summary>Backs up and restores the whole store.</summary>
internal static class StoreRoutes
{
    private const string MediaType = "application/vnd.sqlite3";

    /// <summary>A store outgrows the limit on other requests. It goes to disk as it arrives, so this limit spares only the disk.</summary>
    private const long LargestBackup = 4L << 30;

    private const int BufferSize = 1 << 16;

    public static void Map(RouteGroupBuilder store)
    {
        store.MapGet("/backup", Backup)
            .Produces<Stream>(StatusCodes.Status200OK, MediaType).Describe("backUp", "All jobs, plans and cuts as one file");
        store.MapPut("/backup", RestoreAsync)
            .Accepts<Stream>(MediaType)
            .Describe("restore", "Replace all jobs, plans and cuts with a backup");
    }

    private static FileStreamHttpResult Backup(WorkbenchOptions options)
    {
        var file = ScratchFile(options);
        StoreBackup.Save(options.DataFolder, file);
        return TypedResults.File(OpenOnce(file, FileMode.Open), MediaType, "slitwise-backup.db");
    }

    private static async Task<Restored> RestoreAsync(HttpContext context, WorkbenchOptions options, SolveQueue queue)
    {
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = LargestBackup;
        await using var upload = OpenOnce(ScratchFile(options), FileMode.CreateNew);
        await context.Request.Body.CopyToAsync(upload, context.RequestAborted);
        upload.Position = 0;
        var jobs = StoreBackup.Restore(options.DataFolder, upload);
        queue.Wake();
        return new(jobs);
    }

    private static string ScratchFile(WorkbenchOptions options) => Path.Combine(options.DataFolder, $"transfer-{Guid.NewGuid():N}.tmp");

    private static FileStream OpenOnce(string file, FileMode mode) =>
        new(file, mode, FileAccess.ReadWrite, FileShare.None, BufferSize, FileOptions.DeleteOnClose | FileOptions.Asynchronous);
}
