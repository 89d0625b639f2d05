namespace Slitwise.Validation;

/// <summary>Checks what a stock entry says of its passes and its defects.</summary>
internal static class CoilChecks
{
    public static void Passes(FieldChecks check, Stock stock)
    {
        check.Count("maxRuns", stock.MaxRuns, 1);
        check.Share("minRest", stock.MinRest);
        check.Money("rewindCost", stock.RewindCost);

        // A least run of several rolls makes sense only where there are several; otherwise it is a percentage by mistake.
        if (check.Amount("minShare", stock.MinShare) && stock.MinShare > stock.Available)
        {
            check.Share("minShare", stock.MinShare);
        }
    }

    public static void Defects(FieldChecks check, Stock stock)
    {
        if (!check.Entries("defects", stock.Defects, JobLimits.MaxDefects))
        {
            return;
        }

        var sound = new List<int>();
        for (var i = 0; i < stock.Defects.Count; i++)
        {
            var inside = check.Inside($"defects[{i}]");
            if (inside.Present("", stock.Defects[i]) && IsOnRoll(inside, stock.Defects[i], stock.Width))
            {
                sound.Add(i);
            }
        }

        Defect? furthest = null;
        foreach (var i in sound.OrderBy(i => stock.Defects[i].From))
        {
            var defect = stock.Defects[i];
            if (defect.From < furthest?.To)
            {
                check.Add($"defects[{i}]", JobMessages.DefectsOverlap(furthest.From, furthest.To));
            }

            furthest = furthest?.To > defect.To ? furthest : defect;
        }
    }

    private static bool IsOnRoll(FieldChecks check, Defect defect, decimal rollWidth)
    {
        check.Width("from", defect.From);
        check.Width("to", defect.To);
        if (defect.From is < 0 or > JobLimits.MaxWidth || defect.To is < 0 or > JobLimits.MaxWidth)
        {
            return false;
        }

        if (defect.To <= defect.From)
        {
            check.Add("to", JobMessages.DefectReversed(defect.From, defect.To));
            return false;
        }

        if (defect.To > rollWidth && rollWidth > 0)
        {
            check.Add("to", JobMessages.DefectOffRoll(defect.To, rollWidth));
            return false;
        }

        return true;
    }
}
