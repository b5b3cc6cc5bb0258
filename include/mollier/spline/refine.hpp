#pragma once

#include <mollier/spline/data.hpp>
#include <mollier/spline/grid.hpp>
#include <mollier/spline/settings.hpp>

// Chooses the knots of a sheet, and checks the sheet against the function between them.
namespace mollier::detail::spline {

/// A place with the true values, on the outline.
struct Probe {
    Place place;
    Node node;
};

/// One variable of a sheet. Steps are in the logarithm of x + shift.
struct Variable {
    numeric::Interval range;
    double shift;
    std::function<double(double)> largest_step;
};

/// An axis whose cells have at most these widths where the cells of an older one were.
inline Axis refined(const Variable& variable, const Axis& old, std::vector<double> widths) {
    // A cell is at most this much wider than its neighbour. No feature is worth cells below the least step.
    constexpr double growth = 0.1, least_step = 1e-4;
    const auto middle = [&](std::size_t i) { return old[i] + old.width(i) / 2 + old.shift(); };
    const std::size_t first = Axis::pad, last = old.last_cell();
    for (std::size_t i = first; i <= last; ++i)
        widths[i] = (std::max)((std::min)(widths[i] / middle(i), variable.largest_step(old[i])), least_step);
    for (std::size_t i = first; i < last; ++i)
        widths[i + 1] = (std::min)(widths[i + 1], widths[i] + growth * std::log(middle(i + 1) / middle(i)));
    for (std::size_t i = last; i > first; --i)
        widths[i - 1] = (std::min)(widths[i - 1], widths[i] + growth * std::log(middle(i) / middle(i - 1)));
    return make_axis(variable.range, variable.shift, [&](double x) { return widths[old.nearest_cell(x)]; });
}

/// One copy for the builder.
MOLLIER_NOINLINE inline Quad values_at(const Sheet& sheet, std::size_t layer, const Sheet::Cell& cell,
                                       const Place& place) noexcept {
    return sheet.values<PlainLanes>(layer, cell, place[0], place[1]);
}

/// The largest error at a place, as a share of what is allowed.
inline double error_at(const Sheet& sheet, const Sheet::Cell& cell, const Probe& probe) noexcept {
    double worst = 0;
    for (std::size_t layer = 0; layer < 2 && !sheet.layers[layer].empty(); ++layer) {
        const Quad values = values_at(sheet, layer, cell, probe.place);
        for (std::size_t k = 0, lane = 4 * layer; k < 4; ++k, ++lane)
            worst = (std::max)(worst,
                               std::abs(values.at[k] - probe.node.values[lane]) / probe.node.allowed[lane]);
    }
    return worst;
}

/// Continued values are less accurate than sampled ones. This moves the coefficients outside the outline
/// until the sheet meets every other probe, by Kaczmarz's method. The rest of the probes remain a fair test.
inline void pull_onto_outline(Sheet& sheet, const Grid& grid, const std::vector<Probe>& probes,
                              double seam_width) {
    constexpr int sweeps = 8;
    constexpr double damping = 0.5, inner_share = 0.1;
    struct Row {
        const Node* node;
        std::array<std::size_t, 16> index;
        std::array<double, 16> weight, move;
    };
    std::vector<Row> rows;
    for (std::size_t n = 0; n < probes.size(); n += 2) {
        const auto& [place, node] = probes[n];
        const Sheet::Cell cell = sheet.find(place[0], place[1]);
        if (!node.wanted || grid.near_jump(cell, node, seam_width)) continue;
        const Quad across = sheet.weights<double>(0, cell.i, place[0]),
                   along = sheet.weights<double>(1, cell.j, place[1]);
        Row row{&node, {}, {}, {}};
        double sum = 0;
        for (std::size_t m = 0; m < 16; ++m) {
            const std::size_t i = cell.i - 1 + m / 4, j = cell.j - 1 + m % 4;
            row.index[m] = sheet.rows[i] + j;
            row.weight[m] = across.at[m / 4] * along.at[m % 4];
            row.move[m] = row.weight[m] * (grid.is_sampled(i, j) ? inner_share : 1);
            sum += row.weight[m] * row.move[m];
        }
        for (double& move : row.move)
            move /= sum;
        rows.push_back(row);
    }
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (const Row& row : rows) {
            for (std::size_t layer = 0; layer < 2 && !sheet.layers[layer].empty(); ++layer) {
                Quad* const coefficients = sheet.layers[layer].data();
                Quad shortfall{};
                std::copy_n(&row.node->values[4 * layer], 4, shortfall.at);
                for (std::size_t m = 0; m < 16; ++m)
                    add_share(shortfall, -row.weight[m], coefficients[row.index[m]]);
                for (std::size_t m = 0; m < 16; ++m)
                    add_share(coefficients[row.index[m]], damping * row.move[m], shortfall);
            }
        }
        std::reverse(rows.begin(), rows.end());
    }
}

/// Compares a sheet with the function on the outline, in the cells along it, in delicate ones and in some
/// others. Narrows the widths around each place that fails, and returns whether none did.
inline bool passes(const Sheet& sheet, const Grid& grid, const Region& region, std::vector<Probe> probes,
                   double seam_width, std::array<std::vector<double>, 2>& widths) {
    const auto& [across, along] = sheet.axes;
    for (std::size_t i = Axis::pad; i <= across.last_cell(); ++i) {
        for (std::size_t j = Axis::pad; j <= along.last_cell(); ++j) {
            const Cover cover = sheet.covers[sheet.index(i, j)];
            int corners = 0;
            bool due = cover != Cover::inside || (2 * i + j) % 13 == 0;
            for (std::size_t k = 0; k < 4; ++k) {
                corners += grid.is_sampled(i + k / 2, j + k % 2) ? 1 : 0;
                due = due || grid.is_delicate(i + k / 2, j + k % 2);
            }
            if (corners < 3 || !due) continue;
            const Place place{across[i] + across.width(i) / 2, along[j] + along.width(j) / 2};
            if (const std::optional<Node> node = region.sample(place)) probes.push_back({place, *node});
        }
    }
    // Passing leaves a reserve for the places that no probe has seen. New knots fall differently, so cells
    // that are anywhere near failing are narrowed too, and by a wide margin.
    constexpr double pass_mark = 0.8, calm = 0.45, aim = 0.15;
    bool passed = true;
    for (const Probe& probe : probes) {
        const Sheet::Cell cell = sheet.find(probe.place[0], probe.place[1]);
        const double error = probe.node.wanted ? error_at(sheet, cell, probe) : 0;
        if (error <= calm || grid.near_jump(cell, probe.node, seam_width)) continue;
        passed = passed && error <= pass_mark;
        const std::array blame{grid.roughness(0, cell, probe.node.allowed),
                               grid.roughness(1, cell, probe.node.allowed)};
        for (std::size_t d = 0; d < 2; ++d) {
            const double share = blame[d] / (std::max)(blame[0], blame[1]);
            const double factor = (std::max)(std::pow(aim / (share * error), 0.25), 0.25);
            const std::size_t middle = d == 0 ? cell.i : cell.j;
            for (std::size_t k = middle - 2; k <= middle + 2; ++k)
                widths[d][k] = (std::min)(widths[d][k], factor * sheet.axes[d].width(k));
        }
    }
    return passed;
}

/// Within `seam_width` kelvin of a jump, no error counts.
inline Sheet fit_sheet(const Region& region, const std::array<Variable, 2>& variables,
                       const std::vector<Probe>& probes, std::size_t layers, double seam_width) {
    constexpr std::size_t most_nodes = 4'000'000, most_rounds = 12;
    std::array<Axis, 2> axes;
    for (std::size_t d = 0; d < 2; ++d)
        axes[d] = make_axis(variables[d].range, variables[d].shift, variables[d].largest_step);
    for (std::size_t round = 0; round < most_rounds && axes[0].size() * axes[1].size() < most_nodes;
         ++round) {
        Grid grid(region, axes);
        std::optional<Sheet> sheet = grid.fit(layers);
        if (!sheet) throw SplineError("the model's range is too thin for a table");
        pull_onto_outline(*sheet, grid, probes, seam_width);
        std::array<std::vector<double>, 2> widths;
        for (std::size_t d = 0; d < 2; ++d) {
            for (std::size_t k = 0; k + 1 < axes[d].size(); ++k)
                widths[d].push_back(axes[d].width(k));
        }
        if (passes(*sheet, grid, region, probes, seam_width, widths)) return std::move(*sheet);
        for (std::size_t d = 0; d < 2; ++d)
            axes[d] = refined(variables[d], axes[d], widths[d]);
    }
    throw SplineError("the tolerance cannot be met over this range: loosen it, or narrow the range");
}

}  // namespace mollier::detail::spline
