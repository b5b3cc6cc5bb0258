#pragma once

#include <mollier/batch/sieve.hpp>
#include <mollier/numeric/lanes.hpp>
#include <mollier/numeric/processor.hpp>
#include <mollier/solve/flash.hpp>

namespace mollier {

/// Whether this processor and this compiler can run `batch` with an instruction set.
MOLLIER_PER_TARGET inline bool supported(InstructionSet set) noexcept {
#if MOLLIER_HAS_WIDE_LANES
    if (set == InstructionSet::avx2) return numeric::detail::wide_sets().avx2;
    if (set == InstructionSet::avx512) return numeric::detail::wide_sets().avx512;
#endif
    return set == InstructionSet::scalar || (set == InstructionSet::baseline && MOLLIER_HAS_LANES);
}

/// The instruction set that `batch` uses with these options: the widest that is supported and allowed.
MOLLIER_PER_TARGET inline InstructionSet instruction_set(Options options = {}) noexcept {
    InstructionSet set = InstructionSet::scalar;
    for (const InstructionSet wider :
         {InstructionSet::baseline, InstructionSet::avx2, InstructionSet::avx512}) {
        if (options.has(set) || !supported(wider)) break;
        set = wider;
    }
    return set;
}

namespace detail {

/// Calls f with the `std::type_identity` of an instruction set's lanes, if it is from `narrowest` to
/// `widest`. Where the baseline is the only set, it is never too narrow.
template <InstructionSet narrowest, InstructionSet widest = InstructionSet::avx512, class F>
requires std::is_class_v<F>
void with_lanes([[maybe_unused]] InstructionSet set, [[maybe_unused]] const F& f) noexcept {
#if MOLLIER_HAS_LANES
    constexpr InstructionSet baseline = InstructionSet::baseline;
    using numeric::detail::Lanes;
    if constexpr ((narrowest <= baseline || !MOLLIER_HAS_WIDE_LANES) && widest >= baseline) {
        if (set == baseline) f(std::type_identity<Lanes<numeric::detail::Baseline>>{});
    }
#endif
#if MOLLIER_HAS_WIDE_LANES
    if constexpr (widest >= InstructionSet::avx2) {
        if (set == InstructionSet::avx2) f(std::type_identity<Lanes<numeric::detail::Avx2>>{});
    }
    if constexpr (widest >= InstructionSet::avx512) {
        if (set == InstructionSet::avx512) f(std::type_identity<Lanes<numeric::detail::Avx512>>{});
    }
#endif
}

/// A chunk of an input that is readable to its full size, and that no output overwrites.
inline const double* steady(std::span<const double> input, std::size_t offset, std::size_t count,
                            std::span<const std::span<double>> outputs, Column& copy) noexcept {
    bool usable = count == chunk_size;
    for (const std::span<double> output : outputs)
        usable = usable && output.data() != input.data();
    if (usable) return input.data() + offset;
    std::memcpy(copy.at, input.data() + offset, count * sizeof(double));
    for (std::size_t i = count; i % 64 != 0; ++i)
        copy.at[i] = 1;
    return copy.at;
}

/// How a batch gets from its inputs to states.
template <Outputs Out>
struct Plan {
    Solution<> (*flash)(double, double, Options) noexcept;
    std::span<const Stage<Out>> stages;
};

/// The code that options select is compiled only `with_options`.
template <Solvable D, Inputs inputs, bool with_options, Outputs Out>
Plan<Out> plan_for(Options options) noexcept {
    const auto one_state = [](double a, double b, [[maybe_unused]] Options flags) noexcept {
        if constexpr (with_options) {
            return flash<D, inputs>(a, b, flags);
        } else {
            return flash<D, inputs>(a, b);
        }
    };
    Plan<Out> plan{one_state, {}};
    if (options.has(metastable_liquid | metastable_vapour)) return plan;
    with_lanes<Out::narrowest>(instruction_set(options), [&]<numeric::detail::Vector V>(
                                                             std::type_identity<V>) {
        plan.stages = stages_of<V, D, Out, with_options>(typename DispatchOf<D, canonical(inputs)>::Paths{});
    });
    return plan;
}

/// The vector part of a chunk. Returns the states that are left.
template <Outputs Out>
Positions run_lanes(const Plan<Out>& plan, const Request& request, const double* a, const double* b,
                    std::size_t offset, std::size_t count) noexcept {
    const Positions all = Positions::first(count);
    if (plan.stages.empty() || !Out::on_lanes(request)) return all;
    Positions unordered;
    for (std::size_t i = 0; assumes_finite && i < count; ++i)
        unordered.word[i / 64] |= std::uint64_t{!comparable(a[i], b[i])} << (i % 64);
    // The fast paths take a density in the place of a volume, which must then be returned as it came.
    const double* const volume = first_input(request.inputs) == Property::v
                                     ? a
                                     : (second_input(request.inputs) == Property::v ? b : nullptr);
    Column density;
    if (volume != nullptr) {
        for (std::size_t i = 0; i < count || i % 64 != 0; ++i)
            density.at[i] = solver_input<Property::v>(volume[i]);
        (first_input(request.inputs) == Property::v ? a : b) = density.at;
    }
    const Positions open = all.without(unordered);
    const Positions done = open.without(sieve(plan.stages, request, a, b, open, offset));
    for (std::size_t k = 0; volume != nullptr && k < request.properties.size(); ++k) {
        if (request.properties[k] == Property::v)
            std::memcpy(request.outputs[k].data() + offset, volume, count * sizeof(double));
    }
    return all.without(done);
}

template <Outputs Out>
std::size_t run_batch(const Plan<Out>& plan, const Request& request) noexcept {
    const auto chunk = [&](std::size_t offset, std::size_t count) {
        Column copy_a, copy_b;
        const double* const a = steady(request.a, offset, count, request.outputs, copy_a);
        const double* const b = steady(request.b, offset, count, request.outputs, copy_b);
        static_assert(Status::ok == Status{});
        if (!request.statuses.empty()) std::memset(request.statuses.data() + offset, 0, count);
        std::size_t failed = 0;
        run_lanes(plan, request, a, b, offset, count).for_each([&](std::size_t i) {
            const Solution<> solution = plan.flash(a[i], b[i], request.options);
            Out::write(request, offset + i, solution, a[i], b[i]);
            if (solution.status != Status::ok) ++failed;
            if (!request.statuses.empty()) request.statuses[offset + i] = solution.status;
        });
        return failed;
    };
    return drive(request, [&](std::size_t offset, std::size_t count) {
        return sum_over_parts(offset, count, chunk_size, chunk);
    });
}

/// Runs up to the first vector with a value that is bad or on an end of the line, and returns how far that
/// was.
template <numeric::detail::Vector V, Solvable D, Property given>
MOLLIER_INLINE std::size_t saturation_column(const double* from, double* to, std::size_t count) noexcept {
    constexpr double margin = 1e-6;
    constexpr numeric::Interval range{saturation_inputs<D, given>.low * (1 + margin),
                                      saturation_inputs<D, given>.high * (1 - margin)};
    std::size_t i = 0;
    for (; i + V::size <= count; i += V::size) {
        const V x = V::load(from + i);
        const V octaves = split(x).exponent;
        if (numeric::any(!(x >= range.low && x <= range.high && (!assumes_finite || octaves < 1024.0))))
            break;
        if constexpr (given == Property::T) {
            D::p_sat(x).store(to + i);
        } else {
            D::T_sat(x).store(to + i);
        }
    }
    return i;
}

/// p_sat or T_sat of an array.
template <Solvable D, Property given>
std::size_t run_saturation(std::span<const double> input, std::span<double> output,
                           Options options) noexcept {
    std::size_t (*on_lanes)(const double*, double*, std::size_t) noexcept = nullptr;
    with_lanes<InstructionSet::baseline, D::widest_saturation>(
        instruction_set(options | D::widest_saturation),
        [&]<numeric::detail::Vector V>(std::type_identity<V>) {
            on_lanes = kernel<V, saturation_column<V, D, given>>;
        });
    return drive(input, output, options, [&](std::size_t offset, std::size_t count) {
        const double* const from = input.data() + offset;
        double* const to = output.data() + offset;
        std::size_t failed = 0;
        for (std::size_t i = 0; i < count;) {
            if (on_lanes != nullptr) i += on_lanes(from + i, to + i, count - i);
            for (const std::size_t end = i + widest_lanes; i < end && i < count; ++i) {
                to[i] = along_saturation<D, given>(from[i]);
                failed += numeric::is_nan(to[i]) ? 1U : 0U;
            }
        }
        return failed;
    });
}

}  // namespace detail
}  // namespace mollier
