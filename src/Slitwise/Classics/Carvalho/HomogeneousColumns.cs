using Slitwise.Classics.Common;

namespace Slitwise.Classics.Carvalho;

/// <summary>Carvalho and Rodrigues' column generation, in which every intermediate holds strips of one order.</summary>
internal static class HomogeneousColumns
{
    public static Ledger Plan(Trial trial)
    {
        var ledger = new Ledger(trial.Shop);
        var columns = new ColumnGeneration(
            trial, (sack, deadline) => new(sack.AssembleFreely(Intermediates(sack.Unrestricted()), deadline)));
        var relaxed = columns.Solve(ledger, trial.Deadline.Share(0.9));
        relaxed.Report(trial);
        Rounding.Down(ledger, relaxed.Runs);
        return SetupProgram.Improve(trial, FirstFit.Finish(ledger, trial.Deadline), columns.Pool);
    }

    public static Filling Fill(Sack sack, Deadline deadline) => new(sack.Assemble(Intermediates(sack), deadline));

    /// <summary>For each order, an intermediate of each number of its strips that its group allows.</summary>
    public static IEnumerable<Offer> Intermediates(Sack sack)
    {
        foreach (var group in sack.Shop.Groups)
        {
            var room = sack.RoomOf(group);
            foreach (var (strip, value, _) in sack.Strips(group))
            {
                var most = Math.Min(Math.Min(room.Pieces, sack.Limits[strip.Order]), room.Span / room.SpanOf(strip));
                foreach (var count in Enumerable.Range(1, most).Where(count => count * room.SpanOf(strip) >= room.LeastSpan))
                {
                    yield return sack.AsIntermediate(new([.. Enumerable.Repeat(strip, count)], count * value), group);
                }
            }
        }
    }
}
