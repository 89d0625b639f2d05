using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>Reads the fields of a panel job's file. A value that cannot be read gets a stand-in that causes no further fault.</summary>
internal static class PanelJobReader
{
    /// <summary>The words for <see cref="StripDirection"/> in its order, and then the word for no fixed direction.</summary>
    public static readonly string[] DirectionWords = ["along", "across", "either"];

    private const decimal StandInSize = 1000;

    public static PanelJob Read(JsonFields job) => new()
    {
        Name = job.Text("name"),
        Unit = job.Text("unit"),
        Saw = job.Object("saw", ReadSaw) ?? new(),
        Groups = job.Objects("groups", ReadGroup),
        Sheets = job.Objects("sheets", ReadSheet),
        Parts = job.Objects("parts", ReadPart),
    };

    private static Saw ReadSaw(JsonFields saw) => new()
    {
        Stages = saw.Whole("stages") ?? 2,
        Exact = saw.Flag("exact") ?? false,
        Direction = saw.Choice("direction", DirectionWords) switch
        {
            (int)StripDirection.Along => StripDirection.Along,
            (int)StripDirection.Across => StripDirection.Across,
            _ => null,
        },
        Kerf = saw.Number("kerf") ?? 0,
        EdgeTrim = saw.Number("edgeTrim") ?? 0,
    };

    private static PanelGroup ReadGroup(JsonFields group)
    {
        group.Require("id");
        return new PanelGroup
        {
            Id = group.Text("id") ?? "",
            MinWidth = group.Number("minWidth") ?? 0,
            MaxWidth = group.Number("maxWidth"),
            EdgeTrim = group.Number("edgeTrim") ?? 0,
            MaxPieces = group.Whole("maxPieces"),
            Cost = group.Number("cost") ?? 0,
        };
    }

    private static PanelSheet ReadSheet(JsonFields sheet)
    {
        sheet.Require("id", "length", "width");
        return new PanelSheet
        {
            Id = sheet.Text("id") ?? "",
            Length = sheet.Number("length") ?? StandInSize,
            Width = sheet.Number("width") ?? StandInSize,
            Available = sheet.Whole("available"),
            Cost = sheet.Number("cost"),
            Material = sheet.Text("material"),
            Extra = ReadExtra(sheet),
        };
    }

    private static PanelPart ReadPart(JsonFields part)
    {
        part.Require("id", "length", "width", "quantity");
        var anySurplus = part.HasText("max");
        if (anySurplus && part.Text("max") != "any")
        {
            part.Refuse("max", JsonMessages.NoNumberOrAny());
        }

        var min = part.Whole("min");
        var max = anySurplus ? null : part.Whole("max");
        return new PanelPart
        {
            Id = part.Text("id") ?? "",
            Length = part.Number("length") ?? StandInSize,
            Width = part.Number("width") ?? StandInSize,
            Quantity = part.Whole("quantity") ?? max ?? min ?? 1,
            Min = min,
            Max = max,
            AnySurplus = anySurplus,
            Rotate = part.Flag("rotate") ?? false,
            Group = part.Text("group"),
            Material = part.Text("material"),
            Value = part.Number("value"),
            Extra = ReadExtra(part),
        };
    }

    private static Dictionary<string, string> ReadExtra(JsonFields owner) => owner.Map("extra", (columns, column) => columns.Text(column));
}
