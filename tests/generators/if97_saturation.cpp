// Writes include/mollier/if97/dispatch/saturation_table.hpp from Eq. (2.14) in long double:
//
//     generator_if97_saturation > saturation_table.hpp

#include "least_squares.hpp"

#include <cstdio>
#include <mollier/if97/basic/region4.hpp>
#include <mollier/if97/dispatch/fold.hpp>

namespace {

using mollier::test::Vector;

constexpr int first_octave = 9;
constexpr int last_octave = 26;
constexpr int pieces_per_octave = 8;
constexpr int powers = 10;

/// The polynomial in the distance of the mantissa from the middle of a piece.
Vector fit(int octave, int piece) {
    constexpr int points = 200;
    std::vector<Vector> columns(powers);
    Vector values;
    for (int i = 0; i < points; ++i) {
        const long double t = std::cos((i + 0.5L) * std::acos(-1.0L) / points) / (2 * pieces_per_octave);
        for (std::size_t k = 0; k < columns.size(); ++k)
            columns[k].push_back(std::pow(t, k));
        const long double x = std::ldexp(1 + (piece + 0.5L) / pieces_per_octave + t, octave);
        values.push_back(mollier::if97::region4::T_sat(mollier::if97::detail::Fold::pressure(x)));
    }
    return mollier::test::least_squares(columns, values);
}

}  // namespace

int main() {
    std::printf("#pragma once\n\n// Written by tests/generators/if97_saturation.cpp.\n\n"
                "#include <mollier/numeric/octaves.hpp>\n\nnamespace mollier::if97::detail {\n\n"
                "/// Eq. (2.14) to rounding, for a `Fold::argument` from 2^%d to 2^%d.\n// clang-format off\n"
                "MOLLIER_CONSTANT numeric::detail::Octaves<%d, %d> T_sat_table{{\n",
                first_octave, last_octave + 1, first_octave, last_octave);
    for (int octave = first_octave; octave <= last_octave; ++octave) {
        for (int piece = 0; piece < pieces_per_octave; ++piece) {
            const Vector n = fit(octave, piece);
            // Each power is a sixteenth of the one before, and needs fewer digits.
            for (int k = 0; k < powers; ++k) {
                std::printf("%s%.*Lf", k == 0 ? "    {" : (k == 4 ? ",\n     " : ", "), 15 - 6 * k / 5,
                            n[static_cast<std::size_t>(k)]);
            }
            std::printf("},\n");
        }
    }
    std::printf("}};\n// clang-format on\n\n}  // namespace mollier::if97::detail\n");
}
