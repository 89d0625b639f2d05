using static Slitwise.Verification.Numbers;

namespace Slitwise.Verification;

/// <summary>The rules for a stock roll with defects: each piece of its first cut lies in a lane, and each lane holds its pieces.</summary>
internal static class LaneRules
{
    /// <summary><paramref name="add"/> takes the field of the run and the cause of each fault.</summary>
    public static void Check(ReadRun run, Action<string, string> add)
    {
        var roll = run.Roll;
        for (var i = 0; i < roll.Pieces.Length; i++)
        {
            var lane = roll.Pieces[i].Piece.Lane;
            if (lane is null)
            {
                add($"pieces[{i}].lane", $"is needed, since stock \"{run.Stock.Id}\" has defects");
            }
            else if (lane < 1 || lane > roll.Lanes.Count)
            {
                add($"pieces[{i}].lane", $"is {Exact(lane.Value)}, but stock \"{run.Stock.Id}\" has lanes 1 to {roll.Lanes.Count}");
            }
        }

        foreach (var lane in roll.Lanes)
        {
            var needed = roll.NeededIn(lane);
            if (needed > lane.Width)
            {
                add("", $"the pieces and kerfs of lane {lane.Number} need {Exact(needed)}, but it is {Exact(lane.Width)} wide");
            }
        }
    }
}
