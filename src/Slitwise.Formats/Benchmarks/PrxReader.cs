namespace Slitwise.Formats;

/// <summary>
/// Reads a pattern reduction file, which holds a plan: parameters (PRX0), widths (PRX1), a number for each width
/// that is not used here (PRX2), each pattern's rolls (PRX3) and each pattern's count of every width (PRX4).
/// The orders are what that plan makes.
/// </summary>
internal static class PrxReader
{
    // With a knife setting at 1, a plan's cost reads as its rolls and then its settings.
    private const decimal RollCost = 1000;

    public static (Job Job, List<Run>? Runs) Read(string text, string file)
    {
        var sections = Sections(text, file);
        if (sections[0] is not
            [_, var widest, var narrowest, var maxPieces, var maxDistinct, var multiple, var patternCount, var widthCount, ..])
        {
            throw new InvalidJobException(file, BenchmarkMessages.FewParameters(sections[0].Count));
        }

        void Expect(int section, decimal count)
        {
            if (sections[section].Count != count)
            {
                throw new InvalidJobException(
                    $"{file}, PRX{section}", BenchmarkMessages.WrongSectionLength(sections[section].Count, count));
            }
        }

        Expect(1, widthCount);
        Expect(3, patternCount);
        Expect(4, patternCount * widthCount);
        if (multiple != 1)
        {
            throw new InvalidJobException($"{file}, PRX0", BenchmarkMessages.PatternMultiple());
        }

        var widths = sections[1];
        var demand = new Demand();
        var runs = new List<Run>();
        var patterns = sections[3].Zip(sections[4].Chunk(Math.Max(1, widths.Count)));
        foreach (var (rolls, counts) in patterns.Where(pattern => pattern.First > 0))
        {
            var strips = widths.Zip(counts)
                .Where(strip => strip.Second > 0)
                .Select(strip => Piece.Strip(demand.Add(strip.First, rolls * strip.Second), (int)strip.Second));
            runs.Add(new() { Stock = Demand.Roll, Count = rolls, Pieces = [.. strips] });
        }

        var cut = new Cut { MaxPieces = (int)maxPieces, MaxDistinctWidths = (int)maxDistinct, MaxTrim = widest - narrowest, SetupCost = 1 };
        return (demand.ToJob(widest, RollCost) with { FirstCut = cut }, runs);
    }

    private static List<decimal>[] Sections(string text, string file)
    {
        List<decimal>[] sections = [[], [], [], [], []];
        using var reader = new StringReader(text);
        var section = 0;
        for (var number = 1; reader.ReadLine()?.Trim() is { } line; number++)
        {
            if (line is ['P', 'R', 'X', >= '0' and <= '4' and var digit, .. var rest])
            {
                section = digit - '0';
                line = rest.Split(':')[0];
            }

            var numbers = NumberLine.Of(line, number, file);
            if (section != 1 && !numbers.Numbers.All(decimal.IsInteger))
            {
                throw numbers.Fault(BenchmarkMessages.NotWhole());
            }

            sections[section].AddRange(numbers.Numbers);
        }

        return sections;
    }
}
