// The faults of the layer that the front ends share become a `ValueError`, with the remedy in Python's terms.

#include "binding.hpp"
#include "common/error.hpp"
#include "common/text.hpp"
#include "enumerators.hpp"

namespace mollier::python {
namespace {

std::string remedy_words(const front::Fault& fault) {
    switch (fault.remedy) {
    case front::Remedy::look_up_property: return "; use " + front::join(enumerator_names<Property>());
    case front::Remedy::give_axis_ranges: return "; use ranges= here";
    case front::Remedy::name_uncertainty: return R"(, as in uncertainty="h")";
    case front::Remedy::draw_lines_on_pT: return R"(: diagram("pT", lines=")" + fault.subject + "\")";
    default: return {};
    }
}

}  // namespace

std::string worded(const front::Error& error) {
    return error.what() + remedy_words(error.fault);
}

void translate_errors() {
    nb::register_exception_translator([](const std::exception_ptr& thrown, void* /*payload*/) {
        try {
            std::rethrow_exception(thrown);
        } catch (const front::Error& error) {
            PyErr_SetString(PyExc_ValueError, worded(error).c_str());
        } catch (const SplineError& error) {
            PyErr_SetString(PyExc_ValueError, error.what());
        }
    });
}

}  // namespace mollier::python
