using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_is_replaced_and_no_draft_stays()
    {
        string path = folder.Write("plan.json", "old");
        AtomicFile.RequireWritable(path);
        Assert.Equal("old", File.ReadAllText(path));
        AtomicFile.Write(path, "new");
        Assert.Equal("new", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_earlier_file()
    {
        string path = folder.Write("plan.json", "old");
        RefusalOf(() => AtomicFile.Write(path, new string('x', 100_000) + '\uD800'));
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void A_link_stays_a_link()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link takes a privilege.");
        File.CreateSymbolicLink(folder["latest.json"], folder.Write("plan.json", "old"));
        AtomicFile.Write(folder["latest.json"], "new");
        Assert.Equal("new", File.ReadAllText(folder["plan.json"]));
    }

    [Fact]
    public void A_stream_that_is_redirected_to_a_file_keeps_what_it_has()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs /dev/fd.");
        string path = folder.Write("log.txt", "old ");
        using (var file = File.OpenHandle(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite))
        {
            AtomicFile.Write($"/dev/fd/{file.DangerousGetHandle()}", "new");
        }

        Assert.Equal("old new", File.ReadAllText(path));
    }

    [Fact]
    public void A_path_that_cannot_be_a_file_is_refused()
    {
        string underFile = Path.Combine(folder.Write("file", ""), "plan.json");
        Assert.Contains("is a folder", RefusalOf(() => AtomicFile.RequireWritable(folder.Path)));
        Assert.Contains("cannot be written", RefusalOf(() => AtomicFile.RequireWritable(underFile)));
        Assert.Contains("cannot be written", RefusalOf(() => AtomicFile.RequireWritable(folder[new string('x', 300)])));
    }
}
