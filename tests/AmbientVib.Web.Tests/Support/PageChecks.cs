using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace AmbientVib.Web.Tests.Support;

/// <summary>What must hold of every page.</summary>
internal static partial class PageChecks
{
    /// <summary>Names a folder for a picture of each page that is checked.</summary>
    private const string PicturesVariable = "AMBIENTVIB_PICTURES";

    /// <summary>With the machine's own font, and then with one wider than any that a phone would choose.</summary>
    private const string Misfits = """
        () => ['', '* { font-family: monospace !important; letter-spacing: .06em !important; }'].flatMap(css => {
            const style = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: css }));
            const outside = [...document.querySelectorAll('body *')].filter(each => !each.closest('.scroll, .table, .chart, svg')
                && document.documentElement.scrollWidth > innerWidth && each.getBoundingClientRect().right > innerWidth);
            const clipped = [...document.querySelectorAll('button, .button, .tag, h1, h2, h3, summary')]
                .filter(each => each.clientWidth > 0 && each.scrollWidth > each.clientWidth + 1);
            style.remove();
            return [...outside, ...clipped].map(each => `${css && 'wide font: '}${each.outerHTML.slice(0, 120)}`);
        })
        """;

    private const string OverlappingLabels = """
        () => [...document.querySelectorAll('.annotation-text')].flatMap((label, i, all) => all.slice(0, i).filter(other => {
            const [a, b] = [label, other].map(each => each.getBoundingClientRect());
            return Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && a.top < b.bottom && b.top < a.bottom;
        }).map(other => `${label.textContent} lies over ${other.textContent}`))
        """;

    private const string Unnamed = """
        [...document.querySelectorAll('input, select, textarea, button, a, [role=img]')]
            .filter(each => !(each.labels?.length || each.ariaLabel || each.textContent.trim())).map(each => each.outerHTML)
        """;

    private const string AllWords = """
        () => {
            const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), words = [];
            for (let text; text = texts.nextNode();)
                if (!text.parentElement.closest('script, style, noscript, textarea')) words.push(text.data);
            for (const each of document.querySelectorAll('*')) words.push(each.ariaLabel ?? '', each.placeholder ?? '');
            return words;
        }
        """;

    /// <summary>Units, symbols, and the names of the tests' records and channels.</summary>
    private static readonly string[] NoWords =
        ["min", "max", "rad", "log", "sqrt", "cos", "sin", "counts", "rpm", "roof", "ambient", "ground"];

    /// <summary>Every control has a name, nothing is clipped, covered or too wide, and a Korean page has no English.</summary>
    public static async Task RequireUsableAsync(this IPage page, string name)
    {
        if (Environment.GetEnvironmentVariable(PicturesVariable) is { } folder)
        {
            await page.WaitForFunctionAsync(
                "() => [...document.querySelectorAll('.chart')].every(each => each.querySelector('.xtitle'))");
            var path = Path.Combine(folder, $"{name}-{Language.Code}-{page.ViewportSize.Width}");
            await page.ScreenshotAsync(new() { Path = $"{path}.png", FullPage = true });
            if (page.Url.EndsWith(".html", StringComparison.Ordinal))
                await page.PdfAsync(new() { Path = $"{path}.pdf", Format = "A4" });
        }

        List<string> faults = [];
        foreach (var check in new[] { Unnamed, Misfits, OverlappingLabels })
            faults.AddRange(await page.EvaluateAsync<string[]>(check));
        if (Language.Code != Language.English)
            faults.AddRange((await page.EvaluateAsync<string[]>(AllWords)).Where(IsEnglish).Distinct());
        Assert.True(faults.Count == 0, $"{page.Url}:\n{string.Join('\n', faults)}");
    }

    private static bool IsEnglish(string text) => Word().Matches(text).Any(word => !NoWords.Contains(word.Value));

    /// <summary>In lower case, since a name has a capital; and no part of a file's name, a key or a checksum.</summary>
    [GeneratedRegex(@"(?<![A-Za-z0-9À-ɏ_./'\[-])[a-z]{3,}(?![A-Za-z0-9_/'-]|\.[a-z])")]
    private static partial Regex Word();
}
