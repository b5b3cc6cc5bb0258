#pragma once

#include <mollier/helmholtz/model.hpp>

/// A fluid from outside the library: propane by Lemmon, McLinden and Wagner (2009), with the coefficients
/// that CoolProp 8.1 has, up to 70 MPa. It states no critical point, and has no expansions and no starting
/// values.
struct PropaneFluid {
    static constexpr const char* name = "propane";
    static constexpr double molar_mass = 0.04409562;
    static constexpr double R = 8.314472 / molar_mass;
    static constexpr double T_reducing = 369.89;
    static constexpr double rho_reducing = 5000 * molar_mass;
    static constexpr double T_triple = 85.525;
    static constexpr double T_max = 650;
    static constexpr double p_max = 70e6;
    static constexpr double rho_max = 760;

    static constexpr mollier::helmholtz::IdealTerms ideal{-4.970583, 4.29352, 3};

    // clang-format off
    static constexpr auto einstein = mollier::helmholtz::terms<mollier::helmholtz::EinsteinTerm>({
        {3.043, 1.062478}, {5.874, 3.344237}, {9.337, 5.363757}, {7.922, 11.762957},
    });

    static constexpr auto power = mollier::helmholtz::terms<mollier::helmholtz::PowerTerm>({
        {0.042910051, 4, 1},       {1.7313671, 1, 0.33},     {-2.4516524, 1, 0.8},
        {0.34157466, 2, 0.43},     {-0.46047898, 2, 0.9},    {-0.66847295, 1, 2.46, 1},
        {0.20889705, 3, 2.09, 1},  {0.19421381, 6, 0.88, 1}, {-0.22917851, 6, 1.09, 1},
        {-0.60405866, 2, 3.25, 2}, {0.066680654, 3, 4.62, 2},
    });

    static constexpr auto gaussian = mollier::helmholtz::terms<mollier::helmholtz::GaussianTerm>({
        {0.017534618, 1, 0.76, 0.963, 2.33, 0.684, 1.283}, {0.33874242, 1, 2.5, 1.977, 3.47, 0.829, 0.6936},
        {0.22228777, 1, 2.75, 1.917, 3.15, 1.419, 0.788},  {-0.23219062, 2, 3.05, 2.307, 3.19, 0.817, 0.473},
        {-0.09220694, 2, 2.55, 2.546, 0.92, 1.5, 0.8577},  {-0.47575718, 4, 8.4, 3.28, 18.8, 1.426, 0.271},
        {-0.017486824, 1, 6.75, 14.6, 547.8, 1.093, 0.948},
    });
    // clang-format on
};

using Propane = mollier::helmholtz::Model<PropaneFluid>;
