using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AmbientVib.Surveys.Cache;

/// <summary>Makes a value again from the bytes of <see cref="ObjectWriter"/>.</summary>
internal sealed class ObjectReader
{
    private readonly BinaryReader input;
    private readonly List<object> earlier = [.. ObjectLayout.Shared];

    private ObjectReader(BinaryReader input) => this.input = input;

    /// <exception cref="SystemException">The bytes are not those of such a value.</exception>
    public static T? Read<T>(ArraySegment<byte> bytes)
    {
        using var input = new BinaryReader(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count));
        return (T?)new ObjectReader(input).Read(typeof(T));
    }

    private object? Read(Type declared)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (Nullable.GetUnderlyingType(declared) is { } underlying)
            return input.ReadBoolean() ? ReadContent(underlying) : null;
        return declared.IsValueType ? ReadContent(declared) : input.ReadInt32() switch
        {
            ObjectLayout.Null => null,
            ObjectLayout.New => ReadNew(input.ReadString() is { Length: > 0 } name ? ObjectLayout.Named(name) : declared),
            var place => earlier[place],
        };
    }

    private object ReadNew(Type type)
    {
        var value = ReadContent(type);
        if (ObjectLayout.IsOurs(type))
            earlier.Add(value);
        return value;
    }

    private object ReadContent(Type type)
    {
        if (type == typeof(string))
            return input.ReadString();
        if (type == typeof(double) || type == typeof(float))
            return Convert.ChangeType(input.ReadDouble(), type, CultureInfo.InvariantCulture);
        if (type == typeof(ulong))
            return input.ReadUInt64();
        if (type.IsEnum)
            return Enum.ToObject(type, input.ReadInt64());
        if (type.IsPrimitive)
            return Convert.ChangeType(input.ReadInt64(), type, CultureInfo.InvariantCulture);
        if (ObjectLayout.ElementOf(type) is { } element)
            return ReadItems(type, element);

        var fields = ObjectLayout.FieldsOf(type);
        var value = RuntimeHelpers.GetUninitializedObject(type);
        foreach (var field in fields)
            field.SetValue(value, Read(field.FieldType));
        return value;
    }

    private object ReadItems(Type type, Type element)
    {
        var count = input.ReadInt32();
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, input.BaseStream.Length);
        var items = Array.CreateInstance(element, count);
        if (items is double[] numbers)
        {
            input.BaseStream.ReadExactly(MemoryMarshal.AsBytes(numbers.AsSpan()));
        }
        else
        {
            for (var i = 0; i < count; i++)
                items.SetValue(Read(element), i);
        }

        return type.IsInstanceOfType(items) ? items
            : type == typeof(List<>).MakeGenericType(element) ? Activator.CreateInstance(type, [items])!
            : throw ObjectLayout.Refusal(type.Name);
    }
}
