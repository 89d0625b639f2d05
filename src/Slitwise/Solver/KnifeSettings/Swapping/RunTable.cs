using System.Numerics;
using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Subproblems;

namespace Slitwise.Solver.KnifeSettings.Swapping;

/// <summary>Rolls of one type that are slit alike. Widths are in steps of the subproblem's grid.</summary>
internal struct TabledRun
{
    public ulong Setting;
    public double Rolls, Cost;
    public int Type;

    /// <summary>Equal for types of one stage, whose pieces yield alike.</summary>
    public int Family;

    /// <summary>The room left on a roll.</summary>
    public int Slack;
    public int Pieces, PieceSets;

    /// <summary>The next run in its setting's bucket, and its own place among all runs.</summary>
    public int Next, Place;
}

/// <summary>None, one or two of a run's pieces, which may go to another run together.</summary>
internal struct PieceSet
{
    public ulong Knives;
    public int Run, One, Other, Span;

    /// <summary>Its neighbours in its span's bucket.</summary>
    public int Next, Previous;
}

/// <summary>A subproblem's layouts in a form that changes in nanoseconds: runs are found by setting, and piece sets by span.</summary>
/// <remarks>Lists are linked by index, and -1 ends them.</remarks>
internal sealed class RunTable
{
    public const int MostPieces = 64;

    /// <summary>Fewer rolls than this are rounding.</summary>
    public const double NoRolls = Demand.Noise / 100;

    private const int SettingBuckets = 4096;
    private const int SpanBuckets = 2048;
    private const int MostSetsOfARun = 128;

    /// <summary>Besides twice the runs of the start.</summary>
    private const int SpareRuns = 16;

    /// <summary>The rolls on a setting that is free, so many that no move can empty it.</summary>
    private const double EndlessRolls = 1e12;

    private readonly Subproblem subproblem;
    private readonly long grid;
    private readonly int setsEach;
    private readonly int[] bySetting = new int[SettingBuckets];
    private readonly int[] bySpan = new int[SpanBuckets];

    // By item, with a last one that stands for no piece.
    private readonly int[] spans;
    private readonly ulong[] knives;

    /// <summary>By roll type.</summary>
    private readonly int[] families;
    private readonly TabledRun[] runs;
    private readonly PieceSet[] sets;
    private readonly int[] pieces;

    /// <summary>The runs in use, then the vacant ones.</summary>
    private readonly int[] order;

    public RunTable(Subproblem subproblem, IReadOnlyList<ulong> freeSettings)
    {
        this.subproblem = subproblem;
        grid = subproblem.Grid;
        None = subproblem.Items.Count;
        var kerf = subproblem.Types[0].Stage.Kerf;
        spans = [.. subproblem.Items.Select(item => (int)((item.Width + kerf) / grid)), 0];
        knives = [.. subproblem.Items.Select(item => Slit.Knives(item.Width, 1)), 0];
        families = [.. subproblem.Types.Select(type => subproblem.Types.FindIndex(other => other.Stage == type.Stage))];
        Shift = BitOperations.Log2((uint)(2 * WidestSet / SpanBuckets) | 1);

        // Room for the pairs of a run with one width more than any has now.
        var distinct = subproblem.Present.Max(layout => layout.Pieces.Count(count => count > 0));
        setsEach = Math.Min(MostSetsOfARun, (distinct + 2) * (distinct + 3) / 2);
        var capacity = (2 * subproblem.Present.Count) + SpareRuns;
        runs = new TabledRun[capacity + freeSettings.Count];
        sets = new PieceSet[capacity * setsEach];
        pieces = new int[capacity * MostPieces];
        order = [.. Enumerable.Range(0, capacity)];
        Array.Fill(bySetting, -1);
        Array.Fill(bySpan, -1);
        for (var f = 0; f < freeSettings.Count; f++)
        {
            ref var head = ref bySetting[freeSettings[f] % SettingBuckets];
            runs[capacity + f] = new TabledRun { Setting = freeSettings[f], Rolls = EndlessRolls, Type = -1, Next = head };
            head = capacity + f;
        }

        foreach (var (type, counts, rolls) in subproblem.Present)
        {
            Put(type, [.. counts.SelectMany((count, i) => Enumerable.Repeat(i, count))], rolls);
        }
    }

    /// <summary>The item that stands for no piece.</summary>
    public int None { get; }

    /// <summary>Spans that are equal but for so many bits share a bucket.</summary>
    public int Shift { get; }

    public int WidestSet => 2 * spans[0];

    public int Count { get; private set; }

    /// <summary>Whether a swap among three might find no place.</summary>
    public bool IsFull => Count + 3 > order.Length;

    /// <summary>Those that are not free.</summary>
    public int Settings { get; private set; }

    public ref readonly TabledRun this[int run] => ref runs[run];

    public int RunAt(int place) => order[place];

    public ref readonly PieceSet SetAt(int index) => ref sets[index];

    public ReadOnlySpan<PieceSet> SetsOf(int run) => sets.AsSpan(run * setsEach, runs[run].PieceSets);

    /// <summary>Its items, widest first.</summary>
    public ReadOnlySpan<int> PiecesOf(int run) => pieces.AsSpan(run * MostPieces, runs[run].Pieces);

    /// <summary>The index of the first set in the bucket for this span.</summary>
    public int FirstSet(int span) => (uint)(span >> Shift) < SpanBuckets ? bySpan[span >> Shift] : -1;

    public PieceSet SetOf(int one, int other) =>
        new() { One = one, Other = other, Span = spans[one] + spans[other], Knives = knives[one] + knives[other] };

    public double RollsOn(ulong setting)
    {
        var rolls = 0.0;
        for (var r = bySetting[setting % SettingBuckets]; r >= 0; r = runs[r].Next)
        {
            rolls += runs[r].Setting == setting ? runs[r].Rolls : 0;
        }

        return rolls;
    }

    /// <summary>The cost of one roll with these pieces, without their own; NaN if it does not hold.</summary>
    public double CostOf(int type, ReadOnlySpan<int> items)
    {
        var used = 0L;
        var distinct = 0;
        var intermediates = 0;
        for (var i = 0; i < items.Length; i++)
        {
            used += spans[items[i]] * grid;
            intermediates += subproblem.Items[items[i]].Blank is null ? 0 : 1;
            distinct += i == 0 || spans[items[i]] != spans[items[i - 1]] ? 1 : 0;
        }

        var roll = subproblem.Types[type];
        return items.Length <= MostPieces ? roll.CostWith(items.Length, roll.Room - used, intermediates, distinct) : double.NaN;
    }

    public List<Layout> Layouts()
    {
        var layouts = new List<Layout>(Count);
        foreach (var run in order.AsSpan(0, Count))
        {
            var counts = new int[None];
            foreach (var item in PiecesOf(run))
            {
                counts[item]++;
            }

            layouts.Add(new Layout(runs[run].Type, counts, runs[run].Rolls));
        }

        return layouts;
    }

    public void Take(int index, double rolls)
    {
        ref var run = ref runs[index];
        run.Rolls -= rolls;
        if (run.Rolls > NoRolls)
        {
            return;
        }

        UnlinkSets(index);
        ref var link = ref bySetting[run.Setting % SettingBuckets];
        while (link != index)
        {
            link = ref runs[link].Next;
        }

        link = run.Next;
        Settings -= RollsOn(run.Setting) == 0 ? 1 : 0;

        var last = order[--Count];
        order[run.Place] = last;
        order[Count] = index;
        runs[last].Place = run.Place;
    }

    public void Put(int type, ReadOnlySpan<int> items, double rolls)
    {
        var setting = Slit.EmptySetting(subproblem.Cut);
        var used = 0;
        foreach (var item in items)
        {
            setting += knives[item];
            used += spans[item];
        }

        ref var head = ref bySetting[setting % SettingBuckets];
        var isMounted = false;
        for (var r = head; r >= 0; r = runs[r].Next)
        {
            isMounted |= runs[r].Setting == setting;
            if (runs[r].Setting == setting && runs[r].Type == type && PiecesOf(r).SequenceEqual(items))
            {
                runs[r].Rolls += rolls;
                return;
            }
        }

        var index = order[Count];
        var roll = subproblem.Types[type];
        runs[index] = new TabledRun
        {
            Setting = setting,
            Rolls = rolls,
            Cost = roll.CostWith(items.Length, roll.Room - (used * grid)),
            Type = type,
            Family = families[type],
            Slack = (int)(roll.Room / grid) - used,
            Pieces = items.Length,
            Next = head,
            Place = Count++,
        };
        head = index;
        Settings += isMounted ? 0 : 1;
        items.CopyTo(pieces.AsSpan(index * MostPieces));
        LinkSets(index, items);
    }

    private void UnlinkSets(int run)
    {
        foreach (ref readonly var set in SetsOf(run))
        {
            ref var link = ref set.Previous < 0 ? ref bySpan[set.Span >> Shift] : ref sets[set.Previous].Next;
            link = set.Next;
            if (set.Next >= 0)
            {
                sets[set.Next].Previous = set.Previous;
            }
        }
    }

    /// <summary>Single pieces come first, so that a run of very many widths only goes without some of its pairs.</summary>
    private void LinkSets(int run, ReadOnlySpan<int> items)
    {
        if (runs[run].Slack >= spans[None - 1])
        {
            LinkSet(run, None, None);
        }

        for (var i = 0; i < items.Length; i++)
        {
            if (i == 0 || items[i] != items[i - 1])
            {
                LinkSet(run, items[i], None);
            }
        }

        for (var i = 0; i < items.Length; i++)
        {
            for (var j = i + 1; j < items.Length && (i == 0 || items[i] != items[i - 1]); j++)
            {
                if (j == i + 1 || items[j] != items[j - 1])
                {
                    LinkSet(run, items[i], items[j]);
                }
            }
        }
    }

    private void LinkSet(int run, int one, int other)
    {
        if (runs[run].PieceSets == setsEach)
        {
            return;
        }

        var index = (run * setsEach) + runs[run].PieceSets++;
        ref var set = ref sets[index];
        set.Run = run;
        set.One = one;
        set.Other = other;
        set.Span = spans[one] + spans[other];
        set.Knives = knives[one] + knives[other];

        ref var head = ref bySpan[set.Span >> Shift];
        set.Next = head;
        set.Previous = -1;
        if (head >= 0)
        {
            sets[head].Previous = index;
        }

        head = index;
    }
}
