using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Slitwise.Formats.Tests.Json;

namespace Slitwise.Formats.Tests.Description;

public class JobFieldsTests
{
    private static readonly Dictionary<string, Func<string>> Generated = new()
    {
        ["schema/job.schema.json"] = JobSchema.Write,
        ["src/Slitwise.Web/wwwroot/js/edit/job-description.js"] = PageDescription.Write,
    };

    // Where each record with numbers stands in a valid job.
    private static readonly (RecordDescription Description, string Place, Func<Job, Func<object, object>, Job> Change)[] Places =
    [
        (JobFields.Job, "", (job, change) => (Job)change(job)),
        (JobFields.Schedule, "schedule.", (job, change) => job with { Schedule = (Schedule)change(job.Schedule) }),
        (JobFields.Remnants, "remnants.", (job, change) => job with { Remnants = (RemnantRule)change(JobFields.Remnants.Blank) }),
        (PlantFields.Cut, "firstCut.", (job, change) => job with { FirstCut = (Cut)change(job.FirstCut) }),
        (PlantFields.Slitter, "slitters[0].", (job, change) => job with { Slitters = [(Slitter)change(new Slitter { Id = "s" })] }),
        (PlantFields.Group, "groups[0].", (job, change) => job with { Groups = [(Group)change(new Group { Id = "g" })] }),
        (StockFields.Stock, "stock[0].", (job, change) => job with { Stock = [(Stock)change(job.Stock[0])] }),
        (OrderFields.Order, "orders[0].", (job, change) => job with { Orders = [(Order)change(job.Orders[0])] }),
        (PlantFields.Limits, "firstCut.byMaterial.CR.", (job, change) => job with
        {
            FirstCut = new() { ByMaterial = new Dictionary<string, MaterialLimits> { ["CR"] = (MaterialLimits)change(new MaterialLimits()) } },
        }),
    ];

    [Theory]
    [InlineData("schema/job.schema.json")]
    [InlineData("src/Slitwise.Web/wwwroot/js/edit/job-description.js")]
    public void The_generated_files_are_up_to_date(string file)
    {
        var path = Path.Combine(Root(), file);
        if (Environment.GetEnvironmentVariable("RECORD_FIELDS") is not null)
        {
            File.WriteAllText(path, Generated[file]());
        }

        Assert.True(Generated[file]().ReplaceLineEndings() == File.ReadAllText(path).ReplaceLineEndings(), $"Run scripts/record-fields for {file}.");
    }

    [Fact]
    public void The_full_sample_states_every_field_so_that_the_round_trips_cover_them_all()
    {
        var stated = new HashSet<string>();
        Walk(JobFields.Job, Samples.Full);
        var described = JobFields.Job.AllRecords().SelectMany(record => record.Select(field => $"{record.Name}.{field.Name}"));
        Assert.Empty(described.Except(stated));

        void Walk(RecordDescription description, object record)
        {
            foreach (var field in description.Where(field => field.Stated(record) is not (null or ICollection { Count: 0 })))
            {
                stated.Add($"{description.Name}.{field.Name}");
                var value = field.Get(record)!;
                var inside = (value as IDictionary)?.Values ?? value as IEnumerable ?? new[] { value };
                foreach (var each in field.Kind.Record is null ? [] : inside.Cast<object>())
                {
                    Walk(field.Kind.Record!(), each);
                }
            }
        }
    }

    [Fact]
    public void Each_field_reads_and_sets_the_property_of_its_name() => Assert.All(Places, place =>
    {
        object? record = null;
        place.Change(JobJson.Parse(Samples.Small), given => record = given);
        foreach (var field in place.Description.Where(field => field.Kind.Input == "number"))
        {
            object seven = field.Kind.Cell == FieldType.Whole ? (object)7 : 7m;
            var changed = field.With(record!, seven);
            Assert.Equal(seven, field.Get(changed));
            Assert.Equal(seven, changed.GetType().GetProperty(char.ToUpperInvariant(field.Name[0]) + field.Name[1..])!.GetValue(changed));
        }
    });

    [Fact]
    public void The_validator_refuses_each_number_just_outside_the_range_that_the_schema_gives()
    {
        var job = JobJson.Parse(Samples.Small);
        var tried = 0;
        foreach (var (description, place, change) in Places)
        {
            foreach (var field in description.Where(field => field.Kind.Input == "number" && field.Name != "priority"))
            {
                foreach (var value in JustOutside(field.Kind))
                {
                    var faults = JobValidator.Faults(change(job, record => field.With(record, value)));
                    Assert.True(faults.Any(fault => fault.Place == place + field.Name), $"{place}{field.Name} takes {value}");
                    tried++;
                }
            }
        }

        Assert.InRange(tried, 150, int.MaxValue);
    }

    private static IEnumerable<object> JustOutside(ValueKind kind)
    {
        var schema = JsonNode.Parse($"{{ {kind.Schema} }}")!;
        var least = (decimal)schema["minimum"]!;
        var most = (decimal?)schema["maximum"];
        if (kind.Cell == FieldType.Whole)
        {
            return most < int.MaxValue ? [(int)least - 1, (int)most + 1] : [(int)least - 1];
        }

        return [least - 0.00001m, most + 0.00001m ?? (decimal)schema["exclusiveMaximum"]!];
    }

    private static string Root([CallerFilePath] string file = "") => Path.GetFullPath(Path.Combine(file, "../../../.."));
}
