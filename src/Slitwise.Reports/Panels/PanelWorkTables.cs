using System.Globalization;
using Slitwise.Panels;
using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Panels;

/// <summary>A panel plan as the saw sees it: runs, cuts, and where each part and offcut lies.</summary>
internal sealed class PanelWorkTables(PanelView view)
{
    private readonly PanelWords words = view.Words;
    private readonly Words common = view.Common;
    private readonly IReadOnlyList<SheetLayout> layouts = view.Figures.Layouts;

    /// <summary>One sheet's cuts for an operator: a row for each setting of the fence.</summary>
    public Table Steps(SheetLayout layout) => new TableBuilder<List<SawCut>>(words.CutsInOrder, AtOneSetting(layout.Cuts))
        .Key(
            words.Cuts,
            step => step is [var only] ? only.Number.ToString(CultureInfo.InvariantCulture) : $"{step[0].Number}–{step[^1].Number}")
        .Text(words.Take, step => step[0] is { Kind: not SawCutKind.Strip, Strip: { } strip } ? StripTitle(layout, strip) : words.Sheet)
        .Text(words.Operation, step => words.CutName(step[0].Kind))
        .Exact(words.Times, step => step.Count)
        .Exact(view.SizeHeader(words.Fence), step => step[0].Size)
        .Text(words.Gives, step => Gives(layout, step))
        .Build();

    public Table Runs() => new TableBuilder<SheetLayout>(words.Runs, layouts)
        .Exact(words.Run, layout => layout.Number)
        .Key(words.Sheet, layout => layout.Sheet.Id)
        .Text(common.Material, layout => layout.Sheet.Material)
        .Exact(words.Sheets, layout => layout.Run.Count, summed: true)
        .Text(words.Direction, layout => words.DirectionName(layout.Run.Direction))
        .Exact(words.Strips, layout => layout.Strips.Count)
        .Exact(words.Parts, layout => layout.Parts.Count)
        .Exact(words.Cuts, layout => layout.Cuts.Count)
        .Share(common.Yield, layout => layout.Yield)
        .Build();

    public Table PlacedParts() => ForEach(words.PlacedParts, layout => layout.Parts)
        .Exact(common.Position, row => row.Position)
        .Key(words.Part, row => row.Item.Part.Id)
        .Exact(view.SizeHeader(common.Length), row => row.Item.Part.Length)
        .Exact(view.SizeHeader(common.Width), row => row.Item.Part.Width)
        .Text(words.Turned, row => row.Item.Turned ? common.Yes : null)
        .Exact(view.SizeHeader("X"), row => row.Item.Place.X)
        .Exact(view.SizeHeader("Y"), row => row.Item.Place.Y)
        .Exact(words.Strip, row => row.Item.Strip)
        .Text(words.Group, row => row.Item.Part.Group)
        .Extras(words.Part, view.Job.Parts.Select(part => part.Extra), row => row.Item.Part.Extra)
        .Extras(words.Sheet, view.Job.Sheets.Select(sheet => sheet.Extra), row => row.Layout.Sheet.Extra)
        .Build();

    public Table Cuts() => ForEach(words.Cuts, layout => layout.Cuts)
        .Exact(words.Cut, row => row.Item.Number)
        .Text(words.Operation, row => words.CutName(row.Item.Kind))
        .Exact(words.Strip, row => row.Item.Strip)
        .Exact(view.SizeHeader(words.Fence), row => row.Item.Size)
        .Exact(words.StartX, row => row.Item.Line.X)
        .Exact(words.StartY, row => row.Item.Line.Y)
        .Exact(words.EndX, row => row.Item.Line.X + row.Item.Line.Length)
        .Exact(words.EndY, row => row.Item.Line.Y + row.Item.Line.Width)
        .Text(words.Gives, row => Gives(row.Layout, [row.Item]))
        .Build();

    public Table Offcuts() => ForEach(words.Offcuts, layout => layout.Offcuts)
        .Exact(view.SizeHeader(common.Length), row => row.Item.Length)
        .Exact(view.SizeHeader(common.Width), row => row.Item.Width)
        .Exact(view.SizeHeader("X"), row => row.Item.X)
        .Exact(view.SizeHeader("Y"), row => row.Item.Y)
        .Build();

    private static List<List<SawCut>> AtOneSetting(IReadOnlyList<SawCut> cuts)
    {
        List<List<SawCut>> steps = [];
        foreach (var cut in cuts)
        {
            if (steps is [.., [var first, ..] step] && first.Kind == cut.Kind && first.Size == cut.Size
                && (cut.Kind == SawCutKind.Strip || first.Strip == cut.Strip))
            {
                step.Add(cut);
            }
            else
            {
                steps.Add([cut]);
            }
        }

        return steps;
    }

    /// <summary>The strips that the cuts free, and the parts that they finish.</summary>
    private string Gives(SheetLayout layout, List<SawCut> step)
    {
        var strips = step.Where(cut => cut.Kind == SawCutKind.Strip).Select(cut => cut.Strip!.Value).ToList();

        // A last strip that ends at the sheet's edge has no cut of its own: the one before frees it too.
        if (strips is [.., var last] && last == layout.Strips.Count - 1 && layout.Cuts.Count(cut => cut.Kind == SawCutKind.Strip) == last)
        {
            strips.Add(last + 1);
        }

        var parts = step.SelectMany(cut => cut.Finishes).CountBy(part => part.Id).Select(count => $"{count.Value} × {count.Key}");
        return string.Join(", ", strips.Select(strip => StripTitle(layout, strip)).Concat(parts));
    }

    private string StripTitle(SheetLayout layout, int number) =>
        words.StripName(number) + (layout.Strips[number - 1].Group is { } group ? $" ({group.Id})" : "");

    /// <summary>A row for each item of each run, led by the run, its sheet and the number of sheets that it stands for.</summary>
    private TableBuilder<Row<T>> ForEach<T>(string title, Func<SheetLayout, IReadOnlyList<T>> itemsOf) =>
        new TableBuilder<Row<T>>(
            title, [.. layouts.SelectMany(layout => itemsOf(layout).Select((item, i) => new Row<T>(layout, i + 1, item)))])
            .Exact(words.Run, row => row.Layout.Number)
            .Text(words.Sheet, row => row.Layout.Sheet.Id)
            .Text(common.Material, row => row.Layout.Sheet.Material)
            .Exact(common.Count, row => row.Layout.Run.Count, summed: true);

    private sealed record Row<T>(SheetLayout Layout, int Position, T Item);
}
