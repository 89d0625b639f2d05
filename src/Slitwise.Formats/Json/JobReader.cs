namespace Slitwise.Formats;

/// <summary>Reads the fields of a job file. A value that cannot be read gets a stand-in that causes no further fault.</summary>
internal static class JobReader
{
    /// <summary>The words for <see cref="OrderUnit"/>, in its order.</summary>
    public static readonly string[] UnitWords = ["pieces", "weight", "length"];

    public static Job Read(JsonFields job) => new()
    {
        Name = job.Text("name"),
        Units = job.Object("units", ReadUnits) ?? new(),
        FirstCut = job.Object("firstCut", cut => ReadCut(cut, new Cut())) ?? new(),
        Slitters = job.Objects("slitters", ReadSlitter),
        Groups = job.Objects("groups", ReadGroup),
        MinRun = job.Number("minRun") ?? 0,
        Remnants = job.Object("remnants", ReadRemnants),
        PreferOffcut = job.Flag("preferOffcut") ?? false,
        Stock = job.Objects("stock", ReadStock),
        Orders = job.Objects("orders", ReadOrder),
        Locked = job.Objects("locked", RunJson.Read),
    };

    private static Units ReadUnits(JsonFields units) => new()
    {
        Width = units.Text("width"),
        Weight = units.Text("weight"),
        Length = units.Text("length"),
    };

    private static Cut ReadCut(JsonFields cut, Cut into) => into with
    {
        EdgeTrim = cut.Number("edgeTrim") ?? 0,
        Kerf = cut.Number("kerf") ?? 0,
        MaxPieces = cut.Whole("maxPieces"),
        MaxIntermediates = cut.Whole("maxIntermediates"),
        SetupCost = cut.Number("setupCost") ?? 0,
        MaxTrim = cut.Number("maxTrim"),
        MaxTrimShare = cut.Number("maxTrimShare"),
        PartTogether = cut.Flag("partTogether") ?? false,
        MaxDistinctWidths = cut.Whole("maxDistinctWidths"),
        PartCost = cut.Number("partCost") ?? 0,
        MaxParts = cut.Whole("maxParts"),
        ByMaterial = cut.Map("byMaterial", (materials, material) => materials.Object(material, ReadLimits)),
    };

    private static MaterialLimits ReadLimits(JsonFields limits) => new()
    {
        EdgeTrim = limits.Number("edgeTrim"),
        Kerf = limits.Number("kerf"),
        MaxPieces = limits.Whole("maxPieces"),
        MaxIntermediates = limits.Whole("maxIntermediates"),
        MaxTrim = limits.Number("maxTrim"),
        MaxTrimShare = limits.Number("maxTrimShare"),
        MaxDistinctWidths = limits.Whole("maxDistinctWidths"),
    };

    private static Slitter ReadSlitter(JsonFields slitter)
    {
        slitter.Require("id");
        return (Slitter)ReadCut(slitter, new Slitter
        {
            Id = slitter.Text("id") ?? "",
            MinWidth = slitter.Number("minWidth") ?? 0,
            MaxWidth = slitter.Number("maxWidth"),
            Cost = slitter.Number("cost") ?? 0,
        });
    }

    private static Group ReadGroup(JsonFields group)
    {
        group.Require("id");
        return (Group)ReadCut(group, new Group
        {
            Id = group.Text("id") ?? "",
            Parent = group.Text("parent"),
            MinWidth = group.Number("minWidth") ?? 0,
            MaxWidth = group.Number("maxWidth"),
            Cost = group.Number("cost") ?? 0,
            CostPerWeight = group.Number("costPerWeight") ?? 0,
            CostPerLength = group.Number("costPerLength") ?? 0,
            Elongation = group.Number("elongation") ?? 1,
            MaxWeight = group.Number("maxWeight"),
            Pad = group.Flag("pad") ?? true,
            Optional = group.Flag("optional") ?? false,
        });
    }

    private static RemnantRule ReadRemnants(JsonFields remnants)
    {
        remnants.Require("minWidth");
        return new RemnantRule
        {
            MinWidth = remnants.Number("minWidth") ?? 1,
            Value = remnants.Number("value") ?? 0,
            Preference = remnants.Number("preference") ?? 0,
        };
    }

    private static Stock ReadStock(JsonFields stock)
    {
        stock.Require("id", "width");
        return new Stock
        {
            Id = stock.Text("id") ?? "",
            Width = stock.Number("width") ?? 1,
            Available = stock.Number("available"),
            Weight = stock.Number("weight"),
            Length = stock.Number("length"),
            Cost = stock.Number("cost"),
            TrimCost = stock.Number("trimCost") ?? 0,
            Preference = stock.Number("preference") ?? 0,
            Grade = stock.Text("grade"),
            Material = stock.Text("material"),
            Divisible = stock.Flag("divisible") ?? false,
            MaxRuns = stock.Whole("maxRuns"),
            MinShare = stock.Number("minShare") ?? 0,
            MinRest = stock.Number("minRest") ?? 0,
            RewindCost = stock.Number("rewindCost") ?? 0,
            Defects = stock.Objects("defects", ReadDefect),
            Group = stock.Text("group"),
            Extra = ReadExtra(stock),
        };
    }

    private static Defect ReadDefect(JsonFields defect)
    {
        defect.Require("from", "to");
        return new Defect(defect.Number("from") ?? 0, defect.Number("to") ?? 0);
    }

    private static Order ReadOrder(JsonFields order)
    {
        order.Require("id", "width", "quantity");
        var anySurplus = order.HasText("max");
        if (anySurplus && order.Text("max") != "any")
        {
            order.Refuse("max", "must be a number without quotes, or \"any\"");
        }

        var min = order.Number("min");
        var max = anySurplus ? null : order.Number("max");
        return new Order
        {
            Id = order.Text("id") ?? "",
            Width = order.Number("width") ?? 1,
            Quantity = order.Number("quantity") ?? max ?? min ?? 1,
            Unit = (OrderUnit)(order.Choice("unit", UnitWords) ?? 0),
            Min = min,
            Max = max,
            AnySurplus = anySurplus,
            Group = order.Text("group"),
            Material = order.Text("material"),
            Grades = order.Texts("grades"),
            MixGrades = order.Flag("mixGrades") ?? true,
            Value = order.Number("value"),
            Priority = order.Whole("priority") ?? 0,
            Due = order.Date("due"),
            FillerValue = order.Number("fillerValue") ?? 0,
            SurplusCost = order.Number("surplusCost") ?? 0,
            MaxCoilWeight = order.Number("maxCoilWeight"),
            MinCoilWeight = order.Number("minCoilWeight"),
            RollLength = order.Number("rollLength"),
            OtherWidths = order.Numbers("otherWidths"),
            ShortCost = order.Number("shortCost"),
            Extra = ReadExtra(order),
        };
    }

    private static Dictionary<string, string> ReadExtra(JsonFields owner) => owner.Map("extra", (columns, column) => columns.Text(column));
}
