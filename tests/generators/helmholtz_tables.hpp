#pragma once

// Writes the expansions of a fluid's saturation line as a header. The Maxwell criterion is solved in
// quadruple precision, since near the critical point it costs three digits for each that it gives.

#include "least_squares.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_bin_float.hpp>
#include <cstdio>
#include <functional>
#include <mollier/helmholtz/saturation.hpp>
#include <numbers>
#include <string>

namespace mollier::test {

using Quad = boost::multiprecision::cpp_bin_float_quad;

/// Several curves of one variable, and the error that each may have on an arc that ends at a value of it.
struct Curves {
    std::function<Vector(long double)> at;
    std::function<Vector(double)> tolerance;
};

struct FittedArc {
    double low, high;
    std::vector<Vector> series;
};

inline long double horner(const Vector& series, long double x) {
    long double sum = 0;
    for (std::size_t k = series.size(); k-- > 0;)
        sum = sum * x + series[k];
    return sum;
}

/// Interpolates at the extrema of a Chebyshev polynomial, and returns each curve's Chebyshev coefficients.
inline std::vector<Vector> chebyshev(const Curves& curves, double low, double high, std::size_t degree) {
    const auto n = static_cast<long double>(degree);
    std::vector<Vector> result(curves.tolerance(high).size(), Vector(degree + 1));
    for (std::size_t j = 0; j <= degree; ++j) {
        const long double angle = std::numbers::pi_v<long double> * static_cast<long double>(j) / n;
        const Vector values =
            curves.at(low + (high - static_cast<long double>(low)) * (1 + std::cos(angle)) / 2);
        for (std::size_t k = 0; k <= degree; ++k) {
            const long double weight = (j % degree == 0 ? 0.5L : 1) * (k % degree == 0 ? 1 : 2) / n;
            for (std::size_t i = 0; i < values.size(); ++i)
                result[i][k] += weight * values[i] * std::cos(angle * static_cast<long double>(k));
        }
    }
    return result;
}

inline Vector power_series(const Vector& coefficients) {
    Vector sum(coefficients.size());
    Vector before(coefficients.size() + 1);
    Vector current = before;
    current[0] = 1;
    for (std::size_t k = 0; k < coefficients.size(); ++k) {
        Vector next(before.size());
        for (std::size_t j = 0; j <= k; ++j) {
            sum[j] += coefficients[k] * current[j];
            next[j + 1] = (k == 0 ? 1 : 2) * current[j];
        }
        std::transform(next.begin(), next.end(), before.begin(), next.begin(), std::minus<>());
        before = std::exchange(current, next);
    }
    return sum;
}

/// Halves a range until every curve has converged. At 0, where an equation need not be analytic, it ends with
/// a parabola.
inline void fit_arcs(const Curves& curves, double low, double high, std::vector<FittedArc>& arcs) {
    const bool last = high < 2e-5;
    const Vector tolerance = curves.tolerance(high);
    std::vector<Vector> series = chebyshev(curves, low, high, last ? 2 : helmholtz::Arc<1>::terms - 1);
    for (std::size_t i = 0; i < series.size(); ++i) {
        Vector& c = series[i];
        if (!last && std::abs(c.back()) + std::abs(c[c.size() - 2]) / 4 > tolerance[i]) {
            fit_arcs(curves, (low + high) / 2, high, arcs);
            return fit_arcs(curves, low, (low + high) / 2, arcs);
        }
        while (c.size() > 1 && std::abs(c.back()) < tolerance[i] / 8)
            c.pop_back();
        c = power_series(c);
    }
    arcs.push_back({low, high, series});
}

/// A list in braces, each number with the digits that reach down to `resolution`.
inline std::string braced(const Vector& numbers, long double resolution) {
    std::string text;
    for (const long double number : numbers) {
        char digits[40];
        const auto count = static_cast<int>(std::log10(std::abs(number) / resolution + 1)) + 1;
        std::snprintf(digits, sizeof digits, "%.*Lg", std::min(count, 17), number);
        std::string item = digits;
        if (const std::size_t zero = item.find("e-0"); zero != std::string::npos) item.erase(zero + 2, 1);
        text += (text.empty() ? "{" : ", ") + item;
    }
    return text + "}";
}

inline void print_arcs(const char* name, const Curves& curves, double end) {
    std::vector<FittedArc> arcs;
    fit_arcs(curves, 0, end, arcs);
    std::printf("inline constexpr mollier::helmholtz::Arc<%zu> %s[] = {\n", curves.tolerance(end).size(),
                name);
    for (const FittedArc& arc : arcs) {
        std::string text = braced({arc.low, arc.high}, 1e-30L);
        text.pop_back();
        for (std::size_t i = 0; i < arc.series.size(); ++i)
            text += (i == 0 ? ", {" : ", ") + braced(arc.series[i], curves.tolerance(arc.high)[i] / 10);
        text.insert(0, "    ").append("}},");
        while (text.size() > 110) {
            const std::size_t cut = text.rfind(' ', 110);
            std::puts(text.substr(0, cut).c_str());
            text.replace(0, cut, "    ");
        }
        std::puts(text.c_str());
    }
    std::printf("};\n");
}

/// A least-squares polynomial with a margin a quarter above its largest error.
inline void print_sketch(const Vector& t, const Vector& values) {
    std::vector<Vector> columns(8, Vector(t.size(), 1));
    for (std::size_t k = 1; k < columns.size(); ++k)
        std::transform(t.begin(), t.end(), columns[k - 1].begin(), columns[k].begin(), std::multiplies<>());
    const Vector series = least_squares(columns, values);
    long double worst = 0;
    for (std::size_t i = 0; i < t.size(); ++i)
        worst = std::max(worst, std::abs(horner(series, t[i]) - values[i]));
    std::printf("    {%s, %.2Lg},\n", braced(series, worst / 100).c_str(), 1.25L * worst);
}

template <helmholtz::Fluid F>
class SaturationTables {
public:
    /// Prints a header that defines `Expansions` in a namespace.
    static void print(const char* space) {
        const double t_end = rounded_up(std::sqrt(1 - F::T_triple / critical.T));
        const double root_end = rounded_up(std::sqrt(-static_cast<double>(at(t_of_triple())[0])));
        constexpr long double energy = F::R * critical.T;
        std::printf("#pragma once\n\n#include <mollier/helmholtz/expansions.hpp>\n\n"
                    "// The saturation line of %s, as tests/generators/helmholtz_tables.hpp writes it.\n"
                    "namespace %s {\n\n// clang-format off\n",
                    F::name, space);
        const auto tolerance = [](double t) -> Vector {
            // Towards the critical point, the last bit of T is worth more and more.
            const long double unit = 1e-15L * (1 + 0.2L / t);
            return {
                2e-15L,          3 * unit * critical.rho, 2 * unit, 15 * unit * energy, 15 * unit * energy,
                15 * unit * F::R};
        };
        print_arcs("by_temperature", {at, tolerance}, t_end);
        print_arcs("by_pressure", {inverse, [](double) { return Vector{2e-16L}; }}, root_end);
        Vector t, pressure, vapour, liquid;
        for (int i = 0; i <= 100; ++i) {
            const long double share = (1 - std::cos(std::numbers::pi_v<long double> * i / 100)) / 2;
            t.push_back(helmholtz::Sketch::first + share * (t_of_triple() - helmholtz::Sketch::first));
            const Vector values = at(t.back());
            const long double reduced = 1 - t.back() * t.back();
            const long double rho = critical.p * std::exp(values[0]) / (values[2] * energy * reduced);
            pressure.push_back(reduced * values[0] / std::numbers::ln2_v<long double>);
            vapour.push_back(reduced * std::log2(rho / critical.rho));
            liquid.push_back(values[1]);
        }
        std::printf("inline constexpr mollier::helmholtz::Sketch sketch{\n");
        for (const Vector* values : {&pressure, &vapour, &liquid})
            print_sketch(t, *values);
        std::printf("};\n// clang-format on\n\nstruct Expansions {\n");
        for (const char* name : {"by_temperature", "by_pressure", "sketch"})
            std::printf("    static constexpr const auto& %s = %s::%s;\n", name, space, name);
        std::printf("};\n\n}  // namespace %s\n", space);
    }

private:
    static constexpr helmholtz::CriticalPoint critical = helmholtz::detail::critical<F>;

    static double rounded_up(double x) { return std::floor(x * 512 + 1) / 512; }
    static long double t_of_triple() { return std::sqrt(1 - F::T_triple / critical.T); }

    /// The curves of `by_temperature`.
    static Vector at(long double t) {
        namespace detail = helmholtz::detail;
        const Quad T = critical.T * (1 - Quad(t) * t);
        detail::Densities<Quad> rho{critical.rho, critical.rho};
        if (t > 0) {
            const detail::Densities<double> start = detail::Iterated<F>::at(static_cast<double>(T)).rho;
            rho = detail::maxwell<F>(T, detail::maxwell<F, Quad>(T, {start.liquid, start.vapour}));
        }
        const auto liquid = helmholtz::detail::Unchecked<F>::properties(rho.liquid, T);
        const auto vapour = helmholtz::detail::Unchecked<F>::properties(rho.vapour, T);
        Vector values;
        for (const Quad& value :
             {Quad(log(vapour.p() / critical.p)), rho.liquid, vapour.z(), liquid.h(), vapour.h(), liquid.s()})
            values.push_back(static_cast<long double>(value));
        return values;
    }

    /// The curve of `by_pressure`, by the secant method.
    static Vector inverse(long double root) {
        const auto miss = [&](long double excess) {
            return at(std::sqrt(excess / (1 + excess)))[0] + root * root;
        };
        // The equation may miss the stated critical pressure in its last digits.
        if (root == 0) return {1e-8L * miss(0) / (miss(0) - miss(1e-8L))};
        long double before = root * root / 8;
        long double miss_before = miss(before);
        long double excess = before * (1 + miss_before / (root * root));
        while (std::abs(excess - before) > 1e-14L * excess + 1e-19L) {
            const long double now = miss(excess);
            const long double step = now * (excess - before) / (miss_before - now);
            before = excess;
            miss_before = now;
            excess += step;
        }
        return {excess};
    }
};

}  // namespace mollier::test
