namespace Slitwise.Formats;

/// <summary>Reads locked runs, listed a piece to a row with each intermediate followed by its content one level down.</summary>
internal static class LockedRows
{
    public static List<Run> Read(List<Entry> entries, Origins origins)
    {
        var runs = new List<Run>();

        // The open lists of pieces, from the run's own down, each with its path in the job.
        var open = new List<(List<Piece> Pieces, string Path)>();
        foreach (var entry in entries)
        {
            if (entry.Text("stock") is { } stock)
            {
                open = [([], $"locked[{runs.Count}]")];
                origins.Add(open[0].Path, entry);
                origins.Add(open[0].Path + ".count", entry, "rolls");
                var run = new Run { Stock = stock, Count = entry.Required("rolls"), Pieces = open[0].Pieces };
                runs.Add(entry.Fill(run, RunFields.Run, "stock", "count"));
            }

            var level = entry.Whole("level") ?? 1;
            if (open.Count == 0)
            {
                entry.Fault("stock", ImportMessages.FirstRowStartsRun());
            }
            else if (level < 1 || level > Math.Min(open.Count, JobLimits.MaxNesting + 1))
            {
                entry.Fault("level", ImportMessages.WrongLevel(Math.Min(open.Count, JobLimits.MaxNesting + 1)));
            }
            else
            {
                open.RemoveRange(level, open.Count - level);
                var (pieces, owner) = open[^1];
                var content = new List<Piece>();
                var path = $"{owner}.pieces[{pieces.Count}]";
                origins.Add(path, entry);
                pieces.Add(entry.Fill(new Piece { Pieces = content }, RunFields.Piece));
                if (pieces[^1].Group is not null)
                {
                    open.Add((content, path));
                }
            }
        }

        return runs;
    }
}
