using Slitwise.Figures;

namespace Slitwise;

/// <summary>Something in a plan that breaks no rule, but that a planner should see before it is cut.</summary>
/// <param name="Runs">The numbers of the runs that it is about.</param>
/// <param name="Message">What it is, and what can be done about it.</param>
public sealed record PlanWarning(IReadOnlyList<int> Runs, Message Message)
{
    /// <summary>A run gets a warning if it scraps at least this share of its roll's width, besides the edge trim.</summary>
    public const decimal MuchScrap = 0.2m;

    private const int MostRunsNamed = 10;

    /// <summary>The warnings about a plan's runs. Runs with the same ways out share one.</summary>
    public static IReadOnlyList<PlanWarning> Of(Job job, PlanLayout layout)
    {
        var wasteful = layout.Runs.Where(ScrapsMuch).ToList();
        if (wasteful.Count == 0)
        {
            return [];
        }

        return [.. wasteful.GroupBy(run => WaysOut(job, run)).Select(alike => Scrap([.. alike], alike.Key))];
    }

    private static bool ScrapsMuch(RunLayout run) => run.Trim - run.Roll.EdgeTrim >= MuchScrap * run.Stock.Width;

    private static PlanWarning Scrap(List<RunLayout> runs, Message waysOut)
    {
        var percents = runs.ConvertAll(run => decimal.Round(100 * run.Trim / run.Stock.Width));
        var numbers = runs.ConvertAll(run => run.Number);
        if (runs.Count == 1)
        {
            return new(numbers, WarningMessages.RunScraps(numbers[0], percents[0], runs[0].Stock.Id, waysOut));
        }

        var named = numbers.Take(MostRunsNamed).Select(WarningMessages.Number).ToList();
        if (runs.Count > MostRunsNamed)
        {
            named.Add(WarningMessages.More(runs.Count - MostRunsNamed));
        }

        return new(numbers, WarningMessages.RunsScrap(Message.And(named), percents.Max(), waysOut));
    }

    private static Message WaysOut(Job job, RunLayout run)
    {
        var ways = new List<Message>();

        // A remnant is the unused width of the stock roll itself, and a roll with defects keeps none.
        var rest = run.Roll.Unused - run.Roll.Kerf;
        if (run.Stock.Defects.Count == 0 && rest >= MuchScrap * run.Stock.Width / 2)
        {
            if (job.Remnants is not { } rule)
            {
                ways.Add(WarningMessages.KeepRemnants());
            }
            else if (rest < rule.MinWidth)
            {
                ways.Add(WarningMessages.KeepNarrowerRemnants());
            }
        }

        var orders = Orders(run.Roll).ToList();
        ways.Add(WarningMessages.AddFiller());
        if (orders.Exists(order => order.Most is not null))
        {
            ways.Add(WarningMessages.RaiseMax());
        }

        if (!run.Stock.Divisible && orders.TrueForAll(order => order.Unit != OrderUnit.Pieces || order.RollLength is not null))
        {
            ways.Add(WarningMessages.SlitPart());
        }

        ways.Add(WarningMessages.AddNarrowerStock());
        ways.Add(WarningMessages.LimitTrim());
        return Message.Join("; ", ways);
    }

    private static IEnumerable<Order> Orders(RollLayout roll) =>
        roll.Pieces.SelectMany(piece => piece.Inside is { } inside ? Orders(inside) : piece.Order is { } order ? [order] : []);
}
