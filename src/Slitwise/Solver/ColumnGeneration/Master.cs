using Slitwise.Solver.Instance;
using Slitwise.Solver.Lp;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>The restricted master: the linear program over the patterns found so far. It follows a search from node to node.</summary>
/// <remarks>
/// With x_p rolls cut to pattern p, at a cost of c_p each, and u_d units of demand d left short at its price r_d:
/// <code>
///   minimise    sum_p c_p x_p + sum_d r_d u_d + (surplus costs less filler values)
///   subject to  least_d &lt;= sum_p a_dp x_p + u_d &lt;= most_d     for each demand d        (dual pi_d)
///               sum_(p on s) h_p x_p &lt;= available_s             for each limited stock s (dual sigma_s &lt;= 0)
///               least_k &lt;= sum_p e_k(p) x_p &lt;= most_k          for each cut or branch k (dual mu_k)
///               x &gt;= 0,  0 &lt;= u_d &lt;= least_d - floor_d
/// </code>
/// Here a_dp is what one roll of p yields for d, h_p the share of a stock roll that it uses, and e_k a
/// <see cref="RowExpression"/>. Only a partial plan has the u_d. The reduced cost of a pattern is
/// <code>
///   c_p - sum_d pi_d a_dp - sigma_s h_p - sum_k mu_k e_k(p)
/// </code>
/// and the pricing problem (<see cref="Pricer"/>) is to find the least of these on each source, which is a knapsack.
/// A row that could go unmet has an artificial column at a penalty, so that the program always has a solution.
/// </remarks>
internal sealed partial class Master : IDisposable
{
    private const double Infinity = double.PositiveInfinity;

    /// <summary>A column at less than this is not in the solution.</summary>
    private const double LeastValue = 1e-10;

    /// <summary>
    /// The first penalty on an artificial column, in rolls; <see cref="ColumnGenerator"/> raises it where that is too low.
    /// </summary>
    private const double FirstPenalty = 8;

    private readonly ILinearProgram program;
    private readonly EffortCounter counter;
    private int solves;
    private bool boundsChanged;

    public Master(Problem problem, RowExpressions expressions, EffortCounter counter)
    {
        Problem = problem;
        this.counter = counter;
        floors = new GroupFloors(problem);
        Node = new Node(problem, null, Infinity);
        Scale = CostScale.Typical(problem);
        Penalty = Math.Max(FirstPenalty * Scale, 2 * problem.Demands.Select(demand => demand.ShortCost).DefaultIfEmpty().Max());
        program = LinearPrograms.For(problem.Demands.Count(demand => demand.Open));
        demandRows = AddDemandRows();
        stockRows = AddStockRows();
        firstExpression = Rows.Count;
        AddGroupRows(expressions);
        MoveTo(Node);
    }

    public Problem Problem { get; }

    public Node Node { get; private set; }

    /// <summary>About the cost of a roll. The program is solved in this unit.</summary>
    public double Scale { get; }

    /// <summary>The cost of a unit of an artificial column.</summary>
    public double Penalty { get; private set; }

    /// <summary>1, or 0 while only the artificial columns are minimised.</summary>
    public double CostWeight { get; private set; } = 1;

    /// <summary>False lets in patterns that make more of a demand than a plan could use. Takes effect at the next move.</summary>
    public bool Restricted { get; set; } = true;

    /// <summary>False sets aside the cuts that slow pricing down. Takes effect at the next move.</summary>
    public bool UsesSubsetRowCuts { get; set; }

    /// <summary>The cost of what is cut, and of making each demand's least.</summary>
    public double Constant { get; private set; }

    /// <summary>With the constant.</summary>
    public double Objective { get; private set; }

    /// <summary>How far the last solution is from meeting its rows: the sum of its artificial columns.</summary>
    public double Infeasibility { get; private set; }

    /// <summary>The patterns of the last solution.</summary>
    public List<Batch> Used { get; private set; } = [];

    /// <summary>The rolls of the last solution.</summary>
    public double Rolls => Used.Sum(batch => batch.Count);

    /// <summary>Returns false if the node has no plan on the face of it.</summary>
    public bool MoveTo(Node node)
    {
        const long PerColumn = 30, PerDemand = 20, PerTerm = 4;
        Node = node;
        Constant = node.Left.FixedCost;
        foreach (var demand in node.Left.Demands)
        {
            Constant += demand.Priced ? demand.CostOf(demand.Least) : 0;
        }

        var possible = UpdateRows() && !node.Impossible;
        UpdateColumns();
        counter.Add((PerColumn * Columns.Count) + (PerDemand * Problem.Demands.Length) + (PerTerm * ExpressionRows * node.Cut.Count));
        return possible;
    }

    /// <summary>Returns false if time ran out or the program failed.</summary>
    public bool Solve(Deadline deadline)
    {
        const long PerColumn = 4;
        var outcome = program.Solve(deadline, !boundsChanged);
        counter.Add(program.Effort + (PerColumn * Columns.Count));
        if (outcome != Outcome.Optimal)
        {
            return false;
        }

        solves++;
        boundsChanged = false;
        Objective = (CostWeight * Constant) + (program.Objective * Scale);
        ReadColumns();
        var duals = program.Duals;
        for (var r = 0; r < Rows.Count; r++)
        {
            Rows[r].Dual = duals[r] * Scale;
        }

        return true;
    }

    /// <summary>The reduced cost of a pattern at some duals, by row.</summary>
    public double ReducedCost(Pattern pattern, ReadOnlySpan<double> duals)
    {
        var cost = CostWeight * pattern.Cost;
        if (stockRows[pattern.Source.Stock] is var stock and >= 0)
        {
            cost -= duals[stock] * pattern.Source.Share;
        }

        foreach (var output in pattern.Outputs)
        {
            cost -= demandRows[output.Demand] is var row and >= 0 ? duals[row] * output.Amount : 0;
        }

        for (var r = firstExpression; r < Rows.Count; r++)
        {
            cost -= duals[r] == 0 ? 0 : duals[r] * Rows[r].Expression!.Of(pattern);
        }

        return cost;
    }

    public void Dispose() => program.Dispose();

    private void ReadColumns()
    {
        Infeasibility = 0;
        Used = [];
        var values = program.Values;
        var reducedCosts = program.ReducedCosts;
        for (var c = 0; c < Columns.Count; c++)
        {
            var column = Columns[c];
            column.Value = values[c];
            column.ReducedCost = reducedCosts[c] * Scale;
            if (column.Value <= LeastValue)
            {
                continue;
            }

            column.LastUsed = solves;
            Infeasibility += column.Kind == ColumnKind.Artificial ? column.Value : 0;
            if (column.Pattern is { } pattern)
            {
                Used.Add(new Batch(pattern, column.Value));
            }
        }
    }
}
