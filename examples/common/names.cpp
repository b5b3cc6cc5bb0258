#include "common/names.hpp"

#include "common/error.hpp"
#include "common/text.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>
#include <vector>

namespace mollier::front {
namespace {

constexpr std::pair<std::string_view, std::string_view> fluid_synonyms[] = {
    {"water", "if97"}, {"steam", "if97"},          {"h2o", "if97"},       {"r718", "if97"},
    {"97", "if97"},    {"iapws97", "if97"},        {"95", "iapws95"},     {"sato", "sato1966"},
    {"hfc32", "r32"},  {"difluoromethane", "r32"}, {"heavywater", "d2o"},
};

constexpr std::pair<std::string_view, Property> property_synonyms[] = {
    {"pressure", Property::p},
    {"press", Property::p},
    {"temperature", Property::T},
    {"temp", Property::T},
    {"density", Property::rho},
    {"ρ", Property::rho},
    {"specific_volume", Property::v},
    {"volume", Property::v},
    {"internal_energy", Property::u},
    {"specific_internal_energy", Property::u},
    {"enthalpy", Property::h},
    {"specific_enthalpy", Property::h},
    {"entropy", Property::s},
    {"specific_entropy", Property::s},
    {"quality", Property::x},
    {"steam_quality", Property::x},
    {"dryness", Property::x},
    {"dryness_fraction", Property::x},
    {"vapor_fraction", Property::vapour_fraction},
    {"speed_of_sound", Property::w},
    {"kappa", Property::isentropic_exponent},
    {"alpha_v", Property::cubic_expansion},
    {"kappa_t", Property::isothermal_compressibility},
    {"alpha_p", Property::relative_pressure_coefficient},
    {"beta_p", Property::isothermal_stress_coefficient},
    {"mu_jt", Property::joule_thomson},
    {"delta_t", Property::isothermal_throttling},
    {"eta", Property::viscosity},
    {"nu", Property::kinematic_viscosity},
    {"lambda", Property::conductivity},
    {"pr", Property::prandtl},
    {"a", Property::thermal_diffusivity},
    {"sigma", Property::surface_tension},
    {"epsilon", Property::dielectric_constant},
    {"n", Property::refractive_index},
};

/// Not for headings: in a log, Q is a flow and K a unit.
constexpr std::pair<std::string_view, Property> typed_synonyms[] = {
    {"q", Property::x},
    {"d", Property::rho},
    {"dens", Property::rho},
    {"pres", Property::p},
    {"k", Property::conductivity},
    {"thermal_conductivity", Property::conductivity},
    {"dynamic_viscosity", Property::viscosity},
    {"visc", Property::viscosity},
    {"prandtl_number", Property::prandtl},
    {"c", Property::w},
    {"sound_speed", Property::w},
    {"c_p", Property::cp},
    {"c_v", Property::cv},
    {"specific_heat", Property::cp},
    {"heat_capacity", Property::cp},
    {"gibbs", Property::g},
    {"helmholtz", Property::f},
};

/// Beyond the library's table.
constexpr Unit further_units[] = {
    {"hPa", Kind::pressure, 1e2},
    {"kN/m2", Kind::pressure, 1e3},
    {"MN/m2", Kind::pressure, 1e6},
    {"N/cm2", Kind::pressure, 1e4},
    {"N/mm2", Kind::pressure, 1e6},
    {"ksi", Kind::pressure, 1e3 * units::named("psia").factor},
    {"lbf/in2", Kind::pressure, units::named("psia").factor},
    {"lbf/ft2", Kind::pressure, units::named("psia").factor / 144},
    {"cmHg", Kind::pressure, 10 * units::named("mmHg").factor},
    {"mmH2O", Kind::pressure, units::named("mH2O").factor / 1000},
    {"cmH2O", Kind::pressure, units::named("mH2O").factor / 100},
    {"inH2O", Kind::pressure, units::named("ftH2O").factor / 12},
    {"dm3/kg", Kind::specific_volume, 1e-3},
    {"kg/dm3", Kind::density, 1e3},
    {"MJ/kg", Kind::specific_energy, 1e6},
    {"kWh/kg", Kind::specific_energy, 3.6e6},
};

const std::vector<Unit>& known_units() {
    static const std::vector<Unit> all = [] {
        std::vector<Unit> list(units::table.begin(), units::table.end());
        list.insert(list.end(), std::begin(further_units), std::end(further_units));
        return list;
    }();
    return all;
}

constexpr std::size_t longest_spelling = 60;

using Respelling = std::pair<std::string_view, std::string_view>;

/// Replaced anywhere in a unit, in this order. A spreadsheet may have saved ° as Â°.
constexpr Respelling part_respellings[] = {
    {"²", "2"},    {"³", "3"},        {"µ", "u"},    {"μ", "u"},        {"ℓ", "l"},      {"℃", "c"},
    {"（", ""},    {"）", ""},        {"℉", "f"},    {"Â", ""},         {"°", ""},       {"º", ""},
    {"˚", ""},     {"·", ""},         {"⋅", ""},     {"\xC2\xA0", ""},  {"degrees", ""}, {"degree", ""},
    {"deg", ""},   {"lb_m", "lb"},    {"lbm", "lb"}, {"_per_", "/"},    {" per ", "/"},  {"gauge", "g"},
    {"gage", "g"}, {"absolute", "a"}, {"abs", "a"},  {"vacuum", "vac"}, {"Δ", "delta"},  {"∆", "delta"},
};

/// Replaced when they are the whole unit.
constexpr Respelling unit_respellings[] = {
    {"psi", "psia"},       {"kg/cm2", "at"},   {"kgf/cm2", "at"},   {"barü", "barg"}, {"atü", "atg"},
    {"celsius", "c"},      {"kelvin", "k"},    {"fahrenheit", "f"}, {"rankine", "r"}, {"poise", "p"},
    {"stoke", "st"},       {"stokes", "st"},   {"bars", "bar"},     {"pascal", "pa"}, {"centigrade", "c"},
    {"lb/in2", "lbf/in2"}, {"psf", "lbf/ft2"}, {"mph", "mile/h"},   {"percent", "%"}, {"1", ""},
    {"kg/kg", ""},
};

/// A mistaken encoding shows another character, or a question mark, for a sign. Before a final C, F or R
/// that can only have been a degree, and after a length its power. Before K it may be half of Big5's ℉.
void mend_sign(std::string& key, Kind kind) {
    const auto sign = std::ranges::find_if(key, [](char c) { return c == '?' || (c & 0x80) != 0; });
    if (sign == key.end()) return;
    const auto at = static_cast<std::size_t>(sign - key.begin());
    const std::size_t length = std::max<std::size_t>(utf8_length(std::string_view(key).substr(at)), 1);
    if ((kind == Kind::temperature && key.back() != 'k') || kind == Kind::specific_entropy) {
        if (at + length + 1 == key.size()) key.erase(at, length);
    } else if (at > 0 && contains(std::string_view("mtn"), key[at - 1])) {
        key.replace(at, length, kind == Kind::pressure ? "2" : "3");
    }
}

/// What all spellings of one unit have in common.
std::string unit_key(std::string_view text, Kind kind) {
    std::string spelt = lower(text);
    replace_all(spelt, "lbmol", "lb mol");  // or it would lose its m, like lbm
    for (const auto& [from, to] : part_respellings)
        replace_all(spelt, from, to);
    std::string key;
    for (const char c : spelt) {
        const bool second_slash = c == '/' && key.find('/') != std::string::npos;
        if (!second_slash && std::string_view(" ()[]{}*.^_-").find(c) == std::string_view::npos) key += c;
    }
    mend_sign(key, kind);
    for (const auto& [from, to] : unit_respellings) {
        if (key == from) return std::string(to);
    }
    // Below the line, a degree Celsius is a kelvin and a degree Fahrenheit a degree Rankine.
    const bool per_degree =
        kind == Kind::specific_entropy || kind == Kind::conductivity || kind == Kind::inverse_temperature;
    if (per_degree && key.ends_with('c')) key.back() = 'k';
    if (per_degree && key.ends_with('f')) key.back() = 'r';
    return key;
}

bool measures(const Unit& unit, Kind kind) {
    return unit.kind == kind || unit.kind == units::molar(kind);
}

bool is_millipascal(std::string_view text, Kind kind) {
    return kind == Kind::pressure && text.find("mPa") != std::string_view::npos;
}

std::optional<Unit> unit_with_key(std::string_view key, Kind kind) {
    static const std::vector<std::string> keys = [] {
        std::vector<std::string> all;
        for (const Unit& unit : known_units())
            all.push_back(unit_key(unit.symbol, unit.kind));
        return all;
    }();
    for (std::size_t i = 0; i < keys.size(); ++i) {
        if (keys[i] == key && measures(known_units()[i], kind)) return known_units()[i];
    }
    return std::nullopt;
}

/// The absolute unit of pressure that stands before `mark`, which is a, g or vac.
std::optional<Unit> unit_before(std::string_view mark, std::string_view key) {
    if (!key.ends_with(mark)) return std::nullopt;
    key.remove_suffix(mark.size());
    const std::optional<Unit> unit = unit_with_key(unit_key(key, Kind::pressure), Kind::pressure);
    return unit && unit->offset == 0 ? unit : std::nullopt;
}

constexpr std::string_view vacuum_mark = " vac";

/// A `Unit` does not own its symbol.
std::string_view lasting(std::string symbol) {
    static std::set<std::string> symbols;
    return *symbols.insert(std::move(symbol)).first;
}

}  // namespace

std::string name_key(std::string_view text) {
    std::string key = lower(trim(text));
    std::replace_if(
        key.begin(), key.end(), [](char c) { return c == ' ' || c == '-'; }, '_');
    return key;
}

std::string fluid_key(const AnyModel& fluid) {
    std::string key = name_key(fluid.name);
    replace_all(key, "_", "");
    return key;
}

std::optional<AnyModel> find_fluid(std::string_view text) {
    std::string key = name_key(text);
    replace_all(key, "_", "");
    for (const auto& [synonym, model] : fluid_synonyms) {
        if (key == synonym) key = model;
    }
    return AnyModel::named(key);
}

AnyModel parse_fluid(std::string_view text) {
    if (const auto fluid = find_fluid(text)) return *fluid;
    std::vector<std::string> keys;
    for (const AnyModel& fluid : AnyModel::all())
        keys.push_back(fluid_key(fluid));
    throw Error("unknown fluid {}; use one of {}", excerpt(text), join(keys));
}

std::optional<Property> find_property(std::string_view text) {
    const std::string key = name_key(text);
    for (const Property property : all_properties) {
        if (key == lower(name(property))) return property;
    }
    for (const auto& [synonym, property] : property_synonyms) {
        if (key == synonym) return property;
    }
    return std::nullopt;
}

Property parse_property(std::string_view text) {
    if (const auto property = find_property(text)) return *property;
    for (const auto& [synonym, property] : typed_synonyms) {
        if (name_key(text) == synonym) return property;
    }
    if (lower(text) == "mu") throw Error("'mu' is ambiguous; write viscosity or joule_thomson");
    throw Error(Remedy::look_up_property, "unknown property {}", excerpt(text));
}

std::optional<Unit> find_unit(std::string_view text, Kind kind, double molar_mass) {
    if (text.size() > longest_spelling || is_millipascal(text, kind)) return std::nullopt;
    const std::string key = unit_key(text, kind);
    if (const auto unit = unit_with_key(key, kind)) return unit->per_mass(molar_mass);
    if (kind != Kind::pressure) return std::nullopt;
    if (const auto unit = unit_before("g", key)) return as_gauge(*unit);
    if (const auto unit = unit_before("vac", key)) return as_vacuum(*unit);
    return unit_before("a", key);
}

bool is_marked_absolute(std::string_view text) {
    // The key of psi is psia too.
    const bool has_a = lower(text).find('a') != std::string::npos;
    return has_a && text.size() <= longest_spelling && unit_before("a", unit_key(text, Kind::pressure));
}

bool is_further(const Unit& unit) {
    return std::any_of(std::begin(further_units), std::end(further_units),
                       [&](const Unit& further) { return unit.symbol.starts_with(further.symbol); });
}

Unit as_gauge(const Unit& unit) {
    if (unit.offset != 0) return unit;
    for (const Unit& other : units::table) {
        if (other.offset == standard_atmosphere && other.factor == unit.factor && !is_further(unit))
            return other;
    }
    return {lasting(std::string(unit.symbol) + 'g'), Kind::pressure, unit.factor, standard_atmosphere};
}

Unit as_vacuum(const Unit& unit) {
    const Unit size = as_difference(as_gauge(unit));
    return {lasting(std::string(size.symbol).append(vacuum_mark)), Kind::pressure, -size.factor,
            standard_atmosphere};
}

Unit as_difference(const Unit& unit) {
    std::string_view symbol = unit.symbol;
    if (is_gauge(unit)) symbol.remove_suffix(is_vacuum(unit) ? vacuum_mark.size() : 1);
    return {symbol, unit.kind, std::abs(unit.factor)};
}

Unit as_absolute(const Unit& unit) {
    if (unit.offset == 0) return unit;
    return *std::find_if(known_units().begin(), known_units().end(), [&](const Unit& other) {
        return other.kind == Kind::pressure && other.offset == 0 && other.factor == std::abs(unit.factor);
    });
}

Unit parse_unit(std::string_view text, Kind kind, double molar_mass) {
    if (const auto unit = find_unit(text, kind, molar_mass)) return *unit;
    throw Error("{}", unknown_unit(text, kind));
}

std::string unknown_unit(std::string_view text, Kind kind) {
    if (is_millipascal(text, kind)) return "mPa would be a millipascal; did you mean MPa?";
    if (kind == Kind::none)
        return fmt::format("{} is no unit of a pure number; use none, or %", excerpt(text));
    std::vector<std::string> symbols;
    for (const Unit& unit : units::table) {
        if (measures(unit, kind)) symbols.emplace_back(unit.symbol);
    }
    return fmt::format("the unit {} is not one of {}", excerpt(text), join(symbols));
}

units::Set parse_unit_set(std::string_view text) {
    const std::string key = lower(text);
    if (key == "book" || key == "metric") return units::Set::book;
    if (key == "si") return units::Set::si;
    constexpr std::string_view customary[] = {"us", "imperial", "english", "british", "uscs", "ip"};
    if (contains(customary, key)) return units::Set::us;
    if (key == "base") return units::Set::base;
    throw Error("unknown unit set {}; use book, si, us or base", excerpt(text));
}

std::string typed_symbol(const Unit& unit) {
    std::string symbol(unit.symbol);
    for (const std::string_view part : {" ", "(", ")", "deg"})
        replace_all(symbol, part, "");
    return symbol;
}

}  // namespace mollier::front
