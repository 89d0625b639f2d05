namespace Slitwise;

/// <summary>Says in words how far the search of a plan's materials came.</summary>
public static class MaterialProofs
{
    private const int MostNamed = 8;

    /// <summary>Which materials are proven and which are still open; null where the plan's status already says all.</summary>
    public static Message? Of(Plan plan)
    {
        var materials = plan.Materials;
        if (plan.Status == PlanStatus.Optimal || materials.Count == 0 || (plan.IsWhole && materials.Count == 1))
        {
            return null;
        }

        var open = materials.Where(material => !material.Proven).ToList();
        if (materials.Count == 1)
        {
            return open.Count == 0 ? ProofMessages.BestPartial() : ProofMessages.MayImprove();
        }

        if (open.Count == 0)
        {
            return ProofMessages.AllProven(materials.Count);
        }

        var names = open.Take(MostNamed).Select(material => ProofMessages.Name(material.Material)).ToList();
        if (open.Count > MostNamed)
        {
            names.Add(ProofMessages.More(open.Count - MostNamed));
        }

        return ProofMessages.SomeOpen(materials.Count - open.Count, materials.Count, Message.Join("; ", names));
    }

    private static class ProofMessages
    {
        public static Message BestPartial() => new(
            "proof.best-partial",
            "It is proven that no partial plan is better, setups apart.",
            "Está provado que nenhum plano parcial é melhor, sem contar as preparações.");

        public static Message MayImprove() => new(
            "proof.may-improve",
            "The plan is not proven to be the best; a longer time limit may improve it.",
            "Não está provado que o plano é o melhor; um limite de tempo maior pode melhorá-lo.");

        public static Message AllProven(int count) => new(
            "proof.all-proven",
            $"All {count} materials are proven: setups apart, none has a better plan.",
            $"Todos os {count} materiais estão provados: sem contar as preparações, nenhum tem plano melhor.");

        public static Message SomeOpen(int proven, int count, Message open) => new(
            "proof.some-open",
            $"Materials proven: {proven} of {count}. A longer time limit may improve the rest: {open}.",
            $"Materiais provados: {proven} de {count}. Um limite de tempo maior pode melhorar os demais: {open}.");

        public static Message Name(string? material) =>
            material is null ? new("proof.no-material", "(no material)", "(sem material)") : Message.Verbatim(material);

        public static Message More(int count) => new("proof.more", $"and {count} more", $"e mais {count}");
    }
}
