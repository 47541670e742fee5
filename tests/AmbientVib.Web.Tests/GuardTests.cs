using System.Net;
using AmbientVib.Cli;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Field;
using AmbientVib.Web.Hosting;
using AmbientVib.Web.Tests.Support;
using Microsoft.AspNetCore.Http;

namespace AmbientVib.Web.Tests;

/// <summary>Every server here listens on loopback. What holds on other addresses is asked of the guard directly.</summary>
public sealed class GuardTests
{
    private const string Negotiate = "/_blazor/negotiate?negotiateVersion=1";

    [Theory]
    [InlineData("Host", "localhost", 200)]
    [InlineData("Host", "rebound.example", 400)]
    [InlineData("Host", "127.0.0.1.example", 400)]
    [InlineData("Origin", "own", 200)]
    [InlineData("Origin", "http://elsewhere.example", 403)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Sec-Fetch-Site", "cross-site", 403)]
    public async Task Only_the_servers_own_host_and_origin_may_open_a_page_or_its_connection(
        string header, string value, int status)
    {
        await using var served = await Served.StartAsync();
        using var client = ClientOf(served);
        client.DefaultRequestHeaders.TryAddWithoutValidation(header, value == "own" ? served.Url : value);

        Assert.Equal(status, (int)(await client.GetAsync("/")).StatusCode);
        Assert.Equal(status, (int)(await client.PostAsync(Negotiate, null)).StatusCode);
    }

    [Fact]
    public async Task With_a_token_nothing_is_served_until_the_printed_link_is_opened()
    {
        await using var served = await Served.StartAsync(new() { RequiresToken = true });
        using var client = ClientOf(served);

        foreach (var path in new[] { "/", "/?token=wrong", "/?token=", "/assets/pages.css", "/download/survey.xlsx", Negotiate })
            Assert.Equal(HttpStatusCode.Unauthorized, (await client.GetAsync(path)).StatusCode);
        var opened = await client.GetAsync(served.Server.Links[0]);

        Assert.Equal((HttpStatusCode.OK, ""), (opened.StatusCode, opened.RequestMessage.RequestUri.Query));
        Assert.Equal(HttpStatusCode.OK, (await client.PostAsync(Negotiate, null)).StatusCode);
    }

    [Theory]
    [InlineData(ServerSettings.DefaultUrl, false)]
    [InlineData("http://localhost:80;http://[::1]:80", false)]
    [InlineData("http://0.0.0.0:5170", true)]
    [InlineData("http://*:5170", true)]
    [InlineData("http://[::]:5170", true)]
    [InlineData("http://laptop:5170", true)]
    [InlineData("http://127.0.0.1:5170;http://192.0.2.7:5170", true)]
    public void Any_address_but_loopback_needs_a_token(string urls, bool needsToken) =>
        Assert.Equal(needsToken, new RequestGuard(ListenAddress.ParseAll(urls), requiresToken: false).Token is not null);

    [Theory]
    [InlineData("192.0.2.7", true, 200)]
    [InlineData("192.0.2.7", false, 401)]
    [InlineData("localhost", false, 401)]
    [InlineData("rebound.example", true, 400)]
    public async Task On_the_network_a_request_needs_both_a_numeric_or_own_host_and_the_token(
        string host, bool hasToken, int status)
    {
        var guard = new RequestGuard(ListenAddress.ParseAll("http://0.0.0.0:5170"), requiresToken: false);
        var context = new DefaultHttpContext { Request = { Host = new(host, 5170) } };
        context.Request.Headers.Cookie = hasToken ? $"ambientvib-5170={guard.Token}" : "";

        await guard.InvokeAsync(context, _ => Task.CompletedTask);

        Assert.Equal(status, context.Response.StatusCode);
    }

    [Fact]
    public async Task No_download_leaves_the_survey_and_an_uploaded_page_is_never_shown_as_one()
    {
        await using var served = await Served.StartAsync();
        using var client = ClientOf(served);
        served.Scratch.Write("building.toml", "kept outside");
        var visit = served.Survey.AddBuilding("a", null).AddVisit(new(new(2026, 1, 2)));
        using var sent = await Upload.ReceiveAsync(
            served.Survey, [new("page.html", 3, () => new MemoryStream("<b>"u8.ToArray()))]);
        var record = visit.AddRecord(sent, new() { Files = sent.Files });
        var up = string.Concat(Enumerable.Repeat("..%2F", 7));

        foreach (var path in new[] { "download/..%2F../building.toml", "download/..%5C../building.toml", record.Download(
            $"files/{up}building.toml") })
        {
            Assert.Equal(HttpStatusCode.UnprocessableEntity, (await client.GetAsync(path)).StatusCode);
        }

        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync("survey.toml")).StatusCode);
        var upload = (await client.GetAsync(record.Download("files/page.html"))).Content.Headers;
        Assert.Equal(
            ("application/octet-stream", "attachment"),
            (upload.ContentType.MediaType, upload.ContentDisposition.DispositionType));
    }

    [Fact]
    public async Task A_stored_report_is_shown_in_a_sandbox()
    {
        await using var served = await Served.StartAsync();
        using var client = ClientOf(served);
        var record = Served.AddRecord(served.Survey.AddBuilding("a", null), new(new(2026, 1, 2)));
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(record.IssuedFolder).FullName, "report-1.html"), "<b>");

        var response = await client.GetAsync(record.Download("issued/report-1.html"));

        Assert.StartsWith("sandbox;", Assert.Single(response.Headers.GetValues("Content-Security-Policy")));
    }

    [Theory]
    [InlineData("ko-KR,ko;q=0.9,en;q=0.8", "ko")]
    [InlineData("fr,en;q=0.5,ko;q=0.7", "ko")]
    [InlineData("fr", "en")]
    public async Task Pages_and_downloads_take_the_browsers_first_language_that_we_have(string accepted, string language)
    {
        await using var served = await Served.StartAsync();
        using var client = ClientOf(served);
        client.DefaultRequestHeaders.Add("Accept-Language", accepted);
        var record = Served.AddRecord(served.Survey.AddBuilding("a", null), new(new(2026, 1, 2)));

        Assert.Contains($"<html lang=\"{language}\">", await client.GetStringAsync(""));
        Assert.Contains($"<html lang=\"{language}\">", await client.GetStringAsync(record.Download("report.html")));
    }

    [Fact]
    public void A_page_can_open_only_a_node_that_is_offered_and_never_sees_a_pairing_code()
    {
        using var scratch = new TempFolder();
        var (named, other) = (scratch.Write("named", ""), scratch.Write("other", ""));
        var choices = new NodeChoices(new() { Nodes = [$"{named},code=2468-1357-9024"] });

        Assert.Contains(("named-1", named), choices.Offered());
        foreach (var id in new[] { other, $"port-{other}", named, "named-2" })
        {
            Assert.Contains(
                "not on the list", Assert.Throws<InputException>(() => choices.Open(id, Placement.Unknown, null)).Cause);
        }
    }

    [Theory]
    [InlineData("https://127.0.0.1:0")]
    [InlineData("5170")]
    [InlineData("taken")]
    public async Task An_address_that_cannot_be_used_is_bad_input(string urls)
    {
        await using var served = await Served.StartAsync();
        using StringWriter output = new(), error = new();

        var status = await Tool.RunAsync(
            ["serve", served.Survey.Root, "--urls", urls == "taken" ? served.Url : urls], new(output, error));

        Assert.Equal(2, status);
        Assert.StartsWith("ambientvib: --urls:", Assert.Single(error.ToString().Trim().Split('\n')));
    }

    [Fact]
    public void The_printed_code_has_a_quiet_border_and_a_finder_pattern_and_fits_a_terminal()
    {
        var lines = QrText.Lines($"http://192.168.100.100:5170/?token={new string('a', 32)}").ToList();

        Assert.All(lines.Take(2), line => Assert.Matches("^█{29,76}$", line));
        Assert.Equal(["████ ▄▄▄▄▄ █", "████ █   █ █", "████ █▄▄▄█ █"], lines.Skip(2).Take(3).Select(line => line[..12]));
    }

    private static HttpClient ClientOf(Served served) =>
        new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(served.Url) };
}
