namespace Slitwise.Cli.Input;

/// <summary>What can be wrong with a command's options, and with the files that they name.</summary>
internal static class InputMessages
{
    public static Message StandardInput() => new("input.standard-input", "standard input", "entrada padrão");

    public static Message Within(Message source, Message place) => new("input.within", $"{source}: {place}", $"{source}: {place}");

    public static Message Note(Message note) => new("input.note", $"Note: {note}", $"Nota: {note}");

    public static Message TooLarge(int megabytes) =>
        new("input.too-large", $"is larger than the limit of {megabytes} MB", $"passa do limite de {megabytes} MB");

    public static Message NoOptionOrFile() =>
        new("input.no-option-or-file", "there is no such option or file", "não existe tal opção nem tal arquivo");

    public static Message NoFile() => new("input.no-file", "there is no such file", "este arquivo não existe");

    public static Message IsFolder() => new("input.is-folder", "is a folder, not a file", "é uma pasta, não um arquivo");

    public static Message Denied() => new("input.denied", "cannot be read: permission denied", "não pode ser lido: permissão negada");

    public static Message Unreadable(string detail) => new("input.unreadable", $"cannot be read: {detail}", $"não pode ser lido: {detail}");

    public static Message ExampleAndFile() => new(
        "input.example-and-file",
        "takes the place of the job file; give only one of them",
        "substitui o arquivo do trabalho; informe só um dos dois");

    public static Message PlantAndFile() => new(
        "input.plant-and-file",
        "takes the place of the job file; give the orders with --orders",
        "substitui o arquivo do trabalho; informe os pedidos com --orders");

    public static Message NoJob() => new(
        "input.no-job",
        "name a job file or a spreadsheet, or try --example steel",
        "indique um arquivo de trabalho ou uma planilha, ou experimente --example steel");

    public static Message NoPlan() =>
        new("input.no-plan", "name the plan file after the job", "indique o arquivo do plano depois do trabalho");

    public static Message NoStock() => new(
        "input.no-stock",
        "there is none; add a sheet called Stock, or give --stock FILE or --stock-width WIDTH",
        "não há nenhum; inclua uma aba chamada Estoque, ou informe --stock ARQUIVO ou --stock-width LARGURA");

    public static Message NoOrders() => new(
        "input.no-orders",
        "there are none; add a sheet called Orders, or give --orders FILE",
        "não há nenhum; inclua uma aba chamada Pedidos, ou informe --orders ARQUIVO");

    public static Message RivalFiles(Message files) => new(
        "input.rival-files",
        $"{files} hold the same part of the job; keep one of them",
        $"{files} contêm a mesma parte do trabalho; mantenha só um deles");

    public static Message FolderLacks(string file) =>
        new("input.folder-lacks", $"is a folder with no {file} in it", $"é uma pasta que não contém {file}");

    public static Message KnapsackHasNoReports() => new(
        "input.knapsack-has-no-reports",
        "holds one filled roll from 'slitwise knapsack', which has no reports",
        "contém uma só bobina preenchida por 'slitwise knapsack', que não tem relatórios");

    public static Message NoPlanInFile() =>
        new("input.no-plan-in-file", "only a PRX file holds a plan", "só um arquivo PRX contém um plano");

    public static Message SavedRun(int run, string field) => new("input.saved-run", $"run {run}{field}", $"corte {run}{field}");

    public static Message NoRunRange(string text) => new(
        "option.no-run-range",
        $"\"{text}\" is neither a run's number nor a range such as 3-5",
        $"\"{text}\" não é o número de um corte nem um intervalo como 3-5");

    public static Message NoChoice(string one, string other, string text) =>
        new("option.no-choice", $"must be {one} or {other}, not \"{text}\"", $"deve ser {one} ou {other}, não \"{text}\"");

    public static Message NoWholeNumber(string text) =>
        new("option.no-whole-number", $"\"{text}\" is not a whole number", $"\"{text}\" não é um número inteiro");

    public static Message OutOfRange(int least, int most, string text) => new(
        "option.out-of-range",
        $"must be a whole number from {least} to {most}, not \"{text}\"",
        $"deve ser um número inteiro de {least} a {most}, não \"{text}\"");

    public static Message NoSeconds(int most, string text) => new(
        "option.no-seconds",
        $"must be seconds above 0 and at most {most}, such as 2.5, not \"{text}\"",
        $"deve ser um número de segundos maior que 0 e no máximo {most}, como 2.5, não \"{text}\"");

    public static Message NeedsMethod() => new(
        "option.needs-method",
        "needs --method; the default solver has no parameters",
        "exige --method; o otimizador padrão não tem parâmetros");

    public static Message NoParameter(string text) => new(
        "option.no-parameter",
        $"must be a name, = and a number, not \"{text}\"",
        $"deve ser um nome, = e um número, não \"{text}\"");

    public static Message ParameterTwice(string name) =>
        new("option.parameter-twice", $"\"{name}\" is given twice", $"\"{name}\" aparece duas vezes");

    public static Message PairTwice(string name) =>
        new("option.pair-twice", $"is given twice for \"{name}\"", $"aparece duas vezes para \"{name}\"");

    public static Message WrongForm(string text, string? form) =>
        new("option.wrong-form", $"\"{text}\" should have the form {form}", $"\"{text}\" deveria ter a forma {form}");

    public static Message NoSheetKind(string text) => new(
        "option.no-sheet-kind",
        $"\"{text}\" is not a kind of sheet, such as orders, stock, groups or settings",
        $"\"{text}\" não é um tipo de aba, como orders, stock, groups ou settings");

    public static Message NoDelimiter() =>
        new("option.no-delimiter", "should be one character, tab or space", "deveria ser um só caractere, tab ou space");

    public static Message NoAddress(string text) => new(
        "option.no-address",
        $"\"{text}\" is not an IP address, such as 127.0.0.1 or 0.0.0.0",
        $"\"{text}\" não é um endereço IP, como 127.0.0.1 ou 0.0.0.0");
}
