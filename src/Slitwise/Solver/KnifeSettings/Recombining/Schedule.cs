using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Subproblems;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>How many rolls of each type are slit on each of a few settings, whose knives are yet to be placed.</summary>
internal sealed class Schedule(Random random)
{
    public const int MostSettings = 8;

    private const double Rounding = 1e-9;
    private const double ShortestRun = 1e-6;

    /// <summary>A run that finishes an item is drawn for up to so many pieces of it on a roll.</summary>
    private const int MostFinishingPieces = 3;

    private readonly double[,] rolls = new double[MostSettings, Subproblem.MostRollTypes];
    private readonly double[,] present = new double[MostSettings, Subproblem.MostRollTypes];
    private Subproblem subproblem = null!;
    private int presentCount;
    private int types;
    private bool whole;

    /// <summary>The settings.</summary>
    public int Count { get; private set; }

    /// <summary>Equal for schedules that differ only in the order of their settings.</summary>
    public ulong Key
    {
        get
        {
            var key = 0UL;
            for (var s = 0; s < Count; s++)
            {
                var one = 0UL;
                for (var t = 0; t < types; t++)
                {
                    one = Hash.Mix(one + (ulong)BitConverter.DoubleToInt64Bits(rolls[s, t]));
                }

                key += one;
            }

            return key;
        }
    }

    public double this[int setting, int type] => rolls[setting, type];

    /// <summary>False if the subproblem has too many settings.</summary>
    public bool Load(Subproblem loaded)
    {
        subproblem = loaded;
        types = loaded.Types.Count;
        whole = !loaded.Types.Exists(type => type.Source.Divisible);
        Array.Clear(present);
        var keys = new List<ulong>();
        foreach (var (type, pieces, count) in subproblem.Present)
        {
            var key = subproblem.SettingOf(pieces);
            if (!keys.Contains(key))
            {
                keys.Add(key);
            }

            if (keys.Count > MostSettings)
            {
                return false;
            }

            present[keys.IndexOf(key), type] += count;
        }

        presentCount = keys.Count;
        return true;
    }

    /// <summary>Draws a schedule near the present one, with so many settings more. False if it breaks a rule.</summary>
    public bool Draw(int more, bool changeStock)
    {
        Array.Copy(present, rolls, present.Length);
        for (Count = presentCount; Count > Math.Max(1, presentCount + more); Count--)
        {
            DropSetting();
        }

        if (more > 0 && Count < MostSettings)
        {
            var split = random.Next(Count);
            Move(split, Count++, Part(split));
        }

        // Two shifts on average.
        while (Count > 1 && random.Next(3) > 0)
        {
            var from = random.Next(Count);
            Move(from, random.Next(Count), Part(from));
        }

        for (var again = changeStock; again; again = random.Next(2) == 0)
        {
            ChangeStock(random.Next(Count), random.Next(types));
        }

        return Holds();
    }

    public double Rolls(int setting)
    {
        var sum = 0.0;
        for (var t = 0; t < types; t++)
        {
            sum += rolls[setting, t];
        }

        return sum;
    }

    /// <summary>Gives a setting's rolls to one or two others, and its place to the last.</summary>
    private void DropSetting()
    {
        var dropped = random.Next(Count);
        Move(dropped, random.Next(Count), random.Next(2) * Part(dropped));
        Move(dropped, (dropped + 1 + random.Next(Count - 1)) % Count, double.PositiveInfinity);
        Move(Count - 1, dropped, double.PositiveInfinity);
    }

    /// <summary>Some of a setting's rolls: any number, or all but a run that would finish an item.</summary>
    private double Part(int setting)
    {
        var all = Rolls(setting);
        var rest = all - Finishing(random.Next(types));
        if (rest > 0 && rest < all && (!whole || random.Next(2) == 0))
        {
            return rest;
        }

        return whole ? Math.Ceiling(random.NextDouble() * (all - 1)) : random.NextDouble() * all;
    }

    private double Finishing(int type)
    {
        var i = random.Next(subproblem.Items.Count);
        var yield = subproblem.Types[type].Yields[i] * (1 + random.Next(MostFinishingPieces));
        return yield == 0 ? 0 : RoundUp(type, subproblem.Items[i].Least / yield);
    }

    private double RoundUp(int type, double count) => subproblem.Types[type].Source.Divisible ? count : Math.Ceiling(count - Rounding);

    private void Move(int from, int to, double count)
    {
        var first = random.Next(types);
        for (var n = 0; n < types && from != to; n++)
        {
            var t = (first + n) % types;
            var moved = Math.Min(rolls[from, t], subproblem.Types[t].Source.Divisible ? count : Math.Floor(count));
            rolls[from, t] -= moved;
            rolls[to, t] += moved;
            count -= moved;
        }
    }

    /// <summary>
    /// Moves a run to another type, lets it finish an item, or (half the time) changes its length, mostly by a little more.
    /// </summary>
    private void ChangeStock(int setting, int type)
    {
        var other = random.Next(types);
        switch (random.Next(4))
        {
            case 0 when other != type:
                rolls[setting, type] += RoundUp(type, rolls[setting, other]);
                rolls[setting, other] = 0;
                break;
            case 1:
                rolls[setting, type] = Finishing(type);
                break;
            default:
                var step = RoundUp(type, Rolls(setting) * Math.Pow(random.NextDouble(), 3));
                rolls[setting, type] = Math.Max(0, rolls[setting, type] + (random.Next(3) == 0 ? -step : step));
                break;
        }
    }

    private bool Holds()
    {
        for (var s = 0; s < Count; s++)
        {
            if (Rolls(s) == 0)
            {
                return false;
            }
        }

        for (var t = 0; t < types; t++)
        {
            var used = 0.0;
            for (var s = 0; s < Count; s++)
            {
                used += rolls[s, t];
                if (rolls[s, t] > 0 && rolls[s, t] < Math.Max(ShortestRun, subproblem.Types[t].LeastRun))
                {
                    return false;
                }
            }

            if (used > subproblem.Types[t].Rolls + Demand.Noise)
            {
                return false;
            }
        }

        return true;
    }
}
