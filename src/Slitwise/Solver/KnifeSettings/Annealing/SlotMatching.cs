using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>Turns layouts whose slots are in balance into batches, by giving each intermediate a slot.</summary>
internal sealed class SlotMatching(CutModel model, IEnumerable<CutLayout> layouts)
{
    private readonly ILookup<StageState, CutLayout> byStage = layouts.ToLookup(layout => layout.Stage);

    /// <summary>Null if a roll breaks a rule that the annealer does not know.</summary>
    public List<Batch>? Batches()
    {
        var batches = new List<Batch>();
        foreach (var root in model.Stages.Where(stage => stage.Parent is null))
        {
            foreach (var (layout, slit, steps) in Rolls(root))
            {
                if (Pattern.Of(layout.Source!, slit.Takes, slit.Inner) is not { } pattern)
                {
                    return null;
                }

                batches.Add(new Batch(pattern, steps * root.Step));
            }
        }

        return batches;
    }

    /// <summary>The rolls of a stage with all that is in them. A run is split wherever one of its slots changes its content.</summary>
    private List<(CutLayout Layout, Slit Slit, double Steps)> Rolls(StageState stage)
    {
        var contents = ContentsBySlot(stage);
        var rolls = new List<(CutLayout, Slit, double)>();
        foreach (var layout in byStage[stage])
        {
            var pieces = layout.Pieces.ToArray();
            var strips = pieces.Where(piece => !layout.IsSlot(piece)).CountBy(piece => piece);
            Take[] takes = [.. strips.Select(strip => new Take(stage.Strips[strip.Key]!, strip.Value))];
            List<(Slit[] Inner, double Steps)> parts = [([], layout.Steps)];
            foreach (var slot in pieces.Where(layout.IsSlot))
            {
                parts = [.. parts.SelectMany(part => Fill(part.Inner, part.Steps, contents[slot]))];
            }

            rolls.AddRange(parts.Select(part => (layout, new Slit(stage.Stage, takes, part.Inner), part.Steps)));
        }

        return rolls;
    }

    private static IEnumerable<(Slit[] Inner, double Steps)> Fill(Slit[] inner, double steps, List<Lot<Slit>> contents)
    {
        while (steps > 0 && contents.Draw(steps) is ({ } content, var drawn))
        {
            yield return ([.. inner, content], drawn);
            steps -= drawn;
        }
    }

    /// <summary>
    /// Slots choose from the narrowest up, each the intermediates that fit it and can be padded least far. Earliest deadline first
    /// finds a matching of intervals whenever there is one.
    /// </summary>
    private Dictionary<int, List<Lot<Slit>>> ContentsBySlot(StageState stage)
    {
        var waiting = stage.Stage.Children.SelectMany(child => Rolls(model.Of(child)))
            .OrderBy(roll => roll.Slit.Stage.MaxWidth)
            .ThenByDescending(roll => roll.Slit.Width)
            .Select(roll => new Lot<Slit>(roll.Slit, roll.Steps))
            .ToList();
        var slots = byStage[stage].SelectMany(layout => layout.Pieces.ToArray().Where(layout.IsSlot).Select(slot => (slot, layout.Steps)));
        var contents = new Dictionary<int, List<Lot<Slit>>>();
        foreach (var equal in slots.GroupBy(each => each.slot).OrderBy(equal => equal.Key))
        {
            var width = model.Catalog.Widths[equal.Key];
            var empty = equal.Sum(each => (double)each.Steps);
            contents[equal.Key] = [];
            foreach (var lot in waiting.Where(lot => lot.Count > 0 && lot.Thing.Width <= width).TakeWhile(_ => empty > 0))
            {
                var taken = Math.Min(empty, lot.Count);
                lot.Count -= taken;
                empty -= taken;
                contents[equal.Key].Add(new Lot<Slit>(Padded(lot.Thing, width), taken));
            }
        }

        return contents;
    }

    /// <summary>An intermediate that may not be padded so far stays tight, at the price of a setting above it.</summary>
    private static Slit Padded(Slit tight, long width)
    {
        var padded = new Slit(tight.Stage, tight.Takes, tight.Inner, width);
        return padded.Holds() ? padded : tight;
    }
}
