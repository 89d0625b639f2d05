using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>
/// Pads the intermediates of one cut anew so that its rolls share settings. Each piece has a range of widths that it can
/// have; rolls join a cluster as long as their pieces pair up with overlapping ranges and the widest still fit every roll.
/// </summary>
internal sealed class Repadding(EffortCounter counter, Random random) : IMove
{
    private const int MostSettings = 80;

    public Draft? Propose(Draft draft, Leeway leeway)
    {
        var padded = draft.Settings.FindAll(setting => Array.Exists(setting.Uses[0].Slit.Inner, inner => inner.Stage.Pad));
        counter.Add(20L * draft.Settings.Count);
        if (padded.Count == 0)
        {
            return null;
        }

        var cut = padded[random.Next(padded.Count)].Cut;
        var settings = draft.Settings.Where(setting => setting.Cut == cut).ToArray();
        random.Shuffle(settings);
        var members = Members(settings[..Math.Min(settings.Length, random.Next(2) == 0 ? MostSettings : 2 + random.Next(8))], draft.Problem.LockedSettings);
        var clusters = new List<Cluster>();
        foreach (var member in members)
        {
            if (!clusters.Exists(cluster => cluster.Absorb(member)))
            {
                clusters.Add(member);
            }

            counter.Add(500 + (25L * clusters.Count));
        }

        // Spare width given to the intermediates leaves the cut below them more to choose from.
        var (changed, spread) = (new Dictionary<Slit, long[]>(), random.Next(2) == 0);
        clusters.ForEach(cluster => cluster.Settle(changed, spread ? random : null));
        if (changed.Count == 0)
        {
            return null;
        }

        counter.Add(3 * draft.Effort);
        var batches = new List<Batch>();
        foreach (var batch in draft.Batches)
        {
            var root = Apply(batch.Pattern.Root, batch.Pattern.Root.Width, changed);
            batches.Add(root != batch.Pattern.Root && Pattern.Of(batch.Pattern.Source, root.Takes, root.Inner) is { } pattern ? batch with { Pattern = pattern } : batch);
        }

        return Draft.Of(draft.Problem, batches);
    }

    private static Slit Apply(Slit slit, long width, Dictionary<Slit, long[]> changed)
    {
        var widths = changed.GetValueOrDefault(slit);
        var inner = slit.Inner.Select((child, i) => Apply(child, widths?[i] ?? child.Width, changed)).ToArray();
        return width == slit.Width && inner.SequenceEqual(slit.Inner) ? slit : new Slit(slit.Stage, slit.Takes, inner, width);
    }

    /// <summary>Most settings stay together, so that clusters only merge. Those broken up come last, to find homes among the rest.</summary>
    private List<Cluster> Members(Setting[] settings, IReadOnlySet<ulong> locked)
    {
        var (whole, loose) = (new List<Cluster>(), new List<Cluster>());
        foreach (var setting in settings.Where(setting => !locked.Contains(setting.Key)))
        {
            var rolls = setting.Uses.ConvertAll(use => new Cluster(use.Slit));
            if (random.Next(4) == 0)
            {
                loose.AddRange(rolls);
            }
            else
            {
                whole.Add(rolls[0]);
                loose.AddRange(rolls.Skip(1).Where(roll => !rolls[0].Absorb(roll)));
            }

            counter.Add(500L * rolls.Count);
        }

        return [.. whole, .. loose];
    }

    /// <summary>One place between two knives, and the intermediates that lie there.</summary>
    private sealed record Slot(long Low, long High, long Present, (Slit Roll, int Inner)[] Tenants);

    private sealed class Cluster
    {
        private Slot[] slots;
        private long leastContent, mostContent;

        public Cluster(Slit roll)
        {
            var strips = roll.Takes.SelectMany(take => Enumerable.Repeat(new Slot(take.Strip.Width, take.Strip.Width, take.Strip.Width, []), take.Count));
            var intermediates = roll.Inner.Select((inner, i) => inner.Stage.Pad
                ? new Slot(Math.Max(inner.Need, inner.Stage.MinWidth), Math.Min(inner.Stage.MaxWidth, inner.Content + inner.Stage.MaxTrim), inner.Width, [(roll, i)])
                : new Slot(inner.Width, inner.Width, inner.Width, []));
            slots = [.. strips.Concat(intermediates).OrderBy(slot => slot.High).ThenBy(slot => slot.Low)];
            mostContent = roll.Width - (roll.Need - roll.Content);
            leastContent = roll.Stage.Pad ? Math.Min(roll.Content, roll.Width - roll.Stage.MaxTrim) : mostContent;
        }

        public bool Absorb(Cluster other)
        {
            if (other.slots.Length != slots.Length)
            {
                return false;
            }

            // Fixed widths choose first, then the widest, each the partner that needs the least padding.
            var (joined, partners) = (new List<Slot>(), other.slots.ToList());
            foreach (var slot in slots.OrderByDescending(slot => slot.Low == slot.High).ThenByDescending(slot => slot.Low))
            {
                if (partners.Where(partner => partner.Low <= slot.High && slot.Low <= partner.High).MaxBy(partner => partner.Low) is not { } partner)
                {
                    return false;
                }

                partners.RemoveAt(partners.FindIndex(each => ReferenceEquals(each, partner)));
                joined.Add(new Slot(Math.Max(slot.Low, partner.Low), Math.Min(slot.High, partner.High), slot.Present, [.. slot.Tenants, .. partner.Tenants]));
            }

            var (least, most) = (Math.Max(leastContent, other.leastContent), Math.Min(mostContent, other.mostContent));
            if (least > most || joined.Sum(slot => slot.Low) > most || joined.Sum(slot => slot.High) < least)
            {
                return false;
            }

            (slots, leastContent, mostContent) = ([.. joined], least, most);
            return true;
        }

        /// <summary>Notes the new widths of each roll's intermediates: the narrowest, or with the spare width spread at random.</summary>
        public void Settle(Dictionary<Slit, long[]> changed, Random? spread)
        {
            var missing = (spread is null ? leastContent : mostContent) - slots.Sum(slot => slot.Low);
            spread?.Shuffle(slots);
            foreach (var slot in slots)
            {
                var extra = Math.Clamp(missing, 0, slot.High - slot.Low);
                missing -= extra;
                foreach (var (roll, inner) in slot.Tenants.Where(tenant => tenant.Roll.Inner[tenant.Inner].Width != slot.Low + extra))
                {
                    if (!changed.TryGetValue(roll, out var widths))
                    {
                        changed[roll] = widths = Array.ConvertAll(roll.Inner, slit => slit.Width);
                    }

                    widths[inner] = slot.Low + extra;
                }
            }
        }
    }
}
