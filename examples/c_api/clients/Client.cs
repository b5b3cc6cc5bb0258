// mcs Client.cs && mono Client.exe
// This file stands alone, with a few imports. ../modules/Mollier.cs has them all.
// The expected values are those of International Steam Tables (2008), Tables 2.5 and 2.32.
using System;
using System.Runtime.InteropServices;

static class Mollier
{
    // From mollier.h.
    public const int IF97 = 0, InputsPT = 0, InputsPH = 1, Clamp = 2, TemperatureTooLow = 5;
    public const int T = 1, H = 5, W = 12;

    [StructLayout(LayoutKind.Sequential, Size = 512)]
    public struct State { public double Opaque; }

    [DllImport("mollier_c", EntryPoint = "mollier_state_from", CallingConvention = CallingConvention.Cdecl)]
    public static extern int From(int model, int inputs, double a, double b, int options, out State state);

    [DllImport("mollier_c", EntryPoint = "mollier_state_get", CallingConvention = CallingConvention.Cdecl)]
    public static extern int Get(ref State state, int property, out double value);

    [DllImport("mollier_c", EntryPoint = "mollier_batch", CallingConvention = CallingConvention.Cdecl)]
    public static extern int Batch(int model, int inputs, UIntPtr count, double[] a, double[] b, int options,
        UIntPtr propertyCount, int[] properties, [Out] double[] values, [Out] int[] statuses);

    // Declared to return a string, it would have the runtime free the library's text.
    [DllImport("mollier_c", CallingConvention = CallingConvention.Cdecl)]
    static extern IntPtr mollier_message(int status);

    public static string Message(int status) => Marshal.PtrToStringAnsi(mollier_message(status));
}

static class Client
{
    static void Check(string name, double value, double published)
    {
        Console.WriteLine($"{name,-6} {value:G9}");
        if (!(Math.Abs(value / published - 1) < 1e-8)) throw new Exception($"{name} should be {published}");
    }

    static int Main()
    {
        Mollier.From(Mollier.IF97, Mollier.InputsPT, 3e6, 300, 0, out Mollier.State state);
        Mollier.Get(ref state, Mollier.H, out double value);
        Check("h", value, 115331.273);
        Mollier.Get(ref state, Mollier.W, out value);
        Check("w", value, 1507.73921);

        var T = new double[2];
        Mollier.Batch(Mollier.IF97, Mollier.InputsPH, (UIntPtr)T.Length, new[] { 3e6, 80e6 },
            new[] { 500e3, 1500e3 }, 0, (UIntPtr)1, new[] { Mollier.T }, T, null);
        Check("T[0]", T[0], 391.798509);
        Check("T[1]", T[1], 611.041229);

        // Out of range: the nearest valid state, and the reason.
        int status = Mollier.From(Mollier.IF97, Mollier.InputsPT, 3e6, 25, Mollier.Clamp, out state);
        Mollier.Get(ref state, Mollier.T, out value);
        Check("T", value, 273.15);
        Console.WriteLine(Mollier.Message(status));
        return status == Mollier.TemperatureTooLow ? 0 : 1;
    }
}
