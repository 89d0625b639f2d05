using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

/// <summary>Lists, as the entries of one table for each cut, all that a roll could gain by taking.</summary>
/// <remarks>
/// A piece of no value is left out where taking it from any pattern leaves a pattern that holds and is worth as much. Where that
/// may fail, <c>worthless</c> is set and every piece is listed.
/// </remarks>
internal sealed class EntryCollector(TablePool pool)
{
    private readonly Assortments assortments = new();
    private Source source = null!;
    private Prices prices = null!;

    public void Collect(Source roll, Prices worth)
    {
        source = roll;
        prices = worth;

        // A worthless piece may fill a roll that must be full, or earn the remnant that an uncut roll does not.
        var mustBeFull = !roll.Root.IsDownwardClosed || worth.MostSlack < Ticks.Unlimited;
        Collect(roll.Root, worthless: worth.TryWorthless || mustBeFull || roll.KeepsRemnants);
    }

    /// <summary>Null for a group that has nothing to offer.</summary>
    private Table? Collect(CutStage stage, bool worthless)
    {
        var before = pool.Mark;
        var table = pool.Next();
        table.Reset(stage);
        foreach (var group in stage.Children)
        {
            AddGroup(table, group, worthless);
        }

        AddStrips(table, stage, EntryKind.Strip, worthless);
        if (table.Count == 0 && before.Tables > 0)
        {
            pool.Mark = before;
            return null;
        }

        return table;
    }

    private void AddGroup(Table table, CutStage group, bool worthless)
    {
        // An intermediate that is worth something in itself, or more for being fuller, has a use for any content at all.
        var rewardsFill = prices.PerFill[group.Group].Reward > 0;
        var anyContent = worthless || rewardsFill || prices.Of(group, group.Narrowest) > 0;
        if (group.Mergeable && !rewardsFill)
        {
            AddOpening(table, group, anyContent);
        }
        else if (!rewardsFill && MayAssort(table.Stage) && assortments.Of(table.Stage, group) is { } all)
        {
            var firstPick = table.Picks.Count;
            all.AddPicks(group, prices, worthless, table.Picks);
            table.Add() = new Entry { Kind = EntryKind.Assorted, Stage = group, FirstPick = firstPick, EndPick = table.Picks.Count };
        }
        else if (Collect(group, anyContent) is { } inner)
        {
            table.Add() = new Entry { Kind = EntryKind.Nested, Stage = group, Table = inner, TakesWorthless = worthless };
        }
    }

    /// <summary>Assortments fix how strips are arranged, so no price or limit may depend on that.</summary>
    private bool MayAssort(CutStage stage) =>
        stage == source.Root
        && prices is { PacksTightly: true, Restricted: true, Surcharges: [], Joined: null, MostSlack: Ticks.Unlimited };

    private void AddOpening(Table table, CutStage group, bool worthless)
    {
        var opening = table.Count;
        var span = group.EdgeTrim - group.Kerf + table.Stage.Kerf;
        table.Add() = new Entry { Kind = EntryKind.Opening, Stage = group, Span = span, Value = prices.Of(group, 0) };
        AddStrips(table, group, EntryKind.Inside, worthless);
        table.Entries[opening].After = table.Count;
        if (table.Count == opening + 1)
        {
            table.Count = opening;
        }
    }

    private void AddStrips(Table table, CutStage stage, EntryKind kind, bool worthless)
    {
        var room = stage.Room(stage.MaxWidth);
        foreach (var strip in stage.Strips)
        {
            if (prices.Joined?[strip.Demand] is { } joined)
            {
                if (joined[0] == strip.Demand)
                {
                    AddJoined(table, stage, kind, worthless, joined);
                }
            }
            else if (prices.Most[strip.Demand] > 0 && prices.Of(strip) is var value && (value > 0 || worthless))
            {
                var span = strip.Width + stage.Kerf;
                var most = (int)Math.Min(Math.Min(prices.Most[strip.Demand], stage.MaxPieces), room / span);
                table.Add() = new Entry { Kind = kind, Strip = strip, Demand = strip.Demand, Span = span, Most = most, Value = value };
            }
        }
    }

    /// <summary>Adds one entry for strips that are taken together or not at all.</summary>
    private void AddJoined(Table table, CutStage stage, EntryKind kind, bool worthless, int[] demands)
    {
        var strips = new Strip[demands.Length];
        var span = 0L;
        var value = 0.0;
        for (var i = 0; i < demands.Length; i++)
        {
            if (prices.Most[demands[i]] == 0 || stage.StripOf(demands[i]) is not { } strip)
            {
                return;
            }

            strips[i] = strip;
            span += strip.Width + stage.Kerf;
            value += prices.Of(strip);
        }

        if (span <= stage.Room(stage.MaxWidth) && (value > 0 || worthless))
        {
            table.Add() = new Entry
            {
                Kind = kind,
                Strip = strips[0],
                Partners = strips[1..],
                Demand = demands[0],
                Span = span,
                Most = 1,
                Value = value,
            };
        }
    }
}
