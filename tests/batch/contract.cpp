#include "agreement.hpp"
#include "models/if97_seams.hpp"

#include <cstring>

using namespace mollier;
using namespace mollier::test;
using P = Property;
using Values = std::vector<double>;

namespace {

std::size_t T_rho(std::span<const double> p, std::span<const double> h, std::span<double> T,
                  std::span<double> rho, Options options = {}, std::span<Status> statuses = {}) {
    return batch<IF97, Inputs::ph, P::T, P::rho>(p, h, {T, rho}, options, statuses);
}

bool identical(const Values& a, const Values& b) {
    return a.size() == b.size() && std::memcmp(a.data(), b.data(), a.size() * sizeof(double)) == 0;
}

}  // namespace

TEST_CASE("A batch gives the values of IF97 Tables 7 and 24, and a bad state spoils only itself", "[batch]") {
    const Values p{3e6, std::nan(""), 80e6, 1e3, 1e6};
    const Values h{500e3, 500e3, 1500e3, 3000e3, 8e6};
    Values T(5), rho(5);
    std::vector<Status> statuses(5);
    for (const InstructionSet set : supported_sets()) {
        CHECK(T_rho(p, h, T, rho, set, statuses) == 2);
        CHECK_THAT(T[0], WithinAbs(391.798509, 5e-7));
        CHECK_THAT(T[2], WithinAbs(611.041229, 5e-7));
        CHECK_THAT(T[3], WithinAbs(534.433241, 5e-7));
        CHECK((std::isnan(T[1]) && std::isnan(rho[1]) && std::isnan(T[4]) && std::isnan(rho[4])));
        CHECK(statuses == std::vector{Status::ok, Status::pressure_not_a_number, Status::ok, Status::ok,
                                      Status::enthalpy_too_high});
    }
}

TEST_CASE("A batch of any length agrees with scalar calls and writes nothing beyond its outputs", "[batch]") {
    const auto [p, h] = mixed_inputs<IF97>(Inputs::ph, if97_seams(), 4000);
    for (const InstructionSet set : supported_sets()) {
        for (const std::size_t count : {0U, 1U, 7U, 9U, 511U, 512U, 513U, 1500U, 3999U}) {
            for (const Options options : {Options{}, exact}) {
                const std::size_t first = p.size() - count;
                Values T(count + 2, -1.0), rho(count + 2, -1.0);
                T_rho(std::span(p).subspan(first), std::span(h).subspan(first),
                      std::span(T).subspan(1, count), std::span(rho).subspan(1, count), options | set);
                CHECK((T.front() == -1 && T.back() == -1 && rho.front() == -1 && rho.back() == -1));
                std::size_t wrong = 0;
                for (std::size_t i = 0; i < count; ++i) {
                    const auto state = IF97::from_ph(p[first + i], h[first + i], options);
                    if (!agrees<IF97>(T[i + 1], state.T(), P::T, state) ||
                        !agrees<IF97>(rho[i + 1], state.rho(), P::rho, state))
                        ++wrong;
                }
                CHECK(wrong == 0);
            }
        }
    }
}

TEST_CASE("Arrays of unequal length are refused, and no output is touched", "[batch]") {
    const Values three(3, 1e6), two(2, 1e6);
    Values T(3, -1.0), rho(3, -1.0), shorter(2, -1.0);
    std::vector<Status> statuses(3), too_few(2);
    CHECK(T_rho(three, two, T, rho, {}, statuses) == 3);
    CHECK(statuses == std::vector(3, Status::size_mismatch));
    CHECK(T_rho(three, three, T, shorter) == 3);
    CHECK(T_rho(three, three, T, rho, {}, too_few) == 3);
    CHECK(T_rho({}, {}, T, rho) == 1);
    CHECK(batch_T_sat<IF97>(three, shorter) == 3);
    CHECK((T == Values(3, -1.0) && rho == T && shorter == Values(2, -1.0)));
}

TEST_CASE("A batch may overwrite its inputs, and threads change no bit", "[batch]") {
    const auto [p, h] = mixed_inputs<IF97>(Inputs::ph, if97_seams(), 20000);
    Values T(p.size()), rho(p.size());
    const std::size_t failed = T_rho(p, h, T, rho);
    for (const Options options : {Options{}, parallel}) {
        Values first = p, second = h;
        CHECK(T_rho(first, second, first, second, options) == failed);
        CHECK((identical(first, T) && identical(second, rho)));
    }
}

TEST_CASE("A batch has the properties of a wet mixture as a whole", "[batch]") {
    const Values T{300, 400, 500, 600, 640}, x{0, 0.2, 1, 0.7, 0.5};
    Values sigma(5), cp(5), w(5), h(5);
    std::vector<Status> statuses(5);
    CHECK(batch<IF97, Inputs::Tx, P::surface_tension, P::cp, P::h>(T, x, {sigma, cp, h}) == 0);
    CHECK(batch<IF97, Inputs::Tx, P::equilibrium_speed_of_sound>(T, x, {w}, statuses) == 0);
    for (std::size_t i = 0; i < T.size(); ++i) {
        const auto state = IF97::from_Tx(T[i], x[i]);
        CHECK(agrees<IF97>(sigma[i], state.surface_tension(), P::surface_tension, state));
        CHECK(agrees<IF97>(cp[i], state.cp(), P::cp, state));
        CHECK(agrees<IF97>(h[i], state.h(), P::h, state));
        CHECK(w[i] == state.equilibrium_speed_of_sound());
    }
}

TEST_CASE("T_sat in a batch is Eq. (2.14) to rounding, and the line is liquid", "[batch]") {
    const double tolerance = sizeof(long double) > sizeof(double) ? 5e-16 : 3e-15;
    Random random(28);
    std::vector<double> p(4000), T(p.size());
    for (std::size_t i = 0; i < p.size(); ++i)
        p[i] = i % 2 == 0 ? random.logarithmic(611.3, 22.06e6) : random.uniform(16e6, 22.06e6);
    for (const InstructionSet set : {InstructionSet::baseline, InstructionSet::avx512}) {
        CHECK(batch_T_sat<IF97>(p, T, set) == 0);
        int wrong = 0, vapour = 0;
        for (std::size_t i = 0; i < p.size(); ++i) {
            const long double expected = if97::region4::T_sat(static_cast<long double>(p[i]));
            wrong += std::abs(T[i] / expected - 1) <= tolerance ? 0 : 1;
            vapour += IF97::from_pT(p[i], T[i]).phase() == Phase::liquid ? 0 : 1;
        }
        CHECK(wrong == 0);
        CHECK(vapour == 0);
    }
}

TEST_CASE("Saturation in a batch agrees with scalar calls", "[batch]") {
    Random random(3);
    Values T(3001), p(T.size()), back(T.size());
    for (double& value : T)
        value = random.index(50) == 0 ? std::nan("") : random.uniform(270, 650);
    for (const InstructionSet set : supported_sets()) {
        const auto invalid = static_cast<std::size_t>(
            std::count_if(T.begin(), T.end(), [](double t) { return !(t >= 273.15 && t <= 647.096); }));
        CHECK(batch_p_sat<IF97>(T, p, set) == invalid);
        CHECK(batch_T_sat<IF97>(p, back, set) == invalid);
        std::size_t wrong = 0;
        for (std::size_t i = 0; i < T.size(); ++i) {
            if (std::isnan(IF97::p_sat(T[i]))
                    ? !std::isnan(back[i])
                    : !(std::abs(p[i] / IF97::p_sat(T[i]) - 1) < 1e-12 && std::abs(back[i] - T[i]) < 1e-9))
                ++wrong;
        }
        CHECK(wrong == 0);
    }
}

TEST_CASE("An instruction set among the options caps the width", "[batch]") {
    for (const InstructionSet set : supported_sets())
        CHECK(instruction_set(exact | set) == set);
    CHECK(instruction_set() == supported_sets().back());
    CHECK(instruction_set(InstructionSet::avx512) == supported_sets().back());
}

TEST_CASE("A model of the headers has the exergy on arrays", "[batch]") {
    // IF97 Tables 5 and 15: h - h0 - T0 (s - s0) against the liquid at 3 MPa and 300 K.
    const Values p{3e6, 3.5e3}, h{975.542239e3, 3335.68375e3}, s{2.58041912e3, 10.1749996e3};
    Values exergy(2);
    CHECK(batch_exergy<Inputs::ph>(IF97{}, p, h, IF97::from_pT(3e6, 300), exergy, exact) == 0);
    for (std::size_t i = 0; i < 2; ++i)
        CHECK_THAT(exergy[i], WithinAbs(h[i] - 115.331273e3 - 300 * (s[i] - 0.392294792e3), 0.03));
}
