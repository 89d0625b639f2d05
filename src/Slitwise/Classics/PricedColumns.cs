using Slitwise.Classics.Common;

namespace Slitwise.Classics;

/// <summary>
/// The planner behind Hoto's and Marques' methods: column generation from a first-fit plan, then residual rounding. On
/// divisible stock the relaxation is itself the plan: Hoto, Maculan and Arenales' 1.5-dimensional form of 1998.
/// </summary>
internal static class PricedColumns
{
    private static readonly string[] Names = ["own", .. KnapsackCatalogue.All.Select(method => method.About.Name)];
    private static readonly string Numbered = string.Join(", ", Names.Select((name, number) => $"{number} {name}"));

    public static readonly MethodParameter Pricing =
        new("pricing", ParameterMessages.Pricing(Numbered), 0, 0, Names.Length - 1) { Choices = Names };

    /// <summary>The choice of pricing, and the parameters of every knapsack method that it can name.</summary>
    public static MethodParameter[] Parameters =>
        [Pricing, .. KnapsackCatalogue.All.SelectMany(method => method.About.Parameters), Rounding.TryFirstFit];

    /// <summary>Plans with the knapsack method that <see cref="Pricing"/> names, or else with the planner's own.</summary>
    /// <exception cref="InvalidJobException">That knapsack method cannot take the job.</exception>
    public static Ledger Plan(Trial trial, Func<Sack, Deadline, Filling> own)
    {
        var columns = new ColumnGeneration(trial, trial[Pricing] == 0 ? own : Chosen(trial));
        columns.StartFrom(FirstFit.Finish(new Ledger(trial.Shop), trial.Deadline));
        return Rounding.Residual(trial, columns.Solve);
    }

    private static Func<Sack, Deadline, Filling> Chosen(Trial trial)
    {
        var (about, fill) = KnapsackCatalogue.All[(int)trial[Pricing] - 1];
        if (!about.Takes.HasFlag(JobFeatures.NestedGroups) && trial.Shop.Groups.Exists(group => group.Children.Count > 0))
        {
            throw new InvalidJobException("parameters.pricing", MethodMessages.CannotTake(about.Name, RuleMessages.NestedGroups()));
        }

        trial.Note(NoteMessages.PricedBy(about.Name));
        var keepsLimits = about.Takes.HasFlag(JobFeatures.OrderLimits);
        return (sack, deadline) => fill(keepsLimits ? sack : sack.Unrestricted(), trial, deadline);
    }
}
