#pragma once

/// What is wrong with the user's input. The cause names no option, keyword or control: each front end adds
/// the remedy in its own terms.

#include "common/format.hpp"

#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace mollier::front {

template <class Value>
concept Formattable = fmt::is_formattable<Value>::value;

enum class Remedy : std::uint8_t {
    none,
    look_up_property,
    look_up_pair,
    choose_unit_set,      ///< which gives bare numbers a unit
    choose_result_units,  ///< of single properties
    make_table,           ///< a range is given where one value belongs
    choose_root,          ///< among the candidates
    state_phase,          ///< or give a quality in place of T
    state_liquid,         ///< where there is no saturation
    widen_margin,         ///< around the saturation line
    give_axis_ranges,     ///< in place of a view
    name_uncertainty,     ///< the property whose zones are shaded
    draw_lines_on_pT,     ///< those of the subject
    give_outlet,          ///< or a process that leads to one
    look_at_ice,          ///< its sublimation and melting pressures
};

/// Which of several states that fit two inputs.
enum class Root : std::uint8_t { unchosen, first, middle, other };

struct FittingState {
    Root root;
    std::string words;  ///< `liquid at p = 100 bar`
    double p, T;
};

struct Fault {
    std::string cause;
    Remedy remedy = Remedy::none;
    std::string subject{};
    std::vector<FittingState> candidates{};
};

/// `what()` is the cause alone.
class Error : public std::runtime_error {
public:
    explicit Error(Fault given) : std::runtime_error(given.cause), fault(std::move(given)) {}

    template <Formattable... Values>
    Error(Remedy remedy, fmt::format_string<Values...> pattern, Values&&... values)
        : Error(Fault{fmt::format(pattern, std::forward<Values>(values)...), remedy}) {}

    template <Formattable... Values>
    explicit Error(fmt::format_string<Values...> pattern, Values&&... values)
        : Error(Remedy::none, pattern, std::forward<Values>(values)...) {}

    Fault fault;
};

}  // namespace mollier::front
