using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

/// <summary>Fills one roll of a job's first stock for the greatest value.</summary>
internal static class SingleRoll
{
    public static (Run? Run, double UpperBound) Fill(Job job, Deadline deadline)
    {
        var stock = job.Stock[0];
        var problem = ProblemCompiler.Compile(job with
        {
            Stock = [stock with { TrimCost = 0 }],
            Locked = [],
            MinRun = 0,
            Remnants = job.Remnants is { } rule ? rule with { Value = 0 } : null,
        });
        var demands = Array.ConvertAll(problem.Demands, demand => demand with { CanDropExcess = false });
        problem = problem with { Demands = demands };

        var prices = new Prices(demands.Length, job.Groups.Count) { Accepts = pattern => problem.Allows(pattern, 1) };
        var knapsack = new Knapsack(new EffortCounter());
        var best = new Filling(null, 0, 0);
        foreach (var source in problem.Sources.Where(source => problem.Available[source.Stock] >= 1))
        {
            foreach (var strip in source.Serves)
            {
                prices.PerStrip[strip.Demand] = (double)(job.Orders[strip.Demand].Value ?? job.Orders[strip.Demand].Width);
                prices.Most[strip.Demand] = demands[strip.Demand].MostStrips(source, strip.Yield, 1);
            }

            knapsack.Load(source, prices);
            var filling = knapsack.Best(best.Value + source.PartingCost, long.MaxValue, deadline);
            filling = filling with { Value = filling.Value - source.PartingCost, Upper = filling.Upper - source.PartingCost };
            best = new Filling(filling.Pattern ?? best.Pattern, filling.Value, Math.Max(best.Upper, filling.Upper));
        }

        return (best.Pattern is { IsEmpty: false } pattern ? Runs.Of(problem, [new Batch(pattern, 1)])[0] : null, best.Upper);
    }
}
