using System.Buffers.Binary;
using System.Text;

namespace Slitwise.Formats;

/// <summary>Finds the <see cref="FailedCell"/>s of an .xls workbook: BIFF records in a compound file.</summary>
internal static class XlsFailures
{
    private const int Formula = 0x0006;
    private const int SheetEntry = 0x0085;
    private const int FlagOrError = 0x0205;

    public static List<FailedCell> Find(byte[] file)
    {
        var stream = WorkbookStream(file);
        var sheetsByStart = new Dictionary<int, int>();
        var failed = new List<FailedCell>();
        var sheet = -1;
        for (var at = 0; at + 4 <= stream.Length; at += 4 + Short(stream, at + 2))
        {
            sheet = sheetsByStart.GetValueOrDefault(at, sheet);
            var record = stream.AsSpan(at + 4, Math.Min(Short(stream, at + 2), stream.Length - at - 4));
            switch (Short(stream, at))
            {
                // Charts and macro sheets are not counted among the sheets that are read.
                case SheetEntry when record is [_, _, _, _, _, 0, ..]:
                    sheetsByStart[Int(record, 0)] = sheetsByStart.Count;
                    break;
                case FlagOrError when record is [_, _, _, _, _, _, var code, 1, ..]:
                    failed.Add(new(sheet, Short(record, 0) + 1, Short(record, 2), Name(code)));
                    break;
                case Formula when record is [_, _, _, _, _, _, 2, _, var code, _, _, _, 0xFF, 0xFF, ..]:
                    failed.Add(new(sheet, Short(record, 0) + 1, Short(record, 2), Name(code)));
                    break;
            }
        }

        return failed;
    }

    private static string Name(byte code) =>
        code switch { 0 => "#NULL!", 7 => "#DIV/0!", 15 => "#VALUE!", 23 => "#REF!", 29 => "#NAME?", 36 => "#NUM!", _ => "#N/A" };

    private static byte[] WorkbookStream(byte[] file)
    {
        const int SmallSector = 64, SmallStream = 4096, EntrySize = 128;
        var size = 1 << Short(file, 30);
        var body = file[size..];

        // The header lists the first sectors of the allocation table, and a chain of sectors lists the rest.
        var tableSectors = Ints(file.AsSpan(76, 436)).ToList();
        for (var next = Int(file, 68); next >= 0 && tableSectors.Count <= file.Length / size; next = Int(body, (next * size) + size - 4))
        {
            tableSectors.AddRange(Ints(body.AsSpan(next * size, size - 4)));
        }

        var table = tableSectors.Where(sector => sector >= 0).SelectMany(sector => Ints(body.AsSpan(sector * size, size))).ToArray();
        var entries = Chain(body, size, table, Int(file, 48)).Chunk(EntrySize).ToList();
        var entry = entries.Find(each => Encoding.Unicode.GetString(each, 0, 18).Split('\0')[0].ToUpperInvariant() is "WORKBOOK" or "BOOK");
        return entry is null ? []
            : Int(entry, 120) >= SmallStream ? Chain(body, size, table, Int(entry, 116))
            : Chain(
                Chain(body, size, table, Int(entries[0], 116)),
                SmallSector,
                Ints(Chain(body, size, table, Int(file, 60))),
                Int(entry, 116));
    }

    private static byte[] Chain(byte[] sectors, int size, int[] table, int first)
    {
        var bytes = new List<byte>();
        for (var sector = first; sector >= 0; sector = table[sector])
        {
            bytes.AddRange(sectors.AsSpan(sector * size, Math.Min(size, sectors.Length - (sector * size))));
            if (bytes.Count > sectors.Length)
            {
                throw new InvalidDataException("A chain of sectors runs in a circle.");
            }
        }

        return [.. bytes];
    }

    private static int[] Ints(ReadOnlySpan<byte> bytes)
    {
        var values = new int[bytes.Length / 4];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Int(bytes, 4 * i);
        }

        return values;
    }

    private static int Int(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes[at..]);

    private static int Short(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);
}
