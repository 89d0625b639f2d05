using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

/// <summary>Reads the pieces of a pattern off the frames of the search that led to it.</summary>
internal static class Replay
{
    public static (Take[] Takes, Slit[] Inner) Of(ReadOnlySpan<Frame> frames)
    {
        var step = 1;
        return Read(frames, ref step);
    }

    /// <summary>One roll's pieces, from a step up to the one that closes it.</summary>
    private static (Take[] Takes, Slit[] Inner) Read(ReadOnlySpan<Frame> frames, ref int step)
    {
        var takes = new List<Take>();
        var inner = new List<Slit>();
        while (step < frames.Length)
        {
            ref readonly var before = ref frames[step - 1];
            ref readonly var after = ref frames[step];
            step++;
            if (after.Entry == Frame.Closing)
            {
                break;
            }

            ref var entry = ref before.Table.Entries[after.Entry];
            if (entry.Kind == EntryKind.Strip)
            {
                AddTakes(takes, after);
            }
            else if (entry.Kind == EntryKind.Assorted)
            {
                inner.AddRange(after.Table.Picks[after.Count].Assortment.Slits(entry.Stage!));
            }
            else if (entry.Kind == EntryKind.Nested)
            {
                var content = Read(frames, ref step);
                inner.Add(new Slit(entry.Stage!, content.Takes, content.Inner));
            }
            else
            {
                var content = new List<Take>();
                for (; step < frames.Length && frames[step].Entry < entry.After; step++)
                {
                    AddTakes(content, frames[step]);
                }

                inner.Add(new Slit(entry.Stage!, [.. content], []));
            }
        }

        return ([.. takes], [.. inner]);
    }

    private static void AddTakes(List<Take> takes, in Frame frame)
    {
        ref var entry = ref frame.Table.Entries[frame.Entry];
        takes.Add(new Take(entry.Strip!, frame.Count));
        foreach (var partner in entry.Partners ?? [])
        {
            takes.Add(new Take(partner, 1));
        }
    }
}
