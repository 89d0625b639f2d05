using System.Runtime.CompilerServices;

namespace Slitwise.Panels.Solver;

/// <summary>The first half of a move: takes parts, blocks or strips off a few sheets, or lets two sheets trade strips.</summary>
internal sealed class Ruin(FastRandom random)
{
    private const int MostSheets = 3;
    private const int MostPicks = 3;

    // How often a move is a trade, and how often a pick takes a strip or a block with it.
    private const int TradePercent = 10;
    private const int StripPercent = 40;
    private const int BlockPercent = 30;

    /// <summary>A sheet is emptied with a chance of one in this many times its parts.</summary>
    private const int RarityOfEmptying = 2;

    private const int TradeTries = 8;

    private bool[] marks = [];
    private bool[] otherMarks = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(PlanDraft draft)
    {
        if (draft.Sheets.Count == 0 || (random.Next(100) < TradePercent && Trade(draft)))
        {
            return;
        }

        for (var sheets = 1 + random.Next(MostSheets); sheets > 0; sheets--)
        {
            var sheet = draft.Sheets[random.Next(draft.Sheets.Count)];
            if (!draft.Changed.Contains(sheet))
            {
                draft.Remove(sheet, Pick(sheet));
            }
        }
    }

    /// <summary>Takes all parts off a sheet.</summary>
    public void Empty(PlanDraft draft, SheetDraft sheet) => draft.Remove(sheet, Marks(ref marks, sheet, true));

    private static Span<bool> Marks(ref bool[] buffer, SheetDraft sheet, bool value)
    {
        buffer = buffer.Length < sheet.PartCount ? new bool[2 * sheet.PartCount] : buffer;
        var span = buffer.AsSpan(0, sheet.PartCount);
        span.Fill(value);
        return span;
    }

    private static Span<bool> MarkStrip(Span<bool> marked, SheetDraft sheet, int strip)
    {
        for (var part = 0; part < marked.Length; part++)
        {
            marked[part] |= sheet.StripOf(part) == strip;
        }

        return marked;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<bool> Pick(SheetDraft sheet)
    {
        var marked = Marks(ref marks, sheet, random.Next(RarityOfEmptying * sheet.PartCount) == 0);
        for (var picks = 1 + random.Next(MostPicks); picks > 0; picks--)
        {
            var picked = random.Next(sheet.PartCount);
            var kind = random.Next(100);
            marked[picked] = true;
            if (kind < StripPercent)
            {
                MarkStrip(marked, sheet, random.Next(sheet.StripCount));
            }
            else if (kind < StripPercent + BlockPercent)
            {
                for (var part = 0; part < marked.Length; part++)
                {
                    marked[part] |= sheet.BlockOf(part) == sheet.BlockOf(picked);
                }
            }
        }

        return marked;
    }

    private bool Trade(PlanDraft draft)
    {
        for (var tries = 0; tries < TradeTries; tries++)
        {
            var first = draft.Sheets[random.Next(draft.Sheets.Count)];
            var second = draft.Sheets[random.Next(draft.Sheets.Count)];
            var given = random.Next(first.StripCount);

            // One past the last strip stands for none in return.
            var returned = random.Next(second.StripCount + 1);
            var difference = first.HeightOf(given) - (returned < second.StripCount ? second.HeightOf(returned) : 0);
            if (first != second && first.Layout == second.Layout && difference <= second.FreeHeight && -difference <= first.FreeHeight)
            {
                var firstMarks = MarkStrip(Marks(ref marks, first, false), first, given);
                draft.Trade(first, firstMarks, second, MarkStrip(Marks(ref otherMarks, second, false), second, returned));
                return true;
            }
        }

        return false;
    }
}
