#include "binding.hpp"
#include "enumerators.hpp"

namespace mollier::python {
namespace {

template <ByteEnum Enum, class... Extra>
nb::enum_<Enum> bind_enum(nb::handle scope, const char* type, const char* doc, const Extra&... extra) {
    nb::enum_<Enum> bound(scope, type, doc, extra...);
    for (const auto& [value, spelling] : enumerators<Enum>())
        bound.value(std::string(spelling).c_str(), value);
    return bound;
}

}  // namespace

void bind_enums(nb::module_& module) {
    bind_enum<Property>(module, "Property", "What a state can be asked. Its name serves as well.")
        .def_prop_ro("unit", unit_symbol, "The symbol of its base SI unit.")
        .def_prop_ro("description", property_doc, "The property in words, with its unit.");
    bind_enum<Inputs>(module, "Inputs", "The pairs of properties that fix a state.")
        .def_prop_ro("first", [](Inputs inputs) { return first_input(inputs); })
        .def_prop_ro("second", [](Inputs inputs) { return second_input(inputs); });
    bind_enum<Difference>(module, "Difference", "A difference in enthalpy with a published uncertainty.");
    bind_enum<InstructionSet>(module, "InstructionSet", "The widest vectors that arrays may use.");

    // An array holds these as numbers, so they compare with numbers.
    bind_enum<Phase>(module, "Phase", "`wet` includes both saturation lines, and `none` is a refused state.",
                     nb::is_arithmetic());
    bind_enum<Status>(module, "Status", "Why there is no state, or why a property is NaN.",
                      nb::is_arithmetic())
        .def_prop_ro(
            "message", [](Status status) { return message(status); }, "The status in words.");

    module.attr("FIRST_ROOT") = first_root.bits();
    module.attr("OTHER_ROOT") = other_root.bits();

    nb::class_<Estimate> estimate(module, "Estimate", "What is published about the uncertainty of a value.");
    bind_enum<Estimate::Kind>(estimate, "Kind", "The first two have a half-width. The others say why not.",
                              nb::is_arithmetic())
        .def_prop_ro(
            "message", [](Estimate::Kind kind) { return message(kind); }, "The kind in words.");
    estimate
        .def(nb::init<Estimate::Kind, double, double, bool>(), nb::arg("kind"), nb::arg("half_width"),
             nb::arg("figure"), nb::arg("relative"))
        .def_ro("kind", &Estimate::kind, "Whether there is a half-width, or why not.")
        .def_ro("half_width", &Estimate::half_width, "In the unit of the value, or NaN.")
        .def_ro("figure", &Estimate::figure, "The figure on the chart: a fraction if `relative`, else in SI.")
        .def_ro("relative", &Estimate::relative, "Whether `figure` is a fraction.")
        .def("__repr__",
             [](const Estimate& self) {
                 return nb::str("<Estimate {:.4g}: {}>").format(self.half_width, message(self.kind));
             })
        .def("__reduce__", [](Self<Estimate> self) {
            const auto [kind, half_width, figure, relative] = *self.p;
            return Reduced{nb::make_tuple(self.h.type(), nb::make_tuple(kind, half_width, figure, relative))};
        });
}

}  // namespace mollier::python
