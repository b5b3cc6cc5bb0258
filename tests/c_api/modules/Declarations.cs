// Prints what the compiled C# module declares, in the lines that declarations.py compares with mollier.h.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Runtime.InteropServices;
using Mollier;

static class Declarations
{
    static readonly Dictionary<Type, string> CTypes = new Dictionary<Type, string>
    {
        [typeof(void)] = "void",
        [typeof(byte)] = "char",
        [typeof(int)] = "int",
        [typeof(double)] = "double",
        [typeof(UIntPtr)] = "size_t",
        [typeof(IntPtr)] = "void*",
        [typeof(TableHandle)] = "void*",
        [typeof(Estimate)] = "mollier_estimate",
        [typeof(SaturationData)] = "mollier_saturation",
        [typeof(StateData)] = "mollier_state",
        [typeof(TableSettings)] = "mollier_table_settings",
    };

    static readonly Dictionary<Type, string> Prefixes = new Dictionary<Type, string>
    {
        [typeof(Model)] = "",
        [typeof(Options)] = "",
        [typeof(Status)] = "",
        [typeof(EstimateKind)] = "estimate",
    };

    static void Main()
    {
        Console.WriteLine($"mollier_abi_version = {Native.AbiVersion}");
        foreach (Type type in typeof(Native).Assembly.GetExportedTypes())
        {
            if (type.IsEnum) PrintConstants(type);
            else if (type.IsValueType) PrintStruct(type);
        }
        foreach (MethodInfo method in typeof(Native).GetMethods(BindingFlags.Public | BindingFlags.Static))
        {
            var import = method.GetCustomAttribute<DllImportAttribute>();
            if (import.Value != "mollier_c" || import.CallingConvention != CallingConvention.Cdecl)
                throw new Exception($"{method.Name} has another library or calling convention");
            var arguments = string.Join(", ", method.GetParameters().Select(Argument));
            Console.WriteLine($"{CType(method.ReturnType)} {import.EntryPoint}({arguments})");
        }
    }

    static void PrintConstants(Type type)
    {
        string prefix = Prefixes.TryGetValue(type, out string special) ? special : type.Name;
        foreach (string name in Enum.GetNames(type))
        {
            if (type != typeof(Options) || name != nameof(Options.None))
                Console.WriteLine($"mollier{prefix}{name} = {(int)Enum.Parse(type, name)}");
        }
    }

    // The last field stands for as many elements as fit into the struct.
    static void PrintStruct(Type type)
    {
        Func<FieldInfo, int> offset = field => (int)Marshal.OffsetOf(type, field.Name);
        var fields = type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .OrderBy(offset).ToArray();
        int elements = (Marshal.SizeOf(type) - offset(fields.Last())) / Marshal.SizeOf(fields.Last().FieldType);
        var members = string.Join(", ", fields.Select(field => $"{CType(field.FieldType)} {field.Name}"));
        Console.WriteLine($"struct {CType(type)} {{{members}{(elements > 1 ? $"[{elements}]" : "")}}}");
    }

    static string Argument(ParameterInfo argument)
    {
        Type type = argument.ParameterType;
        if (!type.HasElementType) return $"{CType(type)} {argument.Name}";
        bool constant = !argument.IsOut && (type.IsArray || argument.IsIn);
        return $"{(constant ? "const " : "")}{CType(type.GetElementType())}* {argument.Name}";
    }

    static string CType(Type type) => CTypes[type.IsEnum ? Enum.GetUnderlyingType(type) : type];
}
