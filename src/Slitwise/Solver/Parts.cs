namespace Slitwise.Solver;

/// <summary>Splits a job into parts that share no stock, and so can be planned apart.</summary>
internal static class Parts
{
    /// <summary>By material, and within one by the grades that orders tie together.</summary>
    public static List<Job> Of(Job job)
    {
        var (parts, stockByMaterial) = (new List<Job>(), job.Stock.ToLookup(stock => stock.Material));
        var locked = job.Locked.ToLookup(run => run.Stock);
        foreach (var orders in job.Orders.GroupBy(order => order.Material))
        {
            var families = new GradeFamilies(orders);
            var stock = stockByMaterial[orders.Key].ToLookup(one => families.Of(one.Grade));
            foreach (var family in orders.GroupBy(order => families.Of(order.Grades.Count > 0 ? order.Grades[0] : null)))
            {
                parts.Add(job with { Orders = [.. family], Stock = [.. stock[family.Key]], Locked = [.. stock[family.Key].SelectMany(one => locked[one.Id])] });
            }
        }

        return parts;
    }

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
