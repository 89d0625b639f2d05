using System.IO.Compression;
using System.Xml;

namespace Slitwise.Formats;

/// <summary>Reads .xlsx, .ods and .xls workbooks. A formula gives the result that was saved with it.</summary>
internal static class WorkbookReader
{
    public static List<Sheet> Read(byte[] bytes, string file) =>
        RefusingDamage(file, () => bytes[0] == 'P' ? ReadPackage(bytes, file) : XlsReader.Read(bytes, file));

    /// <summary>A damaged workbook surfaces as nearly any exception of the zip, XML and workbook readers.</summary>
    public static List<Sheet> RefusingDamage(string file, Func<List<Sheet>> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InvalidJobException or OutOfMemoryException))
        {
            throw new InvalidJobException(file, SheetMessages.Damaged());
        }
    }

    private static List<Sheet> ReadPackage(byte[] bytes, string file)
    {
        // No entry unpacks to more than it declares, so the declared sizes bound the work.
        using var package = new ZipArchive(new MemoryStream(bytes));
        ImportLimits.Check(file, package.Entries.Sum(entry => entry.Length), ImportLimits.UnpackedBytes, Counted.UnpackedBytes);
        var parts = package.Entries.Select(entry => entry.FullName.Replace('\\', '/'));
        if (parts.FirstOrDefault(part => part.EndsWith("/workbook.xml", StringComparison.OrdinalIgnoreCase)) is { } workbook)
        {
            return new XlsxReader(package, file).Read(workbook);
        }

        if (package.GetEntry("content.xml") is not { } content)
        {
            throw new InvalidJobException(file, SheetMessages.UnknownPackage());
        }

        if (package.GetEntry("META-INF/manifest.xml") is { } manifest && IsEncrypted(manifest))
        {
            throw new InvalidJobException(file, SheetMessages.HasPassword());
        }

        return new OdsReader(file).Read(new[] { package.GetEntry("styles.xml"), content }.OfType<ZipArchiveEntry>().Select(Open));
    }

    private static XmlReader Open(ZipArchiveEntry entry) => XmlReader.Create(entry.Open(), XmlWalk.Settings);

    private static bool IsEncrypted(ZipArchiveEntry manifest)
    {
        using var reader = Open(manifest);
        return reader.Inside().Contains("encryption-data");
    }
}
