namespace Slitwise.Validation;

/// <summary>Checks the stock and the orders, each on its own.</summary>
internal static class BookChecks
{
    /// <summary>Where <paramref name="groups"/> is null they could not be read, and references to them are not judged.</summary>
    public static void Stock(List<Fault> faults, IReadOnlyList<Stock?> stocks, Dictionary<string, Group>? groups)
    {
        var ids = new Dictionary<string, int>();
        for (var i = 0; i < stocks.Count; i++)
        {
            if (stocks[i] is not { } stock)
            {
                continue;
            }

            var check = new FieldChecks(faults, "stock", i);
            check.Id(stock.Id, ids);
            check.Width("width", stock.Width, positive: true);
            var inRange = check.Amount("available", stock.Available);
            if (inRange && stock is { Divisible: false, Available: { } rolls } && !decimal.IsInteger(rolls))
            {
                check.Add("available", JobMessages.BrokenRolls(rolls));
            }

            check.Measure("weight", stock.Weight);
            check.Measure("length", stock.Length);
            check.Money("cost", stock.Cost);
            check.Money("trimCost", stock.TrimCost);
            check.Preference(stock.Preference);
            check.Name("grade", stock.Grade);
            check.Name("material", stock.Material);
            check.Present("extra", stock.Extra);
            check.Group("group", stock.Group, groups);
            CoilChecks.Passes(check, stock);
            CoilChecks.Defects(check, stock);
        }
    }

    /// <summary>Where <paramref name="groups"/> is null they could not be read, and references to them are not judged.</summary>
    public static void Orders(List<Fault> faults, IReadOnlyList<Order?> orders, Dictionary<string, Group>? groups)
    {
        var ids = new Dictionary<string, int>();
        for (var i = 0; i < orders.Count; i++)
        {
            if (orders[i] is not { } order)
            {
                continue;
            }

            var check = new FieldChecks(faults, "orders", i);
            check.Id(order.Id, ids);
            check.Width("width", order.Width, positive: true);
            Amounts(check, order);
            check.Amount("made", order.Made);
            check.Group("group", order.Group, groups);
            check.Name("material", order.Material);
            Grades(check, order.Grades);
            check.Money("value", order.Value);
            check.Money("fillerValue", order.FillerValue);
            if (order.FillerValue > 0 && order.Most is null)
            {
                check.Add("fillerValue", JobMessages.EndlessFiller());
            }

            check.Money("surplusCost", order.SurplusCost);
            check.Money("shortCost", order.ShortCost);
            check.Present("extra", order.Extra);
            StripChecks.CoilWeights(check, order);
            StripChecks.OtherWidths(check, order);
            StripChecks.RollLength(check, order, groups);
        }
    }

    private static void Amounts(FieldChecks check, Order order)
    {
        if (order.Unit is not (OrderUnit.Pieces or OrderUnit.Weight or OrderUnit.Length))
        {
            check.Add("unit", JobMessages.UnknownUnit());
        }

        var sound = check.Amount("quantity", order.Quantity) & check.Amount("min", order.Min) & check.Amount("max", order.Max);
        if (order.AnySurplus && order.Max is not null)
        {
            check.Add("max", JobMessages.MaxTwice());
        }

        if (order.Unit == OrderUnit.Pieces && order.Quantity > 0 && !decimal.IsInteger(order.Quantity))
        {
            check.Add("quantity", JobMessages.BrokenPieces(order.Quantity));
        }

        if (sound && order.Most is { } most && order.Least > most)
        {
            if (order.Min is null)
            {
                check.Add("max", JobMessages.MaxBelowQuantity(most, order.Least));
            }
            else
            {
                check.Add("min", order.Max is null
                    ? JobMessages.MinAboveQuantity(order.Least, most)
                    : JobMessages.MinAboveMax(order.Least, most));
            }
        }
    }

    private static void Grades(FieldChecks check, IReadOnlyList<string?>? grades)
    {
        if (!check.Present("grades", grades))
        {
            return;
        }

        for (var i = 0; i < grades.Count; i++)
        {
            if (grades[i] is not { Length: <= JobLimits.MaxIdLength } && check.Present($"grades[{i}]", grades[i]))
            {
                check.Name($"grades[{i}]", grades[i]);
            }
        }
    }
}
