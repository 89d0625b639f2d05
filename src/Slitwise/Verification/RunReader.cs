namespace Slitwise.Verification;

/// <summary>Looks up the ids of one run. A run with an unknown id or a senseless number cannot be read, and nothing of it counts.</summary>
internal sealed class RunReader(JobIndex index, List<Fault> faults, string list)
{
    public const decimal MaxRolls = 1e18m;

    // The most strips that a valid job can put on a roll, each inside the most intermediates.
    private const int MaxPieces = 2 * JobLimits.MaxStripsAcross * (JobLimits.MaxNesting + 1);

    private readonly List<int> path = [];
    private int position;
    private long piecesLeft;

    public static string Place(string list, int position, List<int> path, string field = "")
    {
        var piece = $"{list}[{position}]{string.Concat(path.ConvertAll(step => $".pieces[{step}]"))}";
        return field.Length == 0 ? piece : $"{piece}.{field}";
    }

    public ReadRun? Read(Run? run, int runPosition)
    {
        position = runPosition;
        piecesLeft = MaxPieces;
        if (run is null)
        {
            Add("", FieldMessages.Null());
            return null;
        }

        var before = faults.Count;
        var stockAt = index.Stock(run.Stock);
        if (stockAt < 0)
        {
            Add("stock", FieldMessages.NoSuchStock(run.Stock));
        }

        // Without its stock the pieces are still read, for their faults.
        var stock = stockAt < 0 ? new Stock { Id = "", Width = 1 } : index.Job.Stock[stockAt];
        var cut = CutOf(run, stock);
        if (run.Sets is < 1 or > JobLimits.MaxSets)
        {
            Add("sets", FieldMessages.OutOfRange(1, JobLimits.MaxSets, run.Sets.Value));
        }

        if (run.Count is <= 0 or > MaxRolls)
        {
            Add("count", run.Count > 0 ? RunMessages.CountTooLarge(run.Count) : RunMessages.CountNotAboveZero(run.Count));
        }

        if (run.Remnant is { } remnant)
        {
            IsWidth("remnant", remnant);
        }

        var roll = Roll(stock, Math.Max(0, cut), stock.Width, stock.Length, run.Pieces, 1);
        return faults.Count == before && roll is not null ? new ReadRun(position, run, stockAt, stock, roll) : null;
    }

    private static int Parts(Stock stock, decimal width, decimal? heaviest)
    {
        if (heaviest is not { } limit || stock.Weight is not { } weight)
        {
            return 1;
        }

        // parts = ceil(piece's weight / limit), with both multiplied by the stock's width so that nothing is rounded.
        var whole = weight * width;
        var part = limit * stock.Width;
        if (whole <= part)
        {
            return 1;
        }

        return whole / int.MaxValue > part ? int.MaxValue : (int)decimal.Ceiling(whole / part);
    }

    /// <summary>The number of the cut that slits the run's stock roll, or -1.</summary>
    private int CutOf(Run run, Stock stock)
    {
        if (stock.Group is not null)
        {
            if (run.Slitter is not null)
            {
                Add("slitter", RunMessages.NeedlessSlitter(stock.Id, stock.Group));
            }

            return index.FirstCuts + index.Group(stock.Group);
        }

        var cut = index.Job.Slitters.Count == 0 && run.Slitter is null ? 0 : index.Slitter(run.Slitter);
        if (cut < 0)
        {
            Add("slitter", run.Slitter is null ? RunMessages.SlitterNeeded() : FieldMessages.NoSuchSlitter(run.Slitter));
        }

        return cut;
    }

    private ReadRoll? Roll(Stock stock, int cut, decimal width, decimal? length, IReadOnlyList<Piece?>? pieces, long times)
    {
        if (pieces is null || path.Count > JobLimits.MaxNesting)
        {
            Add("pieces", pieces is null ? FieldMessages.Null() : RunMessages.NestedTooDeep(JobLimits.MaxNesting));
            return null;
        }

        var read = new ReadPiece[pieces.Count];
        var sound = true;
        for (var i = 0; i < read.Length && piecesLeft >= 0; i++)
        {
            path.Add(i);
            var piece = Piece(stock, length, pieces[i], times);
            path.RemoveAt(path.Count - 1);
            sound &= piece is not null;
            read[i] = piece!;
        }

        return sound ? new ReadRoll(cut, index.Cut(cut).For(stock.Material), width, read, path.Count == 0 ? stock : null) : null;
    }

    private ReadPiece? Piece(Stock stock, decimal? length, Piece? piece, long times)
    {
        if (piece is null || (piece.Order is null) == (piece.Group is null))
        {
            return Add("", RunMessages.OrderOrGroup());
        }

        if (piece.Count < 1)
        {
            return Add("count", FieldMessages.TooSmall(1, piece.Count));
        }

        piecesLeft -= times * piece.Count;
        if (piecesLeft < 0)
        {
            return Add("count", RunMessages.FarTooManyPieces());
        }

        return piece.Order is null ? Intermediate(stock, length, piece, times * piece.Count) : Strip(stock, length, piece);
    }

    private ReadPiece? Strip(Stock stock, decimal? length, Piece piece)
    {
        var at = index.Order(piece.Order);
        if (at < 0)
        {
            return Add("order", FieldMessages.NoSuchOrder(piece.Order));
        }

        var order = index.Job.Orders[at];
        if (piece.Pieces is { Count: > 0 })
        {
            return Add("pieces", RunMessages.StripSlitAgain());
        }

        var width = piece.Width ?? order.Width;
        if (width != order.Width && !order.OtherWidths.Contains(width))
        {
            var widths = Message.Or(order.OtherWidths.Prepend(order.Width).Select(RunMessages.Width));
            return Add("width", RunMessages.WrongWidth(order.Id, widths, width));
        }

        return new ReadPiece
        {
            Piece = piece,
            Order = order,
            OrderAt = at,
            Width = width,
            Weight = stock.Weight * width / stock.Width,
            Length = length,
            Parts = Parts(stock, width, order.MaxCoilWeight),
        };
    }

    private ReadPiece? Intermediate(Stock stock, decimal? length, Piece piece, long times)
    {
        var at = index.Group(piece.Group);
        if (at < 0)
        {
            return Add("group", FieldMessages.NoSuchGroup(piece.Group));
        }

        if (piece.Width is not { } width)
        {
            return Add("width", RunMessages.WidthNeeded());
        }

        if (!IsWidth("width", width))
        {
            return null;
        }

        var group = index.Job.Groups[at];
        var inside = Roll(stock, index.FirstCuts + at, width, length * group.Elongation, piece.Pieces, times);
        return inside is null
            ? null
            : new ReadPiece
            {
                Piece = piece,
                Inside = inside,
                Width = width,
                Weight = stock.Weight * width / stock.Width,
                Length = length,
                Parts = Parts(stock, width, group.MaxWeight),
            };
    }

    private bool IsWidth(string field, decimal width)
    {
        if (width is <= 0 or > JobLimits.MaxWidth)
        {
            Add(field, FieldMessages.NoWidth(JobLimits.MaxWidth, width));
            return false;
        }

        return true;
    }

    private ReadPiece? Add(string field, Message cause)
    {
        faults.Add(cause.At(Place(list, position, path, field)));
        return null;
    }
}
