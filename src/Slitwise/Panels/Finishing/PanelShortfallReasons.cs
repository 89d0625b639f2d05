using static Slitwise.Panels.PanelShortfallMessages;

namespace Slitwise.Panels;

/// <summary>Says why a plan leaves a part short, naming the first obstacle that a planner could remove.</summary>
internal static class PanelShortfallReasons
{
    private const int MostSheetsNamed = 3;

    public static List<PanelShortfall> Of(PanelTotals totals)
    {
        var job = totals.Index.Job;
        var sheetsByMaterial = job.Sheets.ToLookup(sheet => sheet.Material);
        return
        [
            .. job.Parts
                .Where(part => totals.Missing(part) > 0)
                .Select(
                    part => new PanelShortfall(part.Id, totals.Missing(part), Reason(totals, part, [.. sheetsByMaterial[part.Material]]))),
        ];
    }

    private static Message Reason(PanelTotals totals, PanelPart part, List<PanelSheet> sheets)
    {
        if (sheets.Count == 0)
        {
            return part.Material is null ? NamesNoMaterial() : NoSheetOfMaterial(part.Material);
        }

        var fitting = sheets.FindAll(sheet => Fits(totals.Index, part, sheet));
        if (fitting.Count == 0)
        {
            return WhyItFitsNone(totals.Index, part, sheets);
        }

        if (fitting.Exists(sheet => sheet.Available is not { } available || totals.Used(sheet) < available))
        {
            return NotPlaced();
        }

        var names = string.Join(
            ", ", fitting.Take(MostSheetsNamed).Select(sheet => sheet.Id)) + (fitting.Count > MostSheetsNamed ? ", ..." : "");
        return fitting.TrueForAll(sheet => sheet.Available == 0) ? NoneAvailable(names) : UsedUp(names);
    }

    private static Message WhyItFitsNone(PanelIndex index, PanelPart part, List<PanelSheet> sheets)
    {
        if (sheets.Exists(sheet => Fits(index, part with { Rotate = true }, sheet)))
        {
            return FitsOnlyTurned();
        }

        if (part.Group is not null && sheets.Exists(sheet => Fits(index, part with { Group = null }, sheet)))
        {
            return OutsideGroup(part.Group);
        }

        var largest = sheets.MaxBy(sheet => sheet.Area)!;
        var room = index.Room(largest, StripDirection.Along);
        return TooLarge(part.Length, part.Width, largest.Id, Math.Max(0, room.Along), Math.Max(0, room.Across));
    }

    private static bool Fits(PanelIndex index, PanelPart part, PanelSheet sheet)
    {
        return FitsWith(StripDirection.Along) || FitsWith(StripDirection.Across);

        bool FitsWith(StripDirection direction) =>
            (index.Job.Saw.Direction ?? direction) == direction
            && (FitsLying(index, part, sheet, direction, turned: false)
                || (part.Rotate && FitsLying(index, part, sheet, direction, turned: true)));
    }

    private static bool FitsLying(PanelIndex index, PanelPart part, PanelSheet sheet, StripDirection direction, bool turned)
    {
        var group = index.GroupOf(part.Group);
        var room = index.Room(sheet, direction);
        var sides = PanelIndex.Sides(part, direction, turned);
        var snug = sides.Across + group.EdgeTrim;
        var strip = index.Job.Saw is { Stages: 2, Exact: true } ? snug : Math.Max(snug, group.MinWidth);
        return sides.Along <= room.Along && strip >= group.MinWidth && strip <= Math.Min(room.Across, group.MaxWidth ?? room.Across);
    }
}
