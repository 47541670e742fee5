using System.Net;
using Microsoft.AspNetCore.Http;

namespace AmbientVib.Web.Hosting;

/// <summary>A refusal as a page that needs nothing else from the server.</summary>
internal static class MessagePage
{
    public static Task SendAsync(HttpContext context, int status, string message)
    {
        var back = $"<p><a href=\"/\">{Phrase.Text("page.to-survey")}</a></p>";
        context.Response.StatusCode = status;
        context.Response.ContentType = "text/html; charset=utf-8";
        return context.Response.WriteAsync($"""
            <!DOCTYPE html>
            <html lang="{Language.Code}">
            <head>
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>AmbientVib</title>
            </head>
            <body style="font: 18px/1.5 system-ui, sans-serif; max-width: 34em; margin: 15vh auto; padding: 0 20px">
            <h1>{Phrase.Text("page.cannot-show")}</h1>
            <p>{WebUtility.HtmlEncode(message)}</p>
            {(status is 404 or 422 ? back : "")}
            </body>
            </html>
            """);
    }
}
