namespace Slitwise.Daily;

/// <summary>The parts of a job that no search needs to know, applied before and after it.</summary>
internal static class ShopFloor
{
    /// <summary>The job as a search sees it: stock on hold has no rolls.</summary>
    public static Job WithoutHeldStock(Job job) => job.Stock.Any(stock => stock.Hold)
        ? job with { Stock = [.. job.Stock.Select(stock => stock.Hold ? stock with { Available = 0 } : stock)] }
        : job;

    /// <summary>Refuses to fill one roll of a first stock that is on hold.</summary>
    public static void RequireFirstStock(Job job)
    {
        if (job.Stock[0].Hold)
        {
            throw new InvalidJobException("stock[0].hold", DailyMessages.FirstStockHeld());
        }
    }

    /// <summary>A search's plan in the sequence that the job asks for, with its runs numbered.</summary>
    public static Plan Arranged(Job job, Plan plan)
    {
        var sequenced = job.Schedule.UrgentFirst ? plan with { Runs = RunSequence.ByUrgency(job, plan.Runs) } : plan;
        return job.Carried is null && job.Locked.Count == 0 ? sequenced : RunNumbers.Settled(job, sequenced);
    }
}
