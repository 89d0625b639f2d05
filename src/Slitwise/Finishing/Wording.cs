namespace Slitwise.Finishing;

/// <summary>Chooses the <see cref="AmountMessages"/> that suit a job.</summary>
internal static class Wording
{
    /// <summary>An amount in an order's unit, such as "3,200 kg".</summary>
    public static Message Amount(Job job, OrderUnit unit, decimal amount) => (unit, job.Units) switch
    {
        (OrderUnit.Weight, { Weight: { } name }) => AmountMessages.Measured(amount, name),
        (OrderUnit.Length, { Length: { } name }) => AmountMessages.Measured(amount, name),
        (OrderUnit.Weight, _) => AmountMessages.Weight(amount),
        (OrderUnit.Length, _) => AmountMessages.Length(amount),
        _ => AmountMessages.Pieces(amount),
    };

    /// <summary>Such as "grade 1008 or 1010 of CR 1.2"; null where neither is named.</summary>
    public static Message? Kind(string? material, IReadOnlyList<string> grades)
    {
        if (grades.Count == 0)
        {
            return material is null ? null : AmountMessages.Material(material);
        }

        var choice = Message.Or(grades.Select(Message.Verbatim));
        return material is null ? AmountMessages.Grades(choice) : AmountMessages.GradesOf(choice, material);
    }
}
