using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace AmbientVib.Web.Hosting;

/// <summary>The language of a request: the one that was switched to, else the browser's first that we have.</summary>
internal static class PageLanguage
{
    private const string Cookie = "ambientvib-language";

    private static readonly string[] Codes = [.. Language.Available];

    /// <summary>Each under its own name.</summary>
    public static IReadOnlyList<(string Code, string Name)> Others() =>
    [
        .. Codes.Where(code => code != Language.Code).Select(code =>
        {
            using var other = Language.Use(code);
            return (code, Phrase.Text("page.language"));
        }),
    ];

    /// <summary>A page's events, timers and renders all run within the request that opened its connection.</summary>
    public static async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        var accepted = context.Request.GetTypedHeaders().AcceptLanguage.Where(each => each.Quality != 0)
            .OrderByDescending(each => each.Quality ?? 1)
            .Select(each => each.Value.ToString().Split('-')[0].ToLowerInvariant());
        var wanted = accepted.Prepend(context.Request.Cookies[Cookie] ?? "");
        using var language = Language.Use(wanted.FirstOrDefault(Codes.Contains) ?? Language.English);
        await next(context);
    }

    public static void MapLanguageSwitch(this IEndpointRouteBuilder routes) => routes.MapGet("language/{code}", context =>
    {
        if ($"{context.Request.RouteValues["code"]}" is var code && Codes.Contains(code))
            context.Response.Cookies.Append(Cookie, code, new() { MaxAge = TimeSpan.FromDays(365), SameSite = SameSiteMode.Lax });
        var from = context.Request.GetTypedHeaders().Referer;
        context.Response.Redirect($"/{(from is { IsAbsoluteUri: true } ? from.PathAndQuery.TrimStart('/') : "")}");
        return Task.CompletedTask;
    });
}
