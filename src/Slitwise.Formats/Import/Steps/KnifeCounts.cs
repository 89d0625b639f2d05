namespace Slitwise.Formats;

/// <summary>Turns a number of knives into the pieces that they make.</summary>
internal static class KnifeCounts
{
    public static void Apply(ImportRun import)
    {
        foreach (var table in import.Tables)
        {
            if (table.Find("maxKnives") is not { } knives)
            {
                continue;
            }

            // With a knife at each edge, n knives make n - 1 pieces. A cut that trims no edge could make more, but never fewer.
            var pieces = table.Ensure("maxPieces", knives);
            for (var row = 0; row < table.Rows.Count; row++)
            {
                if (knives.Values[row] is Measure count && pieces.Values[row] is null)
                {
                    pieces.Values[row] = count with { Value = count.Value - 1 };
                    table.Warn(row, knives, ImportMessages.KnivesAsPieces());
                }
            }
        }
    }
}
