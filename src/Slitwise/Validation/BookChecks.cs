using Slitwise.Verification;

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
            if (check.Amount("available", stock.Available) && !stock.Divisible && stock.Available is { } rolls && !decimal.IsInteger(rolls))
            {
                check.Add("available", $"must be a whole number unless the stock is divisible, but is {Numbers.Exact(rolls)}");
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
                check.Add("fillerValue", "needs a max, or there would be no end to what is worth making");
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
            check.Add("unit", "must be pieces, weight or length");
        }

        var sound = check.Amount("quantity", order.Quantity) & check.Amount("min", order.Min) & check.Amount("max", order.Max);
        if (order.AnySurplus && order.Max is not null)
        {
            check.Add("max", "cannot be both a number and \"any\"");
        }

        if (order.Unit == OrderUnit.Pieces && order.Quantity > 0 && !decimal.IsInteger(order.Quantity))
        {
            check.Add("quantity", $"must be a whole number of pieces, but is {Numbers.Exact(order.Quantity)}; is the unit weight or length?");
        }

        if (sound && order.Most is { } most && order.Least > most)
        {
            var (least, limit) = (Numbers.Exact(order.Least), Numbers.Exact(most));
            if (order.Min is null)
            {
                check.Add("max", $"{limit} is below the quantity of {least}, which is the min unless one is given");
            }
            else
            {
                check.Add("min", order.Max is null
                    ? $"{least} is above the quantity of {limit}, which is the max unless one is given"
                    : $"{least} is above the max of {limit}");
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
