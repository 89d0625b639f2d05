namespace Slitwise.Solver.Instance;

/// <summary>What one roll adds to one demand.</summary>
internal readonly record struct Output(int Demand, int Strips, double Amount);

/// <summary>A way to cut one roll of a source that keeps every rule of its cuts. Immutable.</summary>
internal sealed class Pattern
{
    private Pattern(Source source, Slit root, long remnant)
    {
        Source = source;
        Root = root;
        Remnant = remnant;
        var (takes, intermediates) = Measure(root);
        var outputs = new Output[takes];
        Groups = intermediates == 0 ? [] : new int[intermediates];
        takes = intermediates = 0;
        Cost = source.CostOf(Gather(root, outputs, ref takes, ref intermediates), remnant);
        Outputs = takes == outputs.Length ? outputs : outputs[..takes];

        var key = Hash.Mix((ulong)source.Index) + Hash.Mix(Rounded(Cost));
        foreach (var output in Outputs)
        {
            key += Hash.Mix(Hash.Mix((ulong)output.Demand) + (ulong)output.Strips + Rounded(output.Amount));
        }

        foreach (var group in Groups)
        {
            key += Hash.Mix(~(ulong)group);
        }

        Key = key;
    }

    public Source Source { get; }

    public Slit Root { get; }

    /// <summary>The width that goes back to stock, or 0.</summary>
    public long Remnant { get; }

    /// <summary>The cost of one roll cut this way, without setups.</summary>
    public double Cost { get; }

    /// <summary>In rising order of demand.</summary>
    public Output[] Outputs { get; }

    /// <summary>The group of each intermediate, at any depth.</summary>
    public int[] Groups { get; }

    /// <summary>Equal for patterns with the same source, outputs, groups and cost, however their strips are arranged.</summary>
    public ulong Key { get; }

    public bool IsEmpty => Outputs.Length == 0;

    /// <summary>A roll that makes nothing. No plan holds one; in a relaxation it stands in for patterns of worthless strips.</summary>
    public static Pattern Empty(Source source) => new(source, new Slit(source.Root, [], [], source.Width), 0);

    /// <summary>The pattern with exactly these pieces, or null if it breaks a rule.</summary>
    public static Pattern? Of(Source source, Take[] takes, Slit[] inner)
    {
        var root = new Slit(source.Root, takes, inner, source.Width);
        var remnant = source.RemnantOf(root.Width - root.Need, root.Pieces);
        return root.Holds(remnant) ? new Pattern(source, root, remnant) : null;
    }

    /// <summary>The pattern with these tight pieces, padded if a rule asks for it, or null.</summary>
    /// <param name="source">The roll.</param>
    /// <param name="takes">Its strips.</param>
    /// <param name="inner">Its intermediates, each as narrow as it can be.</param>
    /// <param name="certain">False if another padding might hold where this failed, or cost less.</param>
    public static Pattern? Fit(Source source, Take[] takes, Slit[] inner, out bool certain)
    {
        certain = true;
        if (Of(source, takes, inner) is { } tight)
        {
            return tight;
        }

        // Pieces that find no place in the lanes find none when they are padded either.
        if (source.Root.HasLanes && new LanePacking(new Slit(source.Root, takes, inner, source.Width)) is { Fits: false } packing)
        {
            certain = packing.IsCertain;
            return null;
        }

        return source.Root.ChildStretches && !source.Root.IsDownwardClosed ? Padding.Fit(source, takes, inner, out certain) : null;
    }

    public int StripsOf(int demand)
    {
        foreach (var output in Outputs)
        {
            if (output.Demand >= demand)
            {
                return output.Demand == demand ? output.Strips : 0;
            }
        }

        return 0;
    }

    /// <summary>This pattern less some strips of a demand, tightened; null if that breaks a rule.</summary>
    public Pattern? Without(int demand, int strips)
    {
        var root = Shed(Root, demand, ref strips);
        return root is null ? Empty(Source) : Fit(Source, root.Takes, root.Inner, out _);
    }

    /// <summary>The bits of a number less its rounding noise, clear of the low bits that a count takes.</summary>
    private static ulong Rounded(double value) => (ulong)BitConverter.SingleToInt32Bits((float)value) << 24;

    // Intermediates shed first, the last of them first, since emptying one saves its cost.
    private static Slit? Shed(Slit slit, int demand, ref int strips)
    {
        var inner = new List<Slit>(slit.Inner.Length);
        for (var i = slit.Inner.Length - 1; i >= 0; i--)
        {
            if (Shed(slit.Inner[i], demand, ref strips) is { } kept)
            {
                inner.Insert(0, kept);
            }
        }

        var takes = new List<Take>(slit.Takes.Length);
        foreach (var take in slit.Takes)
        {
            var shed = take.Strip.Demand == demand ? Math.Min(strips, take.Count) : 0;
            strips -= shed;
            if (shed < take.Count)
            {
                takes.Add(take with { Count = take.Count - shed });
            }
        }

        return takes.Count + inner.Count == 0 ? null : new Slit(slit.Stage, [.. takes], [.. inner]);
    }

    private static (int Takes, int Intermediates) Measure(Slit slit)
    {
        var takes = slit.Takes.Length;
        var intermediates = slit.Inner.Length;
        foreach (var inner in slit.Inner)
        {
            var below = Measure(inner);
            takes += below.Takes;
            intermediates += below.Intermediates;
        }

        return (takes, intermediates);
    }

    private double Gather(Slit slit, Output[] outputs, ref int filled, ref int intermediates)
    {
        var cost = 0.0;
        foreach (var (strip, count) in slit.Takes)
        {
            cost += strip.Cost * count;
            var at = filled;
            while (at > 0 && outputs[at - 1].Demand > strip.Demand)
            {
                at--;
            }

            if (at > 0 && outputs[at - 1].Demand == strip.Demand)
            {
                var earlier = outputs[at - 1];
                outputs[at - 1] = new Output(strip.Demand, earlier.Strips + count, earlier.Amount + (strip.Yield * count));
                continue;
            }

            Array.Copy(outputs, at, outputs, at + 1, filled++ - at);
            outputs[at] = new Output(strip.Demand, count, strip.Yield * count);
        }

        foreach (var inner in slit.Inner)
        {
            Groups[intermediates++] = inner.Stage.Group;
            cost += inner.Stage.CostAt(inner.Width) + inner.PartingCost + Gather(inner, outputs, ref filled, ref intermediates);
        }

        return cost;
    }
}
