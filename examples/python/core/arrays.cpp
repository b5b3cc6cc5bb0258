// The loops behind the arrays of the Python half. Each takes flat arrays of one length.

#include "binding.hpp"
#include "pieces.hpp"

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

// Ctrl-C waits for one piece. A batch's is a whole number of the library's chunks, so the split cannot change
// a result. Clamping a forced phase can take 50 ms.
constexpr std::size_t batch_piece = 2048, solved_piece = 8, read_piece = 2048;

/// Calls `work(i)` for each position.
template <std::invocable<std::size_t> Work>
void for_each_position(std::size_t size, std::size_t piece, std::size_t threads, const Work& work) {
    in_pieces(size, piece, threads, [&](std::size_t first, std::size_t count) {
        for (std::size_t i = first; i < first + count; ++i)
            work(i);
    });
}

/// Writes f(i) to each position.
template <class T, std::invocable<std::size_t> F>
void fill(const Flat<T>& array, std::size_t size, std::size_t threads, const F& f) {
    const std::span<T> to = span_of<T>(array, size);
    for_each_position(size, read_piece, threads, [&](std::size_t i) { to[i] = static_cast<T>(f(i)); });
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

/// Whether `batch` has vector code for a pair, and no hint could choose among its roots.
bool on_vectors(const AnyModel& model, Inputs inputs, std::uint32_t options) noexcept {
    return model.on_vectors(inputs) && !detail::traits(inputs).several_roots &&
           !Options(options).has(metastable_liquid | metastable_vapour);
}

/// The outputs must have the properties first, and a table takes no derivative.
template <Source S>
void run_batch(const S& source, Inputs inputs, const In& a, const In& b, std::uint32_t options,
               const std::vector<Output>& wanted, const std::vector<Out>& arrays, const Bytes& status,
               std::size_t threads) {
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
    in_pieces(size, batch_piece, threads, [&](std::size_t start, std::size_t count) {
        const auto part = [&](auto whole) { return whole.subspan(start, count); };
        std::vector<std::span<double>> to(columns.spans.size());
        std::transform(columns.spans.begin(), columns.spans.end(), to.begin(), part);
        if constexpr (std::same_as<S, Table>) {
            source.batch(inputs, part(first), part(second), properties, to, Options(options), part(statuses));
        } else {
            source.batch(inputs, part(first), part(second), properties, derivatives, to, Options(options),
                         part(statuses));
        }
    });
}

/// States that are solved one by one, and kept.
struct Solved {
    nb::object source;
    std::size_t threads;
    std::variant<std::vector<AnyState>, std::vector<SplineState<>>> states;

    [[nodiscard]] const std::vector<AnyState>& of_model() const { return std::get<0>(states); }
    [[nodiscard]] const std::vector<AnyState>& of_model(std::size_t size) const {
        if (of_model().size() != size) throw std::length_error(message(Status::size_mismatch));
        return of_model();
    }

    /// Writes f of each state of a model, and its position.
    template <class T, std::invocable<AnyState, std::size_t> F>
    void write(const Flat<T>& to, const F& f) const {
        const std::vector<AnyState>& all = of_model();
        fill(to, all.size(), threads, [&](std::size_t i) { return f(all[i], i); });
    }

    /// The same for the states of a model or a table.
    template <class T, std::invocable<AnyState, std::size_t> F>
    void write_any(const Flat<T>& to, const F& f) const {
        const auto each = [&](const auto& all) {
            fill(to, all.size(), threads, [&](std::size_t i) { return f(all[i], i); });
        };
        std::visit(each, states);
    }
};

/// The states that f gives for each position.
template <std::invocable<std::size_t> F>
Solved solve_each(nb::handle source, std::size_t size, std::size_t threads, const F& f) {
    // In steps, because a hundred million states take seconds just to be cleared.
    std::vector<std::invoke_result_t<F, std::size_t>> states;
    states.reserve(size);
    in_pieces(size, read_piece, 1,
              [&](std::size_t first, std::size_t count) { states.resize(first + count); });
    for_each_position(size, solved_piece, threads, [&](std::size_t i) { states[i] = f(i); });
    return {nb::borrow(source), threads, std::move(states)};
}

template <Source S>
Solved solve_all(Self<S> source, Inputs inputs, const In& a, const In& b, std::uint32_t options,
                 std::size_t threads) {
    const auto first = span_of<const double>(a, a.size()), second = span_of<const double>(b, a.size());
    return solve_each(source.h, a.size(), threads, [&](std::size_t i) {
        return source.p->from(inputs, first[i], second[i], Options(options));
    });
}

/// With the temperature and the density of a hint for each state.
Solved solve_all_near(Self<AnyModel> model, Inputs inputs, const In& a, const In& b, std::uint32_t options,
                      std::size_t threads, const In& T, const In& rho) {
    const std::size_t size = a.size();
    const auto first = span_of<const double>(a, size), second = span_of<const double>(b, size);
    const auto temperatures = span_of<const double>(T, size), densities = span_of<const double>(rho, size);
    return solve_each(model.h, size, threads, [&](std::size_t i) {
        return from_near(*model.p, inputs, first[i], second[i], Options(options), temperatures[i],
                         densities[i]);
    });
}

void estimate_all(const Solved& solved, const Subject& subject, const In& argument, const Bytes& kind,
                  const Out& half_width, const Out& figure, const Flat<bool>& relative) {
    const std::vector<AnyState>& states = solved.of_model();
    const std::size_t size = states.size();
    const auto given = span_of<const double>(argument, size);
    const auto kinds = span_of<std::uint8_t>(kind, size);
    const auto half_widths = span_of<double>(half_width, size), figures = span_of<double>(figure, size);
    const auto relatives = span_of<bool>(relative, size);
    for_each_position(size, read_piece, solved.threads, [&](std::size_t i) {
        const Estimate found = estimate_of(states[i], subject, given[i]);
        kinds[i] = static_cast<std::uint8_t>(found.kind);
        half_widths[i] = found.half_width;
        figures[i] = found.figure;
        relatives[i] = found.relative;
    });
}

/// The states at these positions. NaN is the position of none.
Solved take(const Solved& solved, const In& positions) {
    const std::vector<AnyState>& states = solved.of_model();
    return solve_each(solved.source, positions.size(), solved.threads, [&](std::size_t i) {
        const bool known = positions(i) >= 0 && positions(i) < static_cast<double>(states.size());
        return known ? states[static_cast<std::size_t>(positions(i))] : AnyState();
    });
}

/// What takes further states, one for each.
void bind_pairs(nb::class_<Solved>& bound) {
    bound
        .def_static("of",
                    [](const Single<AnyModel>& one) {
                        return Solved{one.origin.source, 1, std::vector{one.state}};
                    })
        .def("take", take)
        .def("exergy",
             [](const Solved& self, const Solved& dead, const Out& to) {
                 const std::vector<AnyState>& others = dead.of_model(to.size());
                 self.write_any(to,
                                [&](const auto& state, std::size_t i) { return state.exergy(others[i]); });
             })
        .def("efficiencies",
             [](const Solved& self, const AnyModel& model, const Solved& outlets, const Out& to) {
                 const std::vector<AnyState>& others = outlets.of_model(to.size());
                 self.write(to, [&](const AnyState& inlet, std::size_t i) {
                     return model.isentropic_efficiency(inlet, others[i]);
                 });
             })
        .def("outlets",
             [](const Solved& self, Self<AnyModel> model, bool expands, const In& p, const In& efficiency,
                std::uint32_t options) {
                 const std::vector<AnyState>& inlets = self.of_model(p.size());
                 const auto shares = span_of<const double>(efficiency, p.size());
                 const auto process = expands ? &AnyModel::expand : &AnyModel::compress;
                 return solve_each(model.h, p.size(), self.threads, [&](std::size_t i) {
                     return (model.p->*process)(inlets[i], p(i), shares[i], Options(options));
                 });
             })
        .def("throats", [](const Solved& self, Self<AnyModel> model, const Out& mass_flux) {
            const std::vector<AnyState>& stagnation = self.of_model(mass_flux.size());
            return solve_each(model.h, mass_flux.size(), self.threads, [&](std::size_t i) {
                const CriticalFlow<AnyState> flow = model.p->critical_flow(stagnation[i]);
                mass_flux(i) = flow.mass_flux();
                return flow.throat();
            });
        });
}

void bind_solved(nb::module_& module) {
    nb::class_<Solved> bound(module, "Solved");
    bind_pairs(bound);
    bound
        .def("read",
             [](const Solved& self, const std::vector<Output>& wanted, const std::vector<Out>& arrays) {
                 const auto read = [&](const auto& states) {
                     const Columns columns(wanted, arrays, states.size());
                     for_each_position(states.size(), read_piece, self.threads,
                                       [&](std::size_t i) { columns.write(i, states[i]); });
                 };
                 std::visit(read, self.states);
             })
        .def("status",
             [](const Solved& self, const Bytes& to) {
                 self.write_any(to, [](const auto& state, std::size_t /*i*/) { return state.status(); });
             })
        .def("status_of",
             [](const Solved& self, Property property, const Bytes& to) {
                 self.write_any(to,
                                [&](const auto& state, std::size_t /*i*/) { return state.status(property); });
             })
        .def("phase",
             [](const Solved& self, const Bytes& to) {
                 self.write_any(to, [](const auto& state, std::size_t /*i*/) { return state.phase(); });
             })
        .def("region",
             [](const Solved& self, const Bytes& to) {
                 self.write(to, [](const AnyState& state, std::size_t /*i*/) { return state.region(); });
             })
        .def("saturation_derivative",
             [](const Solved& self, Property z, Property x, const Out& to) {
                 self.write(to, [&](const AnyState& state, std::size_t /*i*/) {
                     return state.saturation_derivative(z, x);
                 });
             })
        .def("second_derivative",
             [](const Solved& self, Property z, Property x, Property y, Property x2, Property y2,
                const Out& to) {
                 self.write_any(to, [&](const auto& state, std::size_t /*i*/) {
                     return state.second_derivative(z, x, y, x2, y2);
                 });
             })
        .def("refractive_index",
             [](const Solved& self, const In& wavelength, const Out& to) {
                 const auto lengths = span_of<const double>(wavelength, to.size());
                 self.write(to, [&](const AnyState& state, std::size_t i) {
                     return state.refractive_index(lengths[i]);
                 });
             })
        .def("estimate", estimate_all)
        .def("vapour", [](const Solved& self) {
            const std::vector<AnyState>& liquids = self.of_model();
            return solve_each(self.source, liquids.size(), self.threads,
                              [&](std::size_t i) { return Saturation<AnyState>(liquids[i]).vapour(); });
        });
}

/// A class with an attribute for each property, which calls the `get` of its subclass.
struct NamedArrays {};

void bind_named_arrays(nb::module_& module) {
    nb::class_<NamedArrays> bound(module, "NamedArrays");
    bound.def(nb::init<>());
    for (const Property property : all_properties) {
        bound.def_prop_ro(
            name(property),
            [property](Self<NamedArrays> self) { return FloatArray{self.h.attr("get")(property)}; },
            property_doc(property).c_str());
    }
}

}  // namespace

void bind_arrays(nb::module_& module) {
    bind_solved(module);
    bind_named_arrays(module);
    module.def("to_property", to_property).def("to_output", to_output).def("to_subject", to_subject);
    module.def("batch", run_batch<AnyModel>).def("batch", run_batch<Table>);
    module.def("solve", solve_all<AnyModel>).def("solve", solve_all<Table>).def("solve_near", solve_all_near);
    module.def("on_vectors", on_vectors);
    module.def("on_vectors", [](const Table& /*table*/, Inputs inputs, std::uint32_t /*options*/) {
        return detail::spline::is_looked_up(inputs);
    });
    module.def("saturation_line", [](const AnyModel& model, Property given, const In& from, const Out& to) {
        const auto input = span_of<const double>(from, to.size());
        const auto output = span_of<double>(to, to.size());
        in_pieces(to.size(), batch_piece, 1, [&](std::size_t first, std::size_t count) {
            if (given == Property::p) {
                model.batch_T_sat(input.subspan(first, count), output.subspan(first, count));
            } else {
                model.batch_p_sat(input.subspan(first, count), output.subspan(first, count));
            }
        });
    });
    module.def("mean_ideal_cp", [](const AnyModel& model, const In& T, bool widened, const Out& to) {
        fill(to, T.size(), 1,
             [&](std::size_t i) { return model.mean_ideal_cp(T(i), widened ? extrapolate : Options{}); });
    });
    module.def("ideal_gas", [](const AnyModel& model, const In& p, const In& T, bool widened,
                               const std::vector<Output>& wanted, const std::vector<Out>& arrays) {
        const Columns columns(wanted, arrays, p.size());
        const auto pressures = span_of<const double>(p, p.size()),
                   temperatures = span_of<const double>(T, p.size());
        for_each_position(p.size(), read_piece, 1, [&](std::size_t i) {
            columns.write(i,
                          model.ideal_gas(pressures[i], temperatures[i], widened ? extrapolate : Options{}));
        });
    });
    module.def("ice", [](const In& p, const In& T, const std::vector<Output>& wanted,
                         const std::vector<Out>& arrays, const Bytes& status) {
        const Columns columns(wanted, arrays, p.size());
        const auto temperatures = span_of<const double>(T, p.size());
        fill(status, p.size(), 1, [&](std::size_t i) {
            const IceIh::State ice = IceIh::from_pT(p(i), temperatures[i]);
            columns.write(i, ice);
            return ice.status();
        });
    });
    // As in the library's own units: 0.01 degC becomes 273.16 K, and not a rounding error less.
    module.def("round_off", [](const Out& values) {
        fill(values, values.size(), 1, [&](std::size_t i) {
            return units::detail::nearest_decimal(values(i), 2 * std::abs(values(i)));
        });
    });
}

}  // namespace mollier::python
