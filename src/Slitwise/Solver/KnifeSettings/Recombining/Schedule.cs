using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>How many rolls of each holder are slit on each of a few settings, whose knives are yet to be placed.</summary>
internal sealed class Schedule(Random random)
{
    public const int MostSettings = 8;

    private readonly double[,] rolls = new double[MostSettings, Bundle.MostHolders], present = new double[MostSettings, Bundle.MostHolders];
    private Bundle bundle = null!;
    private int presentCount, holders;
    private bool whole;

    /// <summary>The settings.</summary>
    public int Count { get; private set; }

    public double this[int setting, int holder] => rolls[setting, holder];

    /// <summary>Equal for schedules that differ only in the order of their settings.</summary>
    public ulong Key
    {
        get
        {
            var key = 0UL;
            for (var s = 0; s < Count; s++)
            {
                var one = 0UL;
                for (var h = 0; h < holders; h++)
                {
                    one = Hash.Mix(one + (ulong)BitConverter.DoubleToInt64Bits(rolls[s, h]));
                }

                key += one;
            }

            return key;
        }
    }

    /// <summary>False if the bundle has too many settings.</summary>
    public bool Load(Bundle loaded)
    {
        (bundle, holders, whole) = (loaded, loaded.Holders.Count, !loaded.Holders.Exists(holder => holder.Source.Divisible));
        Array.Clear(present);
        var keys = new List<ulong>();
        foreach (var (holder, pieces, count) in bundle.Present)
        {
            var key = 0UL;
            for (var i = 0; i < pieces.Length; i++)
            {
                key += Slit.Knives(bundle.Items[i].Width, pieces[i]);
            }

            if (!keys.Contains(key))
            {
                keys.Add(key);
            }

            if (keys.Count > MostSettings)
            {
                return false;
            }

            present[keys.IndexOf(key), holder] += count;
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
            var dropped = random.Next(Count);
            Move(dropped, random.Next(Count), random.Next(2) * Part(dropped));
            Move(dropped, (dropped + 1 + random.Next(Count - 1)) % Count, double.PositiveInfinity);
            Move(Count - 1, dropped, double.PositiveInfinity);
        }

        if (more > 0 && Count < MostSettings)
        {
            var split = random.Next(Count);
            Move(split, Count++, Part(split));
        }

        while (Count > 1 && random.Next(3) > 0)
        {
            var from = random.Next(Count);
            Move(from, random.Next(Count), Part(from));
        }

        for (var again = changeStock; again; again = random.Next(2) == 0)
        {
            ChangeStock(random.Next(Count), random.Next(holders));
        }

        return Holds();
    }

    public double Rolls(int setting)
    {
        var sum = 0.0;
        for (var h = 0; h < holders; h++)
        {
            sum += rolls[setting, h];
        }

        return sum;
    }

    /// <summary>Some of a setting's rolls: any number, or all but a run that would finish an item.</summary>
    private double Part(int setting)
    {
        var all = Rolls(setting);
        var rest = all - Finishing(random.Next(holders));
        return rest > 0 && rest < all && (!whole || random.Next(2) == 0) ? rest : whole ? Math.Ceiling(random.NextDouble() * (all - 1)) : random.NextDouble() * all;
    }

    private double Finishing(int holder)
    {
        var i = random.Next(bundle.Items.Count);
        var (least, yield) = (bundle.Items[i].Least, bundle.Holders[holder].Yields[i] * (1 + random.Next(3)));
        return yield == 0 ? 0 : bundle.Holders[holder].Source.Divisible ? least / yield : Math.Ceiling((least / yield) - 1e-9);
    }

    private void Move(int from, int to, double count)
    {
        for (var (n, first) = (0, random.Next(holders)); n < holders && from != to; n++)
        {
            var h = (first + n) % holders;
            var moved = Math.Min(rolls[from, h], bundle.Holders[h].Source.Divisible ? count : Math.Floor(count));
            (rolls[from, h], rolls[to, h], count) = (rolls[from, h] - moved, rolls[to, h] + moved, count - moved);
        }
    }

    private void ChangeStock(int setting, int holder)
    {
        var (all, other) = (Rolls(setting), random.Next(holders));
        switch (random.Next(4))
        {
            case 0 when other != holder:
                var moved = bundle.Holders[holder].Source.Divisible ? rolls[setting, other] : Math.Ceiling(rolls[setting, other]);
                (rolls[setting, holder], rolls[setting, other]) = (rolls[setting, holder] + moved, 0);
                break;
            case 1:
                rolls[setting, holder] = Finishing(holder);
                break;
            default:
                var step = all * Math.Pow(random.NextDouble(), 3);
                step = bundle.Holders[holder].Source.Divisible ? step : Math.Ceiling(step);
                rolls[setting, holder] = Math.Max(0, rolls[setting, holder] + (random.Next(3) == 0 ? -step : step));
                break;
        }
    }

    private bool Holds()
    {
        for (var h = 0; h < holders; h++)
        {
            var used = 0.0;
            for (var s = 0; s < Count; s++)
            {
                used += rolls[s, h];
                if (rolls[s, h] > 0 ? rolls[s, h] < Math.Max(1e-6, bundle.Holders[h].LeastRun) : h == 0 && Rolls(s) == 0)
                {
                    return false;
                }
            }

            if (used > bundle.Holders[h].Rolls + Demand.Noise)
            {
                return false;
            }
        }

        return true;
    }
}
