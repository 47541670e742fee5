using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using AmbientVib.Signals;

namespace AmbientVib.Web.Hosting;

/// <summary>One address to listen on. The server takes *, + and any name but localhost to mean every interface.</summary>
internal sealed record ListenAddress(string Host, int Port)
{
    public bool IsLoopback => IsLoopbackHost(Host);

    public string Url => $"http://{Host}:{Port}";

    public static bool IsLoopbackHost(string host) => host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    public static IReadOnlyList<ListenAddress> ParseAll(string urls) =>
        urls.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } parts
            ? [.. parts.Select(Parse)]
            : throw Unusable(urls);

    /// <summary>Where a browser finds it: for every interface, each of this computer's addresses.</summary>
    public IEnumerable<string> Links()
    {
        if (!IPAddress.TryParse(Host, out var own) || !(own.Equals(IPAddress.Any) || own.Equals(IPAddress.IPv6Any)))
            return [Url];
        return NetworkInterface.GetAllNetworkInterfaces()
            .Where(each => each.OperationalStatus != OperationalStatus.Down)
            .SelectMany(each => each.GetIPProperties().UnicastAddresses.Select(unicast => unicast.Address))
            .Where(address => address.AddressFamily == AddressFamily.InterNetwork)
            .DefaultIfEmpty(IPAddress.Loopback)
            .OrderBy(IPAddress.IsLoopback)
            .Select(address => $"http://{address}:{Port}");
    }

    private static ListenAddress Parse(string url)
    {
        var spelt = url.Replace("://*", "://0.0.0.0", StringComparison.Ordinal).Replace(
            "://+", "://0.0.0.0", StringComparison.Ordinal);
        if (!Uri.TryCreate(spelt, UriKind.Absolute, out var uri)
            || uri is not { Scheme: "http", PathAndQuery: "/", UserInfo: "" })
        {
            throw Unusable(url);
        }

        // One free port cannot be promised on both of localhost's addresses.
        return new(uri is { Host: "localhost", Port: 0 } ? "127.0.0.1" : uri.Host, uri.Port);
    }

    private static InputException Unusable(string url) => new(
        Finding.Serious("serve-address-invalid", ("url", Wording.Excerpt(url))),
        place: "--urls");
}
