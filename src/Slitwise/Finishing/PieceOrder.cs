using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Puts the pieces of sequenced runs in order from left to right. Rolls with one knife setting get one order.</summary>
internal sealed class PieceOrder
{
    private readonly Dictionary<string, KnifeSetting> settings;
    private readonly List<ReadRun> runs;

    /// <summary>Goes phase by phase, since a group meets its settings in the order in which the phase before makes them.</summary>
    /// <param name="runs">In cutting sequence.</param>
    /// <param name="settled">The settings whose order is already decided, by <see cref="ReadRoll.Setting"/>.</param>
    public PieceOrder(List<ReadRun> runs, Dictionary<string, KnifeSetting>? settled = null)
    {
        this.runs = runs;
        settings = settled ?? [];
        foreach (var run in runs)
        {
            if (run.Run.Locked)
            {
                Lock(run.Roll);
            }
        }

        var alignment = new KnifeAlignment();
        var phase = runs.ConvertAll(run => run.Roll);
        var fromStock = phase.FindAll(roll => roll.Group is not null);
        phase.RemoveAll(roll => roll.Group is not null);
        while (phase.Count > 0 || fromStock.Count > 0)
        {
            // An intermediate in stock joins the phase in which its group works; it comes last if its group has no other work.
            var working = (phase.Count > 0 ? phase : fromStock).Select(roll => roll.CutNumber).ToHashSet();
            phase.AddRange(fromStock.Where(roll => working.Contains(roll.CutNumber)));
            fromStock.RemoveAll(roll => working.Contains(roll.CutNumber));
            foreach (var machine in SettingsByMachine(phase))
            {
                alignment.Align(machine);
            }

            phase = Intermediates(phase);
        }
    }

    /// <summary>The runs with their pieces in order and their parts filled in. Locked runs stay as they are.</summary>
    public List<Run> Runs =>
        runs.ConvertAll(run => run.Run.Locked ? run.WithParts() : run.Run with { Pieces = Pieces(run.Roll), Sets = run.Sets });

    /// <summary>The roll's pieces lane by lane, with equal ones next to each other.</summary>
    private static ReadPiece[] WidestFirst(ReadRoll roll)
    {
        var sorted = (ReadPiece[])roll.Pieces.Clone();
        Array.Sort(sorted, Compare);
        return sorted;
    }

    /// <summary>The roll's pieces in their order, with their parts.</summary>
    public List<Piece> Pieces(ReadRoll roll) => Arranged(roll).ConvertAll(stretch => stretch.Piece.Piece with
    {
        Count = stretch.Count,
        Parts = stretch.Piece.Parts,
        Width = stretch.Piece.Inside is not null || stretch.Piece.HasOtherWidth ? Numbers.Tidy(stretch.Piece.Width) : null,
        Lane = roll.HasLanes ? stretch.Piece.Piece.Lane : null,
        Pieces = stretch.Piece.Inside is { } inside ? Pieces(inside) : [],
    });

    private static int Compare(ReadPiece a, ReadPiece b) =>
        a.Lane != b.Lane ? a.Lane.CompareTo(b.Lane)
        : a.Width != b.Width ? b.Width.CompareTo(a.Width)
        : a.Inside is null || b.Inside is null ? a.OrderAt.CompareTo(b.OrderAt)
        : string.CompareOrdinal(a.Inside.Content(), b.Inside.Content());

    private void Lock(ReadRoll roll)
    {
        if (!roll.HasLanes)
        {
            settings.TryAdd(roll.Setting, new KnifeSetting(roll, locked: true));
        }

        foreach (var piece in roll.Pieces)
        {
            if (piece.Inside is { } inside)
            {
                Lock(inside);
            }
        }
    }

    private List<List<KnifeSetting>> SettingsByMachine(List<ReadRoll> rolls)
    {
        var machines = new List<List<KnifeSetting>>();
        var byCut = new Dictionary<int, List<KnifeSetting>>();
        var seen = new HashSet<string>();
        foreach (var roll in rolls)
        {
            // Defects, not the setting before, decide where the pieces of a roll with lanes lie.
            if (roll.HasLanes || !seen.Add(roll.Setting))
            {
                continue;
            }

            if (!settings.TryGetValue(roll.Setting, out var setting))
            {
                settings[roll.Setting] = setting = new KnifeSetting(roll, locked: false);
            }

            if (!byCut.TryGetValue(roll.CutNumber, out var machine))
            {
                machines.Add(byCut[roll.CutNumber] = machine = []);
            }

            machine.Add(setting);
        }

        return machines;
    }

    private List<ReadRoll> Intermediates(List<ReadRoll> rolls)
    {
        var intermediates = new List<ReadRoll>();
        foreach (var roll in rolls)
        {
            if (Array.Exists(roll.Pieces, piece => piece.Inside is not null))
            {
                foreach (var stretch in Arranged(roll))
                {
                    if (stretch.Piece.Inside is { } inside)
                    {
                        intermediates.Add(inside);
                    }
                }
            }
        }

        return intermediates;
    }

    // A setting may have one width in several places, so pieces are dealt out until each place is full.
    private List<Stretch> Arranged(ReadRoll roll)
    {
        var sorted = WidestFirst(roll);
        var stretches = new List<Stretch>(sorted.Length);
        if (roll.HasLanes)
        {
            Array.ForEach(sorted, piece => Append(stretches, piece, piece.Count));
            return stretches;
        }

        var dealt = new int[sorted.Length];
        foreach (var equal in settings[roll.Setting].Pieces)
        {
            for (int i = FirstOfWidth(sorted, equal.Width), wanted = equal.Count; wanted > 0; i++)
            {
                var count = Math.Min(wanted, sorted[i].Count - dealt[i]);
                dealt[i] += count;
                wanted -= count;
                Append(stretches, sorted[i], count);
            }
        }

        return stretches;
    }

    private static void Append(List<Stretch> stretches, ReadPiece piece, int count)
    {
        if (stretches.Count > 0 && Compare(stretches[^1].Piece, piece) == 0)
        {
            stretches[^1] = stretches[^1] with { Count = stretches[^1].Count + count };
        }
        else if (count > 0)
        {
            stretches.Add(new Stretch(piece, count));
        }
    }

    private static int FirstOfWidth(ReadPiece[] widestFirst, decimal width)
    {
        int low = 0, high = widestFirst.Length;
        while (low < high)
        {
            var middle = (low + high) >> 1;
            if (widestFirst[middle].Width > width)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    private sealed record Stretch(ReadPiece Piece, int Count);
}
