namespace Slitwise.Verification;

/// <summary>The rules for a stock roll with defects: each piece of its first cut lies in a lane, and each lane holds its pieces.</summary>
internal static class LaneRules
{
    /// <summary><paramref name="add"/> takes the field of the run and the cause of each fault.</summary>
    public static void Check(ReadRun run, Action<string, Message> add)
    {
        var roll = run.Roll;
        for (var i = 0; i < roll.Pieces.Length; i++)
        {
            var lane = roll.Pieces[i].Piece.Lane;
            if (lane is null)
            {
                add($"pieces[{i}].lane", RunMessages.LaneNeeded(run.Stock.Id));
            }
            else if (lane < 1 || lane > roll.Lanes.Count)
            {
                add($"pieces[{i}].lane", RunMessages.NoSuchLane(lane.Value, run.Stock.Id, roll.Lanes.Count));
            }
        }

        foreach (var lane in roll.Lanes)
        {
            var needed = roll.NeededIn(lane);
            if (needed > lane.Width)
            {
                add("", RunMessages.LaneOverfull(lane.Number, needed, lane.Width));
            }
        }
    }
}
