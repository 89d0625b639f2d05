namespace Slitwise.Solver.Instance;

/// <summary>Equal strips side by side.</summary>
internal readonly record struct Take(Strip Strip, int Count);

/// <summary>One roll, stock or intermediate, with what it is slit into. Immutable; it may break rules.</summary>
internal sealed class Slit
{
    /// <summary>Without a width, the roll is as narrow as its content and its stage allow.</summary>
    public Slit(CutStage stage, Take[] takes, Slit[] inner, long? width = null)
    {
        Stage = stage;
        Takes = takes;
        Inner = inner;
        foreach (var take in takes)
        {
            Content += take.Strip.Width * take.Count;
            Pieces += take.Count;
        }

        foreach (var slit in inner)
        {
            Content += slit.Width;
            Pieces++;
        }

        Width = width ?? Math.Max(Need, stage.MinWidth);
    }

    public CutStage Stage { get; }

    public Take[] Takes { get; }

    /// <summary>One entry for each intermediate.</summary>
    public Slit[] Inner { get; }

    public long Width { get; }

    /// <summary>The sum of the pieces' widths.</summary>
    public long Content { get; }

    public int Pieces { get; }

    /// <summary>The narrowest roll that holds its pieces.</summary>
    public long Need => Content + (Stage.Kerf * (Pieces - 1)) + Stage.EdgeTrim;

    /// <summary>Equal for rolls with the same knife setting on the same cut.</summary>
    public ulong Setting
    {
        get
        {
            var sum = EmptySetting(Stage.Cut);
            foreach (var take in Takes)
            {
                sum += Knives(take.Strip.Width, take.Count);
            }

            foreach (var slit in Inner)
            {
                sum += Knives(slit.Width, 1);
            }

            return sum;
        }
    }

    public static ulong EmptySetting(int cut) => Hash.Mix(~(ulong)cut);

    /// <summary>What so many pieces of a width add to a <see cref="Setting"/>.</summary>
    public static ulong Knives(long width, int count) => Hash.Mix((ulong)width) * (ulong)count;

    /// <summary>This roll and every intermediate in it.</summary>
    public IEnumerable<Slit> Tree() => Inner.SelectMany(slit => slit.Tree()).Prepend(this);

    /// <summary>What this roll costs for being parted as a whole, where its stage charges that.</summary>
    public double PartingCost => Stage.CostPerParting > 0 ? Stage.CostPerParting * (PartsTogether() - 1) : 0;

    /// <summary>Whether this roll and all in it keep their stages' rules.</summary>
    public bool Holds(long remnant = 0)
    {
        var kinds = Takes.Length + Inner.Length;
        if (!Stage.Holds(Width, Content, Pieces, Inner.Length, kinds <= Stage.MaxDistinct ? kinds : DistinctWidths(), remnant)
            || !HasHeavyEnoughCoils() || (Stage.HasLanes && !new LanePacking(this).Fits))
        {
            return false;
        }

        foreach (var slit in Inner)
        {
            if (!slit.Holds())
            {
                return false;
            }
        }

        return true;
    }

    private bool HasHeavyEnoughCoils() =>
        !Stage.PartsTogether || Takes.Length == 0 || PartsTogether() <= Takes.Min(take => take.Strip.MostParts);

    /// <summary>The most lengths that any piece must be parted into.</summary>
    private double PartsTogether() =>
        Takes.Select(take => take.Strip.Parts).Concat(Inner.Select(slit => slit.Stage.PartsAt?.Invoke(slit.Width) ?? 1)).Max();

    private int DistinctWidths() =>
        Takes.Select(take => take.Strip.Width).Concat(Inner.Select(slit => slit.Width)).Distinct().Count();
}
