using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Content;

/// <summary>How close to the best a plan is, as a whole and material by material.</summary>
internal sealed class ProofTables(PlanView view)
{
    private readonly Words words = view.Words;
    private readonly Plan plan = view.Plan;

    /// <summary>The cost, its bound and the gap; for a partial plan, those of the cost plus the priced shortage.</summary>
    public IEnumerable<Reading> Readings()
    {
        yield return new(words.Cost, plan.Cost, ValueKind.Money);

        // A gap as large as the cost says nothing, and a cost near zero would make it any size.
        if (plan.IsWhole)
        {
            yield return new(words.LowerBound, plan.LowerBound, ValueKind.Money);
            if (plan.Cost - plan.LowerBound < Math.Abs(plan.Cost))
            {
                yield return new(words.Gap, Math.Max(0, plan.Cost - plan.LowerBound) / Math.Abs(plan.Cost), ValueKind.Share);
            }
        }
        else if (plan.Partial is { } partial)
        {
            yield return new(words.Say(ProofMessages.ShortageCost()), partial.ShortageCost, ValueKind.Money);
            yield return new(words.Say(ProofMessages.Total()), partial.Total, ValueKind.Money);
            yield return new(words.LowerBound, partial.LowerBound, ValueKind.Money);
            if (partial.LowerBound > 0)
            {
                yield return new(words.Gap, partial.Gap, ValueKind.Share);
            }
        }
    }

    /// <summary>No rows for a plan of one material, or for papers without costs.</summary>
    public Table Materials()
    {
        var materials = view.Options.Costs && plan.Materials.Count > 1 ? plan.Materials : [];
        return new TableBuilder<MaterialResult>(words.Say(ProofMessages.ByMaterial()), materials)
            .Key(words.Material, result => result.Material)
            .Text(words.Orders, result => words.Say(ProofMessages.Orders(result.Status)))
            .Money(words.Cost, result => result.Cost, summed: true)
            .Money(words.Say(ProofMessages.ShortageCost()), result => result.ShortageCost == 0 ? null : result.ShortageCost, summed: true)
            .Money(words.LowerBound, result => result.LowerBound, summed: true)
            .Text(words.Say(ProofMessages.Proven()), result => words.Say(ProofMessages.YesOrNo(result.Proven)))
            .Build();
    }

    private static class ProofMessages
    {
        public static Message ShortageCost() => new("report.shortage-cost", "Shortage, priced", "Valor da falta");

        public static Message Total() => new("report.total", "Cost plus shortage", "Custo mais falta");

        public static Message ByMaterial() => new("report.by-material", "Results by material", "Resultados por material");

        public static Message Proven() => new("report.proven", "Proven best", "Melhor provado");

        public static Message YesOrNo(bool yes) => yes ? new("report.yes", "yes", "sim") : new("report.no", "no", "não");

        public static Message Orders(PlanStatus status) => status switch
        {
            PlanStatus.Infeasible => new("report.cannot-be-met", "cannot all be met", "impossível atender a todos"),
            PlanStatus.Unknown => new("report.not-all-met", "not all met in the time", "nem todos atendidos no tempo"),
            _ => new("report.all-met", "all met", "todos atendidos"),
        };
    }
}
