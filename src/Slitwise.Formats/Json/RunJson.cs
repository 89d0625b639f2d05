namespace Slitwise.Formats;

/// <summary>A run, as it stands in a plan and among a job's locked runs.</summary>
internal static class RunJson
{
    public static Run Read(JsonFields run)
    {
        run.Require("stock", "count", "pieces");
        return new Run
        {
            Stock = run.Text("stock") ?? "",
            Count = run.Number("count") ?? 1,
            Sets = run.Whole("sets"),
            Slitter = run.Text("slitter"),
            Remnant = run.Number("remnant"),
            Locked = run.Flag("locked") ?? false,
            Pieces = run.Objects("pieces", ReadPiece),
        };
    }

    public static JsonText Write(Run run) => new JsonText()
        .Add("stock", run.Stock)
        .Add("count", run.Count)
        .Add("sets", run.Sets)
        .Add("slitter", run.Slitter)
        .Add("remnant", run.Remnant)
        .Add("locked", run.Locked, unless: false)
        .Add("pieces", run.Pieces.Select(WritePiece), evenIfEmpty: true);

    private static Piece ReadPiece(JsonFields piece) => new()
    {
        Order = piece.Text("order"),
        Group = piece.Text("group"),
        Width = piece.Number("width"),
        Count = piece.Whole("count") ?? 1,
        Parts = piece.Whole("parts") ?? 1,
        Lane = piece.Whole("lane"),
        Pieces = piece.Objects("pieces", ReadPiece),
    };

    private static JsonText WritePiece(Piece piece) => new JsonText()
        .Add("order", piece.Order)
        .Add("group", piece.Group)
        .Add("width", piece.Width)
        .Add("count", piece.Count)
        .Add("parts", piece.Parts, unless: 1)
        .Add("lane", piece.Lane)
        .Add("pieces", piece.Pieces.Select(WritePiece));
}
