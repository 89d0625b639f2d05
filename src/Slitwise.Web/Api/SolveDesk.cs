using System.ComponentModel;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Slitwise.Formats;
using Slitwise.Web.Floor;
using Slitwise.Web.Hosting;
using Slitwise.Web.Panels;
using Slitwise.Web.Solving;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Api;

internal sealed record SolveRequest
{
    [Description("A job file, which is kept as a new job. Give either this or jobId.")]
    public JsonElement? Job { get; init; }

    [Description("A kept job. It is solved as it is now, whatever is changed later.")]
    public string? JobId { get; init; }

    public SolveKind Kind { get; init; }

    [Description("In seconds; 10 if left out.")]
    public double? TimeLimit { get; init; }

    public int Seed { get; init; }

    [Description("A method from /info, for the kind \"solve\"; the default solver if left out.")]
    public string? Method { get; init; }

    [Description("That method's parameters, by name.")]
    public Dictionary<string, double>? Parameters { get; init; }

    [Description("The kept plan that the kinds \"improve\" and \"replan\" start from.")]
    public string? StartPlanId { get; init; }

    [Description("For \"replan\": what a change must save, as a share of the stock cost of the runs that it gives up; 0.02 if left out.")]
    public decimal? Margin { get; init; }

    [Description("A name for the plans.")]
    public string? Name { get; init; }
}

/// <summary>A solve as it stands.</summary>
internal sealed record Solve(
    string Id,
    string JobId,
    SolveState State,
    DateTimeOffset Submitted,
    SolveSettings Settings,
    [property: Description("While it is queued, how many others wait before it.")] long? Ahead,
    [property: Description("While it runs, the best cost and bound.")] Progress? Progress,
    [property: Description("Once it has ended, its plans.")] IReadOnlyList<PlanEntry> Plans,
    [property: Description("Why it failed; for a comparison, why each missing method was left out.")] IReadOnlyList<Fault> Faults);

/// <summary>Accepts solves into the queue, and tells how they stand.</summary>
internal sealed class SolveDesk(
    Database database,
    JobStore jobs,
    PlanStore plans,
    SolveStore solves,
    SolveQueue queue,
    PlanDesk desk,
    FloorDesk floor,
    WorkbenchOptions options)
{
    public Solve Submit(SolveRequest request, string? idempotencyKey)
    {
        if (idempotencyKey is { Length: 0 or > Documents.LongestName })
        {
            throw Refusal.Invalid("Idempotency-Key", ApiMessages.BadKey(Documents.LongestName));
        }

        // A retry is answered as it stands, whatever has since become of its job or of the plan that it started from.
        var hash = idempotencyKey is null ? "" : RequestHash.Of(request);
        if (Earlier(idempotencyKey, hash) is { } repeated)
        {
            return Describe(repeated);
        }

        var settings = SettingsOf(request);
        var given = (request.Job, request.JobId) switch
        {
            ({ } job, null) => job.GetRawText(),
            (null, { } id) => (jobs.Find(id) ?? throw Refusal.NotFound("job", id)).Document,
            _ => throw Refusal.Invalid("job", ApiMessages.JobOrId()),
        };
        var document = PanelDocuments.IsPanelJob(given) ? PanelDocuments.Accept(given, settings)
            : request.JobId is { } keptId ? JobJson.Write(floor.WithStartedRuns(keptId, JobJson.Parse(given)))
            : JobJson.Write(JobJson.Parse(given));
        var start = StartOf(request);

        var solve = database.Atomically(() =>
        {
            if (Earlier(idempotencyKey, hash) is { } earlier)
            {
                return earlier;
            }

            if (solves.CountWaiting() >= options.MaxQueue)
            {
                throw new Refusal(StatusCodes.Status429TooManyRequests, ApiMessages.QueueFull(options.MaxQueue))
                {
                    Header = ("Retry-After", "10"),
                };
            }

            var jobId = request.JobId is not { } id ? jobs.Add(JsonElement.Parse(document)).Id
                : jobs.Exists(id) ? id
                : throw Refusal.NotFound("job", id);
            var added = solves.Add(jobId, document, start, settings, idempotencyKey);
            solves.RecordRequest(added.Id, hash);
            return added;
        });
        queue.Wake();
        return Describe(solve);
    }

    public Solve? Find(string id) => solves.Find(id) is { } solve ? Describe(solve) : null;

    public Solve Describe(StoredSolve solve) => new(
        solve.Id, solve.JobId, solve.State, solve.Submitted, solve.Settings,
        solve.State == SolveState.Queued ? solves.CountWaiting(solve.Number) : null,
        solve.State == SolveState.Running ? queue.ProgressOf(solve.Id) : null,
        solve.State is SolveState.Queued or SolveState.Running ? [] : plans.OfSolve(solve.Id),
        solve.Faults);

    private StoredSolve? Earlier(string? idempotencyKey, string hash)
    {
        var earlier = idempotencyKey is null ? null : solves.FindByKey(idempotencyKey);
        return earlier is not null && solves.HasOtherRequest(earlier.Id, hash)
            ? throw Refusal.Invalid("Idempotency-Key", RequestMessages.KeyReused(earlier.Id))
            : earlier;
    }

    private SolveSettings SettingsOf(SolveRequest request)
    {
        var seconds = request.TimeLimit ?? Math.Min(new SolveOptions().TimeLimit.TotalSeconds, options.MaxSeconds);
        if (!(seconds > 0 && seconds <= options.MaxSeconds))
        {
            throw Refusal.Invalid("timeLimit", ApiMessages.BadTimeLimit(options.MaxSeconds));
        }

        if (request.Method is not null && request.Kind != SolveKind.Solve)
        {
            throw Refusal.Invalid("method", ApiMessages.NeedlessMethod());
        }

        var parameters = request.Parameters ?? [];
        CheckMethod(request.Method, parameters);
        if (request.Margin is { } margin && (request.Kind != SolveKind.Replan || margin is < 0 or > 1))
        {
            throw Refusal.Invalid("margin", FloorMessages.MarginOnlyToReplan());
        }

        return new(request.Kind, seconds, request.Seed, request.Method, parameters, Documents.CheckedName(request.Name))
        {
            StartPlanId = request.StartPlanId,
            Margin = request.Kind == SolveKind.Replan ? request.Margin ?? Replanning.DefaultMargin : null,
        };
    }

    // Whether the method can take the job shows only when it runs; a misspelt name need not wait for that.
    private static void CheckMethod(string? name, Dictionary<string, double> parameters)
    {
        var known = name is null ? [] : Methods.Planning.FirstOrDefault(method => method.Name == name)?.Parameters
            ?? throw Refusal.Invalid(
                "method", ApiMessages.NoSuchMethod(name, string.Join(", ", Methods.Planning.Select(each => each.Name))));
        foreach (var (key, value) in parameters)
        {
            if (known.All(parameter => parameter.Name != key) || !double.IsFinite(value))
            {
                var cause = double.IsFinite(value) ? ApiMessages.NoParameterOf(name) : ApiMessages.NumberTooLarge();
                throw Refusal.Invalid($"parameters.{key}", cause);
            }
        }
    }

    private string? StartOf(SolveRequest request) => (request.Kind, request.StartPlanId) switch
    {
        (SolveKind.Improve or SolveKind.Replan, { } id) => desk.Find(id).PlanDocument,
        (not (SolveKind.Improve or SolveKind.Replan), null) => null,
        _ => throw Refusal.Invalid("startPlanId", FloorMessages.NeedsStartPlan()),
    };
}
