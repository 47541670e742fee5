using System.Text;
using AmbientVib.Formats.Tables;
using AmbientVib.Formats.Workbooks;
using AmbientVib.Reports.Comparison;
using AmbientVib.Reports.Design;
using AmbientVib.Reports.Review;
using AmbientVib.Signals;
using AmbientVib.Surveys.Campaign;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Comparison;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace AmbientVib.Web.Hosting;

/// <summary>Reports, tables and original files. Each is made when asked for, and none changes the survey.</summary>
internal sealed class Downloads(Survey survey, RecordAnalyses analyses)
{
    private const string OfBuilding = "{building}";
    private const string OfRecord = "{building}/{visit}/{record}";

    /// <summary>A stored report may have been edited, so it runs nothing and has no access to this server.</summary>
    private const string StoredPagePolicy = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    public void MapTo(IEndpointRouteBuilder routes)
    {
        Map("comparison.html", _ => ComparisonPage());
        Map("comparison.csv", _ => ComparisonCsv());
        Map("survey.xlsx", _ => SurveyWorkbook());
        Map($"{OfBuilding}/building.toml", at => Original(Building(at).FilePath));
        Map($"{OfBuilding}/stages.xlsx", at => Workbook($"{Building(at).Id}-stages", GrowthWords.Tables([Result(at)])));
        Map($"{OfBuilding}/model.html", at => Page(ModelReport.Html(Design(at).Model())));
        Map($"{OfBuilding}/model.xlsx", at => Workbook($"{Building(at).Id}-model", ModelTables.All(Design(at).Model())));
        Map($"{OfBuilding}/demand.html", at => Page(DemandReport.Html(Design(at).Demand())));
        Map($"{OfBuilding}/demand.xlsx", at => Workbook($"{Building(at).Id}-demand", DemandTables.All(Design(at).Demand())));
        Map($"{OfRecord}/report.html", at => Report(new(Record(at), analyses)));
        Map($"{OfRecord}/today.html", at => Page(ReviewReport.Html(new(Record(at), analyses))));
        Map($"{OfRecord}/issued/{{name}}", at => Issued(Record(at), $"{at["name"]}"));
        Map($"{OfRecord}/photos/{{name}}", at => Photo(Record(at).Photos.PathOf($"{at["name"]}")));
        Map($"{OfRecord}/tables.xlsx", at => Workbook(Record(at).Id, ReviewReport.Tables(new(Record(at), analyses))));
        Map($"{OfRecord}/files/{{name}}", at => Original(Record(at).PathOf(new($"{at["name"]}", null))));

        void Map(string pattern, Func<RouteValueDictionary, IResult> make) =>
            routes.MapGet($"download/{pattern}", context => SendAsync(context, make));
    }

    private static IResult Page(string html) => Results.Content(html, "text/html; charset=utf-8");

    private static IResult Report(RecordReview review) =>
        review.SignOff is { State: SignOffState.Signed, Entry.Signature.ReportName: { } name }
            ? Issued(review.Folder, name)
            : Page(ReviewReport.Html(review));

    private static StoredPage Issued(RecordFolder record, string name) =>
        new(Existing(SurveyPaths.Child(record.IssuedFolder, name)));

    private static IResult Photo(string path) => Results.File(Existing(path), RecordPhotos.MediaTypeOf(path));

    /// <summary>Always as a download: a user's file must never be shown as a page of this server.</summary>
    private static IResult Original(string path) =>
        Results.File(Existing(path), "application/octet-stream", Path.GetFileName(path));

    private static string Existing(string path) =>
        File.Exists(path)
            ? path
            : throw new InputException(Finding.Serious("survey-part-missing", ("id", Path.GetFileName(path))));

    private static IResult Workbook(string name, IReadOnlyList<ResultTable> tables)
    {
        using var stream = new MemoryStream();
        WorkbookWriter.Write(stream, tables);
        return Results.File(
            stream.ToArray(), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", $"{name}.xlsx");
    }

    private async Task SendAsync(HttpContext context, Func<RouteValueDictionary, IResult> make)
    {
        context.Response.Headers.CacheControl = "no-store";
        try
        {
            await make(context.Request.RouteValues).ExecuteAsync(context);
        }
        catch (Exception error) when (error is IHasFinding { Finding: var fault })
        {
            await MessagePage.SendAsync(context, 422, survey.Shortened(fault).PageMessage);
        }
    }

    private IResult ComparisonPage()
    {
        var measured = Measured();
        return Page(ComparisonReport.Html(measured.Compare(new() { Fit = true }), survey.Name, measured.InputPaths));
    }

    private IResult ComparisonCsv()
    {
        var comparison = Measured().Compare(new());
        var rows = ComparisonTables.Rows(
            comparison, comparison.Summary.Where(score => score.Applicable).Select(score => score.Formula));
        return Results.File(Encoding.UTF8.GetBytes(TableWriter.ToCsv(rows)), "text/csv", "comparison.csv");
    }

    private IResult SurveyWorkbook()
    {
        var measured = Measured();
        return Workbook(
            "survey",
            [.. ComparisonTables.All(measured.Compare(new() { Fit = true })), .. GrowthWords.Tables(measured.Buildings)]);
    }

    private BuildingFolder Building(RouteValueDictionary at) => survey.Building($"{at["building"]}");

    private RecordFolder Record(RouteValueDictionary at) => Building(at).Visit($"{at["visit"]}").Record($"{at["record"]}");

    /// <summary>What leaves the server rests on the recordings' bytes, never on their times.</summary>
    private SurveyMeasurements Measured()
    {
        analyses.Checksums.Forget(survey.Root);
        return SurveyMeasurements.Of(survey, analyses);
    }

    private BuildingResult Result(RouteValueDictionary at)
    {
        analyses.Checksums.Forget(Building(at).Path);
        return BuildingResult.Of(Building(at), analyses);
    }

    private SurveyDesign Design(RouteValueDictionary at) => new(Result(at));

    private sealed class StoredPage(string path) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            httpContext.Response.Headers.ContentSecurityPolicy = StoredPagePolicy;
            return Results.Bytes(File.ReadAllBytes(path), "text/html; charset=utf-8").ExecuteAsync(httpContext);
        }
    }
}
