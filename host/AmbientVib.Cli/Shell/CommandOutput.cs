using System.Text.Json.Nodes;
using AmbientVib.Formats.Tables;

namespace AmbientVib.Cli.Shell;

/// <summary>A command's result in each form it can take. Only the forms that were asked for are made.</summary>
internal sealed record CommandOutput
{
    /// <summary>The JSON object, less <c>schema</c>, <c>findings</c> and <c>warnings</c>.</summary>
    public required Func<JsonObject> Json { get; init; }

    /// <summary>Prints the result for people, less the warnings.</summary>
    public required Action<Terminal> Print { get; init; }

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The report's HTML.</summary>
    public Func<string>? Report { get; init; }

    /// <summary>The result's tables, the main one first.</summary>
    public Func<IReadOnlyList<ResultTable>>? Tables { get; init; }

    /// <summary>Files that the inputs named, such as a table of walls. No output may replace one.</summary>
    public IReadOnlyList<string> FurtherInputs { get; init; } = [];
}
