using System.Globalization;

namespace Slitwise.Formats;

/// <summary>Writes the fields of a job file.</summary>
internal static class JobWriter
{
    public static JsonText Write(Job job) => JsonText.File()
        .Add("name", job.Name)
        .Add("units", new JsonText().Add("width", job.Units.Width).Add("weight", job.Units.Weight).Add("length", job.Units.Length))
        .Add("firstCut", new JsonText().AddCut(job.FirstCut))
        .Add("slitters", job.Slitters.Select(WriteSlitter))
        .Add("groups", job.Groups.Select(WriteGroup))
        .Add("minRun", job.MinRun, unless: 0)
        .Add("remnants", job.Remnants is { } remnants ? WriteRemnants(remnants) : null)
        .Add("preferOffcut", job.PreferOffcut, unless: false)
        .Add("stock", job.Stock.Select(WriteStock), evenIfEmpty: true)
        .Add("orders", job.Orders.Select(WriteOrder), evenIfEmpty: true)
        .Add("locked", job.Locked.Select(RunJson.Write));

    private static JsonText AddCut(this JsonText text, Cut cut) => text
        .Add("edgeTrim", cut.EdgeTrim, unless: 0)
        .Add("kerf", cut.Kerf, unless: 0)
        .Add("maxPieces", cut.MaxPieces)
        .Add("maxIntermediates", cut.MaxIntermediates)
        .Add("setupCost", cut.SetupCost, unless: 0)
        .Add("maxTrim", cut.MaxTrim)
        .Add("maxTrimShare", cut.MaxTrimShare)
        .Add("partTogether", cut.PartTogether, unless: false)
        .Add("maxDistinctWidths", cut.MaxDistinctWidths)
        .Add("partCost", cut.PartCost, unless: 0)
        .Add("maxParts", cut.MaxParts)
        .Add("byMaterial", cut.ByMaterial.Aggregate(new JsonText(), (map, entry) => map.Raw(entry.Key, WriteLimits(entry.Value).ToString())));

    private static JsonText WriteLimits(MaterialLimits limits) => new JsonText()
        .Add("edgeTrim", limits.EdgeTrim)
        .Add("kerf", limits.Kerf)
        .Add("maxPieces", limits.MaxPieces)
        .Add("maxIntermediates", limits.MaxIntermediates)
        .Add("maxTrim", limits.MaxTrim)
        .Add("maxTrimShare", limits.MaxTrimShare)
        .Add("maxDistinctWidths", limits.MaxDistinctWidths);

    private static JsonText WriteSlitter(Slitter slitter) => new JsonText()
        .Add("id", slitter.Id)
        .Add("minWidth", slitter.MinWidth, unless: 0)
        .Add("maxWidth", slitter.MaxWidth)
        .Add("cost", slitter.Cost, unless: 0)
        .AddCut(slitter);

    private static JsonText WriteGroup(Group group) => new JsonText()
        .Add("id", group.Id)
        .Add("parent", group.Parent)
        .Add("minWidth", group.MinWidth, unless: 0)
        .Add("maxWidth", group.MaxWidth)
        .Add("cost", group.Cost, unless: 0)
        .Add("costPerWeight", group.CostPerWeight, unless: 0)
        .Add("costPerLength", group.CostPerLength, unless: 0)
        .Add("elongation", group.Elongation, unless: 1)
        .Add("maxWeight", group.MaxWeight)
        .Add("pad", group.Pad, unless: true)
        .Add("optional", group.Optional, unless: false)
        .AddCut(group);

    private static JsonText WriteRemnants(RemnantRule remnants) => new JsonText()
        .Add("minWidth", remnants.MinWidth)
        .Add("value", remnants.Value, unless: 0)
        .Add("preference", remnants.Preference, unless: 0);

    private static JsonText WriteStock(Stock stock) => new JsonText()
        .Add("id", stock.Id)
        .Add("width", stock.Width)
        .Add("available", stock.Available)
        .Add("weight", stock.Weight)
        .Add("length", stock.Length)
        .Add("cost", stock.Cost)
        .Add("trimCost", stock.TrimCost, unless: 0)
        .Add("preference", stock.Preference, unless: 0)
        .Add("grade", stock.Grade)
        .Add("material", stock.Material)
        .Add("divisible", stock.Divisible, unless: false)
        .Add("maxRuns", stock.MaxRuns)
        .Add("minShare", stock.MinShare, unless: 0)
        .Add("minRest", stock.MinRest, unless: 0)
        .Add("rewindCost", stock.RewindCost, unless: 0)
        .Add("defects", stock.Defects.Select(defect => new JsonText().Add("from", defect.From).Add("to", defect.To)))
        .Add("group", stock.Group)
        .Add("extra", WriteExtra(stock.Extra));

    private static JsonText WriteOrder(Order order) => new JsonText()
        .Add("id", order.Id)
        .Add("width", order.Width)
        .Add("quantity", order.Quantity)
        .Add("unit", order.Unit == OrderUnit.Pieces ? null : JobReader.UnitWords[(int)order.Unit])
        .Add("min", order.Min)
        .Add("max", order.AnySurplus ? null : order.Max)
        .Add("max", order.AnySurplus ? "any" : null)
        .Add("group", order.Group)
        .Add("material", order.Material)
        .Add("grades", order.Grades)
        .Add("mixGrades", order.MixGrades, unless: true)
        .Add("value", order.Value)
        .Add("priority", order.Priority, unless: 0)
        .Add("due", order.Due?.ToString("O", CultureInfo.InvariantCulture))
        .Add("fillerValue", order.FillerValue, unless: 0)
        .Add("surplusCost", order.SurplusCost, unless: 0)
        .Add("maxCoilWeight", order.MaxCoilWeight)
        .Add("minCoilWeight", order.MinCoilWeight)
        .Add("rollLength", order.RollLength)
        .Add("otherWidths", order.OtherWidths)
        .Add("shortCost", order.ShortCost)
        .Add("extra", WriteExtra(order.Extra));

    private static JsonText WriteExtra(IReadOnlyDictionary<string, string> extra) =>
        extra.Aggregate(new JsonText(), (map, column) => map.Add(column.Key, column.Value));
}
