using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Offcuts;

namespace Slitwise.Solver.KnifeSettings.Ties;

/// <summary>
/// Gathers the spare width of a material's rolls on one of them. It anneals exchanges of pieces between single rolls, for the
/// greatest sum of squared offcuts, which rises whenever a fuller roll takes width off an emptier one.
/// </summary>
internal static class OffcutWidening
{
    public static ScoredPlan Apply(ScoredPlan plan, Random random, Deadline deadline)
    {
        var materials = plan.Batches.Select(plan.MaterialOf).Distinct().ToList();
        foreach (var material in materials.TakeWhile(_ => !deadline.Passed))
        {
            plan = Widen(plan, material, MostExchanges / materials.Count, random);
        }

        return plan;
    }

    /// <summary>One roll with the widest offcut of each material, and all other rolls.</summary>
    public static (List<Batch> Widest, List<Batch> Others) Separate(ScoredPlan plan)
    {
        var widest = new List<Batch>();
        var others = new List<Batch>();
        foreach (var material in plan.Batches.GroupBy(plan.MaterialOf))
        {
            var batches = material.OrderByDescending(batch => ScoredPlan.OffcutOf(batch.Pattern)).ToList();
            var rolls = CanSplit(plan.Problem, batches[0]) ? 1 : batches[0].Count;
            widest.Add(batches[0] with { Count = rolls });
            batches[0] = batches[0] with { Count = batches[0].Count - rolls };
            others.AddRange(batches.Where(batch => batch.Count > 0));
        }

        return (widest, others);
    }

    private static bool CanSplit(Problem problem, Batch batch) =>
        !batch.Pattern.Source.Divisible && problem.LeastRun(batch.Pattern.Source) <= 1;

    private static ScoredPlan Widen(ScoredPlan plan, string? material, int mostExchanges, Random random)
    {
        var (rolls, others) = TakeRolls(plan, material);
        var widest = rolls.Select(ScoredPlan.OffcutOf).DefaultIfEmpty().Max();
        var spare = rolls.Sum(ScoredPlan.OffcutOf);
        var exchanges = Math.Min(mostExchanges, ExchangesPerPair * rolls.Length * (rolls.Length - 1));
        var checks = 0;
        for (var step = 0; step < exchanges && widest < spare && checks < MostChecks; step++)
        {
            var temperature = FirstTemperature * spare * spare / rolls.Length * (1 - ((double)step / exchanges));
            if (Exchange(rolls, temperature, random) is { } offcut && offcut > widest)
            {
                var wider = plan.OrBetter(ScoredPlan.Of(plan.Problem, others.Concat(rolls.Select(roll => new Batch(roll, 1)))));
                widest = wider == plan ? widest : offcut;
                plan = wider;
                checks++;
            }
        }

        return plan;
    }

    /// <summary>A few rolls of each batch, the emptiest first; and all that is left of the plan.</summary>
    private static (Pattern[] Rolls, List<Batch> Others) TakeRolls(ScoredPlan plan, string? material)
    {
        var rolls = new List<Pattern>();
        var others = new List<Batch>();
        foreach (var batch in plan.Batches.OrderByDescending(batch => ScoredPlan.OffcutOf(batch.Pattern)))
        {
            var isOpen = plan.MaterialOf(batch) == material && CanSplit(plan.Problem, batch);
            var taken = isOpen ? (int)Math.Min(batch.Count, Math.Min(MostRollsOfABatch, MostRolls - rolls.Count)) : 0;
            rolls.AddRange(Enumerable.Repeat(batch.Pattern, taken));
            if (taken < batch.Count)
            {
                others.Add(batch with { Count = batch.Count - taken });
            }
        }

        return ([.. rolls], others);
    }

    /// <summary>Tries one exchange by the Metropolis rule. If it is made, returns the wider of the two rolls' offcuts.</summary>
    private static long? Exchange(Pattern[] rolls, double temperature, Random random)
    {
        var i = random.Next(rolls.Length);
        var j = random.Next(rolls.Length);
        if (i == j || rolls[i].Source.Root != rolls[j].Source.Root)
        {
            return null;
        }

        var (staying, going) = Divide(rolls[i], 1 + random.Next(MostPiecesMoved), random);
        var (others, coming) = Divide(rolls[j], random.Next(MostPiecesMoved + 1), random);
        if (PatternOf(rolls[i].Source, staying.Concat(coming)) is not { } one
            || PatternOf(rolls[j].Source, others.Concat(going)) is not { } other)
        {
            return null;
        }

        var gain = Squared(one) + Squared(other) - Squared(rolls[i]) - Squared(rolls[j]);
        if (gain < temperature * Math.Log(random.NextDouble()))
        {
            return null;
        }

        rolls[i] = one;
        rolls[j] = other;
        return Math.Max(ScoredPlan.OffcutOf(one), ScoredPlan.OffcutOf(other));

        static double Squared(Pattern pattern) => Math.Pow(ScoredPlan.OffcutOf(pattern), 2);
    }

    private static (Piece[] Staying, Piece[] Leaving) Divide(Pattern pattern, int leaving, Random random)
    {
        var strips = pattern.Root.Takes.SelectMany(take => Enumerable.Repeat(new Piece(take.Strip, null), take.Count));
        Piece[] pieces = [.. strips, .. pattern.Root.Inner.Select(inner => new Piece(null, inner))];
        random.Shuffle(pieces);
        leaving = Math.Min(leaving, pieces.Length);
        return (pieces[leaving..], pieces[..leaving]);
    }

    private static Pattern? PatternOf(Source source, IEnumerable<Piece> pieces)
    {
        var takes = pieces.Where(piece => piece.Strip is not null).Select(piece => new Take(piece.Strip!, 1));
        return Pattern.Of(source, SettingEdits.Merged(takes), [.. pieces.Select(piece => piece.Inner).OfType<Slit>()]);
    }

    /// <summary>A strip or an intermediate.</summary>
    private readonly record struct Piece(Strip? Strip, Slit? Inner);
}
