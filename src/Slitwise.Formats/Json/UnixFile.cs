using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Slitwise.Formats;

/// <summary>What .NET does not tell of a file on Linux and macOS: its kind and its owner.</summary>
internal sealed record UnixFile(bool IsRegular, uint Owner, uint Group)
{
    private const int KindBits = 0xF000;
    private const int RegularKind = 0x8000;
    private const int CurrentFolder = -100;
    private const uint KindOwnerAndGroup = 0x1 | 0x8 | 0x10;
    private const int StatusBytes = 256;

    /// <summary>The file that a path leads to, through any links; null if there is none or the system does not say.</summary>
    public static UnixFile? At(string path)
    {
        var name = Encoding.UTF8.GetBytes(path + '\0');
        var status = new byte[StatusBytes];
        if (OperatingSystem.IsLinux())
        {
            // Unlike struct stat, struct statx is laid out alike on every processor.
            var found = LinuxStatus(CurrentFolder, name, flags: 0, KindOwnerAndGroup, status) == 0;
            return found ? Read(status, modeAt: 28, ownerAt: 20, groupAt: 24) : null;
        }

        if (OperatingSystem.IsMacOS())
        {
            var isIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
            var found = (isIntel ? IntelMacStatus(name, status) : MacStatus(name, status)) == 0;
            return found ? Read(status, modeAt: 4, ownerAt: 16, groupAt: 20) : null;
        }

        return null;
    }

    /// <summary>Gives an open file this one's owner and group; false where this user may not.</summary>
    public bool TryGiveOwnerTo(SafeFileHandle file) => ChangeOwner((int)file.DangerousGetHandle(), Owner, Group) == 0;

    private static UnixFile Read(byte[] status, int modeAt, int ownerAt, int groupAt) => new(
        IsRegular: (BitConverter.ToUInt16(status, modeAt) & KindBits) == RegularKind,
        Owner: BitConverter.ToUInt32(status, ownerAt),
        Group: BitConverter.ToUInt32(status, groupAt));

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int LinuxStatus(int folder, byte[] path, int flags, uint wanted, [Out] byte[] status);

    [DllImport("libc", EntryPoint = "stat")]
    private static extern int MacStatus(byte[] path, [Out] byte[] status);

    [DllImport("libc", EntryPoint = "stat$INODE64")]
    private static extern int IntelMacStatus(byte[] path, [Out] byte[] status);

    [DllImport("libc", EntryPoint = "fchown")]
    private static extern int ChangeOwner(int descriptor, uint owner, uint group);
}
