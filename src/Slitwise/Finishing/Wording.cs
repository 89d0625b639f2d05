using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Phrases that the reasons for shortfalls share.</summary>
internal static class Wording
{
    /// <summary>An amount in an order's unit, such as "3,200 kg".</summary>
    public static string Amount(Job job, OrderUnit unit, decimal amount) => Numbers.Amount(amount) + unit switch
    {
        OrderUnit.Weight => $" {job.Units.Weight ?? "units of weight"}",
        OrderUnit.Length => $" {job.Units.Length ?? "units of length"}",
        _ => amount == 1 ? " piece" : " pieces",
    };

    public static string Rolls(decimal rolls) => rolls == 1 ? "1 roll" : $"{Numbers.Amount(rolls)} rolls";

    /// <summary>Such as "grade 1008 or 1010 of CR 1.2"; null where neither is named.</summary>
    public static string? Kind(string? material, IReadOnlyList<string> grades) =>
        grades.Count > 0 ? $"grade {string.Join(" or ", grades)}{(material is null ? "" : $" of {material}")}"
        : material is null ? null
        : $"material {material}";
}
