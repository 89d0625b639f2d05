using Slitwise.Verification;
using static Slitwise.Verification.Numbers;

namespace Slitwise.Figures;

/// <summary>Places the pieces and knives of a plan, and follows each machine through its sequence.</summary>
internal sealed class LayoutBuilder
{
    private readonly JobIndex index;
    private readonly Dictionary<string, int> settingNumbers = [];
    private readonly int[] settingCounts;
    private readonly RollLayout?[] lastSlit;
    private readonly List<List<WorkItem>>?[] work;

    public LayoutBuilder(Tally tally)
    {
        index = tally.Index;
        settingCounts = new int[index.CutCount];
        lastSlit = new RollLayout?[index.CutCount];
        KnifeMoves = new int[index.CutCount];
        work = new List<List<WorkItem>>?[index.Job.Groups.Count];
        foreach (var run in tally.Runs)
        {
            var number = run.Position + 1;
            var roll = Place(run.Roll, $"{number}", 0, run.Stock, run.Remnant);
            var layout = new RunLayout(number, run.Run, run.Stock, index.Cut(run.Roll.CutNumber) as Slitter, roll, Tidy(run.Trim));
            Runs.Add(layout);
            Slit(run.Roll.CutNumber, roll);
            Gather(layout, roll);
        }

        for (var depth = 0; depth < JobLimits.MaxNesting; depth++)
        {
            for (var group = 0; group < work.Length; group++)
            {
                if (work[group] is { } settings && Depth(index.Job.Groups[group]) == depth)
                {
                    Groups.Add(new GroupWork(index.Job.Groups[group], settings.ConvertAll(items => Work(index.FirstCuts + group, items))));
                }
            }
        }
    }

    public List<RunLayout> Runs { get; } = [];

    public List<GroupWork> Groups { get; } = [];

    /// <summary>By cut.</summary>
    public int[] KnifeMoves { get; }

    private int Depth(Group group) => group.Parent is null ? 0 : 1 + Depth(index.Job.Groups[index.Group(group.Parent)]);

    private RollLayout Place(ReadRoll roll, string label, decimal offset, Stock stock, decimal remnant)
    {
        if (!settingNumbers.TryGetValue(roll.Setting, out var setting))
        {
            settingNumbers[roll.Setting] = setting = ++settingCounts[roll.CutNumber];
        }

        var (kerf, left) = (roll.Rules.Kerf, roll.Rules.EdgeTrim / 2);
        var pieces = new List<PlacedPiece>(roll.PieceCount + 1);
        foreach (var piece in roll.Pieces)
        {
            for (var i = 0; i < piece.Count; i++, left += piece.Width + kerf)
            {
                var pieceLabel = $"{label}.{pieces.Count + 1}";
                pieces.Add(new PlacedPiece
                {
                    Label = pieceLabel,
                    Order = piece.Order,
                    Group = piece.Inside is null ? null : (Group)index.Cut(piece.Inside.CutNumber),
                    Left = Tidy(left),
                    Offset = Tidy(offset + left),
                    Width = piece.Width,
                    Weight = Tidy(piece.Weight),
                    Length = Tidy(piece.Length),
                    Parts = piece.Parts,
                    Inside = piece.Inside is null ? null : Place(piece.Inside, pieceLabel, offset + left, stock, 0),
                });
            }
        }

        if (remnant > 0)
        {
            pieces.Add(new PlacedPiece
            {
                Label = $"{label}.{pieces.Count + 1}",
                Left = Tidy(left),
                Offset = Tidy(left),
                Width = remnant,
                Weight = Tidy(stock.Weight * remnant / stock.Width),
                Length = stock.Length,
            });
        }

        return new RollLayout
        {
            Width = roll.Width,
            EdgeTrim = roll.Rules.EdgeTrim,
            Kerf = kerf,
            Unused = Tidy(roll.Width - roll.NeededWidth - (remnant > 0 ? remnant + kerf : 0)),
            Pieces = pieces,
            Knives = Knives(pieces, roll.Width),
            Setting = setting,
        };
    }

    private static decimal[] Knives(List<PlacedPiece> pieces, decimal width)
    {
        var first = pieces.Count > 0 && pieces[0].Left > 0 ? 1 : 0;
        var onEdge = pieces.Count > 0 && pieces[^1].Left + pieces[^1].Width == width ? 1 : 0;
        var knives = new decimal[first + pieces.Count - onEdge];
        for (var i = 0; i < knives.Length; i++)
        {
            knives[i] = i < first ? pieces[0].Left : Tidy(pieces[i - first].Left + pieces[i - first].Width);
        }

        return knives;
    }

    private void Slit(int cut, RollLayout roll)
    {
        var (standing, wanted) = ((decimal[]?)lastSlit[cut]?.Knives, (decimal[])roll.Knives);
        var at = 0;
        foreach (var knife in wanted)
        {
            while (at < standing?.Length && standing[at] < knife)
            {
                at++;
            }

            roll.KnifeMoves += at < standing?.Length && standing[at] == knife ? 0 : 1;
        }

        KnifeMoves[cut] += roll.KnifeMoves;
        lastSlit[cut] = roll;
    }

    private void Gather(RunLayout run, RollLayout roll)
    {
        foreach (var piece in roll.Pieces)
        {
            if (piece is { Inside: { } inside, Group: { } group })
            {
                var settings = work[index.Group(group.Id)] ??= [];
                while (settings.Count < inside.Setting)
                {
                    settings.Add([]);
                }

                settings[inside.Setting - 1].Add(new WorkItem(run, piece));
                Gather(run, inside);
            }
        }
    }

    private SettingWork Work(int cut, List<WorkItem> items)
    {
        var count = 0m;
        foreach (var item in items)
        {
            Slit(cut, item.Intermediate.Inside!);
            count += item.Count;
        }

        var first = items[0].Intermediate.Inside!;
        return new SettingWork(first.Setting, first, Tidy(count), items);
    }
}
