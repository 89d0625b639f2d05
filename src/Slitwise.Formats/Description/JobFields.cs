using static Slitwise.Formats.FieldTraits;
using static Slitwise.Formats.ValueKinds;

namespace Slitwise.Formats;

/// <summary>
/// The one description of a job. Job files, the schema, the columns of spreadsheets and the page's grids all follow from it.
/// </summary>
internal static class JobFields
{
    public static readonly RecordDescription<Units> Units = new("units", new())
    {
        {
            "width", Text, units => units.Width, (units, value) => units with { Width = value },
            new("Width", "Largura"),
            new("The unit of widths, such as mm or in.", "A unidade das larguras, como mm ou in."),
            None, "widthUnit"
        },
        {
            "weight", Text, units => units.Weight, (units, value) => units with { Weight = value },
            new("Weight", "Peso"),
            new("The unit of weights, such as kg or lb.", "A unidade dos pesos, como kg ou lb."),
            None, "weightUnit"
        },
        {
            "length", Text, units => units.Length, (units, value) => units with { Length = value },
            new("Length", "Comprimento"),
            new("The unit of lengths, such as m or ft.", "A unidade dos comprimentos, como m ou ft."),
            None, "lengthUnit"
        },
    };

    public static readonly RecordDescription<RemnantRule> Remnants = new("remnants", new() { MinWidth = 1 })
    {
        {
            "minWidth", Width, rule => rule.MinWidth, (rule, value) => rule with { MinWidth = value },
            new("Narrowest remnant", "Sobra mínima"),
            new("A rest at least this wide goes back to stock.", "Um resto com esta largura ou mais volta ao estoque."),
            Required, "remnantMinWidth"
        },
        {
            "value", Share, rule => rule.Value, (rule, value) => rule with { Value = value },
            new("Remnant value", "Valor da sobra"),
            new("The share of its cost, from 0 to 1, that a remnant is worth.", "A parte do custo, de 0 a 1, que uma sobra vale."),
            None, "remnantValue"
        },
        {
            "preference", Preference, rule => rule.Preference, (rule, value) => rule with { Preference = value },
            new("Remnant preference", "Preferência da sobra"),
            new("The preference that remnants get in the stock for the next job.",
                "A preferência das sobras no estoque do próximo trabalho."),
            None, "remnantPreference"
        },
    };

    public static readonly RecordDescription<Schedule> Schedule = new("schedule", new())
    {
        {
            "start", Date, schedule => schedule.Start, (schedule, value) => schedule with { Start = value },
            new("Start date", "Data de início"),
            new("The day on which cutting starts. Empty: the day on which the plan is made.",
                "O dia em que o corte começa. Vazio: o dia em que o plano é feito.")
        },
        {
            "startHour", Number(FieldType.Number, 0, 24), schedule => schedule.StartHour,
            (schedule, value) => schedule with { StartHour = value },
            new("Start hour", "Hora de início"),
            new("The hour at which a working day begins, such as 6.5 for half past six.",
                "A hora em que o dia de trabalho começa, como 6,5 para seis e meia.")
        },
        {
            "hoursPerDay", Number(FieldType.Number, 0.1m, 24), schedule => schedule.HoursPerDay,
            (schedule, value) => schedule with { HoursPerDay = value },
            new("Hours per day", "Horas por dia"),
            new("The hours that the machines work in a day.", "As horas que as máquinas trabalham por dia.")
        },
        {
            "daysPerWeek", Whole(1, 7), schedule => schedule.DaysPerWeek, (schedule, value) => schedule with { DaysPerWeek = value },
            new("Days per week", "Dias por semana"),
            new("The working days of a week, counted from Monday.", "Os dias de trabalho por semana, contados de segunda-feira.")
        },
        {
            "urgentFirst", Flag, schedule => schedule.UrgentFirst, (schedule, value) => schedule with { UrgentFirst = value },
            new("Urgent first", "Urgentes primeiro"),
            new("Yes: the runs of urgent and early orders come first, before the fewest knife changes.",
                "Sim: os cortes de pedidos urgentes vêm primeiro, antes de poupar trocas de facas.")
        },
    };

    public static readonly RecordDescription<CarriedOver> Carried = new("carried", new())
    {
        {
            "nextRunNumber", Whole(1, RunFields.MostRunNumber), carried => carried.NextRunNumber,
            (carried, value) => carried with { NextRunNumber = value },
            new("Next run number", "Próximo número de corte"),
            new("The lowest number that no run has had.", "O menor número que nenhum corte teve."),
            AlwaysWritten
        },
        {
            "metOrders", AmountsByName, carried => carried.MetOrders, (carried, value) => carried with { MetOrders = value },
            new("Met orders", "Pedidos atendidos"),
            new("The orders that have been met, each with the amount made.",
                "Os pedidos já atendidos, cada um com a quantidade produzida.")
        },
        {
            "usedStock", Names, carried => carried.UsedStock, (carried, value) => carried with { UsedStock = value },
            new("Used stock", "Estoque usado"),
            new("The single coils that are used up.", "As bobinas que já foram usadas.")
        },
        {
            "returnedStock", Names, carried => carried.ReturnedStock, (carried, value) => carried with { ReturnedStock = value },
            new("Returned stock", "Estoque devolvido"),
            new("The remnants and waiting intermediates that no imported stock list has named yet.",
                "As sobras e intermediárias que nenhuma lista de estoque importada citou ainda.")
        },
    };

    public static readonly RecordDescription<Job> Job = new("job", new() { Stock = [], Orders = [] })
    {
        {
            "name", Text, job => job.Name, (job, value) => job with { Name = value },
            new("Name", "Nome"),
            new("A name for reports.", "Um nome para os relatórios.")
        },
        {
            "units", One(Units), job => job.Units, (job, value) => job with { Units = value },
            new("Units", "Unidades"),
            new("Labels for reports. Nothing is converted.", "Rótulos para os relatórios. Nada é convertido.")
        },
        {
            "firstCut", One(PlantFields.Cut), job => job.FirstCut, (job, value) => job with { FirstCut = value },
            new("First cut", "Primeiro corte"),
            new("The rules for slitting a stock roll, in a job without slitters.",
                "As regras para cortar uma bobina do estoque, em um trabalho sem cortadeiras.")
        },
        {
            "slitters", ListOf(PlantFields.Slitter, JobLimits.MaxSlitters), job => job.Slitters,
            (job, value) => job with { Slitters = value },
            new("Slitters", "Cortadeiras"),
            new("Machines to choose from for the first cut.", "Máquinas que podem fazer o primeiro corte.")
        },
        {
            "groups", ListOf(PlantFields.Group, JobLimits.MaxGroups), job => job.Groups, (job, value) => job with { Groups = value },
            new("Processes", "Processos"),
            new("The processes that intermediates go through.", "Os processos pelos quais as intermediárias passam.")
        },
        {
            "minRun", Amount, job => job.MinRun, (job, value) => job with { MinRun = value },
            new("Shortest run", "Corte mínimo"),
            new("The fewest rolls that are cut with one pattern.", "O mínimo de bobinas cortadas com um mesmo padrão.")
        },
        {
            "remnants", One(Remnants), job => job.Remnants, (job, value) => job with { Remnants = value },
            new("Remnants", "Sobras"),
            new("When the rest of a roll goes back to stock.", "Quando o resto de uma bobina volta ao estoque.")
        },
        {
            "preferOffcut", Flag, job => job.PreferOffcut, (job, value) => job with { PreferOffcut = value },
            new("Prefer one offcut", "Preferir um só retalho"),
            new("Yes: of plans at one cost, one wide offcut ranks before fewer knife settings.",
                "Sim: entre planos de mesmo custo, um retalho largo vale mais do que menos montagens de facas.")
        },
        {
            "schedule", One(Schedule), job => job.Schedule, (job, value) => job with { Schedule = value },
            new("Working time", "Horário de trabalho"),
            new("When the plant works, and what it cuts first.", "Quando a fábrica trabalha, e o que corta primeiro.")
        },
        {
            "stock", ListOf(StockFields.Stock, JobLimits.MaxStock), job => job.Stock, (job, value) => job with { Stock = value },
            new("Stock", "Estoque"),
            new("The rolls to cut from.", "As bobinas a cortar."),
            Required
        },
        {
            "orders", ListOf(OrderFields.Order, JobLimits.MaxOrders), job => job.Orders, (job, value) => job with { Orders = value },
            new("Orders", "Pedidos"),
            new("The strips to make.", "As fitas a produzir."),
            Required
        },
        {
            "locked", ListOf(RunFields.Run, JobLimits.MaxLockedRuns), job => job.Locked, (job, value) => job with { Locked = value },
            new("Locked runs", "Cortes fixados"),
            new("Runs that every plan holds as they are.", "Cortes que todo plano mantém como estão.")
        },
        {
            "carried", One(Carried), job => job.Carried, (job, value) => job with { Carried = value },
            new("Carried over", "Histórico"),
            new("What the job remembers of earlier days.", "O que o trabalho guarda dos dias anteriores.")
        },
    };
}
