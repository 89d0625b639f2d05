namespace Slitwise.Formats;

/// <summary>Something to say about a cell, or, as far as the parts are null, about a column, a row, a sheet or a file.</summary>
/// <param name="File">The file's name, or the option that gave the value.</param>
/// <param name="Sheet">The worksheet's name.</param>
/// <param name="Row">The row's number, from 1.</param>
/// <param name="Column">The column's index, from 0, as in <see cref="SheetMapping.Columns"/>.</param>
/// <param name="Header">The column's header.</param>
/// <param name="Cause">What is wrong, or what was assumed, in English.</param>
public sealed record CellFault(string File, string? Sheet, int? Row, int? Column, string? Header, string Cause)
{
    private readonly Message? message;

    /// <summary>The cause with its code and arguments, in every language.</summary>
    public Message Message
    {
        get => message?.English == Cause ? message : Message.Verbatim(Cause);
        init => message = value;
    }

    /// <summary>For a fault that an option can settle: what is in doubt, without the options.</summary>
    public Message? Question { get; init; }

    /// <summary>The ways to settle the <see cref="Question"/>.</summary>
    public IReadOnlyList<ImportAnswer> Answers { get; init; } = [];

    /// <summary>For a note: whether the plan may hang on it, so that it is shown even when notes are not.</summary>
    public bool IsWarning { get; init; }

    /// <summary>Such as <c>book.xlsx, sheet "Orders", row 7, column B ("Width")</c>.</summary>
    public string Place => PlaceMessage.English;

    internal Message PlaceMessage
    {
        get
        {
            var place = Message.Verbatim(File);
            place = Sheet is null ? place : SheetMessages.InSheet(place, Words.Quote(Sheet));
            place = Row is { } row ? SheetMessages.InRow(place, row) : place;
            place = Column is { } column ? SheetMessages.InColumn(place, Formats.Sheet.ColumnLetter(column)) : place;
            return string.IsNullOrEmpty(Header) ? place : SheetMessages.UnderHeader(place, Words.Quote(Header));
        }
    }

    /// <summary>The same as a fault of a job, with its place and cause in every language.</summary>
    public Fault ToFault() => Message.At(PlaceMessage);

    /// <summary>"place: cause".</summary>
    public override string ToString() => $"{Place}: {Cause}";

    internal static CellFault At(Sheet sheet, int? row, int? column, string? header, Message cause) =>
        new(sheet.File, sheet.Name, row, column, header, cause.English) { Message = cause };

    internal static CellFault At(string option, Message cause) => new(option, null, null, null, null, cause.English) { Message = cause };

    /// <summary>This fault as a question, whose cause ends in the options that settle it.</summary>
    internal CellFault Asking(IReadOnlyList<ImportAnswer> answers)
    {
        if (answers.Count == 0)
        {
            return this;
        }

        var ways = Message.Or(answers.Select(answer => QuestionMessages.Way(answer.Typed, answer.Meaning)));
        var cause = QuestionMessages.Asked(Message, ways);
        return this with { Cause = cause.English, Message = cause, Question = Message, Answers = answers };
    }
}

/// <summary>One way to settle a doubt.</summary>
/// <param name="Meaning">What it says, such as "they are kilograms".</param>
/// <param name="Option">The option that says so, as <see cref="ImportOptions.With"/> takes it.</param>
public sealed record ImportAnswer(Message Meaning, string Option)
{
    /// <summary>The option as it is typed in a shell.</summary>
    internal string Typed =>
        Option.Split(' ', 2) is [var name, var value] && !value.All(c => char.IsLetterOrDigit(c) || c is '.' or '=' or '-' or '_')
        ? $"{name} \"{value}\""
        : Option;

    internal static ImportAnswer Accept(ImportCheck check, Message meaning) => new(meaning, $"--accept {ImportChecks.Word(check)}");
}
