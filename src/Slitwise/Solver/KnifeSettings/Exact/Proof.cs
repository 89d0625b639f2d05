namespace Slitwise.Solver.KnifeSettings.Exact;

/// <summary>Solves a small problem whole, setups included, or at least raises its bound.</summary>
internal static class Proof
{
    private const int MostRolls = 12_000;

    public static void Attempt(Standing standing, Deadline deadline)
    {
        var (problem, freeWidths) = (standing.Problem, LockedWidths.Of(standing.Problem.Job));
        if (Listing.Of(problem, freeWidths, MostRolls) is not { } listing)
        {
            return;
        }

        var cutoff = standing.Cutoff;
        using (var model = new FlowModel(problem, listing.Ways, cutoff))
        {
            var (batches, bound) = model.Solve(cutoff, listing.Relaxed ? deadline.Share(0.6) : deadline);
            standing.Offer(Draft.Of(problem, batches));
            standing.Raise(bound, cutoff);
        }

        if (listing.Relaxed && !standing.Proven && Listing.Of(problem, freeWidths, MostRolls, onGrid: true) is { } strict)
        {
            using var model = new FlowModel(problem, strict.Ways, standing.Cutoff);
            standing.Offer(Draft.Of(problem, model.Solve(standing.Cutoff, deadline).Batches));
        }
    }
}
