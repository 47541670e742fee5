using System.Reflection;
using System.Reflection.Emit;
using AmbientVib.Signals;
using AmbientVib.Structures;

namespace AmbientVib.Messages.Tests;

/// <summary>
/// The exceptions' constructors that take sentences are for other people's programs. The compiled code is read, since
/// the source of <c>new(cause, remedy)</c> names neither the type nor the overload.
/// </summary>
public class TextConstructorTests
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    [Fact]
    public void Our_errors_are_made_from_findings() => Faults.AssertNone(
        from folder in Directory.GetDirectories(Repository.File("host"))
        where Directory.GetFiles(folder, "*.csproj").Length > 0
        from type in Assembly.Load(Path.GetFileName(folder)).GetTypes()
        from method in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared))
        where MakesErrorFromText(method)
        select $"{type.FullName}.{method.Name}");

    [Fact]
    public void A_call_of_either_constructor_is_seen()
    {
        Func<Exception>[] makers =
            [() => new InputException("Cause.", "Remedy."), () => new BuildingException("Cause.", "Remedy.")];

        Assert.All(makers, maker => Assert.True(MakesErrorFromText(maker.Method)));
    }

    private static bool MakesErrorFromText(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        return Enumerable.Range(0, Math.Max(0, code.Length - sizeof(int)))
            .Where(at => code[at] == OpCodes.Newobj.Value)
            .Select(at => Resolved(method.Module, BitConverter.ToInt32(code, at + 1)))
            .Any(made => made is ConstructorInfo && made.DeclaringType.IsAssignableTo(typeof(IHasFinding))
                && made.GetParameters() is [var first, ..] && first.ParameterType == typeof(string));
    }

    /// <summary>Null for a member of a generic type, or where the byte before the token was only an operand.</summary>
    private static MethodBase? Resolved(Module module, int token)
    {
        try
        {
            return module.ResolveMethod(token);
        }
        catch (Exception error) when (error is ArgumentException or BadImageFormatException)
        {
            return null;
        }
    }
}
