using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Solver.KnifeSettings.Subproblems;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Swaps;

namespace Slitwise.Solver.KnifeSettings.Swapping;

/// <summary>
/// Random changes to runs that keep their cost: pieces change places between two or three runs, on as many rolls as the
/// shortest has, or come and go within their orders' limits. Each is taken or not by the Metropolis rule.
/// </summary>
internal sealed class SwapMoves
{
    private const int Kinds = 64;
    private const int MostEditedPieces = RunTable.MostPieces + RunEdit.MostPieces;

    /// <summary>Draws for a second run of the same length, with which a swap among three splits less.</summary>
    private const int DrawsForEqualRun = 4;

    private const double Rounding = 1e-9;
    private const double CostRounding = 1e-12;
    private const double ShortestRun = 1e-6;
    private const double LeastTolerance = 1e-3;

    // The measured effort of each kind of step.
    private const int EffortPerDraw = 15;
    private const int EffortPerLook = 3;
    private const int EffortPerEditWeighed = 15;
    private const int EffortPerEditChecked = 25;
    private const int EffortPerSetRelinked = 6;

    private readonly Subproblem subproblem;
    private readonly RunTable runs;
    private readonly int swapsAmongThree;

    /// <summary>Of a setting, by the length of its run in units of which a roll is <see cref="unitsPerRoll"/>.</summary>
    private readonly double[] energies = new double[256];
    private readonly double unitsPerRoll;

    /// <summary>By item.</summary>
    private readonly double[] made;

    /// <summary>The items of which more or fewer may be made at no cost, and the one that stands for none.</summary>
    private readonly int[] loose;
    private readonly int[] scratch = new int[3 * MostEditedPieces];
    private FastRandom random;

    public SwapMoves(Subproblem subproblem, RunTable runs, Random seeds)
    {
        this.subproblem = subproblem;
        this.runs = runs;
        random = new FastRandom((ulong)seeds.NextInt64());

        var present = subproblem.Present;
        var rolls = present.Sum(layout => layout.Rolls);
        var meanPieces = present.Sum(layout => layout.Rolls * layout.Pieces.Sum()) / rolls;
        swapsAmongThree = meanPieces < FewPieces ? ThreesForFewPieces : 1;
        unitsPerRoll = subproblem.Settings.Count / rolls / ShortRunShare;
        unitsPerRoll = subproblem.Types.Exists(type => type.Source.Divisible) ? unitsPerRoll : Math.Min(1, unitsPerRoll);
        for (var units = 1; units < energies.Length; units++)
        {
            energies[units] = 1 + (Concentration * Math.Log(units));
        }

        var items = Enumerable.Range(0, runs.None);
        made = [.. items.Select(i => present.Sum(layout => layout.Rolls * layout.Pieces[i] * subproblem.Types[layout.Type].Yields[i])), 0];
        loose = [.. items.Where(IsLoose), runs.None];
    }

    /// <summary>One over the temperature.</summary>
    public double Coldness { get; set; }

    public long Effort { get; private set; }

    public void Step()
    {
        var sets = runs.SetsOf(AnyRun());
        var kind = random.Below(Kinds);
        ref readonly var set = ref sets[random.Below(sets.Length)];
        Effort += EffortPerDraw;
        if (kind < swapsAmongThree)
        {
            SwapAmongThree(set);
        }
        else if (kind >= Kinds - Replacements && loose.Length > 1)
        {
            Replace(set);
        }
        else
        {
            SwapBetweenTwo(set);
        }
    }

    private bool IsLoose(int i)
    {
        var item = subproblem.Items[i];
        var costsNothing = subproblem.SurplusCost(i, item.Most) is not > 0 && subproblem.Types.TrueForAll(type => type.Costs[i] == 0);
        return item.Most > item.Least + LeastTolerance && costsNothing;
    }

    private int AnyRun() => runs.RunAt(random.Below(runs.Count));

    /// <summary>Every swap is looked for from the run that gets the wider set.</summary>
    private void SwapBetweenTwo(in PieceSet mine)
    {
        ref readonly var run = ref runs[mine.Run];
        var first = mine.Span >> runs.Shift;
        var last = Math.Min(mine.Span + run.Slack, runs.WidestSet) >> runs.Shift;
        first += last - first < Reach ? 0 : random.Below(last - first - Reach + 2);
        for (var bucket = first; bucket <= Math.Min(last, first + Reach - 1); bucket++)
        {
            for (var s = runs.FirstSet(bucket << runs.Shift); s >= 0; s = runs.SetAt(s).Next)
            {
                ref readonly var theirs = ref runs.SetAt(s);
                Effort += EffortPerLook;
                var isWiderAndFits = (uint)(theirs.Span - mine.Span) <= (uint)run.Slack;
                if (theirs.Knives == mine.Knives || theirs.Run == mine.Run || !isWiderAndFits || runs[theirs.Run].Family != run.Family)
                {
                    continue;
                }

                var rolls = Math.Min(run.Rolls, runs[theirs.Run].Rolls);
                if (Try([new RunEdit(mine.Run, mine, theirs), new RunEdit(theirs.Run, theirs, mine)], rolls))
                {
                    return;
                }
            }
        }
    }

    /// <summary>
    /// A swap overfills run a, a second passes the excess on to a third run c, and a last gives it back to b. Full rolls of three
    /// pieces have no other swaps. Sets are named for the run that they leave and the run that they go to.
    /// </summary>
    private void SwapAmongThree(in PieceSet ab)
    {
        var a = ab.Run;
        var b = AnyRun();
        for (var draws = 0; draws < DrawsForEqualRun && runs[b].Rolls != runs[a].Rolls; draws++)
        {
            b = AnyRun();
        }

        ref readonly var ba = ref runs.SetsOf(b)[random.Below(runs[b].PieceSets)];
        var excess = ba.Span - ab.Span - runs[a].Slack;
        Effort += EffortPerDraw;
        if (a == b || excess <= 0 || runs[a].Family != runs[b].Family)
        {
            return;
        }

        foreach (ref readonly var ac in runs.SetsOf(a))
        {
            for (var s = AreApart(ac, ab) ? runs.FirstSet(ac.Span - excess) : -1; s >= 0; s = runs.SetAt(s).Next)
            {
                ref readonly var ca = ref runs.SetAt(s);
                Effort += EffortPerLook;
                var isThird = ca.Run != a && ca.Run != b;
                if (isThird && ca.Span <= ac.Span - excess && runs[ca.Run].Family == runs[a].Family && CloseTriangle(ab, ba, ac, ca))
                {
                    return;
                }
            }
        }
    }

    private bool CloseTriangle(in PieceSet ab, in PieceSet ba, in PieceSet ac, in PieceSet ca)
    {
        var a = ab.Run;
        var b = ba.Run;
        var c = ca.Run;
        var excess = ac.Span - ca.Span - runs[c].Slack;
        var spare = ba.Span - ab.Span + runs[b].Slack;
        foreach (ref readonly var cb in runs.SetsOf(c))
        {
            if (!AreApart(cb, ca))
            {
                continue;
            }

            Effort += runs[b].PieceSets;
            foreach (ref readonly var bc in runs.SetsOf(b))
            {
                if (cb.Span - bc.Span >= excess && cb.Span - bc.Span <= spare && AreApart(bc, ba))
                {
                    var rolls = Math.Min(runs[a].Rolls, Math.Min(runs[b].Rolls, runs[c].Rolls));
                    return Try([new RunEdit(a, ab, ba, ac, ca), new RunEdit(b, ba, ab, bc, cb), new RunEdit(c, ca, ac, cb, bc)], rolls);
                }
            }
        }

        return false;
    }

    private bool AreApart(in PieceSet x, in PieceSet y) =>
        (x.One == runs.None || (x.One != y.One && x.One != y.Other)) && (x.Other == runs.None || (x.Other != y.One && x.Other != y.Other));

    /// <summary>A loose piece goes (three times in four), another comes, or both; on all of a run's rolls or on one.</summary>
    private void Replace(in PieceSet set)
    {
        ref readonly var run = ref runs[set.Run];
        var gone = random.Below(4) == 0 ? runs.None : set.One;
        var come = loose[random.Below(loose.Length)];
        var rolls = random.Below(2) == 0 ? run.Rolls : Math.Min(1, run.Rolls);
        var leaving = runs.SetOf(gone, runs.None);
        var coming = runs.SetOf(come, runs.None);
        if (gone == come || coming.Span - leaving.Span > run.Slack)
        {
            return;
        }

        var yields = subproblem.Types[run.Type].Yields;
        var lost = gone == runs.None ? 0 : rolls * yields[gone];
        var gained = come == runs.None ? 0 : rolls * yields[come];
        var mayGo = gone == runs.None || (made[gone] - lost >= subproblem.Items[gone].Least && Array.BinarySearch(loose, gone) >= 0);
        var mayCome = come == runs.None || (gained > 0 && made[come] + gained <= subproblem.Items[come].Most);
        if (mayGo && mayCome && Try([new RunEdit(set.Run, leaving, coming)], rolls))
        {
            made[gone] -= lost;
            made[come] += gained;
        }
    }

    private double Energy(double rolls) =>
        rolls < Rounding ? 0 : energies[(int)double.MinNative(energies.Length - 1, (rolls * unitsPerRoll) + (1 - Rounding))];

    private bool Try(ReadOnlySpan<RunEdit> edits, double rolls)
    {
        // Each edit takes rolls off one setting, and then puts them on another.
        Span<(ulong Setting, double Rolls)> shifts = stackalloc (ulong, double)[2 * edits.Length];
        var rise = 0.0;
        for (var n = 0; n < shifts.Length; n++)
        {
            ref readonly var edit = ref edits[n >> 1];
            var isLeaving = (n & 1) == 0;
            var setting = runs[edit.Run].Setting + (isLeaving ? 0 : edit.Knives);
            var before = runs.RollsOn(setting);
            foreach (var earlier in shifts[..n])
            {
                before += earlier.Setting == setting ? earlier.Rolls : 0;
            }

            shifts[n] = (setting, isLeaving ? -rolls : rolls);
            rise += Energy(before + shifts[n].Rolls) - Energy(before);
        }

        Effort += EffortPerEditWeighed * edits.Length;
        var onlyTradeNames = edits.Length == 2 && shifts[1].Setting == shifts[2].Setting
            && runs[edits[0].Run].Type == runs[edits[1].Run].Type;
        if (onlyTradeNames || runs.IsFull)
        {
            return false;
        }

        var isTaken = rise <= 0 || random.Below(int.MaxValue) < int.MaxValue * Math.Exp(-rise * Coldness);
        return isTaken && Make(edits, rolls);
    }

    /// <summary>False if a roll would not hold, a run would be too short, or the cost would rise.</summary>
    private bool Make(ReadOnlySpan<RunEdit> edits, double rolls)
    {
        Span<(int Type, int Pieces)> results = stackalloc (int, int)[edits.Length];
        var dearer = 0.0;
        Effort += EffortPerEditChecked * edits.Length;
        for (var n = 0; n < edits.Length; n++)
        {
            ref readonly var run = ref runs[edits[n].Run];
            var leastRun = subproblem.Types[run.Type].LeastRun;
            var left = run.Rolls - rolls;
            if (rolls < leastRun || (left > RunTable.NoRolls && left < Math.Max(ShortestRun, leastRun)))
            {
                return false;
            }

            var pieces = scratch.AsSpan(n * MostEditedPieces);
            results[n] = (run.Type, edits[n].Apply(runs.PiecesOf(edits[n].Run), runs.None, pieces));
            dearer += runs.CostOf(run.Type, pieces[..results[n].Pieces]) - run.Cost;
        }

        if (!(dearer <= CostRounding * subproblem.Types[results[0].Type].Cost))
        {
            return false;
        }

        foreach (ref readonly var edit in edits)
        {
            Effort += EffortPerSetRelinked * runs[edit.Run].PieceSets;
            runs.Take(edit.Run, rolls);
        }

        for (var n = 0; n < edits.Length; n++)
        {
            runs.Put(results[n].Type, scratch.AsSpan(n * MostEditedPieces, results[n].Pieces), rolls);
        }

        return true;
    }
}
