#include "equations.hpp"

#include "support/table.hpp"

#include <mollier/if97/backward/boundaries_hs.hpp>
#include <mollier/if97/backward/region1.hpp>
#include <mollier/if97/backward/region2.hpp>
#include <mollier/if97/backward/region3.hpp>
#include <mollier/if97/backward/region4.hpp>
#include <mollier/if97/backward/v_pT.hpp>
#include <mollier/if97/basic/b23.hpp>
#include <mollier/if97/basic/metastable.hpp>
#include <mollier/if97/basic/region1.hpp>
#include <mollier/if97/basic/region3.hpp>
#include <mollier/if97/basic/region5.hpp>

#include <cmath>
#include <map>

namespace mollier::test {
namespace {

struct OfOne {
    const char* name;
    double (*function)(const double&);
};

struct OfTwo {
    const char* name;
    double (*function)(const double&, const double&);
};

constexpr OfOne of_one_variable[] = {
    {"ps_T", if97::region4::p_sat},
    {"Ts_p", if97::region4::T_sat},
    {"pB23_T", if97::b23::p_T},
    {"TB23_p", if97::b23::T_p},
    {"p2bc_h", if97::region2::p2bc},
    {"h2bc_p", if97::region2::h2bc},
    {"h2ab_s", if97::region2::h2ab},
    {"h3ab_p", if97::region3::h3ab},
    {"ps3_h", if97::region4::p_sat3_h},
    {"ps3_s", if97::region4::p_sat3_s},
    {"hliq1_s", if97::region4::h_liquid1_s},
    {"hliq3a_s", if97::region4::h_liquid3a_s},
    {"hvap2ab_s", if97::region4::h_vapour2ab_s},
    {"hvap2c3b_s", if97::region4::h_vapour2c3b_s},
    {"hB13_s", if97::b13::h_s},
    {"T3ab_p", if97::region3::T3ab},
    {"T3cd_p", if97::region3::T3cd},
    {"T3ef_p", if97::region3::T3ef},
    {"T3gh_p", if97::region3::T3gh},
    {"T3ij_p", if97::region3::T3ij},
    {"T3jk_p", if97::region3::T3jk},
    {"T3mn_p", if97::region3::T3mn},
    {"T3op_p", if97::region3::T3op},
    {"T3qu_p", if97::region3::T3qu},
    {"T3rx_p", if97::region3::T3rx},
    {"T3uv_p", if97::region3::T3uv},
    {"T3wx_p", if97::region3::T3wx},
};

constexpr OfTwo of_two_variables[] = {
    {"T1_ph", if97::region1::T_ph},   {"T1_ps", if97::region1::T_ps},   {"p1_hs", if97::region1::p_hs},
    {"T2_ph", if97::region2::T_ph},   {"T2_ps", if97::region2::T_ps},   {"p2_hs", if97::region2::p_hs},
    {"T2a_ph", if97::region2a::T_ph}, {"T2a_ps", if97::region2a::T_ps}, {"p2a_hs", if97::region2a::p_hs},
    {"T2b_ph", if97::region2b::T_ph}, {"T2b_ps", if97::region2b::T_ps}, {"p2b_hs", if97::region2b::p_hs},
    {"T2c_ph", if97::region2c::T_ph}, {"T2c_ps", if97::region2c::T_ps}, {"p2c_hs", if97::region2c::p_hs},
    {"T3_ph", if97::region3::T_ph},   {"v3_ph", if97::region3::v_ph},   {"T3_ps", if97::region3::T_ps},
    {"v3_ps", if97::region3::v_ps},   {"p3_hs", if97::region3::p_hs},   {"T3a_ph", if97::region3a::T_ph},
    {"v3a_ph", if97::region3a::v_ph}, {"T3a_ps", if97::region3a::T_ps}, {"v3a_ps", if97::region3a::v_ps},
    {"p3a_hs", if97::region3a::p_hs}, {"T3b_ph", if97::region3b::T_ph}, {"v3b_ph", if97::region3b::v_ph},
    {"T3b_ps", if97::region3b::T_ps}, {"v3b_ps", if97::region3b::v_ps}, {"p3b_hs", if97::region3b::p_hs},
    {"v3_pT", if97::region3::v_pT},   {"v3a_pT", if97::region3a::v_pT}, {"v3b_pT", if97::region3b::v_pT},
    {"v3c_pT", if97::region3c::v_pT}, {"v3d_pT", if97::region3d::v_pT}, {"v3e_pT", if97::region3e::v_pT},
    {"v3f_pT", if97::region3f::v_pT}, {"v3g_pT", if97::region3g::v_pT}, {"v3h_pT", if97::region3h::v_pT},
    {"v3i_pT", if97::region3i::v_pT}, {"v3j_pT", if97::region3j::v_pT}, {"v3k_pT", if97::region3k::v_pT},
    {"v3l_pT", if97::region3l::v_pT}, {"v3m_pT", if97::region3m::v_pT}, {"v3n_pT", if97::region3n::v_pT},
    {"v3o_pT", if97::region3o::v_pT}, {"v3p_pT", if97::region3p::v_pT}, {"v3q_pT", if97::region3q::v_pT},
    {"v3r_pT", if97::region3r::v_pT}, {"v3s_pT", if97::region3s::v_pT}, {"v3t_pT", if97::region3t::v_pT},
    {"v3u_pT", if97::region3u::v_pT}, {"v3v_pT", if97::region3v::v_pT}, {"v3w_pT", if97::region3w::v_pT},
    {"v3x_pT", if97::region3x::v_pT}, {"v3y_pT", if97::region3y::v_pT}, {"v3z_pT", if97::region3z::v_pT},
    {"Ts_hs", if97::region4::T_hs},   {"TB23_hs", if97::b23::T_hs},
};

}  // namespace

double equation(const std::string& name, double a, double b) {
    static const auto by_name = [] {
        std::map<std::string, std::function<double(double, double)>> all;
        for (const OfOne& each : of_one_variable)
            all[each.name] = [each](double x, double) { return each.function(x); };
        for (const OfTwo& each : of_two_variables)
            all[each.name] = each.function;
        return all;
    }();
    if (const auto found = by_name.find(name); found != by_name.end()) return found->second(a, b);
    give_up("no equation " + name);
}

Gibbs<double> region1(double p, double T) {
    return if97::region1::properties(p, T);
}
Gibbs<double> region2(double p, double T) {
    return if97::region2::properties(p, T);
}
Gibbs<double> metastable_region2(double p, double T) {
    return if97::metastable::properties(p, T);
}
Helmholtz<double> region3(double rho, double T) {
    return if97::region3::properties(rho, T);
}
Gibbs<double> region5(double p, double T) {
    return if97::region5::properties(p, T);
}
Gibbs<double> region5_1997(double p, double T) {
    return if97::region5_1997::properties(p, T);
}

char subregion3(double p, double T) {
    return if97::region3::subregion_pT(p, T);
}

Helmholtz<double> region3_at(double p, double T, double rho) {
    for (int i = 0; i < 100; ++i) {
        const auto state = region3(rho, T);
        rho *= 1 + (p - state.p()) * state.isothermal_compressibility();
        if (std::abs(p - state.p()) < 1e-11 * p) return region3(rho, T);
    }
    give_up("no density at " + std::to_string(p) + " Pa, " + std::to_string(T) + " K");
}

Helmholtz<double> region3_saturated_liquid(double T) {
    return region3_at(if97::region4::p_sat(T), T, 600);
}
Helmholtz<double> region3_saturated_vapour(double T) {
    return region3_at(if97::region4::p_sat(T), T, 110);
}

double bisect(const std::function<double(double)>& f, double a, double b) {
    const bool rising = f(a) < 0;
    if (rising == (f(b) < 0)) give_up("no change of sign");
    for (int i = 0; i < 55; ++i) {
        const double middle = (a + b) / 2;
        ((f(middle) < 0) == rising ? a : b) = middle;
    }
    return (a + b) / 2;
}

}  // namespace mollier::test
