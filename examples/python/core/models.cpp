// Models and spline tables. Each call has two overloads: plain numbers stay in C++, and all else goes to
// mollier._arrays.

#include "binding.hpp"

#include <cmath>

namespace mollier::python {
namespace {

using namespace nb::literals;

constexpr const char* options_doc = R"(

Numbers give one result, or a ValueError. Arrays broadcast, and have NaN and a `status` where a state is bad.
A pint quantity is converted. Results are in base SI.

exact: iterate on the basic equations, where IF97 would take its backward equations
clamp: out of range, give the nearest valid state
extrapolate: out of range, continue the equations up to their outer limits
other_root: take the other of two solutions
metastable_liquid, metastable_vapour: keep that phase past saturation
parallel: share a large array among threads
instruction_set: the widest vectors to use
copy: if False, the arrays are read in place, and must not change while the result is in use)";

/// The keywords of a call.
struct Keywords {
    Options options;
    bool parallel, copy;
};

/// Defines a method that takes arguments of the types `Given`, and then the keywords.
template <class... Given, class T, std::invocable<Given..., Keywords> F, class... Names>
void define_with_options(nb::class_<T>& bound, const std::string& method, const std::string& doc, const F& f,
                         const Names&... names) {
    const auto call = [f](Given... given, bool is_exact, bool clamps, bool extrapolates, bool other,
                          bool liquid, bool vapour, bool threads, std::optional<InstructionSet> widest,
                          bool copy) {
        const auto flag = [](bool set, Options option) { return set ? option : Options{}; };
        return f(given...,
                 Keywords{flag(is_exact, exact) | flag(clamps, clamp) | flag(extrapolates, extrapolate) |
                              flag(other, other_root) | flag(liquid, metastable_liquid) |
                              flag(vapour, metastable_vapour) | (widest ? Options(*widest) : Options{}),
                          threads, copy});
    };
    bound.def(method.c_str(), call, names..., nb::kw_only(), "exact"_a = false, "clamp"_a = false,
              "extrapolate"_a = false, "other_root"_a = false, "metastable_liquid"_a = false,
              "metastable_vapour"_a = false, "parallel"_a = false, "instruction_set"_a = nb::none(),
              "copy"_a = true, (doc + options_doc).c_str());
}

std::string argument_doc(Property property) {
    return std::string("\n") + name(property) + ": " + property_doc(property);
}

/// `from_ph` and the like. `Array` is the type of the result for arrays.
template <std::default_initializable Array, Source S>
void define_from(nb::class_<S>& bound, Inputs inputs) {
    const Property first = first_input(inputs), second = second_input(inputs);
    const std::string method = std::string("from_") + name(first) + name(second);
    const std::string doc = "The state from two properties.\n" + argument_doc(first) + argument_doc(second) +
                            "\nhint: A nearby state, which may save work for a single state.";
    const nb::arg a(name(first)), b(name(second));
    const auto hint = "hint"_a = nb::none();
    define_with_options<Self<S>, Plain, Plain, const Single<S>*>(
        bound, method, doc,
        [inputs](Self<S> self, Plain x, Plain y, const Single<S>* nearby, Keywords keywords) {
            return solve(self, inputs, x.value, y.value, keywords.options, nearby);
        },
        a, b, hint);
    define_with_options<Self<S>, const ArrayLike&, const ArrayLike&, const Single<S>*>(
        bound, method, doc,
        [inputs](Self<S> self, const ArrayLike& x, const ArrayLike& y, const Single<S>* /*nearby*/,
                 Keywords keywords) {
            return Array{in_python("states")(self.h, inputs, x.object, y.object, keywords.options.bits(),
                                             keywords.parallel, keywords.copy)};
        },
        a.none(), b.none(), hint);
}

/// `saturation_at_p` or `saturation_at_T`, and `T_sat` or `p_sat`. `inputs` is the given property with x.
void define_saturation(nb::class_<AnyModel>& bound, Inputs inputs, Property result) {
    const Property given = first_input(inputs);
    const nb::arg argument(name(given));
    const std::string record = std::string("saturation_at_") + name(given);
    const std::string doc = "Both saturated phases from one solution.\n" + argument_doc(given);
    define_with_options<Self<AnyModel>, Plain>(
        bound, record, doc,
        [inputs](Self<AnyModel> self, Plain value, Keywords keywords) {
            return SaturationLine{solve(self, inputs, value.value, 0, keywords.options)};
        },
        argument);
    define_with_options<Self<AnyModel>, const ArrayLike&>(
        bound, record, doc,
        [inputs](Self<AnyModel> self, const ArrayLike& value, Keywords keywords) {
            return Annotated<"mollier._arrays.SaturationArray">{in_python("saturation")(
                self.h, inputs, value.object, keywords.options.bits(), keywords.parallel, keywords.copy)};
        },
        argument.none());

    const std::string line = std::string(name(result)) + "_sat";
    const std::string line_doc =
        "On the saturation line: " + property_doc(result) + " Beyond it a ValueError, or NaN in an array.";
    bound.def(
        line.c_str(),
        [inputs](Self<AnyModel> self, Plain at) {
            const double value = inputs == Inputs::px ? self.p->T_sat(at.value) : self.p->p_sat(at.value);
            if (std::isnan(value)) solve(self, inputs, at.value, 0, {});  // It knows the reason, and throws.
            return value;
        },
        argument, line_doc.c_str());
    bound.def(
        line.c_str(),
        [given](Self<AnyModel> self, const ArrayLike& at) {
            return FloatArray{in_python("saturation_line")(self.h, given, at.object)};
        },
        argument.none(), line_doc.c_str());
}

void define_ideal_gas(nb::class_<AnyModel>& bound) {
    const auto flag = "extrapolate"_a = false;
    const char* const doc = "The ideal-gas state at p in Pa and T in K, on the model's zero of h and s.";
    bound.def(
        "ideal_gas",
        [](Self<AnyModel> self, Plain p, Plain T, bool widened) {
            const Options options = widened ? extrapolate : Options{};
            IdealGas gas{self.p->ideal_gas(p.value, T.value, options),
                         {nb::borrow(self.h), Inputs::pT, p.value, T.value, options}};
            if (std::isnan(gas.state.h()))
                refuse(gas.origin, "the state is outside the range of the ideal gas");
            return gas;
        },
        "p"_a, "T"_a, nb::kw_only(), flag, doc);
    bound.def(
        "ideal_gas",
        [](Self<AnyModel> self, const ArrayLike& p, const ArrayLike& T, bool widened) {
            return Annotated<"mollier._arrays.IdealGasArray">{
                in_python("ideal_gas")(self.h, p.object, T.object, widened)};
        },
        "p"_a.none(), "T"_a.none(), nb::kw_only(), flag, doc);

    const char* const mean_doc = "The mean cp of the ideal gas between 273.15 K and T, J/(kg K).";
    bound.def(
        "mean_ideal_cp",
        [](const AnyModel& self, Plain T, bool widened) {
            const double cp = self.mean_ideal_cp(T.value, widened ? extrapolate : Options{});
            if (!std::isnan(cp)) return cp;
            throw std::invalid_argument(property_text(Property::T, T.value) +
                                        " is outside the range of the ideal gas of " + self.name);
        },
        "T"_a, nb::kw_only(), flag, mean_doc);
    bound.def(
        "mean_ideal_cp",
        [](Self<AnyModel> self, const ArrayLike& T, bool widened) {
            return FloatArray{in_python("mean_ideal_cp")(self.h, T.object, widened)};
        },
        "T"_a.none(), nb::kw_only(), flag, mean_doc);
}

/// The one Python object of a model, which is an attribute of the module.
Annotated<"AnyModel"> object_of(const AnyModel& model) {
    return {nb::module_::import_("mollier._core").attr(model.name)};
}

void bind_model(nb::module_& module) {
    nb::class_<AnyModel> bound(module, "AnyModel", "An equation of state, such as mollier.IF97.");
    for (std::size_t i = 0; i < input_count; ++i)
        define_from<Annotated<"mollier._arrays.StateArray">>(bound, static_cast<Inputs>(i));
    define_saturation(bound, Inputs::px, Property::T);
    define_saturation(bound, Inputs::Tx, Property::p);
    define_ideal_gas(bound);
    bound.def_ro("name", &AnyModel::name, "The name of the model.")
        .def_ro("is_water", &AnyModel::is_water, "Whether the fluid is water.")
        .def_ro("has_regions", &AnyModel::has_regions, "Whether a state has a `region`.")
        .def_ro("R", &AnyModel::R, "Specific gas constant, J/(kg K).")
        .def_ro("molar_mass", &AnyModel::molar_mass, "Molar mass, kg/mol.")
        .def_ro("T_critical", &AnyModel::T_critical, "Critical temperature, K.")
        .def_ro("p_critical", &AnyModel::p_critical, "Critical pressure, Pa.")
        .def_ro("rho_critical", &AnyModel::rho_critical, "Critical density, kg/m3.")
        .def_ro("T_sat_min", &AnyModel::T_sat_min, "The lower end of the saturation line, K.")
        .def_ro("p_sat_min", &AnyModel::p_sat_min, "The lower end of the saturation line, Pa.")
        .def_ro("T_min", &AnyModel::T_min, "The lowest temperature at any pressure, K.")
        .def_ro("T_max", &AnyModel::T_max, "The highest temperature at any pressure, K.")
        .def_ro("p_max", &AnyModel::p_max, "The highest pressure at any temperature, Pa.")
        .def_static(
            "all",
            [] {
                std::vector<Annotated<"AnyModel">> models;
                for (const AnyModel& model : AnyModel::all())
                    models.push_back(object_of(model));
                return models;
            },
            "Every model.")
        .def_static(
            "named",
            [](const std::string& text) {
                if (const std::optional<AnyModel> model = AnyModel::named(text)) return object_of(*model);
                std::string known;
                for (const AnyModel& model : AnyModel::all())
                    known.append(known.empty() ? "" : ", ").append(model.name);
                throw std::invalid_argument("unknown model '" + text + "'; use " + known);
            },
            "name"_a, "The model of this name. Letter case, hyphens, underscores and spaces do not count.")
        .def("__repr__", [](const AnyModel& self) { return std::string("mollier.") + self.name; })
        .def("__reduce__", [](const AnyModel& self) { return std::string(self.name); });
    for (const AnyModel& model : AnyModel::all())
        module.attr(model.name) = nb::cast(model, nb::rv_policy::copy);
}

void bind_table(nb::module_& module) {
    using Limit = std::optional<Scalar>;
    nb::register_exception_translator([](const std::exception_ptr& thrown, void* /*payload*/) {
        try {
            std::rethrow_exception(thrown);
        } catch (const SplineError& error) {
            PyErr_SetString(PyExc_ValueError, error.what());
        }
    });
    nb::class_<Table> bound(module, "SplineTable",
                            "Cubic splines that stand in for a model. Threads may share a table.");
    for (const Inputs inputs : {Inputs::vu, Inputs::rhou, Inputs::ph, Inputs::pT, Inputs::ps})
        define_from<Annotated<"mollier._arrays.SplineStateArray">>(bound, inputs);
    bound
        .def(
            "__init__",
            [](Table* self, const AnyModel& model, const Limit& p_min, const Limit& p_max, const Limit& T_min,
               const Limit& T_max, double tolerance) {
                const auto si = [](const Limit& limit, const char* setting, Property like) {
                    return limit ? std::optional(to_number(*limit, setting, unit_symbol(like)))
                                 : std::nullopt;
                };
                const SplineSettings settings{
                    si(p_min, "p_min", Property::p), si(p_max, "p_max", Property::p),
                    si(T_min, "T_min", Property::T), si(T_max, "T_max", Property::T), tolerance};
                const nb::gil_scoped_release unlocked;
                new (self) Table(model, settings);
            },
            "model"_a, "p_min"_a = nb::none(), "p_max"_a = nb::none(), "T_min"_a = nb::none(),
            "T_max"_a = nb::none(), "tolerance"_a = SplineSettings{}.tolerance,
            "Builds the table, or raises a ValueError. The limits, in Pa and K, default to those of the "
            "model, up\n"
            "to 100 MPa and 1073.15 K. `tolerance` is the relative error in p from (v,u) and rho from (p,h).")
        .def_prop_ro(
            "model", [](const Table& self) { return object_of(self.model); },
            "The model that it stands in for.")
        .def_prop_ro(
            "settings",
            [](const Table& self) {
                const SplineSettings all = self.settings();
                nb::dict settings;
                settings["p_min"] = all.p_min;
                settings["p_max"] = all.p_max;
                settings["T_min"] = all.T_min;
                settings["T_max"] = all.T_max;
                settings["tolerance"] = all.tolerance;
                return Annotated<"dict[str, float]">{settings};
            },
            "The arguments of the table, with every limit filled in.")
        .def_prop_ro(
            "bytes", [](const Table& self) { return self.bytes(); }, "The memory that the splines take.")
        .def(
            "has", [](const Table& self, const PropertyName& name) { return self.has(to_property(name)); },
            "property"_a, "Whether any state of the table has this property.")
        .def("__repr__",
             [](const Table& self) {
                 const SplineSettings all = self.settings();
                 return nb::str("<{} table: {:g} to {:g} Pa, {:g} to {:g} K, tolerance {:g}>")
                     .format(self.model.name, all.p_min, all.p_max, all.T_min, all.T_max, all.tolerance);
             })
        .def("__reduce__", [](const Table& self) {
            const SplineSettings& asked = self.asked;
            return pickled_as("SplineTable", object_of(self.model).object, asked.p_min, asked.p_max,
                              asked.T_min, asked.T_max, asked.tolerance);
        });
}

}  // namespace

void bind_models(nb::module_& module) {
    bind_model(module);
    bind_table(module);
}

}  // namespace mollier::python
