#include "models/sampler.hpp"
#include "support/catch.hpp"

#include <mollier/batch/run.hpp>
#include <mollier/numeric/exponential.hpp>
#include <mollier/numeric/roots.hpp>

using namespace mollier;
using mollier::test::Random;
using numeric::Dual;

namespace {

constexpr auto table = numeric::terms(
    {{0, 0, 1.5}, {-1.5, 3, -0.25}, {2, -7, 0.125}, {2, 1, 3}, {2, 19, 1e-3}, {0.25, 2, -2}, {11, 0, 0.01}});

/// x^i y^j times a derivative of the table, term by term.
double textbook(double x, double y, int i, int j) {
    double sum = 0;
    for (const auto& [I, J, n] : table) {
        double factor = n;
        for (int k = 0; k < i; ++k)
            factor *= I - k;
        for (int k = 0; k < j; ++k)
            factor *= J - k;
        sum += factor * std::pow(x, I) * std::pow(y, J);
    }
    return sum;
}

}  // namespace

TEST_CASE("An expanded table and its derivatives equal the sums of powers", "[numeric]") {
    Random random(41);
    for (int i = 0; i < 200; ++i) {
        const double x = random.uniform(0.5, 1.5);
        const double y = random.uniform(0.7, 1.3);
        const auto d = numeric::derivatives<table, numeric::order::up_to_second | numeric::order::yyy>(x, y);
        const double got[] = {d.f, d.x, d.y, d.xx, d.xy, d.yy, d.yyy};
        const int orders[][2] = {{0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}, {0, 2}, {0, 3}};
        const auto e = numeric::derivatives<numeric::detail::rows_of_J<table>,
                                            numeric::order::up_to_second | numeric::order::yyy>(x, y);
        const double by_rows_of_J[] = {e.f, e.x, e.y, e.xx, e.xy, e.yy, e.yyy};
        for (std::size_t k = 0; k < 7; ++k) {
            CHECK_THAT(got[k], WithinAbs(textbook(x, y, orders[k][0], orders[k][1]), 1e-11));
            CHECK_THAT(by_rows_of_J[k], WithinAbs(textbook(x, y, orders[k][0], orders[k][1]), 1e-11));
        }
        CHECK_THAT(numeric::polynomial<table>(Dual<>(x, x), y).derivative(),
                   WithinAbs(textbook(x, y, 1, 0), 1e-12));
    }
}

TEST_CASE("The functions for constant evaluation agree with the standard library", "[numeric]") {
    namespace series = numeric::detail::series;
    Random random(42);
    for (int i = 0; i < 500; ++i) {
        const double x = random.logarithmic(1e-300, 1e300);
        const double t = random.uniform(-700, 700) / (i % 2 == 0 ? 1 : 300);
        CHECK_THAT(static_cast<double>(series::sqrt(x)), WithinRel(std::sqrt(x), 1e-15));
        CHECK_THAT(static_cast<double>(series::log(x)), WithinRel(std::log(x), 1e-15));
        CHECK_THAT(static_cast<double>(series::exp(t)), WithinRel(std::exp(t), 2e-13));
        CHECK_THAT(static_cast<double>(series::atan(t)), WithinRel(std::atan(t), 2e-15));
        CHECK_THAT(numeric::detail::rough_log2(x), WithinAbs(std::log2(x), 0.008));
    }
}

template <numeric::detail::Vector V>
MOLLIER_INLINE void elementary_functions(const double* x, const double* t, double (*out)[V::size]) noexcept {
    numeric::sqrt(V::load(x)).store(out[0]);
    numeric::log(V::load(x)).store(out[1]);
    numeric::exp(V::load(t)).store(out[2]);
    numeric::atan(V::load(t)).store(out[3]);
}

TEST_CASE("The functions on vector lanes agree with the standard library", "[numeric]") {
    for (const auto set : {InstructionSet::baseline, InstructionSet::avx2, InstructionSet::avx512}) {
        if (!supported(set)) continue;
        detail::with_lanes<InstructionSet::baseline>(
            set, [&]<numeric::detail::Vector V>(std::type_identity<V>) {
                Random random(43);
                for (int i = 0; i < 200; ++i) {
                    double x[V::size], t[V::size], out[4][V::size];
                    for (double& value : x)
                        value = i % 2 == 0 ? random.logarithmic(1e-320, 1e300) : random.uniform(0.5, 2);
                    for (double& value : t)
                        value = random.uniform(-700, 700) / (i % 2 == 0 ? 1 : 200);
                    detail::kernel<V, elementary_functions<V>>(x, t, out);
                    for (std::size_t k = 0; k < V::size; ++k) {
                        CHECK(out[0][k] == std::sqrt(x[k]));
                        CHECK_THAT(out[1][k], WithinRel(std::log(x[k]), 1e-15));
                        CHECK_THAT(out[2][k], WithinRel(std::exp(t[k]), 1e-15));
                        CHECK_THAT(out[3][k], WithinRel(std::atan(t[k]), 1e-15));
                    }
                }
            });
    }
}

TEST_CASE("Nested duals give the second derivative of a composition", "[numeric]") {
    const double a = 0.7;
    const Dual<Dual<>> x(Dual<>::variable(a), 1.0);
    const auto y = exp(x * x) / sqrt(x) + log(x) * atan(x);
    const double e = std::exp(a * a);
    const double q = 1 + a * a;
    const double expected = e * (4 * std::pow(a, 1.5) + 0.75 * std::pow(a, -2.5)) - std::atan(a) / (a * a) +
                            2 / (a * q) - 2 * a * std::log(a) / (q * q);
    CHECK_THAT(y.derivative().derivative(), WithinRel(expected, 1e-13));
}

TEST_CASE("The root finder stays in its bracket where Newton's method would leave it", "[numeric]") {
    using numeric::detail::find_root;
    using numeric::detail::Tangent;
    int outside = 0;
    const auto arctangent = [&](double x) {
        outside += x < -10 || x > 50 ? 1 : 0;
        return Tangent{std::atan(x - 2), 1 / (1 + (x - 2) * (x - 2))};
    };
    CHECK_THAT(find_root(arctangent, -10, 50, 40, {0, 1e-12}), WithinAbs(2, 1e-14));
    CHECK(outside == 0);
    CHECK_THAT(find_root(
                   [](double x) {
                       return Tangent{x < 3 ? -1.0 : 1.0, 0};
                   },
                   0, 10, 1, {0, 0}),
               WithinAbs(3, 1e-14));
}

TEST_CASE("quick_exp is within two units in the last place", "[numeric]") {
    Random random(1);
    long double worst = 0;
    for (int i = 0; i < 100000; ++i) {
        const double x = i % 2 == 0 ? random.uniform(-200, 700) : random.offset(3);
        worst = std::max(worst, std::abs(numeric::detail::quick_exp(x) / std::exp(x * 1.0L) - 1));
    }
    CHECK(worst < 2 * std::numeric_limits<double>::epsilon());
    CHECK(std::isnan(numeric::detail::quick_exp(std::nan(""))));
}
