using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>The runs that share one knife setting of the first cut. They are cut one after another.</summary>
internal sealed class Batch
{
    /// <summary>Widths and orders are numbered from 0 as they are first met, in the dictionaries that batches of one sequence share.</summary>
    public Batch(List<ReadRun> runs, Dictionary<string, int> widthNumbers, Dictionary<string, int> orderNumbers)
    {
        Runs = runs;
        var roll = runs[0].Roll;
        var bundles = new KnifeSetting(roll, locked: false).Bundles;

        // Under another edge trim or kerf, the same width has its knives elsewhere.
        var geometry = $"{Numbers.Exact(roll.Rules.EdgeTrim)} {Numbers.Exact(roll.Rules.Kerf)} ";
        Widths = Array.ConvertAll(bundles, bundle => Number(widthNumbers, geometry + Numbers.Exact(bundle.Width)));
        Counts = Array.ConvertAll(bundles, bundle => bundle.Count);
        Array.Sort(Widths, Counts);
        Knives = roll.PieceCount;

        var ids = new HashSet<string>();
        var orders = new List<int>();
        foreach (var run in runs)
        {
            foreach (var strip in Strips(run.Roll))
            {
                if (ids.Add(strip.Order!.Id))
                {
                    orders.Add(Number(orderNumbers, strip.Order.Id));
                }
            }
        }

        Orders = [.. orders];
    }

    public List<ReadRun> Runs { get; }

    /// <summary>The numbers of its widths, rising.</summary>
    public int[] Widths { get; }

    /// <summary>How many pieces have each of <see cref="Widths"/>.</summary>
    public int[] Counts { get; }

    public int Knives { get; }

    public int[] Orders { get; }

    public static List<ReadPiece> Strips(ReadRoll roll, List<ReadPiece>? strips = null)
    {
        strips ??= [];
        foreach (var piece in roll.Pieces)
        {
            if (piece.Inside is { } inside)
            {
                Strips(inside, strips);
            }
            else
            {
                strips.Add(piece);
            }
        }

        return strips;
    }

    /// <summary>
    /// The knives that can stay between the two, if what they share lies at the left: the bundles that are equal, and
    /// then the common part of one that differs.
    /// </summary>
    public int SharedKnives(Batch other)
    {
        int equal = 0, partly = 0;
        for (int i = 0, j = 0; i < Widths.Length && j < other.Widths.Length;)
        {
            var difference = Widths[i] - other.Widths[j];
            if (difference == 0 && Counts[i] == other.Counts[j])
            {
                equal += Counts[i];
            }
            else if (difference == 0)
            {
                partly = Math.Max(partly, Math.Min(Counts[i], other.Counts[j]));
            }

            i += difference <= 0 ? 1 : 0;
            j += difference >= 0 ? 1 : 0;
        }

        return equal + partly;
    }

    private static int Number(Dictionary<string, int> numbers, string key) => numbers.TryAdd(key, numbers.Count) ? numbers.Count - 1 : numbers[key];
}
