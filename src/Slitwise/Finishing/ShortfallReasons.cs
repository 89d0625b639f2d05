using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Says why each short order is short.</summary>
internal static class ShortfallReasons
{
    public static List<Shortfall> Of(Tally tally, bool provenInfeasible)
    {
        var shortfalls = new List<Shortfall>();
        for (var i = 0; i < tally.Made.Length; i++)
        {
            if (tally.IsShort(i))
            {
                var order = tally.Job.Orders[i];
                var reason = provenInfeasible ? "no plan meets every order" : "this plan does not make enough of it";
                shortfalls.Add(new Shortfall(order.Id, Numbers.Tidy(order.Least - tally.Made[i]), reason));
            }
        }

        return shortfalls;
    }
}
