using System.Text;
using Slitwise.Formats;
using Slitwise.Web.Api;
using Slitwise.Web.Solving;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Floor;

/// <summary>Hands out a job's plans so that no label ever has two meanings.</summary>
/// <remarks>
/// A plan is issued when its papers are made or a cut is recorded on it, and its numbers are then fixed. Every other plan is numbered
/// whenever it is read, in the light of the runs issued so far. So trial plans count from 1 until something is printed.
/// </remarks>
internal sealed class PlanDesk(Database database, JobStore jobs, PlanStore plans, FloorStore floors)
{
    public static DateOnly DateOf(PlanEntry plan) => DateOnly.FromDateTime(plan.Created.LocalDateTime);

    /// <summary>A plan with the numbers that it has now.</summary>
    public StoredPlan Find(string id)
    {
        var stored = plans.Find(id) ?? throw Refusal.NotFound("plan", id);
        if (floors.IsIssued(id) || floors.IssuedRuns(stored.Entry.JobId) is not [_, ..] printed)
        {
            return stored;
        }

        var (job, plan) = stored.Read();
        return stored with { PlanDocument = PlanJson.Write(job, RunNumbers.Continue(job, plan, printed)) };
    }

    /// <summary>A plan that is not kept, numbered as it would be.</summary>
    public Plan Numbered(string jobId, Job job, Plan plan) =>
        floors.IssuedRuns(jobId) is [_, ..] printed ? RunNumbers.Continue(job, plan, printed) : plan;

    /// <summary>Fixes a plan's numbers for good.</summary>
    public StoredPlan Issue(string id) => database.Atomically(() => IssueInTransaction(id));

    /// <inheritdoc cref="Issue"/>
    public StoredPlan IssueInTransaction(string id)
    {
        var stored = Find(id);
        if (!floors.IsIssued(id))
        {
            plans.Rewrite(id, stored.PlanDocument);
            floors.Issue(stored.Entry, RunNumbers.Stated(PlanJson.Parse(stored.PlanDocument).Runs));
        }

        return stored;
    }

    /// <summary>A plan to show or print: its number is its revision, and its job has the machine times of today.</summary>
    public (Job Job, Plan Plan) ReadForFloor(StoredPlan stored)
    {
        var (job, plan) = stored.Read();
        plan = plan with { Revision = (int)stored.Entry.Number };
        try
        {
            var timed = MachineTimes.From(Draft(stored.Entry.JobId), job);
            return (JobValidator.Faults(timed).Count == 0 ? timed : job, plan);
        }
        catch (InvalidJobException)
        {
            // The job is being edited and cannot be read just now, which must not hide its plans.
            return (job, plan);
        }
    }

    /// <summary>A kept job, not validated.</summary>
    public Job Draft(string jobId) =>
        JobJson.ReadDraft(Encoding.UTF8.GetBytes((jobs.Find(jobId) ?? throw Refusal.NotFound("job", jobId)).Document));

    /// <summary>Changes a plan's sequence. An issued plan stays as it was printed, and the change becomes a new revision.</summary>
    public PlanEntry Resequence(string id, Func<Job, Plan, Plan> change) => database.Atomically(() =>
    {
        var stored = Find(id);
        var (job, plan) = stored.Read();
        var document = PlanJson.Write(job, change(job, plan));
        if (!floors.IsIssued(id))
        {
            plans.Rewrite(id, document);
            return stored.Entry;
        }

        var summary = stored.Entry.Summary with { Origin = PlanOrigin.Sequence, Seconds = null };
        return plans.Add(stored.Entry.JobId, null, stored.Entry.Name, new(summary, document, stored.JobDocument))!;
    });
}
