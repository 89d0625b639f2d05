using Slitwise.Classics.Common;

namespace Slitwise.Classics.Zak;

/// <summary>Turns the two phases of Zak's solution into whole patterns, which can then be rounded like any others.</summary>
internal static class PhaseJoin
{
    private const double Nothing = 1e-9;

    /// <summary>Fills the slots of each first-phase run with the contents that have most left, splitting the run as they give out.</summary>
    public static List<(Pattern Pattern, double Rolls)> Patterns(
        IEnumerable<(Pattern Pattern, double Rolls)> firstPhase, ILookup<Part, (Part Content, double Rolls)> contents)
    {
        var left = contents.SelectMany(slot => slot.Select(c => (Key: (Slot: slot.Key, c.Content), c.Rolls))).ToDictionary(c => c.Key, c => c.Rolls);
        var joined = new List<(Pattern, double)>();
        foreach (var ((stock, roll), rolls) in firstPhase.OrderByDescending(run => run.Rolls))
        {
            for (var rest = rolls; rest > Nothing;)
            {
                var uses = new Dictionary<(Part Slot, Part Content), int>();
                var pieces = roll.Content.Where(piece => piece.IsStrip).ToList();
                foreach (var slot in roll.Content.Where(piece => !piece.IsStrip))
                {
                    var open = contents[slot].Select(c => (slot, c.Content)).Where(key => left[key] > Nothing).ToList();
                    if (open.Count > 0)
                    {
                        var chosen = open.MaxBy(key => left[key] / (uses.GetValueOrDefault(key) + 1));
                        uses[chosen] = uses.GetValueOrDefault(chosen) + 1;
                        pieces.Add(chosen.Content);
                    }
                }

                var length = uses.Select(use => left[use.Key] / use.Value).Append(rest).Min();
                foreach (var (key, count) in uses)
                {
                    left[key] -= length * count;
                }

                rest -= length;
                joined.Add((new(stock, roll.Stage!.Wrap(pieces)), length));
            }
        }

        return joined;
    }
}
