using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>Follows what is made of each order, what that costs, and the penalty for being outside its limits.</summary>
internal sealed class OrderBalance
{
    private readonly Demand[] demands;
    private readonly Account[] accounts;
    private readonly int[] touched;
    private int touchedCount;

    public OrderBalance(Problem problem, CutModel model)
    {
        demands = problem.Demands;
        accounts = new Account[demands.Length];
        touched = new int[demands.Length];
        foreach (var stage in model.Stages)
        {
            foreach (var strip in stage.Strips.OfType<Strip>())
            {
                var material = stage.CostPerTick * (strip.Width + stage.Stage.Kerf) / strip.Yield;
                accounts[strip.Demand].Material = Math.Max(accounts[strip.Demand].Material, material);
            }
        }

        for (var d = 0; d < demands.Length; d++)
        {
            accounts[d].Weight = 1;
            Cost += demands[d].CostOf(0);
            Broken += demands[d].Accepts(0) ? 0 : 1;
        }
    }

    /// <summary>The penalty for a unit outside the limits, as a multiple of what its material costs.</summary>
    public double Strictness { get; set; }

    /// <summary>Of surplus, fillers and priced shortage.</summary>
    public double Cost { get; private set; }

    /// <summary>The orders that are outside their limits.</summary>
    public int Broken { get; private set; }

    /// <summary>What an order lacks of its least; negative if it has more.</summary>
    public double Missing(int demand) => demands[demand].Least - accounts[demand].Made;

    /// <summary>What may still be made of it; negative if it has too much.</summary>
    public double RoomLeft(int demand) => demands[demand].Most - accounts[demand].Made;

    public void Propose(int demand, double amount)
    {
        ref var account = ref accounts[demand];
        if (!account.IsTouched)
        {
            account.IsTouched = true;
            touched[touchedCount++] = demand;
        }

        account.Pending += amount;
    }

    /// <summary>What the proposed changes would add to cost and penalty together.</summary>
    public double Foresee()
    {
        var rise = 0.0;
        foreach (var d in touched.AsSpan(0, touchedCount))
        {
            ref var account = ref accounts[d];
            if (account.Pending != 0)
            {
                rise += Energy(d, account.Made + account.Pending) - Energy(d, account.Made);
            }
        }

        return rise;
    }

    public void Accept()
    {
        foreach (var d in touched.AsSpan(0, touchedCount))
        {
            ref readonly var demand = ref demands[d];
            var before = accounts[d].Made;
            var after = accounts[d].Made += accounts[d].Pending;
            Cost += demand.CostOf(after) - demand.CostOf(before);
            Broken += (demand.Accepts(before) ? 1 : 0) - (demand.Accepts(after) ? 1 : 0);
        }

        Reject();
    }

    public void Reject()
    {
        foreach (var d in touched.AsSpan(0, touchedCount))
        {
            accounts[d].Pending = 0;
            accounts[d].IsTouched = false;
        }

        touchedCount = 0;
    }

    /// <summary>Raises the penalty of each order that is outside its limits, and lets the others' fall back.</summary>
    public void Reweigh(double growth, double decay)
    {
        for (var d = 0; d < demands.Length; d++)
        {
            ref var account = ref accounts[d];
            account.Weight = demands[d].Accepts(account.Made) ? Math.Max(1, account.Weight * decay) : account.Weight * growth;
        }
    }

    /// <summary>A unit too few is also charged the material that it saves.</summary>
    private double Energy(int d, double made)
    {
        ref readonly var demand = ref demands[d];
        ref var account = ref accounts[d];
        var under = Math.Max(0, demand.Required - made);
        var over = Math.Max(0, made - demand.Most);
        return demand.CostOf(made) + (account.Material * (under + (Strictness * account.Weight * (under + over))));
    }

    private struct Account
    {
        public double Made;
        public double Pending;

        /// <summary>What the material for a unit costs.</summary>
        public double Material;
        public double Weight;
        public bool IsTouched;
    }
}
