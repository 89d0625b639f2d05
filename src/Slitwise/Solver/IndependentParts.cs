namespace Slitwise.Solver;

/// <summary>Splits a job into parts that share no stock, and so can be planned apart.</summary>
internal static class IndependentParts
{
    /// <summary>By material, and within one by the grades that orders tie together.</summary>
    public static List<Job> Of(Job job)
    {
        var parts = new List<Job>();
        var stockByMaterial = job.Stock.ToLookup(stock => stock.Material);
        var locked = job.Locked.ToLookup(run => run.Stock);
        foreach (var orders in job.Orders.GroupBy(order => order.Material))
        {
            var families = new GradeFamilies(orders);
            var stock = stockByMaterial[orders.Key].ToLookup(one => families.Of(one.Grade));
            foreach (var family in orders.GroupBy(order => families.Of(order.Grades.Count > 0 ? order.Grades[0] : null)))
            {
                var own = stock[family.Key];
                parts.Add(job with { Orders = [.. family], Stock = [.. own], Locked = [.. own.SelectMany(one => locked[one.Id])] });
            }
        }

        return parts;
    }

    /// <summary>For the log: its material and, where its orders ask for grades, the first of those; or else its number.</summary>
    public static string Name(Job part, int index)
    {
        var order = part.Orders[0];
        var grade = part.Orders.All(each => each.Grades.Count > 0) ? order.Grades[0] : null;
        return order.Material is null && grade is null ? $"#{index + 1}" : $"{order.Material} {grade}".Trim();
    }

    /// <summary>A union-find over grades. An order that takes any grade ties them all together.</summary>
    private sealed class GradeFamilies
    {
        private readonly Dictionary<string, string> leaders = [];
        private readonly bool one;

        public GradeFamilies(IEnumerable<Order> orders)
        {
            foreach (var order in orders)
            {
                one |= order.Grades.Count == 0;
                foreach (var grade in order.Grades.Where(grade => Of(grade) != Of(order.Grades[0])))
                {
                    leaders[Of(grade)!] = Of(order.Grades[0])!;
                }
            }
        }

        public string? Of(string? grade)
        {
            while (grade is not null && leaders.TryGetValue(grade, out var leader))
            {
                grade = leader;
            }

            return one ? null : grade;
        }
    }
}
