using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;
using Slitwise.Web.Hosting;
using Slitwise.Web.Solving;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Api;

/// <summary>The query of <c>GET /solves</c>.</summary>
internal sealed record SolveListing(
    [FromQuery(Name = "jobId")][property: Description("Only the solves of this job.")] string? JobId,
    [FromQuery(Name = "state")][property: Description("A solve's state, or unfinished (the default), finished or all.")] string? State,
    [FromQuery(Name = "limit")][property: Description("The most to list: 100 if left out, but all unfinished ones.")] int? Limit,
    [FromQuery(Name = "after")][property: Description("The last solve of the page before.")] string? After)
{
    private const int UsualLimit = 100;
    private const int MostListed = 1000;

    private static readonly Dictionary<string, SolveState[]> StatesByWord = new()
    {
        ["unfinished"] = [SolveState.Queued, SolveState.Running],
        ["finished"] = [SolveState.Done, SolveState.Cancelled, SolveState.Failed],
        ["all"] = Enum.GetValues<SolveState>(),
        ["queued"] = [SolveState.Queued],
        ["running"] = [SolveState.Running],
        ["done"] = [SolveState.Done],
        ["cancelled"] = [SolveState.Cancelled],
        ["failed"] = [SolveState.Failed],
    };

    /// <summary>The queue is listed in its own order, oldest first. A list that can hold finished solves starts at the newest.</summary>
    public List<StoredSolve> From(SolveStore store)
    {
        var states = StatesByWord.GetValueOrDefault(State ?? "unfinished")
            ?? throw Refusal.Invalid("state", RequestMessages.UnknownState(string.Join(", ", StatesByWord.Keys)));
        if (Limit is < 1 or > MostListed)
        {
            throw Refusal.Invalid("limit", RequestMessages.LimitOutOfRange(MostListed));
        }

        var after = After is null ? null : store.Find(After) ?? throw Refusal.NotFound("solve", After);
        var isQueue = states.All(state => state is SolveState.Queued or SolveState.Running);
        return store.List(states, JobId, after, Limit ?? (isQueue ? int.MaxValue : UsualLimit), newestFirst: !isQueue);
    }
}
