using System.Globalization;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Links;

/// <summary>Turns what the user wrote, a serial port or tcp://HOST:PORT, into a link that is not yet open.</summary>
internal static class LinkAddress
{
    private const string TcpScheme = "tcp://";

    public static IByteLink Parse(string address)
    {
        if (address.StartsWith(TcpScheme, StringComparison.OrdinalIgnoreCase))
        {
            return SplitHostAndPort(address[TcpScheme.Length..].TrimEnd('/')) is (var host, > 0 and var port)
                ? new TcpLink(address, host, port)
                : throw new InputException(Finding.Serious("node-address-lacks-port", ("address", address)), place: "--node");
        }

        var looksLikeNetwork = address.Contains("://", StringComparison.Ordinal)
            || (!address.Contains('/', StringComparison.Ordinal) && SplitHostAndPort(address) is not null);
        if (looksLikeNetwork || string.IsNullOrWhiteSpace(address))
            throw new InputException(Finding.Serious("node-address-unknown", ("address", address)), place: "--node");
        return new SerialLink(address);
    }

    /// <summary>Null unless the text is HOST:PORT. An IPv6 host stands in square brackets.</summary>
    public static (string Host, int Port)? SplitHostAndPort(string text)
    {
        var colon = text.LastIndexOf(':');
        if (colon <= 0 || !ushort.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var port))
            return null;
        var host = text[..colon].Trim('[', ']');
        return Uri.CheckHostName(host) == UriHostNameType.Unknown ? null : (host, port);
    }
}
