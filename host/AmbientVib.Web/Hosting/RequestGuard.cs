using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace AmbientVib.Web.Hosting;

/// <summary>
/// Stands before every request, so that neither another site in the same browser nor a stranger on the network gets in.
/// </summary>
internal sealed class RequestGuard(IReadOnlyList<ListenAddress> addresses, bool requiresToken)
{
    public const string TokenKey = "token";

    /// <summary>Plotly styles its charts inline. Nothing else runs or loads that this server did not send.</summary>
    private const string ContentPolicy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; "
        + "object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

    private const int TokenHexDigits = 32;

    private readonly bool isLoopback = addresses.All(address => address.IsLoopback);

    /// <summary>New at every start; null where none is asked for.</summary>
    public string? Token { get; } = requiresToken || addresses.Any(address => !address.IsLoopback)
        ? RandomNumberGenerator.GetHexString(TokenHexDigits, lowercase: true)
        : null;

    public Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        var (request, response) = (context.Request, context.Response);
        response.Headers.ContentSecurityPolicy = ContentPolicy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers["Referrer-Policy"] = "same-origin";

        if (!IsOwnHost(request.Host.Host))
            return MessagePage.SendAsync(context, 400, Phrase.Text("page.unknown-host"));
        if (IsFromAnotherSite(request))
            return MessagePage.SendAsync(context, 403, Phrase.Text("page.other-site"));
        if (Token is null)
            return next(context);

        // Cookies do not tell ports apart, and two servers must not sign each other's users out.
        var cookie = $"ambientvib-{request.Host.Port}";
        if (IsToken(request.Query[TokenKey]))
        {
            response.Cookies.Append(cookie, Token, new() { HttpOnly = true, SameSite = SameSiteMode.Lax });
            response.Redirect($"/{request.Path.ToUriComponent().TrimStart('/')}");
            return Task.CompletedTask;
        }

        return IsToken(request.Cookies[cookie])
            ? next(context)
            : MessagePage.SendAsync(context, 401, Phrase.Text("page.token-needed"));
    }

    /// <summary>A link from elsewhere may be followed, since that shows the other site nothing and changes nothing.</summary>
    private static bool IsFromAnotherSite(HttpRequest request)
    {
        if (request.Headers.Origin.Count > 0)
        {
            return !string.Equals(
                request.Headers.Origin, $"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase);
        }

        return request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site"
            && request.Headers["Sec-Fetch-Dest"] != "document";
    }

    /// <summary>A stranger can point a name of theirs at this computer, but not a numeric address.</summary>
    private bool IsOwnHost(string host)
    {
        if (isLoopback || ListenAddress.IsLoopbackHost(host))
            return ListenAddress.IsLoopbackHost(host);
        string[] names =
            [Environment.MachineName, $"{Environment.MachineName}.local", .. addresses.Select(address => address.Host)];
        return IPAddress.TryParse(host, out _) || names.Contains(host, StringComparer.OrdinalIgnoreCase);
    }

    private bool IsToken(string? given) => given is not null && Token is not null
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(Token));
}
