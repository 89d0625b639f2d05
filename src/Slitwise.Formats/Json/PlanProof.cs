namespace Slitwise.Formats;

/// <summary>Reads and writes what a plan file says of its search: how good a partial plan is, and how each material ended.</summary>
internal static class PlanProof
{
    private const int GapDecimals = 6;

    public static JsonText AddProof(this JsonText text, Plan plan) => text
        .Add("partial", plan.Partial is { } partial ? Write(partial) : null)
        .Add("materials", plan.Materials.Select(Write));

    public static PartialPlanFigures ReadPartial(JsonFields partial)
    {
        partial.Require("shortageCost", "total", "lowerBound");
        return new PartialPlanFigures(
            Money(partial, "shortageCost"), Money(partial, "total"), Money(partial, "lowerBound"), partial.Flag("proven") ?? false);
    }

    public static MaterialResult ReadMaterial(JsonFields material)
    {
        material.Require("status", "cost", "lowerBound");
        return new MaterialResult(
            material.Text("material"),
            Money(material, "cost"),
            Money(material, "shortageCost"),
            Money(material, "lowerBound"),
            PlanJson.ReadStatus(material),
            material.Flag("proven") ?? false);
    }

    // Gaps are reckoned from these figures, so they must leave room to be added up.
    private static decimal Money(JsonFields fields, string name)
    {
        const decimal Largest = decimal.MaxValue / 1000;
        var amount = fields.Number(name) ?? 0;
        if (Math.Abs(amount) > Largest)
        {
            fields.Refuse(name, JsonMessages.TooLarge(JsonMessages.Number(amount)));
        }

        return amount;
    }

    private static JsonText Write(PartialPlanFigures partial) => new JsonText()
        .Add("shortageCost", partial.ShortageCost)
        .Add("total", partial.Total)
        .Add("lowerBound", partial.LowerBound)
        .Add("gap", decimal.Round(partial.Gap, GapDecimals))
        .Add("proven", partial.Proven);

    private static JsonText Write(MaterialResult material) => new JsonText()
        .Add("material", material.Material)
        .Add("status", PlanJson.Word(material.Status))
        .Add("cost", material.Cost)
        .Add("shortageCost", material.ShortageCost, unless: 0)
        .Add("lowerBound", material.LowerBound)
        .Add("proven", material.Proven);
}
