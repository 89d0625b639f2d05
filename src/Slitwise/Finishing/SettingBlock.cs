using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>
/// Successive runs with one knife setting, and where their knives stand under any arrangement: the widths of the pieces, from left to
/// right.
/// </summary>
internal sealed class SettingBlock
{
    private readonly KnifeSetting setting;

    // The knives of the first and the last run that no arrangement moves: those at the edges, and a remnant's.
    private readonly long[] fixedAtStart;
    private readonly long[] fixedAtEnd;

    /// <summary>The runs' pieces are in their present order, which the two layouts show.</summary>
    public SettingBlock(List<ReadRun> runs, RollLayout first, RollLayout last)
    {
        var roll = runs[0].Roll;
        Runs = runs;
        setting = new KnifeSetting(roll, locked: false);
        Arrangement = [.. roll.Pieces.SelectMany(piece => Enumerable.Repeat(piece.Width, piece.Count))];

        // Materials with limits of their own put the knives of one arrangement in different places.
        IsFixed = runs.Exists(run =>
            run.Run.Locked
                || run.Roll.HasLanes
                || run.Roll.Rules.EdgeTrim != roll.Rules.EdgeTrim
                || run.Roll.Rules.Kerf != roll.Rules.Kerf);
        var movable = MovableKnives(Arrangement);
        fixedAtStart = [.. first.Knives.Select(KnifeSetting.Ticks).Except(movable)];
        fixedAtEnd = [.. last.Knives.Select(KnifeSetting.Ticks).Except(movable)];
    }

    public List<ReadRun> Runs { get; }

    /// <summary>Whether its pieces must stay as they are.</summary>
    public bool IsFixed { get; }

    public decimal[] Arrangement { get; set; }

    /// <summary>Its pieces by width, widest first.</summary>
    public EqualPieces[] Pieces => setting.Pieces;

    /// <inheritdoc cref="KnifeSetting.Origin"/>
    public long Origin => setting.Origin;

    public IEnumerable<long> FixedKnives => fixedAtStart.Concat(fixedAtEnd);

    public long[] KnivesAtStart(decimal[] arrangement) => [.. fixedAtStart, .. MovableKnives(arrangement)];

    public long[] KnivesAtEnd(decimal[] arrangement) => [.. fixedAtEnd, .. MovableKnives(arrangement)];

    // The knives between two pieces.
    private long[] MovableKnives(decimal[] arrangement)
    {
        var knives = new long[IsFixed ? 0 : Math.Max(0, arrangement.Length - 1)];
        var position = Origin;
        for (var i = 0; i < knives.Length; i++)
        {
            position += setting.Pitch(arrangement[i]);
            knives[i] = position;
        }

        return knives;
    }
}
