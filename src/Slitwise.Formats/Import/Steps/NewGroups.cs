namespace Slitwise.Formats;

/// <summary>Offers to add the groups that orders name and the job lacks, and adds them once that is accepted.</summary>
internal static class NewGroups
{
    private const int MostListed = 12;

    public static Job Apply(ImportRun import, Job job)
    {
        var known = job.Groups.Select(group => group.Id).ToHashSet();
        var lacking = import.Entries(SheetKind.Orders).Zip(job.Orders)
            .Where(row => row.Second.Group is { } group && !known.Contains(group)).ToList();
        if (lacking is not [var (first, _), ..])
        {
            return job;
        }

        var names = lacking.Select(row => row.Second.Group!).Distinct().ToList();
        var listed = Message.And(names.Take(MostListed).Select(name => Message.Verbatim(Words.Quote(name))));
        var column = first.Table.Find("group")!;
        if (import.Options.Accepted.Contains(ImportCheck.NewGroups))
        {
            first.Table.Warn(first.Row, column, ImportMessages.GroupsAdded(listed));
            return job with { Groups = [.. job.Groups, .. names.Select(name => new Group { Id = name })] };
        }

        List<ImportAnswer> answers = [ImportAnswer.Accept(ImportCheck.NewGroups, QuestionMessages.AddGroups(names.Count))];
        if (column.Option is null)
        {
            answers.Add(first.Table.Carrying(column));
        }

        first.Table.Ask(first.Row, column, QuestionMessages.UnknownGroups(listed, names.Count), [.. answers]);
        lacking.ForEach(row => row.First.Table.Excuse(null, "group"));
        return job;
    }
}
