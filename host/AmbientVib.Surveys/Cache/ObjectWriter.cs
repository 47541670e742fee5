using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AmbientVib.Surveys.Cache;

/// <summary>Turns a value into bytes, by <see cref="ObjectLayout"/>.</summary>
internal sealed class ObjectWriter
{
    private readonly BinaryWriter output;

    /// <summary>A fundamental and a resonance check know their mode by reference, so an object is written once.</summary>
    private readonly Dictionary<object, int> places = new(ReferenceEqualityComparer.Instance);

    private ObjectWriter(BinaryWriter output)
    {
        this.output = output;
        foreach (var shared in ObjectLayout.Shared)
            places.Add(shared, places.Count);
    }

    /// <exception cref="NotSupportedException">It holds something that is not data, such as a function.</exception>
    public static byte[] BytesOf<T>(T value)
    {
        using var bytes = new MemoryStream();
        using var output = new BinaryWriter(bytes);
        new ObjectWriter(output).Write(value, typeof(T));
        return bytes.ToArray();
    }

    private void Write(object? value, Type declared)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw ObjectLayout.Refusal(declared.Name);
        if (Nullable.GetUnderlyingType(declared) is { } underlying)
        {
            output.Write(value is not null);
            if (value is not null)
                WriteContent(value, underlying);
            return;
        }

        if (value is null)
            output.Write(ObjectLayout.Null);
        else if (declared.IsValueType)
            WriteContent(value, declared);
        else if (places.TryGetValue(value, out var place))
            output.Write(place);
        else
            WriteNew(value, declared);
    }

    private void WriteNew(object value, Type declared)
    {
        var type = ObjectLayout.ElementOf(declared) is not null ? declared
            : declared == typeof(object) && value is IEnumerable and not string ? typeof(object[])
            : value.GetType();
        output.Write(ObjectLayout.New);
        output.Write(type == declared ? "" : type.FullName!);
        WriteContent(value, type);
        if (ObjectLayout.IsOurs(type))
            places.Add(value, places.Count);
    }

    private void WriteContent(object value, Type type)
    {
        switch (value)
        {
            case string text:
                output.Write(text);
                break;
            case double or float:
                output.Write(Convert.ToDouble(value, CultureInfo.InvariantCulture));
                break;
            case ulong large:
                output.Write(large);
                break;
            case IConvertible whole when type.IsPrimitive || type.IsEnum:
                output.Write(whole.ToInt64(CultureInfo.InvariantCulture));
                break;
            case IEnumerable items when ObjectLayout.ElementOf(type) is { } element:
                WriteItems(items, element);
                break;
            default:
                foreach (var field in ObjectLayout.FieldsOf(type))
                    Write(field.GetValue(value), field.FieldType);
                break;
        }
    }

    private void WriteItems(IEnumerable items, Type element)
    {
        if (element == typeof(double))
        {
            double[] numbers = [.. (IEnumerable<double>)items];
            output.Write(numbers.Length);
            output.Write(MemoryMarshal.AsBytes(numbers.AsSpan()));
            return;
        }

        var all = items.Cast<object?>().ToList();
        output.Write(all.Count);
        all.ForEach(item => Write(item, element));
    }
}
