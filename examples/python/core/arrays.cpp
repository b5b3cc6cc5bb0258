// The loops behind mollier._arrays. Each takes flat arrays of one length, and runs without the GIL.

#include "binding.hpp"

#include <mollier/units.hpp>
#include <nanobind/ndarray.h>

namespace mollier::python {
namespace {

template <class T>
requires std::is_arithmetic_v<T>
using Flat = nb::ndarray<T, nb::numpy, nb::ndim<1>, nb::c_contig, nb::device::cpu>;
using In = Flat<const double>;
using Out = Flat<double>;
using Bytes = Flat<std::uint8_t>;

template <class T>
requires std::is_arithmetic_v<T> std::span<T> span_of(const Flat<T>& array, std::size_t size) {
    if (array.size() != size) throw std::length_error(message(Status::size_mismatch));
    return {array.data(), size};
}

/// Properties and derivatives, with an array for each.
struct Columns {
    Columns(const std::vector<Output>& outputs, const std::vector<Out>& arrays, std::size_t size)
        : wanted(outputs) {
        if (arrays.size() != wanted.size()) throw std::length_error(message(Status::size_mismatch));
        for (const Out& array : arrays)
            spans.push_back(span_of<double>(array, size));
    }

    template <class State>
    requires requires(const State& state) { pass_of(state); }
    void write(std::size_t i, const State& state) const noexcept {
        if (wanted.size() == 1) {
            spans[0][i] = read_output(state, state, wanted[0]);
            return;
        }
        const auto pass = pass_of(state);
        for (std::size_t k = 0; k < wanted.size(); ++k)
            spans[k][i] = read_output(state, pass, wanted[k]);
    }

    const std::vector<Output>& wanted;
    std::vector<std::span<double>> spans;
};

bool is_among(Inputs inputs, std::initializer_list<Inputs> pairs) noexcept {
    return std::find(pairs.begin(), pairs.end(), inputs) != pairs.end();
}

/// Whether `batch` has vector code for a pair, as docs/batch.md lists them. Only the speed depends on it.
bool on_vectors(const AnyModel& model, Inputs inputs, std::uint32_t options) noexcept {
    using I = Inputs;
    if (Options(options).has(metastable_liquid | metastable_vapour)) return false;
    if (model.name == std::string_view("IF97"))
        return is_among(inputs, {I::pT, I::ph, I::ps, I::hs, I::vu, I::rhou, I::vh, I::vs, I::px, I::Tx});
    return model.has_regions ? is_among(inputs, {I::pT, I::px, I::Tx})
                             : is_among(inputs, {I::pT, I::Trho, I::Tv});
}

/// The outputs must have the properties first, and a table takes no derivative.
template <Source S>
void run_batch(const S& source, Inputs inputs, const In& a, const In& b, std::uint32_t options,
               const std::vector<Output>& wanted, const std::vector<Out>& arrays, const Bytes& status) {
    const std::size_t size = a.size();
    const Columns columns(wanted, arrays, size);
    std::vector<Property> properties;
    std::vector<Derivative> derivatives;
    for (const Output& output : wanted) {
        if (const Property* const property = std::get_if<Property>(&output)) {
            properties.push_back(*property);
        } else {
            const auto [z, x, y] = std::get<1>(output);
            derivatives.push_back({z, x, y});
        }
    }
    const auto first = span_of<const double>(a, size), second = span_of<const double>(b, size);
    const std::span statuses(reinterpret_cast<Status*>(span_of<std::uint8_t>(status, size).data()), size);
    const nb::gil_scoped_release unlocked;
    if constexpr (std::same_as<S, Table>) {
        source.batch(inputs, first, second, properties, columns.spans, Options(options), statuses);
    } else {
        source.batch(inputs, first, second, properties, derivatives, columns.spans, Options(options),
                     statuses);
    }
}

/// States that are solved one by one, and kept.
struct Block {
    nb::object source;
    std::variant<std::vector<AnyState>, std::vector<SplineState<>>> states;

    [[nodiscard]] const std::vector<AnyState>& of_model() const { return std::get<0>(states); }
};

template <Source S>
Block solve_block(Self<S> source, Inputs inputs, const In& a, const In& b, std::uint32_t options) {
    const auto first = span_of<const double>(a, a.size()), second = span_of<const double>(b, a.size());
    std::vector<typename S::State> states;
    {
        const nb::gil_scoped_release unlocked;
        states.reserve(first.size());
        for (std::size_t i = 0; i < first.size(); ++i)
            states.push_back(source.p->from(inputs, first[i], second[i], Options(options)));
    }
    return {nb::borrow(source.h), std::move(states)};
}

/// Writes f of each item.
template <class Items, class T, std::invocable<typename Items::value_type> F>
void fill(const Items& items, const Flat<T>& array, const F& f) {
    T* to = span_of<T>(array, items.size()).data();
    const nb::gil_scoped_release unlocked;
    for (const auto& item : items)
        *to++ = static_cast<T>(f(item));
}

template <std::invocable<AnyState> F>
void fill_codes(const Block& block, const Bytes& codes, const F& f) {
    std::visit([&](const auto& states) { fill(states, codes, f); }, block.states);
}

void estimate_block(const Block& block, const Subject& subject, const In& argument, const Bytes& kind,
                    const Out& half_width, const Out& figure, const Flat<bool>& relative) {
    const std::vector<AnyState>& states = block.of_model();
    const std::size_t size = states.size();
    const auto given = span_of<const double>(argument, size);
    const auto kinds = span_of<std::uint8_t>(kind, size);
    const auto half_widths = span_of<double>(half_width, size), figures = span_of<double>(figure, size);
    const auto relatives = span_of<bool>(relative, size);
    const nb::gil_scoped_release unlocked;
    for (std::size_t i = 0; i < size; ++i) {
        const Estimate found = estimate_of(states[i], subject, given[i]);
        kinds[i] = static_cast<std::uint8_t>(found.kind);
        half_widths[i] = found.half_width;
        figures[i] = found.figure;
        relatives[i] = found.relative;
    }
}

void bind_block(nb::module_& module) {
    nb::class_<Block>(module, "Block")
        .def("read",
             [](const Block& self, const std::vector<Output>& wanted, const std::vector<Out>& arrays) {
                 const auto read = [&](const auto& states) {
                     const Columns columns(wanted, arrays, states.size());
                     const nb::gil_scoped_release unlocked;
                     for (std::size_t i = 0; i < states.size(); ++i)
                         columns.write(i, states[i]);
                 };
                 std::visit(read, self.states);
             })
        .def("status",
             [](const Block& self, const Bytes& to) {
                 fill_codes(self, to, [](const auto& state) { return state.status(); });
             })
        .def("status_of",
             [](const Block& self, Property property, const Bytes& to) {
                 fill_codes(self, to, [&](const auto& state) { return state.status(property); });
             })
        .def("phase",
             [](const Block& self, const Bytes& to) {
                 fill_codes(self, to, [](const auto& state) { return state.phase(); });
             })
        .def("region",
             [](const Block& self, const Bytes& to) {
                 fill(self.of_model(), to, [](const AnyState& state) { return state.region(); });
             })
        .def("saturation_derivative",
             [](const Block& self, Property z, Property x, const Out& to) {
                 fill(self.of_model(), to,
                      [&](const AnyState& state) { return state.saturation_derivative(z, x); });
             })
        .def("refractive_index",
             [](const Block& self, const In& wavelength, const Out& to) {
                 const double* next = span_of<const double>(wavelength, to.size()).data();
                 fill(self.of_model(), to,
                      [&](const AnyState& state) { return state.refractive_index(*next++); });
             })
        .def("estimate", estimate_block)
        .def("vapour", [](const Block& self) {
            std::vector<AnyState> states = self.of_model();
            for (AnyState& state : states)
                state = Saturation<AnyState>(state).vapour();
            return Block{self.source, std::move(states)};
        });
}

/// A class with an attribute for each property, which calls the `get` of its subclass.
struct NamedArrays {};

void bind_named_arrays(nb::module_& module) {
    nb::class_<NamedArrays> bound(module, "NamedArrays");
    bound.def(nb::init<>());
    for (const Property property : every_property) {
        bound.def_prop_ro(
            name(property),
            [property](Self<NamedArrays> self) { return FloatArray{self.h.attr("get")(property)}; },
            property_doc(property).c_str());
    }
}

}  // namespace

void bind_arrays(nb::module_& module) {
    bind_block(module);
    bind_named_arrays(module);
    module.def("to_property", to_property).def("to_output", to_output).def("to_subject", to_subject);
    module.def("batch", run_batch<AnyModel>).def("batch", run_batch<Table>);
    module.def("solve", solve_block<AnyModel>).def("solve", solve_block<Table>);
    module.def("on_vectors", on_vectors);
    module.def("on_vectors", [](const Table& /*table*/, Inputs inputs, std::uint32_t /*options*/) {
        return detail::spline::is_looked_up(inputs);
    });
    module.def("saturation_line", [](const AnyModel& model, Property given, const In& from, const Out& to) {
        const auto input = span_of<const double>(from, to.size());
        const nb::gil_scoped_release unlocked;
        return given == Property::p ? model.batch_T_sat(input, {to.data(), to.size()})
                                    : model.batch_p_sat(input, {to.data(), to.size()});
    });
    module.def("mean_ideal_cp", [](const AnyModel& model, const In& T, bool widened, const Out& to) {
        fill(span_of<const double>(T, to.size()), to,
             [&](double at) { return model.mean_ideal_cp(at, widened ? extrapolate : Options{}); });
    });
    module.def("ideal_gas", [](const AnyModel& model, const In& p, const In& T, bool widened,
                               const std::vector<Output>& wanted, const std::vector<Out>& arrays) {
        const Columns columns(wanted, arrays, p.size());
        const auto pressures = span_of<const double>(p, p.size()),
                   temperatures = span_of<const double>(T, p.size());
        const nb::gil_scoped_release unlocked;
        for (std::size_t i = 0; i < pressures.size(); ++i)
            columns.write(i,
                          model.ideal_gas(pressures[i], temperatures[i], widened ? extrapolate : Options{}));
    });
    // As in the library's own units: 0.01 degC becomes 273.16 K, and not a rounding error less.
    module.def("round_off", [](const Out& values) {
        fill(std::span(values.data(), values.size()), values,
             [](double si) { return units::detail::nearest_decimal(si, 2 * std::abs(si)); });
    });
}

}  // namespace mollier::python
