using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Plans;

internal static class LockedWidths
{
    /// <summary>By <see cref="CutStage.Cut"/>: the widths of the pieces in a job's locked runs.</summary>
    public static ILookup<int, long> Of(Job job)
    {
        var widths = new HashSet<(int Cut, long Width)>();
        var ids = job.Locked.Count > 0 ? new JobIndex(job) : null;
        foreach (var run in job.Locked)
        {
            var slitter = run.Slitter is null ? 0 : ids!.Slitters[run.Slitter];
            var group = job.Stock[ids!.Stock[run.Stock]].Group;
            Add(run.Pieces, group is null ? job.Groups.Count + slitter : ids.Groups[group]);
        }

        return widths.ToLookup(piece => piece.Cut, piece => piece.Width);

        void Add(IReadOnlyList<Piece> pieces, int cut)
        {
            foreach (var piece in pieces)
            {
                widths.Add((cut, Ticks.Of(piece.Width ?? job.Orders[ids!.Orders[piece.Order!]].Width)));
                if (piece.Order is null)
                {
                    Add(piece.Pieces, ids!.Groups[piece.Group!]);
                }
            }
        }
    }
}
