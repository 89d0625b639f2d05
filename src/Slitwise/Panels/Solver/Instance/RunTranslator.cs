namespace Slitwise.Panels.Solver;

/// <summary>Translates between a plan's runs and the solver's patterns.</summary>
internal static class RunTranslator
{
    public static List<PanelRun> ToRuns(PanelInstance instance, IEnumerable<Lot<SheetPattern>> runs)
    {
        return [.. runs.Select(run => new PanelRun
        {
            Sheet = run.Of.Layout.Sheet.Id,
            Count = run.Count,
            Direction = run.Of.Layout.Shapes.Direction,
            Strips = Array.ConvertAll(run.Of.Strips, ToStrip),
        })];

        PanelStrip ToStrip(Lot<Strip> strips) => new()
        {
            Size = Size(strips.Of.Height),
            Count = strips.Count,
            Group = strips.Of.Rule.Group,
            Blocks = Array.ConvertAll(strips.Of.Blocks, ToBlock),
        };

        PanelBlock ToBlock(Lot<Block> blocks) => new()
        {
            Size = Size(blocks.Of.Length),
            Count = blocks.Count,
            Parts = Array.ConvertAll(blocks.Of.Parts, lot => new BlockPart(instance.Items[lot.Of.Item].Part.Id, lot.Count, lot.Of.Turned)),
        };

        decimal Size(long ticks) => Ticks.ToWidth(ticks) - instance.Saw.Kerf;
    }

    /// <summary>Reads runs that keep the job's rules. Parts that the instance lacks are left out, but any surplus stays.</summary>
    public static List<Lot<SheetPattern>> FromRuns(PanelInstance instance, IEnumerable<PanelRun> runs)
    {
        var items = instance.Items.Index().ToDictionary(entry => entry.Item.Part.Id, entry => entry.Index);
        var layouts = instance.Layouts.ToDictionary(layout => (layout.Sheet.Id, layout.Shapes.Direction));
        var patterns = new List<Lot<SheetPattern>>();
        foreach (var run in runs)
        {
            if (layouts.TryGetValue((run.Sheet, run.Direction), out var layout)
                && Lots(run.Strips, strip => FromStrip(layout, strip), strip => strip.Count) is { Length: > 0 } strips)
            {
                patterns.Add(new(new SheetPattern(layout, strips), run.Count));
            }
        }

        return patterns;

        Strip? FromStrip(Layout layout, PanelStrip strip) =>
            Lots(strip.Blocks, block => FromBlock(layout, block), block => block.Count) is { Length: > 0 } blocks
                ? new Strip(layout, blocks)
                : null;

        Block? FromBlock(Layout layout, PanelBlock block) =>
            Lots(block.Parts, part => FromPart(layout, part), part => part.Count) is { Length: > 0 } parts ? new Block(parts) : null;

        // A square part has one shape, whether it is turned or not.
        Shape? FromPart(Layout layout, BlockPart part) => items.TryGetValue(part.Part, out var item)
            ? Array.Find(layout.Shapes.ByItem[item], shape => shape.Turned == part.Turned || shape.Length == shape.Height)
            : null;
    }

    /// <summary>The same runs as patterns of another instance of the same material.</summary>
    public static List<Lot<SheetPattern>> Translate(IEnumerable<Lot<SheetPattern>> runs, PanelInstance from, PanelInstance to) =>
        FromRuns(to, ToRuns(from, runs));

    private static Lot<TTo>[] Lots<TFrom, TTo>(IEnumerable<TFrom> pieces, Func<TFrom, TTo?> translate, Func<TFrom, int> count)
        where TTo : class =>
        [.. pieces.Select(piece => new Lot<TTo>(translate(piece)!, count(piece))).Where(lot => lot.Of is not null)];
}
