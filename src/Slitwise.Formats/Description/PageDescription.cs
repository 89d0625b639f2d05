using System.Text;

namespace Slitwise.Formats;

/// <summary>
/// The fields of <see cref="JobFields"/> as a module for the workbench's grids. It is kept as js/edit/job-description.js.
/// </summary>
internal static class PageDescription
{
    private const string Head = """
        // Written by scripts/record-fields from src/Slitwise.Formats/Description. Change the fields there.

        /** @import { DescribedField } from './job-fields.js' */

        """;

    public static string Write()
    {
        var module = new StringBuilder(Head);
        foreach (var record in JobFields.Job.AllRecords(except: [RunFields.Run, JobFields.Carried, StockFields.Defect]))
        {
            module.Append("\n/** @type {DescribedField[]} */\nexport const ").Append(record.Name).Append(" = [\n");
            foreach (var field in record.Where(field => field.Kind.Input is not null))
            {
                module.Append("  ").Append(Describe(field)).Append(",\n");
            }

            module.Append("];\n");
        }

        return module.ToString();
    }

    private static JsonText Describe(JobField field) => (field.TellingDefault("usual") ?? new JsonText())
        .Add("name", field.Name)
        .Add("kind", field.Kind.Input)
        .Add("unit", UnitOf(field.Kind.Cell))
        .Add("suggests", field.Kind.Suggests)
        .Add("rare", !field.Is(FieldTraits.Common), unless: false)
        .Add("label", InBoth(field.Label))
        .Add("hint", InBoth(field.Meaning));

    private static JsonText InBoth(Wording text) => new JsonText().Add("en", text.English).Add("pt", text.Portuguese);

    private static string? UnitOf(FieldType? cell) => cell switch
    {
        FieldType.Width or FieldType.Widths or FieldType.Bands => "width",
        FieldType.Weight => "weight",
        FieldType.Length => "length",
        _ => null,
    };
}
