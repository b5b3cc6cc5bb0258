#include "wording.hpp"

#include "common/error.hpp"
#include "common/text.hpp"

namespace mollier::front {
namespace {

std::string root_flags(const std::vector<FittingState>& states) {
    std::vector<std::string> choices;
    for (const FittingState& state : states) {
        const char* const flag = state.root == Root::first    ? "first"
                                 : state.root == Root::middle ? "middle"
                                                              : "other";
        choices.push_back(fmt::format("--{}-root for {}", flag, state.words));
    }
    return join(choices, " or ");
}

std::string remedy_words(const Fault& fault) {
    switch (fault.remedy) {
    case Remedy::none: break;
    case Remedy::look_up_property: return "; `mollier list` shows the names";
    case Remedy::look_up_pair: return "; `mollier list` shows the pairs";
    case Remedy::choose_unit_set: return ", or give --units book, si or us";
    case Remedy::choose_result_units: return "; choose those with --unit";
    case Remedy::make_table: return "; `mollier table` takes those";
    case Remedy::choose_root: return "; give " + root_flags(fault.candidates);
    case Remedy::state_phase:
        return "; give x=0 for saturated liquid or x=1 for saturated vapour in place of T, or --phase";
    case Remedy::state_liquid: return "; give --phase liquid if it is one";
    case Remedy::widen_margin: return "; see --margin";
    case Remedy::give_axis_ranges: return "; use --range here";
    case Remedy::name_uncertainty: return ", as in --uncertainty h";
    case Remedy::draw_lines_on_pT: return ": mollier diagram pT --lines " + fault.subject;
    case Remedy::give_outlet:
        return "; give --expand 40bar --efficiency 87%, --compress likewise, or --outlet: its two inputs, "
               "and for a log their columns, as in p=4,T=5";
    case Remedy::look_at_ice: return "; `mollier ice` gives the sublimation and melting pressures";
    }
    return {};
}

}  // namespace

std::string worded(const Fault& fault) {
    return fault.cause + remedy_words(fault);
}

std::string worded(const std::exception& error) {
    const auto* const ours = dynamic_cast<const Error*>(&error);
    return ours != nullptr ? worded(ours->fault) : error.what();
}

}  // namespace mollier::front
