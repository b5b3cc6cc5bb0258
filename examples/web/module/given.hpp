#pragma once

/// States as the user gave them.

#include "common/diagram/cycle.hpp"
#include "common/pair.hpp"
#include "json.hpp"
#include "request.hpp"

namespace mollier::web {

struct Input {
    Property property = Property::p;
    Quantity value;

    /// From `p=160bar`.
    static Input parse(std::string_view text, const Settings& settings);
    /// In the unit that the settings have for it. With 0 digits it is not rounded.
    static Input rounded(Property property, double si, int digits, const Settings& settings);

    /// What its field shows.
    Json json() const;
};

struct TwoInputs {
    Input first, second;

    /// Throws unless there are two.
    static TwoInputs parse(const std::vector<std::string>& texts, const Settings& settings);

    Pair pair(const Settings& settings) const { return {first.property, second.property, settings}; }
    Point point(const Settings& settings) const {
        return pair(settings).point(first.value.si(), second.value.si());
    }
    Json json() const { return Json::array({first.json(), second.json()}); }
};

/// A row of the user's list.
struct KeptState {
    std::string label, fault;
    Point point;
};

/// From `kept_label`, `kept_first`, `kept_second`, `kept_root` and `kept_fault`, which is what
/// `check_state` said. They are states of the real fluid.
std::vector<KeptState> kept_states(const Request& request);

/// The settings without `ideal`.
Settings real_settings(const Request& request);

}  // namespace mollier::web
