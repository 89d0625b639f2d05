using System.Diagnostics.CodeAnalysis;

namespace Slitwise.Formats;

/// <summary>Spells a group, material or grade as the job already does, whatever the letter case in a cell.</summary>
internal sealed class Spellings
{
    private readonly Names groups = new();
    private readonly Names materials = new();
    private readonly Names grades = new();

    public void KnowGroups(IEnumerable<string> ids) => groups.Know(ids);

    public void Know(IReadOnlyList<Stock> stock, IReadOnlyList<Order> orders)
    {
        materials.Know(stock.Select(each => each.Material).Concat(orders.Select(order => order.Material)));
        grades.Know(stock.Select(each => each.Grade).Concat(orders.SelectMany(order => order.Grades)));
    }

    public string? Group(string? name) => groups.Spell(name);

    public string? Material(string? name) => materials.Spell(name);

    [return: NotNullIfNotNull(nameof(name))]
    public string? Grade(string? name) => grades.Spell(name);

    private sealed class Names
    {
        private readonly HashSet<string> exact = [];
        private readonly HashSet<string> anyCase = new(StringComparer.OrdinalIgnoreCase);

        /// <summary>These keep their spelling even where they differ only in case.</summary>
        public void Know(IEnumerable<string?> names)
        {
            exact.UnionWith(names.OfType<string>());
            anyCase.UnionWith(exact);
        }

        [return: NotNullIfNotNull(nameof(name))]
        public string? Spell(string? name) =>
            name is null || exact.Contains(name) || anyCase.Add(name) || !anyCase.TryGetValue(name, out var known) ? name : known;
    }
}
