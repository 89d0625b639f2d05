using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>A run, as it stands in the file of a panel plan.</summary>
internal static class PanelRunJson
{
    private static readonly string[] DirectionWords = PanelJobReader.DirectionWords[..^1];

    public static PanelRun Read(JsonFields run)
    {
        run.Require("sheet", "count", "direction", "strips");
        return new PanelRun
        {
            Sheet = run.Text("sheet") ?? "",
            Count = run.Whole("count") ?? 1,
            Direction = (StripDirection)(run.Choice("direction", DirectionWords) ?? 0),
            Strips = run.Objects("strips", ReadStrip),
        };
    }

    public static JsonText Write(PanelRun run) => new JsonText()
        .Add("sheet", run.Sheet)
        .Add("count", run.Count)
        .Add("direction", DirectionWords[(int)run.Direction])
        .Add("strips", run.Strips.Select(WriteStrip), evenIfEmpty: true);

    private static PanelStrip ReadStrip(JsonFields strip)
    {
        strip.Require("size", "blocks");
        return new PanelStrip
        {
            Size = strip.Number("size") ?? 1,
            Count = strip.Whole("count") ?? 1,
            Group = strip.Text("group"),
            Blocks = strip.Objects("blocks", ReadBlock),
        };
    }

    private static PanelBlock ReadBlock(JsonFields block)
    {
        block.Require("size", "parts");
        return new PanelBlock
        {
            Size = block.Number("size") ?? 1,
            Count = block.Whole("count") ?? 1,
            Parts = block.Objects("parts", ReadPart),
        };
    }

    private static BlockPart ReadPart(JsonFields part)
    {
        part.Require("part");
        return new BlockPart(part.Text("part") ?? "", part.Whole("count") ?? 1, part.Flag("turned") ?? false);
    }

    private static JsonText WriteStrip(PanelStrip strip) => new JsonText()
        .Add("size", strip.Size)
        .Add("count", strip.Count)
        .Add("group", strip.Group)
        .Add("blocks", strip.Blocks.Select(WriteBlock), evenIfEmpty: true);

    private static JsonText WriteBlock(PanelBlock block) => new JsonText()
        .Add("size", block.Size)
        .Add("count", block.Count)
        .Raw("parts", $"[{string.Join(", ", block.Parts.Select(WritePart))}]");

    private static JsonText WritePart(BlockPart part) =>
        new JsonText().Add("part", part.Part).Add("count", part.Count).Add("turned", part.Turned, unless: false);
}
