using System.Diagnostics.CodeAnalysis;
using Slitwise.Validation;
using Slitwise.Verification;
using static Slitwise.Panels.PanelRuleMessages;

namespace Slitwise.Panels;

/// <summary>The rules for one sheet: known ids, sensible numbers, and pieces that fit at each level.</summary>
internal sealed class PanelRunRules(PanelIndex index, List<Fault> faults)
{
    private readonly Saw saw = index.Job.Saw;
    private readonly FieldChecks fields = new(faults, "");

    /// <summary>Adds what the run breaks. Returns whether it holds, and so whether its numbers are safe to add up.</summary>
    public bool Check(PanelRun? run, string place)
    {
        var before = faults.Count;
        if (IsReadable(run, place))
        {
            CheckSheet(run, place);
        }

        return faults.Count == before;
    }

    private bool IsReadable([NotNullWhen(true)] PanelRun? run, string place)
    {
        var before = faults.Count;
        if (!fields.Present(place, run))
        {
            return false;
        }

        RequireKnown(index.Sheets, run.Sheet, $"{place}.sheet", NoSuchSheet);
        RequireCount(run.Count, place);
        foreach (var (strip, stripPlace) in Entries(run.Strips, $"{place}.strips"))
        {
            RequireCount(strip.Count, stripPlace);
            RequireSize(strip.Size, stripPlace);
            if (strip.Group is not null)
            {
                RequireKnown(index.Groups, strip.Group, $"{stripPlace}.group", FieldMessages.NoSuchGroup);
            }

            foreach (var (block, blockPlace) in Entries(strip.Blocks, $"{stripPlace}.blocks"))
            {
                RequireCount(block.Count, blockPlace);
                RequireSize(block.Size, blockPlace);
                foreach (var (part, partPlace) in Entries(block.Parts, $"{blockPlace}.parts"))
                {
                    RequireCount(part.Count, partPlace);
                    RequireKnown(index.Parts, part.Part, $"{partPlace}.part", NoSuchPart);
                }
            }
        }

        return faults.Count == before;
    }

    private void CheckSheet(PanelRun run, string place)
    {
        if (run.Direction is not (StripDirection.Along or StripDirection.Across) || (saw.Direction ?? run.Direction) != run.Direction)
        {
            Add($"{place}.direction", WrongDirection());
        }

        var room = index.Room(index.Sheets[run.Sheet], run.Direction);
        RequireFit(run.Strips.Select(strip => (strip.Size, strip.Count)), room.Across, $"{place}.strips");
        for (var i = 0; i < run.Strips.Count; i++)
        {
            CheckStrip(run, run.Strips[i], room.Along, $"{place}.strips[{i}]");
        }

        // Only a plan with tiny parts far above their upper limits gets here. In floating point, as the counts may be huge.
        var parts = run.Strips.Sum(
            strip => strip.Count * strip.Blocks.Sum(block => block.Count * block.Parts.Sum(part => (double)part.Count)));
        if (parts > 2 * PanelLimits.MaxPartsOnSheet)
        {
            Add(place, TooManyOnSheet(2 * PanelLimits.MaxPartsOnSheet));
        }
    }

    private void CheckStrip(PanelRun run, PanelStrip strip, decimal stripLength, string place)
    {
        var group = index.GroupOf(strip.Group);
        if (strip.Size < group.MinWidth)
        {
            Add($"{place}.size", StripTooNarrow(strip.Size, group.Id, group.MinWidth));
        }

        if (group.MaxWidth is { } widest && strip.Size > widest)
        {
            Add($"{place}.size", StripTooWide(strip.Size, group.Id, widest));
        }

        var blocks = strip.Blocks.Sum(block => (long)block.Count);
        if (group.MaxPieces is { } most && blocks > most)
        {
            Add($"{place}.blocks", TooManyBlocks(blocks, group.Id, most));
        }

        RequireFit(strip.Blocks.Select(block => (block.Size, block.Count)), stripLength, $"{place}.blocks");
        for (var i = 0; i < strip.Blocks.Count; i++)
        {
            CheckBlock(run, strip, strip.Blocks[i], $"{place}.blocks[{i}]");
        }
    }

    private void CheckBlock(PanelRun run, PanelStrip strip, PanelBlock block, string place)
    {
        var room = strip.Size - index.GroupOf(strip.Group).EdgeTrim;
        var widths = new List<(decimal Size, int Count)>();
        for (var i = 0; i < block.Parts.Count; i++)
        {
            var entry = block.Parts[i];
            var part = index.Parts[entry.Part];
            var sides = PanelIndex.Sides(part, run.Direction, entry.Turned);
            var partPlace = $"{place}.parts[{i}]";
            widths.Add((sides.Across, entry.Count));
            CheckOrigin(part, entry.Turned, strip.Group, index.Sheets[run.Sheet], partPlace);

            var mayBeShorter = saw.Stages == 3 && !saw.Exact;
            if (sides.Along > block.Size || (sides.Along < block.Size && !mayBeShorter))
            {
                Add(partPlace, PartUnlikeBlock(part.Id, sides.Along, block.Size));
            }

            if (saw.Stages == 2 && saw.Exact && sides.Across < room)
            {
                Add(partPlace, PartUnlikeStrip(part.Id, sides.Across, room));
            }
        }

        RequireFit(widths, room, $"{place}.parts");
        if (saw.Stages == 2 && block.Parts is not [{ Count: 1 }])
        {
            Add($"{place}.parts", BlockOfSeveral());
        }
    }

    private void CheckOrigin(PanelPart part, bool turned, string? group, PanelSheet sheet, string place)
    {
        if (turned && !part.Rotate)
        {
            Add(place, MayNotTurn(part.Id));
        }

        if (part.Group != group)
        {
            Add(place, WrongGroup(part.Id));
        }

        if (part.Material != sheet.Material)
        {
            Add(place, WrongMaterial(part.Id, sheet.Id));
        }
    }

    /// <summary>Pieces lie side by side with a kerf between each two: sum(count * (size + kerf)) - kerf &lt;= room.</summary>
    private void RequireFit(IEnumerable<(decimal Size, int Count)> pieces, decimal room, string place)
    {
        var needed = pieces.Sum(piece => piece.Count * (piece.Size + saw.Kerf)) - saw.Kerf;
        if (needed > room)
        {
            Add(place, DoNotFit(needed, room));
        }
    }

    private IEnumerable<(T Entry, string Place)> Entries<T>(IReadOnlyList<T?>? list, string place)
        where T : class
    {
        if (list is null or [])
        {
            Add(place, FieldMessages.NoEntries());
            yield break;
        }

        for (var i = 0; i < list.Count; i++)
        {
            var entry = list[i];
            var entryPlace = $"{place}[{i}]";
            if (fields.Present(entryPlace, entry))
            {
                yield return (entry, entryPlace);
            }
        }
    }

    private void RequireKnown<T>(Dictionary<string, T> entries, string? id, string place, Func<string?, Message> unknown)
    {
        if (id is null || !entries.ContainsKey(id))
        {
            Add(place, unknown(id));
        }
    }

    private void RequireCount(int count, string place) => fields.Inside(place).Count("count", count, least: 1);

    private void RequireSize(decimal size, string place) =>
        fields.Inside(place).Range("size", size, 0, PanelLimits.MaxSize, positive: true);

    private void Add(string place, Message cause) => faults.Add(cause.At(place));
}
