// mcs Client.cs ../modules/Mollier.cs && mono Client.exe
// The expected values are those of International Steam Tables (2008), Tables 2.5 and 2.32.
using System;
using Mollier;

static class Client
{
    static void Check(string name, double value, double published)
    {
        Console.WriteLine($"{name,-6} {value:G9}");
        if (!(Math.Abs(value / published - 1) < 1e-8)) throw new Exception($"{name} should be {published}");
    }

    static int Main()
    {
        State state = Model.IF97.From(Inputs.PT, 3e6, 300);
        Check("h", state.H, 115331.273);
        Check("w", state.W, 1507.73921);

        double[] p = { 3e6, 80e6 }, h = { 500e3, 1500e3 };
        double[] T = Model.IF97.Batch(Inputs.PH, p, h, new[] { Property.T })[0];
        Check("T[0]", T[0], 391.798509);
        Check("T[1]", T[1], 611.041229);

        // Out of range: the nearest valid state, and the reason.
        state = Model.IF97.From(Inputs.PT, 3e6, 25, Options.Clamp);
        Check("T", state.T, 273.15);
        Console.WriteLine(state.Status.Message());
        return state.Status == Status.TemperatureTooLow ? 0 : 1;
    }
}
