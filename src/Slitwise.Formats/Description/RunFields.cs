using static Slitwise.Formats.FieldTraits;
using static Slitwise.Formats.ValueKinds;

namespace Slitwise.Formats;

/// <summary>The fields of a run, as it stands in a plan and among a job's locked runs.</summary>
internal static class RunFields
{
    public const int MostRunNumber = 1_000_000_000;

    public static readonly RecordDescription<Piece> Piece = new("piece", new())
    {
        {
            "order", Id, piece => piece.Order, (piece, value) => piece with { Order = value },
            new("Order", "Pedido"),
            new("The order, for finished strips.", "O pedido, para fitas acabadas.")
        },
        {
            "group", GroupId, piece => piece.Group, (piece, value) => piece with { Group = value },
            new("Group", "Grupo"),
            new("The group, for intermediates.", "O processo, para intermediárias.")
        },
        {
            "width", PositiveWidth, piece => piece.Width, (piece, value) => piece with { Width = value },
            new("Width", "Largura"),
            new("The width of an intermediate, or of a strip that has one of its order's other widths.",
                "A largura da intermediária, ou da fita que tem uma das outras larguras do pedido.")
        },
        {
            "count", Count, piece => piece.Count, (piece, value) => piece with { Count = value },
            new("Count", "Peças"),
            new("How many lie side by side.", "Quantas ficam lado a lado."),
            AlwaysWritten
        },
        {
            "parts", Count, piece => piece.Parts, (piece, value) => piece with { Parts = value },
            new("Parts", "Partes"),
            new("The equal lengths that each is parted into.", "As partes iguais em que cada uma é fracionada.")
        },
        {
            "lane", Count, piece => piece.Lane, (piece, value) => piece with { Lane = value },
            new("Lane", "Pista"),
            new("On stock with defects, the lane that they lie in, from 1 at the left.",
                "Em estoque com defeitos, a pista em que ficam, a partir de 1 à esquerda.")
        },
        {
            "pieces", ListOf("piece", () => Piece!), piece => piece.Pieces, (piece, value) => piece with { Pieces = value },
            new("Pieces", "Peças"),
            new("What an intermediate is slit into.", "Em que a intermediária é cortada.")
        },
    };

    public static readonly RecordDescription<Run> Run = new("run", new() { Stock = "", Count = 1, Pieces = [] })
    {
        {
            "stock", Id, run => run.Stock, (run, value) => run with { Stock = value },
            new("Stock", "Bobina"),
            new("The stock that it cuts.", "O estoque que é cortado."),
            Required
        },
        {
            "count", Amount, run => run.Count, (run, value) => run with { Count = value },
            new("Rolls", "Bobinas"),
            new("How many rolls the run cuts.", "Quantas bobinas o corte usa."),
            Required, "rolls"
        },
        {
            "sets", Whole(1, JobLimits.MaxSets), run => run.Sets, (run, value) => run with { Sets = value },
            new("Sets", "Tiradas"),
            new("For rolls of a length from divisible stock, how many sets are wound.",
                "Para rolos de comprimento fixo em estoque divisível, quantas tiradas são enroladas.")
        },
        {
            "slitter", Id, run => run.Slitter, (run, value) => run with { Slitter = value },
            new("Slitter", "Cortadeira"),
            new("The run's slitter, where the job has slitters.", "A cortadeira, se o trabalho tem cortadeiras.")
        },
        {
            "remnant", Width, run => run.Remnant, (run, value) => run with { Remnant = value },
            new("Remnant", "Sobra"),
            new("The width that goes back to stock from each roll.", "A largura que volta ao estoque de cada bobina.")
        },
        {
            "locked", Flag with { Cell = null }, run => run.Locked, (run, value) => run with { Locked = value },
            new("Locked", "Fixado"),
            new("Marks a locked run in a plan. It may stay when the run is copied into a job.",
                "Marca um corte fixado em um plano. Pode ficar quando o corte é copiado para um trabalho.")
        },
        {
            "number", Whole(1, MostRunNumber), run => run.Number, (run, value) => run with { Number = value },
            new("Run number", "Número do corte"),
            new("The number by which the floor knows it. Empty: the lowest that is free.",
                "O número pelo qual a fábrica o conhece. Vazio: o menor que estiver livre."),
            None, "runNumber"
        },
        {
            "label", Name, run => run.Label, (run, value) => run with { Label = value },
            new("Run label", "Etiqueta do corte"),
            new("What its pieces' labels begin with, if not its number.",
                "Como começam as etiquetas das peças, se não pelo número do corte."),
            None, "runLabel"
        },
        {
            "firstRoll", Count, run => run.FirstRoll, (run, value) => run with { FirstRoll = value },
            new("First roll", "Primeira bobina"),
            new("The number of its first roll in labels, where earlier rolls were cut on an earlier day.",
                "O número da primeira bobina nas etiquetas, se as anteriores foram cortadas em outro dia.")
        },
        {
            "pieces", ListOf(Piece), run => run.Pieces, (run, value) => run with { Pieces = value },
            new("Pieces", "Peças"),
            new("What the first cut makes, from left to right.", "O que o primeiro corte produz, da esquerda para a direita."),
            Required
        },
    };
}
