using Mono.Cecil;
using Mono.Cecil.Cil;

namespace AmbientVib.Simulation.Tests.Firmware;

/// <summary>
/// Reads the core's assembly for what compiles against nanoFramework but crashes, hangs or differs in its interpreter.
/// </summary>
public class InterpreterLimitTests
{
    private static readonly ModuleDefinition Core = ModuleDefinition.ReadModule(
        Path.Combine(AppContext.BaseDirectory, "AmbientVib.Node.dll"));

    private static IEnumerable<TypeDefinition> CoreTypes =>
        Core.GetTypes().Where(type => type.FullName.StartsWith("AmbientVib", StringComparison.Ordinal));

    [Fact]
    public void The_core_needs_only_nanoFrameworks_class_library()
    {
        var library = Assert.Single(Core.AssemblyReferences);

        Assert.Equal(("mscorlib", new Version(1, 17, 11, 0)), (library.Name, library.Version));
    }

    [Fact]
    public void The_core_has_nothing_that_the_interpreter_cannot_run()
    {
        Assert.Contains(CoreTypes, type => type.Name == "NodeCore");
        Assert.Empty(CoreTypes.SelectMany(type => Faults(type).Select(fault => $"{type.Name}: {fault}")));
    }

    [Fact]
    public void Only_constructors_a_change_of_network_and_a_new_file_allocate()
    {
        var allocating = CoreTypes.SelectMany(type => type.Methods)
            .Where(method => method is { HasBody: true, IsConstructor: false } && !IsRare(method.DeclaringType))
            .Where(method => method.Body.Instructions.Any(
                step => step.OpCode.Code is Code.Newobj or Code.Newarr or Code.Box or Code.Ldstr));

        Assert.Equal(["SetNetwork"], allocating.Select(method => method.Name));

        static bool IsRare(TypeDefinition type) => type.Name is "NetworkSettings" or "CardFileName";
    }

    [Theory]
    [InlineData(nameof(Offender.Generic), "a generic")]
    [InlineData(nameof(Offender.Grid), "an array of several dimensions")]
    [InlineData(nameof(Offender.OnTheStack), "stackalloc")]
    [InlineData(nameof(Offender.Checked), "checked arithmetic")]
    [InlineData(nameof(Offender.SignExtended), "an unsigned number")]
    [InlineData(nameof(Offender.Named), "an enum's name")]
    public void The_reading_finds_each_known_trap(string method, string fault)
    {
        using var module = ModuleDefinition.ReadModule(typeof(Offender).Assembly.Location);
        var offender = module.GetTypes().Single(type => type.Name == nameof(Offender));

        Assert.Contains($"{fault} in {method}", Faults(offender));
    }

    private static IEnumerable<string> Faults(TypeDefinition type) =>
    [
        .. type.Fields.Select(field => field.FieldType).Concat(type.Interfaces.Select(face => face.InterfaceType)).Append(type)
            .Select(Fault).OfType<string>(),
        .. type.Methods.SelectMany(method => Faults(method).OfType<string>().Select(fault => $"{fault} in {method.Name}")),
    ];

    private static IEnumerable<string> Faults(MethodDefinition method)
    {
        // A CRC is the one unsigned number, and is only compared with another or cut into bytes.
        var handlesCrc = method.Name is "Crc32" or "Seal" or "HasGoodCrc";
        var steps = method.HasBody ? method.Body.Instructions : [];
        var types = TypesOf(method)
            .Concat(method.HasBody ? method.Body.Variables.Select(variable => variable.VariableType) : [])
            .Concat(steps.SelectMany(step => TypesOf(step.Operand)));
        return
        [
            .. types.Where(type => !handlesCrc || type.MetadataType != MetadataType.UInt32).Select(Fault),
            .. steps.Select(step => step.OpCode switch
            {
                { Code: Code.Localloc } => "stackalloc",
                { Code: Code.Constrained or Code.Box } => "an enum's name",
                { Code: Code.Shr_Un or Code.Div_Un or Code.Rem_Un or Code.Conv_U4 or Code.Conv_U8 } => "an unsigned number",
                _ when step.OpCode.Name.Contains(".ovf", StringComparison.Ordinal) => "checked arithmetic",
                _ => null,
            }),
        ];
    }

    private static IEnumerable<TypeReference> TypesOf(object member) => member switch
    {
        GenericInstanceMethod method => method.ElementMethod.GenericParameters,
        MethodReference method =>
            [
                method.DeclaringType, method.ReturnType, .. method.GenericParameters,
                .. method.Parameters.Select(value => value.ParameterType),
            ],
        FieldReference field => [field.DeclaringType, field.FieldType],
        TypeReference type => [type],
        _ => [],
    };

    private static string Fault(TypeReference type) => type switch
    {
        GenericInstanceType or GenericParameter or { HasGenericParameters: true } => "a generic",
        ArrayType { Rank: > 1 } => "an array of several dimensions",
        { MetadataType: MetadataType.UInt32 or MetadataType.UInt64 } => "an unsigned number",
        TypeSpecification outer => Fault(outer.ElementType),
        _ => null,
    };

    private static class Offender
    {
        public static int Generic() => Array.Empty<int>().Length;

        public static int Grid(int size) => new int[size, size].Length;

        public static int OnTheStack(int size) => (stackalloc int[size]).Length;

        public static int Checked(int value) => checked(value + 1);

        public static int SignExtended(uint word) => (int)(word << 12) >> 12;

        public static string Named(DayOfWeek day) => day.ToString();
    }
}
