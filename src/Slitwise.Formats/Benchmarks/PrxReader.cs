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
        if (sections[0] is not [_, var widest, var narrowest, var maxPieces, var maxDistinct, var multiple, var patternCount, var widthCount, ..])
        {
            throw new InvalidJobException(file, $"has {sections[0].Count} lines of PRX0, and needs at least 8");
        }

        void Expect(int section, decimal count)
        {
            if (sections[section].Count != count)
            {
                throw new InvalidJobException($"{file}, PRX{section}", $"has {sections[section].Count} numbers, but NPAT and NPAR call for {NumberText.Write(count)}");
            }
        }

        Expect(1, widthCount);
        Expect(3, patternCount);
        Expect(4, patternCount * widthCount);
        if (multiple != 1)
        {
            throw new InvalidJobException($"{file}, PRX0", "a pattern multiple other than 1 is not supported");
        }

        var (widths, demand, runs) = (sections[1], new Demand(), new List<Run>());
        foreach (var (rolls, counts) in sections[3].Zip(sections[4].Chunk(Math.Max(1, widths.Count))).Where(pattern => pattern.First > 0))
        {
            var strips = widths.Zip(counts).Where(strip => strip.Second > 0).Select(strip => Piece.Strip(demand.Add(strip.First, rolls * strip.Second), (int)strip.Second));
            runs.Add(new() { Stock = Demand.Roll, Count = rolls, Pieces = [.. strips] });
        }

        var cut = new Cut { MaxPieces = (int)maxPieces, MaxDistinctWidths = (int)maxDistinct, MaxTrim = widest - narrowest, SetupCost = 1 };
        return (demand.ToJob(widest, RollCost) with { FirstCut = cut }, runs);
    }

    private static List<decimal>[] Sections(string text, string file)
    {
        List<decimal>[] sections = [[], [], [], [], []];
        using var reader = new StringReader(text);
        for (var (number, section) = (1, 0); reader.ReadLine()?.Trim() is { } line; number++)
        {
            if (line is ['P', 'R', 'X', >= '0' and <= '4' and var digit, .. var rest])
            {
                (section, line) = (digit - '0', rest.Split(':')[0]);
            }

            var numbers = NumberLine.Of(line, number, file);
            sections[section].AddRange(section == 1 || numbers.Numbers.All(decimal.IsInteger) ? numbers.Numbers : throw numbers.Fault("should hold whole numbers"));
        }

        return sections;
    }
}
