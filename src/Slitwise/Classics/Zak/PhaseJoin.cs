using Slitwise.Classics.Common;

namespace Slitwise.Classics.Zak;

/// <summary>Turns the phases of Zak's solution into whole patterns, which can then be rounded like any others.</summary>
/// <param name="contents">For each slot, the patterns that slit it and how often.</param>
internal sealed class PhaseJoin(ILookup<Part, (Part Content, double Rolls)> contents)
{
    private const double Nothing = 1e-9;

    private readonly Dictionary<(Part Slot, Part Content), double> left = contents
        .SelectMany(slot => slot.Select(each => KeyValuePair.Create((slot.Key, each.Content), each.Rolls)))
        .ToDictionary();

    /// <summary>
    /// Fills the slots of each first-phase run with the contents that have most left, splitting the run as they give out.
    /// </summary>
    public List<(Pattern Pattern, double Rolls)> Patterns(IEnumerable<(Pattern Pattern, double Rolls)> firstPhase)
    {
        var joined = new List<(Pattern, double)>();
        foreach (var ((stock, roll), rolls) in firstPhase.OrderByDescending(run => run.Rolls))
        {
            for (var rest = rolls; rest > Nothing;)
            {
                var uses = new Dictionary<(Part Slot, Part Content), int>();
                var pieces = Filled(roll, uses);
                var length = uses.Select(use => left[use.Key] / use.Value).Append(rest).Min();
                foreach (var (key, count) in uses)
                {
                    left[key] -= length * count;
                }

                rest -= length;
                joined.Add((new(stock, roll.Stage!.Wrap(pieces).Settled()), length));
            }
        }

        return joined;
    }

    /// <summary>A pattern's pieces with a content in each slot, through every phase. A slot that nothing uses is left out.</summary>
    private List<Part> Filled(Part pattern, Dictionary<(Part Slot, Part Content), int> uses)
    {
        var pieces = pattern.Content.Where(piece => piece.IsStrip).ToList();
        foreach (var slot in pattern.Content.Where(Slot.Is))
        {
            var open = contents[slot].Select(each => (slot, each.Content)).Where(key => left[key] > Nothing).ToList();
            if (open.Count > 0)
            {
                var chosen = open.MaxBy(key => left[key] / (uses.GetValueOrDefault(key) + 1));
                uses[chosen] = uses.GetValueOrDefault(chosen) + 1;
                pieces.Add(Slot.Content(slot, Filled(chosen.Content, uses)));
            }
        }

        return pieces;
    }
}
