using Slitwise.Verification;

namespace Slitwise.Figures;

/// <summary>Where the material of a plan's rolls ends up, in one measure.</summary>
internal sealed class MaterialFlow
{
    private readonly decimal[] finished;

    public MaterialFlow(PlanTotals totals, MaterialMeasure measure)
    {
        finished = new decimal[totals.Made.Length];
        RunsOf = new List<int>?[totals.Made.Length];
        foreach (var run in totals.Runs)
        {
            var perWidth = run.Run.Count * measure switch
            {
                MaterialMeasure.Weight => (run.Stock.Weight ?? 0) / run.Stock.Width,
                MaterialMeasure.Area => run.Stock.Length ?? 0,
                _ => 1,
            };
            Input += perWidth * run.Stock.Width;
            Trim += perWidth * run.Trim;
            Remnants += perWidth * run.Remnant;
            RemnantRolls += run.Remnant > 0 ? run.Run.Count : 0;
            Add(run.Roll, perWidth, run.Position + 1);
        }

        for (var i = 0; i < finished.Length; i++)
        {
            var made = totals.Made[i];
            var quantity = totals.Job.Orders[i].Quantity;
            Finished += finished[i];
            Surplus += made > quantity ? finished[i] * ((made - quantity) / made) : 0;
        }
    }

    public decimal Input { get; }

    public decimal Finished { get; }

    public decimal Surplus { get; }

    public decimal Trim { get; }

    public decimal EdgeTrim { get; private set; }

    public decimal Remnants { get; }

    public decimal RemnantRolls { get; }

    /// <summary>By order, the places from 1 of the runs that make it.</summary>
    public List<int>?[] RunsOf { get; }

    private void Add(ReadRoll roll, decimal perWidth, int runNumber)
    {
        EdgeTrim += perWidth * roll.Rules.EdgeTrim;
        foreach (var piece in roll.Pieces)
        {
            if (piece.Inside is { } inside)
            {
                Add(inside, perWidth * piece.Count, runNumber);
                continue;
            }

            finished[piece.OrderAt] += perWidth * piece.Count * piece.Width;
            var runs = RunsOf[piece.OrderAt] ??= [];
            if (runs.Count == 0 || runs[^1] != runNumber)
            {
                runs.Add(runNumber);
            }
        }
    }
}
