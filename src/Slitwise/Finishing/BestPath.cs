using System.Numerics;
using System.Runtime.CompilerServices;

namespace Slitwise.Finishing;

/// <summary>
/// Chooses the order of a few settings, and one of the offered arrangements for each, so that the most knives stay. Ties go to
/// the order with fewer open orders.
/// </summary>
/// <remarks>
/// Held and Karp's dynamic program. With S a set of settings already cut and b an arrangement of a setting outside it,
/// <code>
/// arrive(S, b) = max over arrangements a of settings s in S of  leave(S, a) + kept(a, b)
/// leave(S, a)  = arrive(S - s, a) - open(S - s, s)²
/// </code>
/// where a knife kept weighs more than all the squares together.
/// </remarks>
internal sealed class BestPath
{
    private const int MostOpenCounted = 100;
    private const int KnifeWeight = (FewestKnifeMoves.MostSettings * MostOpenCounted * MostOpenCounted) + 1;

    private readonly List<Choice> choices;
    private readonly int allSettings;

    // The length of a row of either table: the choices, rounded up to whole vectors.
    private readonly int stride;
    private readonly int[] kept;
    private readonly int[] arrive;

    // For each set of settings, the orders that are made by those settings alone.
    private readonly int[] closed;

    private BestPath(List<SettingBlock> blocks, List<Choice> choices)
    {
        this.choices = choices;
        allSettings = (1 << blocks.Count) - 1;
        stride = ((choices.Count / Vector<int>.Count) + 1) * Vector<int>.Count;
        kept = KeptKnives(blocks);
        closed = ClosedOrders(blocks);
        arrive = new int[allSettings * stride];
    }

    /// <summary>One of the choices for each block, in cutting sequence.</summary>
    public static List<Choice> Through(List<SettingBlock> blocks, List<Choice> choices)
    {
        var path = new BestPath(blocks, choices);
        path.Fill();
        return path.TraceBack();
    }

    private static int[] ClosedOrders(List<SettingBlock> blocks)
    {
        var settingsOf = new Dictionary<int, int>();
        for (var i = 0; i < blocks.Count; i++)
        {
            foreach (var strip in blocks[i].Runs.SelectMany(run => run.Roll.Strips()))
            {
                settingsOf[strip.OrderAt] = settingsOf.GetValueOrDefault(strip.OrderAt) | (1 << i);
            }
        }

        var closed = new int[1 << blocks.Count];
        foreach (var settings in settingsOf.Values)
        {
            closed[settings]++;
        }

        // Sums over subsets, one setting at a time.
        for (var bit = 1; bit < closed.Length; bit <<= 1)
        {
            for (var set = 0; set < closed.Length; set++)
            {
                closed[set] += (set & bit) == 0 ? 0 : closed[set ^ bit];
            }
        }

        return closed;
    }

    private int[] KeptKnives(List<SettingBlock> blocks)
    {
        var wantedBy = new Dictionary<long, List<int>>();
        for (var b = 0; b < choices.Count; b++)
        {
            foreach (var knife in blocks[choices[b].Block].KnivesAtStart(choices[b].Arrangement))
            {
                wantedBy.TryAdd(knife, []);
                wantedBy[knife].Add(b);
            }
        }

        var table = new int[choices.Count * stride];
        for (var a = 0; a < choices.Count; a++)
        {
            foreach (var knife in blocks[choices[a].Block].KnivesAtEnd(choices[a].Arrangement))
            {
                foreach (var b in wantedBy.GetValueOrDefault(knife) ?? [])
                {
                    table[(a * stride) + b] += KnifeWeight;
                }
            }
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill()
    {
        for (var set = 1; set < allSettings; set++)
        {
            var row = arrive.AsSpan(set * stride, stride);
            row.Fill(int.MinValue);
            for (var a = 0; a < choices.Count; a++)
            {
                if (!IsIn(set, a))
                {
                    continue;
                }

                var leave = new Vector<int>(Leave(set, a));
                for (var b = 0; b < stride; b += Vector<int>.Count)
                {
                    Vector.Max(new Vector<int>(row[b..]), leave + new Vector<int>(kept, (a * stride) + b)).CopyTo(row[b..]);
                }
            }
        }
    }

    private List<Choice> TraceBack()
    {
        var path = new List<Choice>();
        var next = -1;
        for (var set = allSettings; set != 0; set ^= 1 << choices[next].Block)
        {
            var following = next;
            next = Enumerable.Range(0, choices.Count)
                .Where(a => IsIn(set, a))
                .MaxBy(a => Leave(set, a) + (following < 0 ? 0 : kept[(a * stride) + following]));
            path.Insert(0, choices[next]);
        }

        return path;
    }

    private bool IsIn(int set, int choice) => (set & (1 << choices[choice].Block)) != 0;

    private int Leave(int set, int choice)
    {
        var before = set ^ (1 << choices[choice].Block);
        var begun = closed[allSettings] - closed[allSettings ^ set];
        var open = Math.Min(MostOpenCounted, begun - closed[before]);
        return arrive[(before * stride) + choice] - (open * open);
    }

    /// <summary>A block, by its position among those given, with one arrangement of its pieces.</summary>
    internal sealed record Choice(int Block, decimal[] Arrangement);
}
