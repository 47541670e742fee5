using AmbientVib.Signals;
using Microsoft.AspNetCore.Components.Forms;

namespace AmbientVib.Web.Parts;

internal static class BrowserFiles
{
    public static async Task<byte[]> ReadAllAsync(this IBrowserFile file, int mostBytes)
    {
        if (file.Size > mostBytes)
            throw new InputException(Finding.Serious("upload-file-too-large", ("mostMib", mostBytes >> 20)), file.Name);
        using var bytes = new MemoryStream();
        await using var sent = file.OpenReadStream(mostBytes);
        await sent.CopyToAsync(bytes);
        return bytes.ToArray();
    }
}
