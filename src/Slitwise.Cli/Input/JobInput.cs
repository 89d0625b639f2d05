using System.CommandLine;
using System.CommandLine.Parsing;
using Slitwise.Cli.Output;
using Slitwise.Cli.Panels;
using Slitwise.Formats;
using Slitwise.Panels;

namespace Slitwise.Cli.Input;

/// <summary>The argument and options through which a command is given its job, and the saved plan that may follow it.</summary>
internal sealed class JobInput
{
    private readonly Argument<string?> job = new("job")
    {
        Description = "A job file (- for standard input), a workbook, a folder of CSV files or a benchmark file. "
            + "'slitwise convert --help' lists more options for spreadsheets.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Argument<string?>? plan;
    private readonly Option<string?> example = new("--example")
    {
        Description = $"A built-in job: {string.Join(", ", Examples.Names)}, {PanelExample.Name}.",
        HelpName = "name",
    };
    private readonly Option<string[]> orders = new("--orders")
    {
        Description = "Take the orders from this spreadsheet. May be repeated.",
        HelpName = "file",
    };
    private readonly Option<string[]> stock = new("--stock")
    {
        Description = "Take the stock from this spreadsheet. May be repeated.",
        HelpName = "file",
    };
    private readonly Option<string?> plant = new("--plant")
    {
        Description = "The plant's rules: a job file or workbook that needs no orders or stock.",
        HelpName = "file",
    };
    private readonly SheetOptions sheetOptions;
    private readonly PanelOptions panelOptions;

    // Kept, because standard input and pipes can be read only once.
    private JobSource? opened;
    private JobSource? openedPlant;

    /// <summary>Adds the job's argument and options to a command, and after them the argument of a plan if it reads one.</summary>
    /// <param name="command">The command.</param>
    /// <param name="withPlan">Whether a plan's file follows the job.</param>
    /// <param name="listEveryOption">Whether the command's help also lists the options that are seldom needed.</param>
    public JobInput(Command command, bool withPlan = false, bool listEveryOption = false)
    {
        command.Add(job);
        foreach (var option in new Option[] { example, orders, stock, plant })
        {
            command.Add(option);
        }

        sheetOptions = new(command, listEveryOption);
        panelOptions = new(command, listEveryOption);
        if (withPlan)
        {
            plan = new("plan") { Description = "The plan file.", Arity = ArgumentArity.ZeroOrOne };
            command.Add(plan);
        }
    }

    /// <summary>The validated job if it is one of panels; otherwise null, and <see cref="Read"/> gives the job of rolls.</summary>
    public PanelJob? ReadPanels(ParseResult parsed) => new PanelInput(parsed, panelOptions, sheetOptions)
        .Read(Source(parsed), JobPath(parsed) is null ? null : OpenPlant(parsed), parsed.GetValue(example));

    /// <summary>The validated job.</summary>
    public Job Read(ParseResult parsed) => ReadWithOwnPlan(parsed).Job;

    /// <summary>The validated job, and the plan that its file holds, if it is a benchmark file with one.</summary>
    public (Job Job, Plan? Plan) ReadWithOwnPlan(ParseResult parsed)
    {
        var path = JobPath(parsed) ?? parsed.GetValue(plant);
        var name = parsed.GetValue(example);
        if (path is not null && name is not null)
        {
            throw new InvalidJobException("--example", InputMessages.ExampleAndFile());
        }

        if (path is null && name is null && parsed.GetValue(orders) is not [_, ..])
        {
            throw new InvalidJobException("job", InputMessages.NoJob());
        }

        var source = Source(parsed);
        var isChanged = sheetOptions.AreGiven(parsed) || parsed.GetValue(orders) is [_, ..] || parsed.GetValue(stock) is [_, ..]
            || (JobPath(parsed) is not null && parsed.GetValue(plant) is not null);

        // A plain job takes the short way, on which no spreadsheet library is loaded.
        return (source, isChanged) switch
        {
            (null, false) => (Examples.Load(name!), null),
            ({ IsJson: true }, false) => (source.ReadJson(JobJson.Read), null),
            _ => Import(parsed, source, name is null ? null : Examples.Load(name)),
        };
    }

    /// <summary>The files that the job is read from, which no output may replace.</summary>
    public IEnumerable<string> Files(ParseResult parsed) =>
        new[] { JobPath(parsed), parsed.GetValue(plant) }.OfType<string>()
            .Concat(parsed.GetValue(orders) ?? []).Concat(parsed.GetValue(stock) ?? [])
            .Concat(panelOptions.Files(parsed).Select(file => file.Path)).SelectMany(JobSource.FilesOf);

    /// <summary>The plan's file: the last argument.</summary>
    public string PlanPath(ParseResult parsed) =>
        parsed.GetValue(PlanStandsAlone(parsed) ? job : plan!) ?? throw new InvalidJobException("plan", InputMessages.NoPlan());

    /// <summary>Prints what an import assumed. Its warnings are printed even when it is to be quiet.</summary>
    public static void PrintNotes(ImportResult result, bool quiet = false)
    {
        foreach (var note in result.Notes.Where(note => note.IsWarning || !quiet))
        {
            var text = note.ToFault().ToMessage();
            Terminal.Error(note.IsWarning ? SheetImportMessages.Warning(text) : InputMessages.Note(text));
        }
    }

    public static IEnumerable<Fault> CellFaults(ImportResult result) => result.Faults.Select(fault => fault.ToFault());

    private (Job Job, Plan? Plan) Import(ParseResult parsed, JobSource? source, Job? start)
    {
        var plantPath = parsed.GetValue(plant);
        var isSaving = sheetOptions.AreToBeSaved(parsed);
        if (isSaving)
        {
            SheetImport.CheckSaving(plantPath);
        }

        var parts = (parsed.GetValue(orders) ?? []).Select(path => (SheetKind.Orders, path))
            .Concat((parsed.GetValue(stock) ?? []).Select(path => (SheetKind.Stock, path)));
        var besideJob = plantPath is not null && JobPath(parsed) is not null ? OpenPlant(parsed) : null;
        var import = new SheetImport(source, besideJob, [.. parts], sheetOptions.Texts(parsed));
        var quiet = parsed.CommandResult.Children.Any(child => child is OptionResult { Option.Name: "--quiet", Implicit: false });
        var read = import.Run(start, quiet);
        if (isSaving)
        {
            import.Save(plantPath!);
        }

        return read;
    }

    private JobSource? Source(ParseResult parsed) => opened ??= JobPath(parsed) is { } path ? JobSource.Open(path) : OpenPlant(parsed);

    /// <summary>A plant file that a mapping is to be saved in need not be there yet.</summary>
    private JobSource? OpenPlant(ParseResult parsed) => openedPlant ??=
        parsed.GetValue(plant) is { } path && (Path.Exists(path) || !sheetOptions.AreToBeSaved(parsed)) ? JobSource.Open(path) : null;

    private string? JobPath(ParseResult parsed) => PlanStandsAlone(parsed) ? null : parsed.GetValue(job);

    /// <summary>Whether options give the job, so that the only argument is the plan.</summary>
    private bool PlanStandsAlone(ParseResult parsed) =>
        plan is not null && parsed.GetValue(plan) is null
        && ((parsed.GetValue(example) ?? parsed.GetValue(plant)) is not null || parsed.GetValue(orders) is [_, ..]
            || panelOptions.Files(parsed).Exists(file => file.Kind == CutListKind.Parts));
}
