using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings;

internal static class LockedWidths
{
    /// <summary>By <see cref="CutStage.Cut"/>: the widths of the pieces in a job's locked runs.</summary>
    public static ILookup<int, long> Of(Job job)
    {
        var ids = job.Locked.Count > 0 ? new JobIndex(job) : null!;
        return job.Locked.SelectMany(run => Widths(run.Pieces, job.Groups.Count + (run.Slitter is null ? 0 : ids.Slitters[run.Slitter])))
            .Distinct().ToLookup(piece => piece.Cut, piece => piece.Width);

        IEnumerable<(int Cut, long Width)> Widths(IReadOnlyList<Piece> pieces, int cut) => pieces.SelectMany(piece => piece.Order is { } order
            ? [(cut, Ticks.Of(job.Orders[ids.Orders[order]].Width))]
            : Widths(piece.Pieces, ids.Groups[piece.Group!]).Prepend((cut, Ticks.Of(piece.Width!.Value))));
    }
}
