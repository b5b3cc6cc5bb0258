#include "arguments.hpp"

#include "common/column.hpp"
#include "common/text.hpp"
#include "enumerators.hpp"

#include <mollier/units.hpp>

namespace mollier::python {
namespace {

template <ByteEnum Enum>
std::optional<Enum> enumerator_for(nb::handle name) {
    static const auto all = enumerators<Enum>();
    if (Enum value{}; nb::try_cast(name, value, false)) return value;
    if (std::string_view text; nb::try_cast(name, text)) {
        for (const auto& [value, spelling] : all) {
            if (text == spelling) return value;
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<double> plain_number(nb::handle object) noexcept {
    PyObject* const source = object.ptr();
    if (PyFloat_CheckExact(source)) return PyFloat_AsDouble(source);
    if (PyLong_CheckExact(source)) {
        int overflow = 0;
        const long long whole = PyLong_AsLongLongAndOverflow(source, &overflow);
        return overflow == 0 ? std::optional(static_cast<double>(whole)) : std::nullopt;
    }
    if (PyFloat_Check(source) && Py_TYPE(source)->tp_name == std::string_view("numpy.float64"))
        return PyFloat_AsDouble(source);
    return std::nullopt;
}

Property to_property(const PropertyName& name) {
    if (const auto property = enumerator_for<Property>(name.object)) return *property;
    if (std::string_view text; nb::try_cast(name.object, text)) return front::parse_property(text);
    const std::string type = Py_TYPE(name.object.ptr())->tp_name;
    throw nb::type_error(("a property is a Property or its name, not " + type).c_str());
}

Output to_output(const OutputName& name) {
    if (!nb::isinstance<nb::tuple>(name.object)) return to_property({name.object});
    if (nb::len(name.object) != 3)
        throw std::invalid_argument("a derivative is three properties: (z, x, y) is dz/dx at constant y");
    const auto part = [&](int i) { return to_property({name.object[i]}); };
    return std::tuple(part(0), part(1), part(2));
}

Subject to_subject(const SubjectName& name) {
    if (const auto difference = enumerator_for<Difference>(name.object)) return *difference;
    try {
        return to_property({name.object});
    } catch (const front::Error& error) {
        throw std::invalid_argument(worded(error) + "; or for a difference " +
                                    front::join(enumerator_names<Difference>()));
    }
}

double to_number(const Scalar& value, const char* name, std::string_view unit) {
    if (const auto number = plain_number(value.object)) return *number;
    return nb::cast<double>(in_python("mollier._numbers", "one_number")(value.object, name, unit));
}

std::string_view unit_symbol(Property property) {
    return units::unit_of(property, units::Set::base).symbol;
}

std::string property_doc(Property property) {
    std::string text(description(property));
    if (text[0] >= 'a') text[0] = static_cast<char>(text[0] - 'a' + 'A');
    const std::string_view unit = unit_symbol(property);
    return text.append(unit.empty() ? "" : ", ").append(unit).append(".");
}

std::string property_text(Property property, double value) {
    // Unlike printf, this does not depend on the locale.
    const nb::str text = nb::str("{}={:.9g} {}").format(name(property), value, unit_symbol(property));
    return nb::cast<std::string>(text.attr("rstrip")());
}

}  // namespace mollier::python
