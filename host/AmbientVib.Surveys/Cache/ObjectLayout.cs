using System.Collections.Concurrent;
using System.Reflection;
using AmbientVib.Modal;

namespace AmbientVib.Surveys.Cache;

/// <summary>
/// What <see cref="ObjectWriter"/> and <see cref="ObjectReader"/> agree on. An object is all its fields, so a new member is
/// never forgotten, and whatever cannot be kept whole is refused. Only the build that wrote the bytes can read them.
/// </summary>
internal static class ObjectLayout
{
    /// <summary>What stands first for a reference. Any other number is the place of an object that came before.</summary>
    public const int Null = -1, New = -2;

    /// <summary>The values of a finding. No other type is ever made because the bytes name it.</summary>
    private static readonly Type[] Nameable =
    [
        typeof(string), typeof(bool), typeof(char), typeof(byte), typeof(short), typeof(ushort), typeof(int), typeof(uint),
        typeof(long), typeof(ulong), typeof(float), typeof(double), typeof(DateOnly), typeof(DateTime), typeof(DateTimeOffset),
        typeof(TimeSpan), typeof(Phrase), typeof(Finding), typeof(object[]),
    ];

    private static readonly ConcurrentDictionary<Type, FieldInfo[]> Fields = new();

    /// <summary>Objects that hold code, and that both sides have already.</summary>
    public static IReadOnlyList<object> Shared { get; } = [ModalEvidence.None];

    public static bool IsOurs(Type type) =>
        !type.IsArray && type.Assembly.FullName!.StartsWith($"{nameof(AmbientVib)}.", StringComparison.Ordinal);

    public static Type Named(string name) => Array.Find(Nameable, type => type.FullName == name) ?? throw Refusal(name);

    /// <summary>Null for a type that is no sequence, or that is one of ours and so kept by its fields.</summary>
    public static Type? ElementOf(Type type) => type.IsArray ? type.GetElementType()
        : type.IsValueType || !type.IsGenericType || IsOurs(type) ? null
        : type.GetInterfaces().Append(type)
            .FirstOrDefault(each => each.IsGenericType && each.GetGenericTypeDefinition() == typeof(IEnumerable<>))
            ?.GenericTypeArguments[0];

    public static FieldInfo[] FieldsOf(Type type) => Fields.GetOrAdd(type, static type =>
    {
        var isTuple = type.IsValueType && (type.IsAssignableTo(typeof(System.Runtime.CompilerServices.ITuple))
            || (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>)));
        if (!IsOurs(type) && !isTuple && !Nameable.Contains(type))
            throw Refusal(type.Name);
        var own = type.GetTypeInfo().DeclaredFields.Where(field => !field.IsStatic);
        var inherited = type.IsValueType || type.BaseType == typeof(object) ? [] : FieldsOf(type.BaseType ?? typeof(object));
        return [.. inherited, .. own.OrderBy(field => field.MetadataToken)];
    });

    public static NotSupportedException Refusal(string typeName) => new($"A {typeName} cannot be kept in the cache.");
}
