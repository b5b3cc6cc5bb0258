/* cc client.c $(pkg-config --cflags --libs mollier_c)
 * The expected values are those of International Steam Tables (2008), Tables 2.5, 2.20 and 2.32. */
#include <mollier.h>
#include <stdio.h>

static int failures = 0;

static void check(const char* name, double value, double published) {
    const double error = value / published - 1;
    printf("%-6s %.9g\n", name, value);
    if (!(error > -1e-8 && error < 1e-8)) ++failures;
}

int main(void) {
    const double p[] = {3e6, 80e6};
    const double h[] = {500e3, 1500e3};
    const int wanted = MOLLIER_PROPERTY_T;
    double T[2];
    double value = 0;
    mollier_state state;
    int status = 0;
    if (mollier_abi_version() != MOLLIER_ABI_VERSION) return 1;

    /* Several properties of one state. */
    mollier_state_from(MOLLIER_IF97, MOLLIER_INPUTS_PT, 3e6, 300, 0, &state);
    mollier_state_get(&state, MOLLIER_PROPERTY_H, &value);
    check("h", value, 115331.273);
    mollier_state_get(&state, MOLLIER_PROPERTY_W, &value);
    check("w", value, 1507.73921);

    mollier_p_sat(MOLLIER_IF97, 500, 0, &value);
    check("p_sat", value, 2.63889776e6);

    mollier_batch(MOLLIER_IF97, MOLLIER_INPUTS_PH, 2, p, h, 0, 1, &wanted, T, NULL);
    check("T[0]", T[0], 391.798509);
    check("T[1]", T[1], 611.041229);

    /* Out of range: the nearest valid state, and the reason. */
    status = mollier_value(MOLLIER_IF97, MOLLIER_INPUTS_PT, 3e6, 25, MOLLIER_CLAMP, wanted, &value);
    check("T", value, 273.15);
    puts(mollier_message(status));
    return failures != 0 || status != MOLLIER_TEMPERATURE_TOO_LOW;
}
