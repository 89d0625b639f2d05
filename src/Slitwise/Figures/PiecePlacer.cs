using Slitwise.Verification;
using static Slitwise.Verification.Numbers;

namespace Slitwise.Figures;

/// <summary>
/// Places the pieces and knives of one run. <paramref name="settingNumber"/> numbers a roll's knife setting within its cut.
/// </summary>
internal sealed class PiecePlacer(JobIndex index, ReadRun run, int runNumber, RemnantStock remnants, Func<ReadRoll, int> settingNumber)
{
    private string RunLabel => run.Run.Label ?? $"{runNumber}";

    public RollLayout PlaceStockRoll() => Place(run.Roll, RunLabel, offset: 0, run.Remnant);

    /// <summary>The whole stock roll as one piece, for the work list of the group that it has been through.</summary>
    public PlacedPiece AsIntermediate(RollLayout roll) => new()
    {
        Label = RunLabel,
        Group = (Group)index.Cut(run.Roll.CutNumber),
        Width = run.Stock.Width,
        Weight = run.Stock.Weight,
        Length = run.Stock.Length,
        Inside = roll,
    };

    // One at the right of every piece and one at the left of each lane's first, but none on the roll's own edges.
    private static decimal[] Knives(List<PlacedPiece> pieces, decimal width)
    {
        var knives = new List<decimal>(pieces.Count + 1);
        for (var i = 0; i < pieces.Count; i++)
        {
            var piece = pieces[i];
            if ((i == 0 || piece.Lane != pieces[i - 1].Lane) && piece.Left > 0)
            {
                knives.Add(piece.Left);
            }

            if (i + 1 < pieces.Count || piece.Left + piece.Width != width)
            {
                knives.Add(Tidy(piece.Left + piece.Width));
            }
        }

        return [.. knives];
    }

    private static decimal Unused(ReadRoll roll, decimal remnant)
    {
        if (!roll.HasLanes)
        {
            return roll.Width - roll.NeededWidth - (remnant > 0 ? remnant + roll.Rules.Kerf : 0);
        }

        // Room in one lane is no help to another that is too full.
        var room = roll.Lanes.Select(lane => lane.Width - roll.NeededIn(lane)).ToList();
        return room.Exists(width => width < 0) ? room.Where(width => width < 0).Sum() : room.Sum();
    }

    // A piece that names no lane of the roll breaks a rule, and is shown in the nearest one.
    private static Lane? LaneOf(ReadPiece piece, ReadRoll roll) =>
        roll.HasLanes ? roll.Lanes[Math.Clamp(piece.Lane, 1, roll.Lanes.Count) - 1] : null;

    private RollLayout Place(ReadRoll roll, string label, decimal offset, decimal remnant)
    {
        var setting = settingNumber(roll);
        var left = roll.Rules.EdgeTrim / 2;
        var pieces = new List<PlacedPiece>(roll.PieceCount + 1);
        foreach (var piece in roll.HasLanes ? [.. roll.Pieces.OrderBy(piece => LaneOf(piece, roll)!.Number)] : roll.Pieces)
        {
            var lane = LaneOf(piece, roll);
            if (lane is not null && lane.Number != pieces.LastOrDefault()?.Lane)
            {
                left = lane.From;
            }

            for (var i = 0; i < piece.Count; i++)
            {
                pieces.Add(Place(piece, $"{label}.{pieces.Count + 1}", left, offset, lane));
                left += piece.Width + roll.Rules.Kerf;
            }
        }

        if (remnant > 0)
        {
            pieces.Add(PlaceRemnant($"{label}.{pieces.Count + 1}", left));
        }

        return new RollLayout
        {
            Width = roll.Width,
            EdgeTrim = roll.Rules.EdgeTrim,
            Kerf = roll.Rules.Kerf,
            Unused = Tidy(Unused(roll, remnant)),
            Pieces = pieces,
            Knives = Knives(pieces, roll.Width),
            Setting = setting,
            Lanes = [.. roll.Lanes.Select(lane => lane with { From = Tidy(lane.From), Width = Tidy(lane.Width) })],
            Defects = roll.HasLanes ? [.. run.Stock.Defects.OrderBy(defect => defect.From)] : [],
            PartsTogether = roll.Rules.PartTogether ? roll.MostParts : 1,
        };
    }

    private PlacedPiece Place(ReadPiece piece, string label, decimal left, decimal offset, Lane? lane) => new()
    {
        Label = label,
        Order = piece.Order,
        Group = piece.Inside is null ? null : (Group)index.Cut(piece.Inside.CutNumber),
        Left = Tidy(left),
        Offset = Tidy(offset + left),
        Width = piece.Width,
        Weight = Tidy(piece.Weight),
        Length = Tidy(piece.Length),
        Parts = piece.Parts,
        Lane = lane?.Number,
        Inside = piece.Inside is null ? null : Place(piece.Inside, label, offset + left, remnant: 0),
    };

    private PlacedPiece PlaceRemnant(string label, decimal left) => new()
    {
        Label = label,
        Left = Tidy(left),
        Offset = Tidy(left),
        Width = run.Remnant,
        Weight = Tidy(run.Stock.Weight * run.Remnant / run.Stock.Width),
        Length = run.Stock.Length,
        Parts = run.RemnantParts,
        NextStockId = remnants.IdOf(run.Stock, run.Remnant, run.RemnantParts),
    };
}
