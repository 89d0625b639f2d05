using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Content;

/// <summary>The machines' work, a row for each step.</summary>
internal sealed class WorkTables(PlanView view)
{
    private readonly Words words = view.Words;

    public Table Runs() => Cutting(
        new TableBuilder<Step>(words.Runs, view.Runs)
            .Exact(words.Run, step => step.Number)
            .Key(words.Stock, step => step.Run.Stock.Id)
            .Text(words.Slitter, step => step.Run.Slitter?.Id)
            .Text(words.Locked, step => step.Run.Run.Locked ? words.Yes : null)
            .Exact(words.Rolls, step => step.Count, summed: true)
            .If(view.HasRollLengths, WithSets)
            .If(view.HasPassRules, table => table.Exact(words.Pass, step => step.Run.Pass?.Number))
            .If(view.Layout.Runs.Any(run => run.Group is not null), table => table.Text(words.Group, step => step.Run.Group?.Id))
            .Exact(view.WidthHeader(words.Width), step => step.Roll.Width)
            .Amount(view.WeightHeader(words.TotalWeight), step => step.WeightEach * step.Count, summed: true)
            .Amount(view.LengthHeader(words.TotalLength), step => step.LengthEach * step.Count, summed: true)
            .Exact(view.WidthHeader(words.TrimPerRoll), step => step.Run.Trim)
            .Exact(view.WidthHeader(words.Remnant), step => step.Run.Run.Remnant),
        summed: true);

    /// <summary>The work of these groups; naming the group is left to the caller where there is just one.</summary>
    public Table Groups(IEnumerable<Machine> machines, bool named)
    {
        var table = new TableBuilder<Step>(words.GroupWork, [.. machines.SelectMany(machine => machine.Steps)]);
        if (named)
        {
            table.Key(words.Group, step => step.Intermediate!.Group!.Id);
        }

        table.Exact(words.Step, step => step.Number)
            .Text(words.From, step => new StepText(view, step).Sources)
            .Amount(words.Count, step => step.Count, named)
            .If(view.HasRollLengths, WithSets)
            .Exact(view.WidthHeader(words.Width), step => step.Roll.Width)
            .Amount(view.WeightHeader(words.TotalWeight), step => step.WeightEach * step.Count, named)
            .Amount(view.LengthHeader(words.TotalLength), step => step.LengthEach * step.Count, named)
            .Text(words.Parting, step => StepText.Parting(view, step.Intermediate!));
        return Cutting(table, named);
    }

    private TableBuilder<Step> WithSets(TableBuilder<Step> table) => table
        .Exact(words.Sets, step => step.Sets)
        .Exact(view.LengthHeader(words.RollLength), step => step.Run.RollLength);

    private Table Cutting(TableBuilder<Step> table, bool summed) => table
        .Exact(words.Setting, step => step.Roll.Setting)
        .Exact(words.KnifeMoves, step => step.Roll.KnifeMoves, summed)
        .Text(view.WidthHeader(words.Knives), step => new StepText(view, step).Knives)
        .Text(words.SlitInto, step => new StepText(view, step).Pattern)
        .Build();
}
