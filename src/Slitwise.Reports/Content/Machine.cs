using Slitwise.Reports.Text;

namespace Slitwise.Reports.Content;

/// <summary>A slitter or a group, with its work in sequence.</summary>
internal sealed record Machine(string Name, CutFigures Figures, IReadOnlyList<Step> Steps)
{
    public Group? Group => Figures.Cut as Group;

    public decimal WidestRoll { get; } = Steps.Max(step => step.Roll.Width);

    public static List<Machine> AllOf(PlanLayout layout, PlanFigures figures, Words words)
    {
        var runs = layout.Runs.Where(run => run.Group is null).ToLookup(run => run.Slitter?.Id);
        var groups = figures.Cuts.Where(cut => cut.Cut is Group).ToDictionary(cut => cut.Id!);
        return
        [
            .. figures.Cuts.Where(cut => cut.Cut is not Slitwise.Group && runs.Contains(cut.Id)).Select(cut =>
                new Machine(
                    cut.Id ?? words.FirstCut,
                    cut,
                    InSequence([.. runs[cut.Id].Select(run => new Step(run.Number, [new Source(run, null)]))]))),
            .. layout.Groups.Select(work => new Machine(work.Group.Id, groups[work.Group.Id], StepsOf(work))),
        ];
    }

    /// <summary>Only neighbours are joined, which keeps the layout's sequence and so its count of knife moves.</summary>
    private static List<Step> StepsOf(GroupWork work)
    {
        List<List<Source>> steps = [];
        foreach (var item in work.Settings.SelectMany(setting => setting.Items))
        {
            var source = new Source(item.Run, item.Intermediate);
            if (steps.Count == 0 || !Alike(steps[^1][0], source))
            {
                steps.Add([]);
            }

            steps[^1].Add(source);
        }

        return InSequence([.. steps.Select((sources, index) => new Step(index + 1, sources))]);
    }

    private static List<Step> InSequence(List<Step> steps) =>
        [.. steps.Select((step, index) => index == 0 ? step : step.After(steps[index - 1]))];

    // An intermediate from stock has its own id, passes and defects, and so its own step.
    private static bool Alike(Source one, Source other) =>
        (one.Run.Stock.Material, one.Run.Stock.Divisible) == (other.Run.Stock.Material, other.Run.Stock.Divisible)
        && !one.IsStock && !other.IsStock
        && PieceBlock.Alike(one.Intermediate!, other.Intermediate!);
}
