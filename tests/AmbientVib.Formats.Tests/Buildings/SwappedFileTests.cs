using AmbientVib.Formats.Buildings;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Tests.Buildings;

public class SwappedFileTests
{
    [Fact]
    public void A_building_file_among_the_recordings_is_called_one()
    {
        using var folder = new TempFolder();
        var path = folder.Write("block.toml", "name = \"Block A\"\nheight_m = 42\n");

        Assert.Equal("building-as-recording", Assert.Throws<InputException>(() => RecordingReader.Read([path])).Finding.Code);
    }

    [Fact]
    public void A_binary_recording_is_no_building_file_in_any_encoding()
    {
        using var folder = new TempFolder();
        var path = folder.Write("roof.mseed", [.. "MS\u0003 a header "u8, 0, 0, 0xE9, 0xFF, .. " and samples"u8]);

        Assert.Equal("building-file-binary", Assert.Throws<InputException>(() => BuildingFile.Read(path)).Finding.Code);
    }
}
