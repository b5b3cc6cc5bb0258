// Backward equations against iteration: the book's Tables 2.135 and 2.137.

#include "harness/calls.hpp"
#include "newton.hpp"

namespace mollier::bench {
namespace {

using namespace if97;
using namespace newton;

/// A row of the tables. `backward` and `iterate` give the variables of the basic equation, `centre` the fixed
/// start in the middle of the region or subregion, and `result` one number that needs all that was to be
/// found.
template <auto backward, auto centre, auto iterate, auto result>
struct Methods {
    static double direct(double a, double b) { return result(backward(a, b), a, b); }

    template <const Accuracy& accuracy>
    static double from_centre(double a, double b) {
        return result(iterate(a, b, centre(a, b), accuracy), a, b);
    }

    template <const Accuracy& accuracy>
    static double from_backward(double a, double b) {
        return result(iterate(a, b, backward(a, b), accuracy), a, b);
    }
};

/// The book's Table 2.28, and 1e-6 of a typical temperature.
constexpr Accuracy permissible1{25e-3, 6e-3};
constexpr Accuracy permissible2{10e-3, 3.5e-5};
constexpr Accuracy permissible3{25e-3, 1e-4};
constexpr Accuracy permissible_pT{25e-3, 1e-5};
constexpr Accuracy tight{6e-4, 1e-6};

template <int p_or_rho, int temperature>
Point fixed(double /*a*/, double /*b*/) {
    return {p_or_rho, temperature};
}
Point centre3(bool dense) {
    return dense ? Point{550, 690} : Point{300, 740};
}
Point centre3_h(double pressure, double enthalpy) {
    return centre3(enthalpy <= region3::h3ab(pressure));
}
Point centre3_s(double /*a*/, double entropy) {
    return centre3(entropy <= s_critical);
}
Point centre3_T(double pressure, double temperature) {
    const double divide = pressure < p_critical ? region4::T_sat(pressure) : region3::T3ef(pressure);
    return {temperature <= divide ? 600.0 : 180.0, temperature};
}
Point centre2_s(double /*h*/, double entropy) {
    return entropy < s_2bc ? Point{50e6, 850} : (entropy < 7e3 ? Point{10e6, 830} : Point{1e5, 700});
}

template <auto T_of>
Point at_pressure(double pressure, double value) {
    return {pressure, T_of(pressure, value)};
}
template <auto v_of, auto T_of>
Point rho_and_T(double a, double b) {
    return {1 / v_of(a, b), T_of(a, b)};
}
template <auto p_of, auto T_of>
Point p_and_T(double enthalpy, double entropy) {
    return at_pressure<T_of>(p_of(enthalpy, entropy), enthalpy);
}
Point backward3_hs(double enthalpy, double entropy) {
    const double pressure = region3::p_hs(enthalpy, entropy);
    return {1 / region3::v_ps(pressure, entropy), region3::T_ph(pressure, enthalpy)};
}
Point backward3_pT(double pressure, double temperature) {
    return {1 / region3::v_pT(pressure, temperature), temperature};
}
Point backward4(double enthalpy, double entropy) {
    return {0, region4::T_hs(enthalpy, entropy)};
}

double only_T(Point at, double /*a*/, double /*b*/) {
    return at.T;
}
double with_p(Point at, double /*a*/, double /*b*/) {
    return at.T + at.p_or_rho / MPa;
}
double with_rho(Point at, double /*a*/, double /*b*/) {
    return at.T + at.p_or_rho;
}
double with_x(Point at, double enthalpy, double /*s*/) {
    const Point line{region4::p_sat(at.T), at.T};
    const double liquid = evaluate<Region1, h>(line).h();
    return at.T + 100 * (enthalpy - liquid) / (evaluate<Region2, h>(line).h() - liquid);
}

struct Tables {
    Suite& suite;
    Table& direct;
    Table& started;

    template <const Accuracy& permissible, auto... functions>
    void add(Inputs inputs, const States& states, const char* book_direct, const char* book_started) {
        using Row = Methods<functions...>;
        Task work = task("IF97", inputs, T, states, each_state<Row::direct>);
        work.name.erase(0, 1);
        Contest& contest = suite.add(work);
        const Figure backward = contest.time_reference();
        const Figure rough = contest.time("Newton", each_state<Row::template from_centre<permissible>>);
        const Figure cold = contest.time("Newton to 1e-6", each_state<Row::template from_centre<tight>>);
        const Figure warm =
            contest.time("Newton from backward", each_state<Row::template from_backward<tight>>);
        direct.row(work.name).cell("Backward", backward).cell("Newton", rough);
        direct.cell("Ratio", rough / backward).cell("Book", book_direct);
        started.row(work.name).cell("Fixed start", cold).cell("Backward start", warm);
        started.cell("Ratio", cold / warm).cell("Book", book_started);
    }
};

}  // namespace

void describe(Suite& suite) {
    Tables tables{
        suite,
        suite.table("Table 2.135: backward equations against Newton from a fixed start, ns per call",
                    "Inputs"),
        suite.table("Table 2.137: Newton to 1e-6 from a fixed start and from the backward value, ns",
                    "Inputs")};
    using D = double;
    constexpr auto centre1 = fixed<50'000'000, 450>;
    constexpr auto centre2 = fixed<0, 900>;

    tables.add<permissible1, at_pressure<region1::T_ph<D, D>>, centre1, along_isobar<Region1, h>, only_T>(
        Inputs::ph, region(1), "25", "2.0");
    tables.add<permissible2, at_pressure<region2::T_ph<D, D>>, centre2, along_isobar<Region2, h>, only_T>(
        Inputs::ph, region(2), "11", "2.0");
    tables.add<permissible3, rho_and_T<region3::v_ph<D, D>, region3::T_ph<D, D>>, centre3_h, in_region3<p, h>,
               with_rho>(Inputs::ph, region(3), "14", "1.8");
    tables.add<permissible1, at_pressure<region1::T_ps<D, D>>, centre1, along_isobar<Region1, s>, only_T>(
        Inputs::ps, region(1), "38", "2.1");
    tables.add<permissible2, at_pressure<region2::T_ps<D, D>>, centre2, along_isobar<Region2, s>, only_T>(
        Inputs::ps, region(2), "14", "2.0");
    tables.add<permissible3, rho_and_T<region3::v_ps<D, D>, region3::T_ps<D, D>>, centre3_s, in_region3<p, s>,
               with_rho>(Inputs::ps, region(3), "14", "1.7");
    tables.add<permissible1, p_and_T<region1::p_hs<D, D>, region1::T_ph<D, D>>, centre1, from_hs<Region1>,
               with_p>(Inputs::hs, region(1), "35", "2.1");
    tables.add<permissible2, p_and_T<region2::p_hs<D, D>, region2::T_ph<D, D>>, centre2_s, from_hs<Region2>,
               with_p>(Inputs::hs, region(2), "46", "4.4");
    tables.add<permissible3, backward3_hs, centre3_s, in_region3<h, s>, with_rho>(Inputs::hs, region(3), "10",
                                                                                  "1.5");
    tables.add<permissible2, backward4, fixed<0, 450>, wet_from_hs, with_x>(Inputs::hs, wet_steam(), "14",
                                                                            "1.9");
    tables.add<permissible_pT, backward3_pT, centre3_T, density3, with_rho>(Inputs::pT, region(3), "17",
                                                                            "3.1");
}

}  // namespace mollier::bench
