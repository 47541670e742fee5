using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace AmbientVib.Cli.Shell;

/// <summary>Results for scripts: one object, with <c>schema</c> first and <c>findings</c> and <c>warnings</c> last.</summary>
internal static class JsonOutput
{
    private const int Schema = 1;

    public static JsonArray ToJsonArray<T>(this IEnumerable<T> items, Func<T, JsonNode?> convert) => [.. items.Select(convert)];

    public static JsonArray ToJsonArray(this IEnumerable<double> numbers) => numbers.ToJsonArray(number => number);

    public static JsonArray ToJsonArray(this IEnumerable<string> texts) => texts.ToJsonArray(text => text);

    /// <summary>JSON has no NaN or infinity: such a number is written as null.</summary>
    public static void Json(this Terminal terminal, JsonObject result, IReadOnlyList<Finding> findings)
    {
        result.Insert(0, "schema", Schema);
        result["findings"] = findings.Ranked().ToJsonArray(ToJson);
        result["warnings"] = findings.Warnings().Messages().ToJsonArray();

        using var buffer = new MemoryStream();
        var options = new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var writer = new Utf8JsonWriter(buffer, options))
            Write(writer, result);
        terminal.Out.WriteLine(Encoding.UTF8.GetString(buffer.ToArray()));
    }

    public static JsonObject ToJson(this Finding finding) => new()
    {
        ["code"] = finding.Code,
        ["severity"] = finding.Severity.ToString().ToLowerInvariant(),
        ["subject"] = finding.Subject,
        ["message"] = finding.Message,
        ["values"] = new JsonObject(finding.Values.Select(value => KeyValuePair.Create(value.Key, ValueJson(value.Value)))),
    };

    private static JsonNode? ValueJson(object? value) => value switch
    {
        null => null,
        bool flag => flag,
        int or long or float or double => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        IEnumerable<object?> items => items.ToJsonArray(ValueJson),
        IFormattable date and (DateTime or DateTimeOffset or DateOnly) => date.ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    // Common values go straight to the writer: the serialiser behind JsonNode.WriteTo is slow to start.
    private static void Write(Utf8JsonWriter writer, JsonNode? node)
    {
        switch (node)
        {
            case null:
                writer.WriteNullValue();
                break;
            case JsonObject members:
                writer.WriteStartObject();
                foreach (var (name, member) in members)
                {
                    writer.WritePropertyName(name);
                    Write(writer, member);
                }

                writer.WriteEndObject();
                break;
            case JsonArray items:
                writer.WriteStartArray();
                foreach (var item in items)
                    Write(writer, item);
                writer.WriteEndArray();
                break;
            case JsonValue value when value.TryGetValue(out double number):
                if (double.IsFinite(number))
                    writer.WriteNumberValue(number);
                else
                    writer.WriteNullValue();
                break;
            case JsonValue value when value.TryGetValue(out string? text):
                writer.WriteStringValue(text);
                break;
            default:
                node.WriteTo(writer);
                break;
        }
    }
}
