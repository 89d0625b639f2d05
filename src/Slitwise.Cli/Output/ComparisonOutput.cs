using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using CsvHelper;
using Slitwise.Cli.Commands;

namespace Slitwise.Cli.Output;

/// <summary>A comparison of methods as a table, JSON or CSV.</summary>
internal sealed partial class ComparisonOutput
{
    private static readonly ReportContext Json = new(new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    });

    private readonly IReadOnlyList<ComparisonRow> rows;
    private readonly Line[] lines;

    public ComparisonOutput(Job job, IReadOnlyList<ComparisonRow> rows)
    {
        this.rows = rows;
        lines = [.. rows.Select(row => Describe(job, row, rows[0].Plan))];
    }

    public string ToJson() => JsonSerializer.Serialize(new Report(Format: 1, lines), Json.Report) + "\n";

    // No cell begins with a job's own text, so none can pass for a formula.
    public string ToCsv()
    {
        using var bytes = new MemoryStream();
        using (var csv = CsvWriter.Create(bytes, new CsvWriterOptions { WriteByteOrderMark = false }))
        {
            csv.WriteRecord(
                "method", "status", "cost", "overDefault", "lowerBound", "yield", "rolls", "knifeSettings", "ordersShort", "seconds",
                "notes", "refusals", "ownRolls", "cutShort");
            foreach (var line in lines)
            {
                decimal?[] figures =
                [
                    line.Cost, line.OverDefault, line.LowerBound, line.Yield, line.Rolls, line.KnifeSettings, line.OrdersShort,
                    (decimal?)line.Seconds,
                ];
                string[] cells =
                [
                    line.Method,
                    line.Status,
                    .. figures.Select(Cell),
                    string.Join(' ', line.Notes),
                    string.Join("; ", line.Refusals),
                    Cell(line.OwnRolls),
                    line.CutShort switch { true => "true", false => "false", null => "" },
                ];
                csv.WriteRecord(cells);
            }
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    public void Print()
    {
        Screen.Table(
            CommandMessages.ComparisonHeaders(),
            lines.Where(line => line.Cost is not null).Select(line => new[]
            {
                line.Method,
                Terminal.Say(StatusOf(line)),
                Terminal.Number(line.Cost!.Value),
                line.OverDefault is { } share ? Terminal.Percent(share) : "",
                Terminal.Percent(line.Yield!.Value),
                Terminal.Number(line.Rolls!.Value),
                line.OwnRolls is { } own ? Terminal.Number(own) : "",
                $"{line.KnifeSettings}",
                Terminal.Seconds(line.Seconds!.Value),
            }));
        Terminal.Line(ComparisonMessages.Legend());
        var refusals = rows.SelectMany(row => row.Refusals.Take(1)).Select(fault => fault.ToMessage()).ToList();
        if (refusals.Count > 0)
        {
            Terminal.Line();
            Screen.Heading(CommandMessages.NotRun());
            refusals.ForEach(Terminal.Line);
        }
    }

    private static string Cell(decimal? figure) => figure?.ToString("0.############", CultureInfo.InvariantCulture) ?? "";

    private static Message StatusOf(Line line)
    {
        // The status of a plan of which the method made nothing would be first fit's, not the method's.
        var status = line is { OwnRolls: 0, Rolls: > 0 }
            ? ComparisonMessages.AllFirstFit()
            : CommandMessages.Status(Enum.Parse<PlanStatus>(line.Status, ignoreCase: true));
        status = line.OrdersShort > 0 ? CommandMessages.AndShort(status, CountMessages.Orders(line.OrdersShort.Value)) : status;
        return line.CutShort == true ? ComparisonMessages.CutShort(status) : status;
    }

    private static Line Describe(Job job, ComparisonRow row, Plan? standard)
    {
        var name = row.Method ?? "default";
        if (row.Plan is not { } plan)
        {
            return new(name, "refused") { Refusals = [.. row.Refusals.Select(fault => fault.ToString())] };
        }

        var figures = PlanFigures.Of(job, plan);
        return new(name, JsonNamingPolicy.CamelCase.ConvertName(plan.Status.ToString()))
        {
            Cost = plan.Cost,
            OverDefault = plan.IsWhole && standard is { IsWhole: true, Cost: not 0 }
                ? Math.Round((plan.Cost - standard.Cost) / Math.Abs(standard.Cost), 6)
                : null,
            LowerBound = plan.LowerBound,
            Yield = Math.Round(figures.Yield, 6),
            Rolls = figures.Rolls,
            OwnRolls = plan.Share?.OwnRolls,
            CutShort = plan.Share?.CutShort,
            KnifeSettings = figures.KnifeSettings,
            OrdersShort = plan.Shortfalls.Count,
            Seconds = Math.Round(row.Elapsed.TotalSeconds, 3),
            Notes = plan.Notes,
        };
    }

    [JsonSerializable(typeof(Report))]
    private sealed partial class ReportContext : JsonSerializerContext;

    private sealed record Report(int Format, IReadOnlyList<Line> Methods);

    private sealed record Line(string Method, string Status)
    {
        public decimal? Cost { get; init; }

        public decimal? OverDefault { get; init; }

        public decimal? LowerBound { get; init; }

        public decimal? Yield { get; init; }

        public decimal? Rolls { get; init; }

        public decimal? OwnRolls { get; init; }

        public bool? CutShort { get; init; }

        public int? KnifeSettings { get; init; }

        public int? OrdersShort { get; init; }

        public double? Seconds { get; init; }

        public IReadOnlyList<string> Notes { get; init; } = [];

        public IReadOnlyList<string> Refusals { get; init; } = [];
    }
}
