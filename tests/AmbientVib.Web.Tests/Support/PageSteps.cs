using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace AmbientVib.Web.Tests.Support;

/// <summary>What a user does, by the labels that a user or a screen reader meets.</summary>
internal static class PageSteps
{
    /// <summary>The words of a resource's entry in the test's language.</summary>
    public static string Words(string key, params (string Name, object Value)[] values) => Phrase.Text(key, values);

    public static ILocator Button(this IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static Task PressAsync(this IPage page, string button) => page.Button(button).ClickAsync();

    public static Task FollowAsync(this IPage page, string link) =>
        page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync();

    public static Task UnfoldAsync(this IPage page, string details) => page.Locator($"{details} > summary").ClickAsync();

    /// <summary>Key by key, since a browser treats some keys otherwise than pasted text.</summary>
    public static async Task TypeIntoAsync(this IPage page, string label, string text)
    {
        var field = page.GetByLabel(label).Filter(new() { Visible = true }).First;
        await field.ClearAsync();
        await field.PressSequentiallyAsync(text);
        await field.BlurAsync();
    }

    public static Task ChooseBuildingAsync(this IPage page, string id, string within = "main") =>
        page.Locator($"{within} select:has(option[value='*'])").First.SelectOptionAsync(id);

    public static Task DropAsync(this IPage page, params string[] paths) =>
        page.Locator(".drop input:enabled").SetInputFilesAsync(paths);

    public static Task SeeAsync(this IPage page, string text, string within = "main") =>
        Assertions.Expect(page.Locator(within)).ToContainTextAsync(text);

    /// <summary>Confirms any serious findings, as a signer must.</summary>
    public static async Task SignOffAsync(this IPage page, string name)
    {
        await page.PressAsync(Words("page.sign.open"));
        await page.TypeIntoAsync(Words("page.your-name"), name);
        foreach (var box in await page.Locator("#signing [type=checkbox]").AllAsync())
            await box.CheckAsync();
        await page.RequireUsableAsync("signing");
        await page.PressAsync(Words("page.sign"));
        await page.SeeAsync(Words("review.state.signed"), within: "#sign-off .tag.good");
    }

    public static async Task<double> NumberInAsync(this IPage page, string selector) => double.Parse(
        Regex.Match(await page.Locator(selector).First.InnerTextAsync(), @"\d+\.\d+").Value, CultureInfo.InvariantCulture);

    /// <summary>Where a value of a chart's horizontal axis lies on the screen, once the chart listens to the mouse.</summary>
    public static async Task<(float X, float Y)> PointAtAsync(this IPage page, string section, double x)
    {
        var chart = page.Locator($"{section} .js-plotly-plot").First;
        await page.WaitForFunctionAsync(
            "chart => chart._ev?.listenerCount('plotly_relayout') > 0", await chart.ElementHandleAsync());
        await chart.ScrollIntoViewIfNeededAsync();
        var offsetPx = await chart.EvaluateAsync<float>("(chart, x) => chart._fullLayout.xaxis.d2p(x)", x);
        var area = await chart.Locator(".nsewdrag").BoundingBoxAsync();
        return (area.X + offsetPx, area.Y + (area.Height / 2));
    }
}
