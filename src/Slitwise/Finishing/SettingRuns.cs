using System.Globalization;
using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>The runs that share one knife setting of the first cut. They are cut one after another.</summary>
internal sealed class SettingRuns
{
    private readonly KnifeSetting setting;

    /// <summary>
    /// Widths and orders are numbered from 0 as they are first met, in the dictionaries that the settings of one sequence share.
    /// </summary>
    public SettingRuns(List<ReadRun> runs, Dictionary<string, int> widthNumbers, Dictionary<string, int> orderNumbers)
    {
        Runs = runs;
        setting = new KnifeSetting(runs[0].Roll, locked: false);
        Widths = new int[setting.Pieces.Length];
        for (var i = 0; i < Widths.Length; i++)
        {
            Widths[i] = Number(widthNumbers, setting.Pieces[i].Pitch.ToString(CultureInfo.InvariantCulture));
        }

        var ids = new HashSet<string>();
        var orders = new List<int>();
        foreach (var run in runs)
        {
            foreach (var strip in run.Roll.Strips())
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

    /// <summary>The numbers of its widths.</summary>
    public int[] Widths { get; }

    public int Knives => setting.PieceCount;

    public int[] Orders { get; }

    /// <summary>
    /// The knives that can stay between the two, if what they share lies at the left: the widths that both have equally often, and
    /// then the common pieces of one more width.
    /// </summary>
    public int SharedKnives(SettingRuns other)
    {
        // Under another material's edge trim or kerf, the same widths have their knives elsewhere.
        if (setting.Origin != other.setting.Origin)
        {
            return 0;
        }

        var mine = setting.Pieces;
        var theirs = other.setting.Pieces;
        int equal = 0, partly = 0;
        for (int i = 0, j = 0; i < mine.Length && j < theirs.Length;)
        {
            var wider = mine[i].Pitch - theirs[j].Pitch;
            if (wider == 0 && mine[i].Count == theirs[j].Count)
            {
                equal += mine[i].Count;
            }
            else if (wider == 0)
            {
                partly = Math.Max(partly, Math.Min(mine[i].Count, theirs[j].Count));
            }

            i += wider >= 0 ? 1 : 0;
            j += wider <= 0 ? 1 : 0;
        }

        return equal + partly;
    }

    private static int Number(Dictionary<string, int> numbers, string key) =>
        numbers.TryAdd(key, numbers.Count) ? numbers.Count - 1 : numbers[key];
}
