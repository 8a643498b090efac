using System.Text;

namespace Overstress.Cli.Shell;

/// <summary>Writes a file whole or not at all, so that an interruption or a full disk leaves the old one.</summary>
internal static class WholeFile
{
    public static void Write(string path, string text)
    {
        var file = new FileInfo(path);
        file.Directory!.Create();
        var partial = Path.Combine(file.DirectoryName!, $".{file.Name}.{Environment.ProcessId}.partial");
        try
        {
            using (var stream = File.Create(partial))
            {
                stream.Write(Encoding.UTF8.GetBytes(text));
                stream.Flush(flushToDisk: true);
            }

            File.Move(partial, file.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
