using System.CommandLine;

namespace Slitwise.Cli.Output;

/// <summary><c>--stock-after</c>: writes what a plan leaves in stock, for the next job.</summary>
internal sealed class StockOutput
{
    private readonly Option<string?> file = new("--stock-after")
    {
        Description = "Write the stock that the plan leaves, remnants included, as .json, .csv or .xlsx.",
        HelpName = "file",
    };

    /// <summary>Adds the option to a command.</summary>
    public StockOutput(Command command) => command.Add(file);

    public IEnumerable<string> Paths(ParseResult parsed) => parsed.GetValue(file) is { } path ? [path] : [];

    public void Check(ParseResult parsed, IEnumerable<string> inputs)
    {
        if (parsed.GetValue(file) is { } path)
        {
            OutputFile.Check(path, inputs);
        }
    }

    /// <summary>The part of the time limit to keep back: a workbook's library is slow to start.</summary>
    public TimeSpan Reserve(ParseResult parsed) =>
        TimeSpan.FromSeconds(Paths(parsed).Sum(path => path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) ? 1.5 : 0.05));

    public void Write(ParseResult parsed, Job job, Plan plan)
    {
        if (parsed.GetValue(file) is { } path)
        {
            OutputFile.Write(
                path, JobOutput.Stock(path, job with { Name = null, Stock = StockAfter.Of(job, plan), Orders = [], Locked = [] }));
        }
    }
}
