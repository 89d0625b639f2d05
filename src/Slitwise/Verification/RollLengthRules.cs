namespace Slitwise.Verification;

/// <summary>The rules for rolls of a length: a run winds one length, and from divisible stock a whole number of sets.</summary>
internal static class RollLengthRules
{
    /// <summary>The rolls that one strip of one stock roll gives: whole ones, unless the stock is divisible.</summary>
    public static decimal RollsFrom(Stock stock, decimal rollLength)
    {
        var length = stock.Length ?? 0;

        // Taking off the remainder first keeps a quotient just under a whole number from being rounded up to it.
        return stock.Divisible ? length / rollLength : (length - (length % rollLength)) / rollLength;
    }

    /// <summary><paramref name="add"/> takes the field of the run and the cause of each fault.</summary>
    public static void Check(ReadRun run, bool statedSets, Action<string, Message> add)
    {
        if (run.RollLength is not { } length)
        {
            return;
        }

        if (run.Roll.Strips().FirstOrDefault(strip => strip.Order!.RollLength != length)?.Order is { } other)
        {
            var first = run.Roll.Strips().First(strip => strip.Order!.RollLength == length).Order!;
            add("pieces", RunMessages.MixedLengths(first.Id, other.Id));
        }
        else if (run.IsInSets && statedSets && run.Run.Sets is null)
        {
            add("sets", RunMessages.SetsNeeded(run.Stock.Id));
        }
        else if (run.CountOfSets is { } count && Math.Abs(run.Run.Count - count) > PlanTotals.Tolerance * count)
        {
            add("count", RunMessages.CountAgainstSets(run.Run.Count, run.Sets!.Value, length, Numbers.Tidy(count)));
        }
    }
}
