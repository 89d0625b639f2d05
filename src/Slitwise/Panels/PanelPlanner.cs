namespace Slitwise.Panels;

/// <summary>Plans panel jobs. Every plan has passed the <see cref="PanelVerifier"/>.</summary>
public static class PanelPlanner
{
    /// <summary>A plan by first fit, the widest parts first.</summary>
    public static PanelPlan Solve(
        PanelJob job, SolveOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        PanelJobValidator.Validate(job);
        var left = job.Parts.ToDictionary(part => part.Id, part => part.Least);
        var runs = new List<PanelRun>();
        foreach (var sheet in job.Sheets)
        {
            for (var used = 0; used < (sheet.Available ?? int.MaxValue) && Fill(job, sheet, left) is { } run; used++)
            {
                runs.Add(run);
            }
        }

        return PanelFinisher.Finish(job, runs, 0);
    }

    /// <summary>Like <see cref="Solve"/>, but never returns a worse plan than the given whole one.</summary>
    public static PanelPlan Improve(
        PanelJob job, PanelPlan start, SolveOptions? options = null, IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        var found = Solve(job, options, progress, cancellationToken);
        return start.IsWhole && (!found.IsWhole || start.Cost <= found.Cost) ? PanelFinisher.Finish(job, start.Runs, 0) : found;
    }

    /// <summary>Fills one of the job's first sheet by first fit.</summary>
    public static PanelKnapsackPlan Knapsack(PanelJob job, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        PanelJobValidator.Validate(job);
        var left = job.Parts.ToDictionary(part => part.Id, part => part.Most ?? int.MaxValue);
        return PanelFinisher.FinishKnapsack(job, job.Sheets[0].Available == 0 ? null : Fill(job, job.Sheets[0], left), double.PositiveInfinity);
    }

    private static PanelRun? Fill(PanelJob job, PanelSheet sheet, Dictionary<string, int> left)
    {
        var index = new PanelIndex(job);
        var direction = job.Saw.Direction ?? StripDirection.Along;
        var room = index.Room(sheet, direction);
        var parts = job.Parts
            .Where(part => part.Material == sheet.Material)
            .Select(part => (Part: part, Sides: PanelIndex.Sides(part, direction, false)))
            .OrderByDescending(entry => entry.Sides.Across)
            .ToList();
        var strips = new List<PanelStrip>();
        foreach (var first in parts)
        {
            var group = index.GroupOf(first.Part.Group);
            var size = first.Sides.Across + group.EdgeTrim;
            while (left[first.Part.Id] > 0 && first.Sides.Along <= room.Along && size >= group.MinWidth
                && size <= Math.Min(room.Across, group.MaxWidth ?? size))
            {
                var blocks = new List<PanelBlock>();
                var length = room.Along;
                foreach (var (part, sides) in parts.SkipWhile(entry => entry != first).Where(entry => entry.Part.Group == first.Part.Group))
                {
                    while (left[part.Id] > 0 && sides.Along <= length && blocks.Count != group.MaxPieces
                        && (!job.Saw.Exact || sides.Across == first.Sides.Across))
                    {
                        blocks.Add(new PanelBlock { Size = sides.Along, Parts = [new BlockPart(part.Id)] });
                        length -= sides.Along + job.Saw.Kerf;
                        left[part.Id]--;
                    }
                }

                strips.Add(new PanelStrip { Size = size, Group = first.Part.Group, Blocks = blocks });
                room.Across -= size + job.Saw.Kerf;
            }
        }

        return strips.Count == 0 ? null : new PanelRun { Sheet = sheet.Id, Count = 1, Direction = direction, Strips = strips };
    }
}
