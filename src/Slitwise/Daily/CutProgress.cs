using System.Globalization;
using Slitwise.Daily;
using static Slitwise.Verification.Numbers;

namespace Slitwise;

/// <summary>How far the floor has got with a plan. It finds pieces by their labels, and keeps what is cut and weighed.</summary>
/// <remarks>
/// A label is that of a run ("7"), a piece ("7.2"), either on one roll ("7.2/1") or several ("7/1..3"), or a part ("7.2/1-2").
/// The id of a coil stands for its runs, and that of a remnant for the remnant.
/// </remarks>
public sealed class CutProgress
{
    /// <summary>The most pieces, over all their rolls, that the runs marked in one plan may have.</summary>
    public const int MaxPieces = 2_000_000;

    /// <summary>A weight outside these shares of the planned one is taken for a typing error, such as 1.234 for 1,234.</summary>
    private const decimal LightestRatio = 0.01m;
    private const decimal HeaviestRatio = 2;

    private readonly ILookup<string, PatternNode> byLabel;
    private readonly ILookup<string, PatternNode> byStockId;
    private readonly Dictionary<string, PatternNode> byNumber;
    private readonly HashSet<RunLayout> touched = new(ReferenceEqualityComparer.Instance);
    private long touchedPieces;

    private CutProgress(Job job, Plan plan)
    {
        Job = job;
        Plan = plan;
        Roots = [.. PlanLayout.Of(job, plan).Runs.Select(run => new PatternNode(run))];
        var nodes = Roots.SelectMany(root => root.AndBelow()).ToList();
        byLabel = nodes.ToLookup(node => node.Label);
        byStockId = nodes.Where(node => StockIdOf(node) is not null).ToLookup(node => StockIdOf(node)!, StringComparer.OrdinalIgnoreCase);
        byNumber = Roots.ToDictionary(root => root.Run.Number.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>The job that the plan was made for.</summary>
    public Job Job { get; }

    /// <summary>The plan.</summary>
    public Plan Plan { get; }

    /// <summary>The runs of which at least one roll is cut, each stating its number. No re-plan may change them.</summary>
    public IReadOnlyList<Run> StartedRuns =>
        [.. Roots.Where(root => root.CutRolls.Count > 0).Select(root => root.Run.Run with { Number = root.Run.Number })];

    /// <summary>Where the weight that is cut so far has gone.</summary>
    public WeightBalance Balance => new Production(this).Balance;

    internal IReadOnlyList<PatternNode> Roots { get; }

    /// <summary>The progress of a plan that holds for its job.</summary>
    /// <exception cref="InvalidJobException">The record names something that the plan does not have.</exception>
    public static CutProgress Of(Job job, Plan plan, CutRecord? record = null)
    {
        var progress = new CutProgress(job, plan);
        foreach (var label in record?.Cut ?? [])
        {
            progress.MarkCut(label, withIntermediates: false);
        }

        foreach (var (label, weight) in record?.Weights ?? new Dictionary<string, decimal>())
        {
            progress.Weigh(label, weight);
        }

        return progress;
    }

    /// <summary>What a label stands for; nothing if it is not one of this plan's.</summary>
    public IReadOnlyList<FoundPiece> Find(string label) => Resolve(label).ConvertAll(Describe);

    /// <summary>What a label stands for.</summary>
    /// <exception cref="InvalidJobException">The plan has no such label.</exception>
    public IReadOnlyList<FoundPiece> Get(string label) => Require(label).ConvertAll(Describe);

    /// <summary>Each run, followed by its intermediates, over all its rolls.</summary>
    public IEnumerable<FoundPiece> Cuts() =>
        Roots.SelectMany(root => root.AndBelow()).Where(node => node.Children.Count > 0).Select(node => Describe(AllRolls(node)));

    /// <summary>
    /// Records that a roll or an intermediate has been slit, or that a strip or a remnant exists, and so all it came from.
    /// </summary>
    /// <param name="label">What was cut.</param>
    /// <param name="withIntermediates">Whether the intermediates that come of it have been slit too.</param>
    /// <exception cref="InvalidJobException">The plan has no such label.</exception>
    public void MarkCut(string label, bool withIntermediates = true)
    {
        foreach (var target in Require(label))
        {
            Cut(target.Node.Children.Count > 0 ? target.Node : target.Node.Parent, target);
            foreach (var below in target.Node.AndBelow().Where(node => withIntermediates && node.Children.Count > 0))
            {
                below.CutRolls.UnionWith(target.CutTogether());
            }
        }
    }

    /// <summary>Records that a piece exists, as a scan of its label shows. An intermediate then waits; a stock roll is slit.</summary>
    /// <exception cref="InvalidJobException">The plan has no such label.</exception>
    /// <remarks>One scan is one piece. A label that several share, as equal remnants do, cannot tell which rolls are cut.</remarks>
    public void MarkMade(string label)
    {
        var targets = Require(label);
        if (targets is [var target] && (target.First == target.Last || target.Node.Run.Run.Sets is not null))
        {
            Cut(target.Node.Parent ?? target.Node, target);
        }
        else if (!targets.Select(Describe).Any(found => (found.Piece is null ? found.Cut : found.Made) > 0))
        {
            throw new InvalidJobException(label, DailyMessages.ScanOne());
        }
    }

    /// <summary>Takes back the slitting of a roll or an intermediate, with every cut and weight that came after it.</summary>
    /// <exception cref="InvalidJobException">The plan has no such label.</exception>
    public void Unmark(string label)
    {
        foreach (var target in Require(label))
        {
            var slit = target.Node.Children.Count > 0 ? target.Node : target.Node.Parent!;
            var rolls = target.CutTogether().ToHashSet();
            foreach (var node in slit.AndBelow())
            {
                node.CutRolls.ExceptWith(rolls);

                // An intermediate that is not slit still exists, and weighs what it weighed.
                var stillExists = node == slit && node.Parent is not null;
                foreach (var key in node.Weights.Keys.Where(key => !stillExists && rolls.Contains(key.Roll)).ToList())
                {
                    node.Weights.Remove(key);
                }
            }
        }
    }

    /// <summary>
    /// Records the actual weight of one roll, piece or part, and that it was cut. 0 scraps a piece; null forgets the weight.
    /// </summary>
    /// <exception cref="InvalidJobException">The label is not that of one thing with a planned weight, or the weight is absurd.</exception>
    public void Weigh(string label, decimal? weight)
    {
        if (Require(label) is not [var target] || target.First != target.Last)
        {
            throw new InvalidJobException(label, DailyMessages.WeighOne());
        }

        if (LabelCode.Parse(label.Trim()) is { NamesSet: true } && !byStockId.Contains(label.Trim()))
        {
            throw new InvalidJobException(label, DailyMessages.WeighStrip(target.Code));
        }

        var node = target.Node;
        var key = (target.First, target.Part);
        if (weight is not { } actual)
        {
            node.Weights.Remove(key);
            return;
        }

        var planned = target.PlannedWeight;
        var isScrapped = actual == 0 && node.Parent is not null;
        if (!isScrapped && !(actual >= LightestRatio * planned && actual <= HeaviestRatio * planned))
        {
            var cause = planned is { } known ? DailyMessages.AbsurdWeight(actual, Tidy(known)) : DailyMessages.NoPlannedWeight();
            throw new InvalidJobException(label, cause);
        }

        // The weight of the whole and the weights of its parts replace each other.
        var rivals = node.Weights.Keys.Where(other => other.Roll == target.First && (other.Part == 0 || target.Part == 0)).ToList();
        foreach (var rival in rivals)
        {
            node.Weights.Remove(rival);
        }

        node.Weights[key] = actual;
        Cut(node.Parent ?? node, target);
    }

    /// <summary>All that is marked, to be saved.</summary>
    public CutRecord ToRecord()
    {
        var cut = new List<string>();
        var weights = new Dictionary<string, decimal>();
        foreach (var node in Roots.SelectMany(root => root.AndBelow()))
        {
            cut.AddRange(PatternNode.Ranges(node.CutRolls).Select(rolls => new LabelCode(node.Label, rolls.First, rolls.Last).ToString()));
            foreach (var ((roll, part), weight) in node.Weights)
            {
                weights[new Target(node, roll, roll, part).Code] = weight;
            }
        }

        return new() { Cut = cut, Weights = weights };
    }

    private static string? StockIdOf(PatternNode node) => node.Piece is null ? node.Run.Stock.Id : node.Piece.NextStockId;

    private static Target AllRolls(PatternNode node) => new(node, node.FirstRoll, node.LastRoll, 0);

    private static void Cut(PatternNode? node, Target target)
    {
        for (; node is not null; node = node.Parent)
        {
            node.CutRolls.UnionWith(target.CutTogether());
        }
    }

    private static FoundPiece Describe(Target target)
    {
        var node = target.Node;
        var rolls = target.Last - target.First + 1;
        int CutOf(PatternNode slit) => slit.CutRolls.GetViewBetween(target.First, target.Last).Count;
        var planned = rolls == 1 ? Tidy(target.PlannedWeight) : null;
        decimal? actual = rolls == 1 && node.Weights.TryGetValue((target.First, target.Part), out var weight) ? weight : null;
        return new(
            target.Code, node.Run, node.Piece, rolls, node.Parent is null ? rolls : CutOf(node.Parent), CutOf(node), planned, actual);
    }

    private List<Target> Require(string label)
    {
        var targets = Resolve(label);
        if (targets.Count == 0)
        {
            throw new InvalidJobException(label.Length is > 0 and <= JobLimits.MaxIdLength ? label : "label", DailyMessages.NoSuchLabel());
        }

        foreach (var root in targets.Select(target => byNumber[target.Node.Run.Number.ToString(CultureInfo.InvariantCulture)]))
        {
            var pieces = touched.Contains(root.Run) ? 0 : (root.LastRoll - root.FirstRoll + 1L) * root.AndBelow().Count();
            if (touchedPieces + pieces > MaxPieces)
            {
                throw new InvalidJobException(label, DailyMessages.TooManyPieces(MaxPieces));
            }

            touchedPieces += pieces;
            touched.Add(root.Run);
        }

        return targets;
    }

    private List<Target> Resolve(string label)
    {
        var text = label.Trim();
        if (byNumber.TryGetValue(text, out var run))
        {
            return [AllRolls(run)];
        }

        var targets = new List<Target>();
        if (text.Length <= 2 * JobLimits.MaxIdLength && LabelCode.Parse(text) is { } code)
        {
            foreach (var node in byLabel[code.Position].Where(node => code.Part is null || (code.Part >= 1 && code.Part <= node.Parts)))
            {
                var first = Math.Max(node.FirstRoll, code.FirstRoll ?? 1);
                var last = Math.Min(node.LastRoll, code.LastRoll ?? int.MaxValue);
                targets.Add(new(node, first, last, node.Parts > 1 ? code.Part ?? 0 : 0));
            }

            targets.RemoveAll(target => target.First > target.Last);

            // A range counts only if the plan has every roll of it.
            if (targets.Sum(target => target.Last - target.First + 1L) < code.LastRoll - code.FirstRoll + 1)
            {
                targets.Clear();
            }
        }

        return targets.Count > 0 ? targets : [.. byStockId[text].Select(AllRolls)];
    }

    /// <summary>A node on some of its rolls. Part 0 is the whole piece.</summary>
    private sealed record Target(PatternNode Node, int First, int Last, int Part)
    {
        public string Code => new LabelCode(Node.Label, First, Last, Part == 0 ? null : Part).ToString();

        public decimal? PlannedWeight => Node.PlannedWeight(First) / (Part == 0 ? 1 : Node.Parts);

        /// <summary>Its rolls. A run that is counted in sets is cut as a whole, since a set may lie across two rolls.</summary>
        public IEnumerable<int> CutTogether() => Node.Run.Run.Sets is null
            ? Enumerable.Range(First, Last - First + 1)
            : Enumerable.Range(Node.FirstRoll, Node.LastRoll - Node.FirstRoll + 1);
    }
}
