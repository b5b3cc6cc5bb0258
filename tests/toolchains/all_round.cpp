// A little of everything, for compilers and flags under which the whole suite would take too long.

#include "support/catch.hpp"

#include <mollier/mollier.hpp>

#include <algorithm>
#include <cmath>
#include <span>
#include <thread>
#include <vector>

namespace mollier::test {
namespace {

using numeric::is_nan;

constexpr double bad_numbers[] = {numeric::not_a_number, numeric::infinity, -numeric::infinity, -1e308,
                                  1e308};

static_assert(IF97::from_pT(3e6, 300.0).h() > 115331.272 && IF97::from_pT(3e6, 300.0).h() < 115331.274);
static_assert(IF97::from_ph(3e6, 115331.273, exact).T() > 299.999999);

/// Liquid, vapour, dense fluid near the critical point, and wet steam.
template <class Model>
std::vector<typename Model::State> typical_states() {
    const double p = Model::p_critical;
    const double T = Model::T_critical;
    return {Model::from_pT(p / 2, 0.7 * T, exact), Model::from_pT(p / 100, 1.1 * T, exact),
            Model::from_pT(1.4 * p, 1.03 * T, exact), Model::from_Tx(0.8 * T, 0.2)};
}

template <class Model>
void check_pair(Inputs inputs) {
    for (const auto& state : typical_states<Model>()) {
        const double a = state.get(first_input(inputs));
        const double b = state.get(second_input(inputs));
        if (is_nan(b) || (inputs == Inputs::pT && state.phase() == Phase::wet)) continue;
        CAPTURE(Model::name, name(first_input(inputs)), name(second_input(inputs)), a, b, state.T());
        const auto finds_state = [&](Options options) {
            const auto found = Model::from(inputs, a, b, options);
            return found.ok() && std::abs(found.T() / state.T() - 1) < 1e-8;
        };
        CHECK((finds_state(exact | first_root) || finds_state(exact | other_root)));

        for (const double bad : bad_numbers) {
            CAPTURE(bad);
            for (const auto& refused : {Model::from(inputs, bad, b), Model::from(inputs, a, bad)}) {
                // Any volume up to infinity belongs to some thin gas.
                if (bad == 1e308 && refused.ok() && refused.v() == bad) continue;
                CHECK_FALSE(refused.ok());
                CHECK(is_nan(refused.cp()));
            }
        }
    }
}

/// Runs each width on a mixture of regions and bad input, of a length that fills no vector evenly.
template <class Model, Inputs inputs, Property output>
void check_batch() {
    const auto states = typical_states<Model>();
    std::vector<double> a, b;
    for (std::size_t i = 0; i < 203; ++i) {
        const auto& state = states[i * i / 7 % states.size()];
        a.push_back(state.get(first_input(inputs)) * (1 + 1e-4 * static_cast<double>(i + 1)));
        b.push_back(i % 11 == 0 ? bad_numbers[i % 4] : state.get(second_input(inputs)));
    }
    using enum InstructionSet;
    for (const InstructionSet set : {scalar, baseline, avx2, avx512}) {
        if (!supported(set)) continue;
        std::vector<double> out(a.size());
        std::vector<Status> statuses(a.size());
        CHECK(batch<Model, inputs, output>(a, b, {out}, set, statuses) == 19);
        for (std::size_t i = 0; i < a.size(); ++i) {
            const auto expected = Model::template from<inputs>(a[i], b[i]);
            CAPTURE(Model::name, set, a[i], b[i], out[i]);
            CHECK(statuses[i] == expected.status());
            REQUIRE(is_nan(out[i]) == !expected.ok());
            if (expected.ok()) CHECK_THAT(out[i], WithinRel(expected.template value<output>(), 1e-10));
        }
    }
}

TEST_CASE("Every model finds a state again from every pair, and refuses bad input") {
    for (std::size_t i = 0; i < input_count; ++i) {
        check_pair<IF97>(static_cast<Inputs>(i));
        check_pair<IAPWS95>(static_cast<Inputs>(i));
        check_pair<R32>(static_cast<Inputs>(i));
    }
    for (const Inputs inputs : {Inputs::pT, Inputs::ph, Inputs::ps, Inputs::px, Inputs::Tx})
        check_pair<Sato1966>(inputs);
}

TEST_CASE("Every vector width agrees with the scalar call") {
#if MOLLIER_HAS_LANES || defined(__aarch64__)
    CHECK(supported(InstructionSet::baseline));
#endif
    check_batch<IF97, Inputs::pT, Property::s>();
    check_batch<IF97, Inputs::ph, Property::T>();
    check_batch<R32, Inputs::Trho, Property::p>();
}

TEST_CASE("A dual number and units pass through an inverse") {
    using namespace literals;
    const auto state = IF97::from_pT(160_bar, 540_degC);
    const auto T = IF97::from_ph(state.p(), numeric::Dual<double>::variable(state.h()), exact).T();
    CHECK_THAT(T.value(), WithinRel(813.15, 1e-10));
    CHECK_THAT(T.derivative(), WithinRel(1 / state.cp(), 1e-9));
}

TEST_CASE("Concurrent calls give the same results as one alone") {
    const auto work = [](std::vector<double>& T) {
        const std::vector<double> p(100, 3e6), h(100, 3e6);
        T.resize(p.size());
        static_cast<void>(batch<IF97, Inputs::ph, Property::T>(p, h, {T}));
        for (std::size_t i = 0; i < input_count; ++i) {
            const auto inputs = static_cast<Inputs>(i);
            const auto again = [&]<class Model>(Model) {
                const auto wet = Model::from_Tx(300, 0.5);
                T.push_back(Model::from(inputs, wet.get(first_input(inputs)), wet.get(second_input(inputs)),
                                        first_root)
                                .T());
            };
            again(IF97());
            again(IAPWS95());
            again(R32());
        }
        T.push_back(Sato1966::from_ph(3e6, 3e6).T());
    };
    std::vector<std::vector<double>> results(4);
    std::vector<std::thread> threads;
    threads.reserve(results.size());
    for (auto& result : results)
        threads.emplace_back([&] { work(result); });
    for (std::thread& thread : threads)
        thread.join();

    std::vector<double> alone;
    work(alone);
    for (const auto& result : results)
        CHECK(result == alone);
}

}  // namespace
}  // namespace mollier::test
