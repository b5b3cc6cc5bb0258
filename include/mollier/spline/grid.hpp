#pragma once

#include <mollier/spline/knots.hpp>
#include <mollier/spline/sheet.hpp>
#include <optional>

// Fits a sheet to a function that is known only inside an outline. The nodes just outside get their values
// from the polynomials that continue the lines of the grid.
namespace mollier::detail::spline {

using Place = std::array<double, 2>;

struct Node {
    Values values{};
    /// The errors that these values may have.
    Values allowed{};
    /// The function may jump between nodes of different regions.
    int region = 0;
    double T = 0;
    /// Whether the table's range is near, so that the errors count.
    bool wanted = false;
    /// Whether the function still bends sharply here, while the errors that it may have are small again.
    bool delicate = false;
};

struct Region {
    /// A closed polygon.
    std::vector<Place> outline;
    /// Nothing for a place that proves to be outside.
    std::function<std::optional<Node>(Place)> sample;
};

class Grid {
public:
    Grid(const Region& region, const std::array<Axis, 2>& axes)
        : region_(region), axes_(axes), slots_(axes[0].size() * axes[1].size()) {
        nodes_.reserve(slots_.size() / 2);
        find_crossings(0);
        find_crossings(1);
        for (std::size_t i = 0; i < axes_[0].size(); ++i) {
            const std::vector<double>& ends = crossings_[1][i];
            for (std::size_t j = 0, passed = 0; j < axes_[1].size(); ++j) {
                while (passed < ends.size() && ends[passed] < axes_[1][j])
                    ++passed;
                Slot& here = slot(1, i, j);
                here.enclosed = passed % 2 == 1;
                if (!here.enclosed) continue;
                if (const std::optional<Node> node = region_.sample({axes_[0][i], axes_[1][j]})) {
                    keep(here, *node);
                    here.sampled = true;
                    has_jumps_ = has_jumps_ || node->region != nodes_.front().region;
                }
            }
        }
    }

    /// Nothing if the outline is too thin for the grid.
    [[nodiscard]] std::optional<Sheet> fit(std::size_t layers) {
        Sheet sheet;
        sheet.axes = axes_;
        for (std::size_t d = 0; d < 2; ++d) {
            sheet.bases[d].resize(axes_[d].size());
            for (std::size_t i = Axis::pad; i <= axes_[d].last_cell(); ++i)
                sheet.bases[d][i] = axes_[d].basis(i);
        }
        mark_cells(sheet);
        if (!continue_lines()) return std::nullopt;
        store_coefficients(sheet, layers);
        return sheet;
    }

    [[nodiscard]] bool is_sampled(std::size_t i, std::size_t j) const noexcept {
        return sampled(1, i, j) != nullptr;
    }

    [[nodiscard]] bool is_delicate(std::size_t i, std::size_t j) const noexcept {
        return is_sampled(i, j) && sampled(1, i, j)->delicate;
    }

    /// A measure of the error that the width of a cell in direction d causes: the fourth difference.
    [[nodiscard]] double roughness(std::size_t d, const Sheet::Cell& cell,
                                   const Values& allowed) const noexcept {
        const std::size_t k = d == 0 ? cell.i : cell.j, line = d == 0 ? cell.j : cell.i;
        double largest = 0;
        for (std::size_t corner = 0; corner < 4; ++corner) {
            Continuation quartic;
            for (std::size_t m = k + corner % 2 - 2; quartic.size() < 5; ++m) {
                const Node* const node = known(d, line + corner / 2, m);
                if (node == nullptr) break;
                quartic.add(axes_[d][m], node->values);
            }
            if (quartic.size() == 5) largest = (std::max)(largest, quartic.last_difference(allowed));
        }
        return largest * numeric::power<4>(axes_[d].width(k)) + 1e-30;
    }

    /// Whether the values in a cell may have come from both sides of a jump. That excuses an error only
    /// within `seam_width` kelvin, so the cells along a jump get narrow enough to keep it there.
    [[nodiscard]] bool near_jump(const Sheet::Cell& cell, const Node& here, double seam_width) const {
        constexpr std::size_t reach = 5;
        if (!has_jumps_) return false;
        for (std::size_t i = cell.i - (std::min)(cell.i, reach); i <= cell.i + reach; ++i) {
            for (std::size_t j = cell.j - (std::min)(cell.j, reach); j <= cell.j + reach; ++j) {
                const Node* const node = i < axes_[0].size() ? sampled(1, i, j) : nullptr;
                if (node != nullptr && node->region != here.region && std::abs(node->T - here.T) < seam_width)
                    return true;
            }
        }
        return false;
    }

private:
    struct Slot {
        /// The position in `nodes_`, plus one.
        std::uint32_t node = 0;
        bool enclosed = false, sampled = false, needed = false, stored = false;
    };

    /// The sum of the values that several lines offer a node, each weighted by how sure it is.
    struct Offer {
        Node sum;
        double weight = 0;
    };

    /// Node k of a line that runs in direction d.
    [[nodiscard]] std::size_t index(std::size_t d, std::size_t line, std::size_t k) const noexcept {
        return d == 1 ? line * axes_[1].size() + k : k * axes_[1].size() + line;
    }
    Slot& slot(std::size_t d, std::size_t line, std::size_t k) noexcept { return slots_[index(d, line, k)]; }

    [[nodiscard]] const Node* known(std::size_t d, std::size_t line, std::size_t k) const noexcept {
        const std::uint32_t node = k < axes_[d].size() ? slots_[index(d, line, k)].node : 0;
        return node == 0 ? nullptr : &nodes_[node - 1];
    }
    [[nodiscard]] const Node* sampled(std::size_t d, std::size_t line, std::size_t k) const noexcept {
        return k < axes_[d].size() && slots_[index(d, line, k)].sampled ? known(d, line, k) : nullptr;
    }

    void keep(Slot& where, const Node& node) {
        nodes_.push_back(node);
        where.node = static_cast<std::uint32_t>(nodes_.size());
    }

    void find_crossings(std::size_t d) {
        const Axis& levels = axes_[1 - d];
        crossings_[d].resize(levels.size());
        const Place* a = &region_.outline.back();
        for (const Place& b : region_.outline) {
            const std::size_t from = levels.cell((*a)[1 - d]), to = levels.cell(b[1 - d]);
            for (std::size_t line = (std::min)(from, to) + 1; line <= (std::max)(from, to); ++line) {
                const double x =
                    (*a)[d] + (b[d] - (*a)[d]) * (levels[line] - (*a)[1 - d]) / (b[1 - d] - (*a)[1 - d]);
                std::vector<double>& found = crossings_[d][line];
                found.insert(std::upper_bound(found.begin(), found.end(), x), x);
            }
            a = &b;
        }
    }

    void mark_cells(Sheet& sheet) {
        sheet.covers.resize(slots_.size());
        for (std::size_t k = 0; k < slots_.size(); ++k)
            sheet.covers[k] = slots_[k].enclosed ? Cover::inside : Cover::outside;
        const Place* a = &region_.outline.back();
        for (const Place& b : region_.outline) {
            // Each side of the polygon marks the cells of its box, with a margin for the errors of both.
            const auto bound = [&](std::size_t d, double sign) {
                const double x = sign * (std::max)(sign * (*a)[d], sign * b[d]);
                return axes_[d].nearest_cell(x + 0.1 * sign * axes_[d].width(axes_[d].nearest_cell(x)));
            };
            for (std::size_t i = bound(0, -1), i_end = bound(0, 1); i <= i_end; ++i) {
                for (std::size_t j = bound(1, -1), j_end = bound(1, 1); j <= j_end; ++j)
                    sheet.covers[sheet.index(i, j)] = Cover::edge;
            }
            a = &b;
        }
        for (std::size_t i = Axis::pad; i <= axes_[0].last_cell(); ++i) {
            for (std::size_t j = Axis::pad; j <= axes_[1].last_cell(); ++j) {
                const Cover cover = sheet.covers[sheet.index(i, j)];
                if (cover == Cover::inside) slot(1, i, j).needed = slot(1, i, j).stored = true;
                if (cover != Cover::edge) continue;
                // A cell has 4 by 4 coefficients, and each is made of 5 by 5 values.
                for (std::size_t m = 0; m < 64; ++m)
                    slot(1, i - 3 + m / 8, j - 3 + m % 8).needed = true;
                for (std::size_t m = 0; m < 16; ++m)
                    slot(1, i - 1 + m / 4, j - 1 + m % 4).stored = true;
            }
        }
    }

    /// The polynomial past node k, which ends a run of known nodes. `outwards` is 1 or its negative. Starting
    /// on the outline itself makes the error there ten times smaller.
    [[nodiscard]] Continuation continuation(std::size_t d, std::size_t line, std::size_t k,
                                            std::size_t outwards, bool from_outline) const {
        const Axis& axis = axes_[d];
        Continuation result;
        const double gap = axis[k + outwards] - axis[k];
        const int region = known(d, line, k)->region;
        for (const double crossing : crossings_[d][line]) {
            const double share = (crossing - axis[k]) / gap - 0.02;
            if (!from_outline || share < 0.05 || share > 1) continue;
            Place place{axes_[1 - d][line], axes_[1 - d][line]};
            place[d] = axis[k] + share * gap;
            if (const std::optional<Node> node = region_.sample(place)) {
                result.add(place[d], node->values);
                if (share < 0.4) k -= outwards;
                break;
            }
        }
        const std::size_t points = from_outline ? Continuation::most_points : 5;
        for (; result.size() < points && known(d, line, k) != nullptr; k -= outwards) {
            if (from_outline && result.size() >= 4 && known(d, line, k)->region != region) break;
            result.add(axis[k], known(d, line, k)->values);
        }
        return result;
    }

    void offer(std::size_t d, std::size_t line, std::size_t k, std::size_t outwards, bool from_outline,
               std::vector<std::uint32_t>& positions, std::vector<Offer>& offers) {
        const auto open = [&](std::size_t m) {
            return m < axes_[d].size() && slot(d, line, m).needed && slot(d, line, m).node == 0;
        };
        if (!open(k + outwards) || known(d, line, k) == nullptr) return;
        Continuation polynomial = continuation(d, line, k, outwards, from_outline);
        if (polynomial.size() < 4) return;
        const Values& allowed = known(d, line, k)->allowed;
        polynomial.truncate(axes_[d][k + outwards], allowed);
        constexpr std::size_t reach = 6;
        for (std::size_t m = k + outwards, depth = 0; depth < reach && open(m); m += outwards, ++depth) {
            std::uint32_t& position = positions[index(d, line, m)];
            if (position == 0) {
                offers.emplace_back().sum.allowed = allowed;
                position = static_cast<std::uint32_t>(offers.size());
            }
            const double doubt = polynomial.doubt(axes_[d][m], allowed) + 1e-6;
            add_share(offers[position - 1].sum.values, 1 / (doubt * doubt), polynomial(axes_[d][m]));
            offers[position - 1].weight += 1 / (doubt * doubt);
        }
    }

    /// The first round continues the sampled nodes. Later ones fill the corners from what is known by then.
    bool continue_lines() {
        for (bool first = true;; first = false) {
            std::vector<std::uint32_t> positions(slots_.size());
            std::vector<Offer> offers;
            for (std::size_t d = 0; d < 2; ++d) {
                for (std::size_t line = 0; line < axes_[1 - d].size(); ++line) {
                    for (std::size_t k = 0; k < axes_[d].size(); ++k) {
                        if (slot(d, line, k).node == 0) continue;
                        offer(d, line, k, 1, first, positions, offers);
                        offer(d, line, k, ~std::size_t{0}, first, positions, offers);
                    }
                }
            }
            bool complete = true;
            for (std::size_t k = 0; k < slots_.size(); ++k) {
                if (positions[k] != 0) {
                    Offer& best = offers[positions[k] - 1];
                    for (double& value : best.sum.values)
                        value /= best.weight;
                    keep(slots_[k], best.sum);
                }
                complete = complete && (!slots_[k].needed || slots_[k].node != 0);
            }
            if (complete || offers.empty()) return complete;
        }
    }

    void store_coefficients(Sheet& sheet, std::size_t layers) {
        std::vector<std::array<double, 5>> along(axes_[1].size());
        for (std::size_t j = 2; j + 2 < along.size(); ++j)
            along[j] = axes_[1].shares(j);
        sheet.rows.resize(axes_[0].size());
        std::vector<Values> blended(axes_[1].size());
        for (std::size_t i = 2; i + 2 < axes_[0].size(); ++i) {
            std::size_t first = axes_[1].size(), end = 0;
            for (std::size_t j = 0; j < axes_[1].size(); ++j) {
                if (!slot(1, i, j).stored) continue;
                first = (std::min)(first, j);
                end = j + 1;
            }
            if (end == 0) continue;
            const std::array<double, 5> across = axes_[0].shares(i);
            for (std::size_t j = first - 2; j < end + 2; ++j) {
                blended[j] = {};
                for (std::size_t k = 0; k < 5; ++k) {
                    if (const Node* const node = known(1, i + k - 2, j))
                        add_share(blended[j], across[k], node->values);
                }
            }
            sheet.rows[i] = sheet.layers[0].size() - first;
            for (std::size_t j = first; j < end; ++j) {
                Values c{};
                for (std::size_t k = 0; k < 5; ++k)
                    add_share(c, along[j][k], blended[j + k - 2]);
                sheet.layers[0].push_back({{c[0], c[1], c[2], c[3]}});
                if (layers > 1) sheet.layers[1].push_back({{c[4], c[5], c[6], c[7]}});
            }
        }
        for (std::vector<Quad>& layer : sheet.layers)
            layer.shrink_to_fit();
    }

    const Region& region_;
    std::array<Axis, 2> axes_;
    /// For each direction and line, where it crosses the outline, in rising order.
    std::array<std::vector<std::vector<double>>, 2> crossings_;
    std::vector<Slot> slots_;
    std::vector<Node> nodes_;
    bool has_jumps_ = false;
};

}  // namespace mollier::detail::spline
