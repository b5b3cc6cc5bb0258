#include "common/diagram/drawing.hpp"

#include "common/diagram/lettering.hpp"
#include "common/diagram/trace.hpp"
#include "common/format.hpp"
#include "common/text.hpp"

#include <algorithm>

namespace mollier::front {
namespace {

constexpr double label_spacing = 520;  // pixels along a line

Label unplaced(const std::string& text, double font_size, double weight = 1) {
    // A minus sign lies along the line that it labels, so only a wide gap tells the two apart.
    const double margins = text.starts_with(true_minus) ? 9 : 3;
    return {text, {}, {weight * text_width(text, font_size) + margins, font_size}};
}

/// How far along its line a label would best be, so that the families keep to different parts of the chart.
/// An isobar runs towards higher temperature, and the others towards higher pressure.
double preferred_share(Property property, Plane chart) {
    if (chart == Plane::pT || chart == Plane::against_T) return 0.5;
    switch (property) {
    case Property::p: return 1;
    case Property::T: return 0;
    case Property::x: return chart == Plane::hs ? 0.2 : 0.1;
    case Property::h:
    case Property::s: return 0.45;
    default: return chart == Plane::ph ? 0.8 : 0.75;
    }
}

/// An isoline while it is being labelled.
struct Task {
    Isoline* line;
    std::size_t id, family;
    double share;
    Polyline labelled;  ///< where it has labels
};

/// The line's first label: in full if that hides little, and otherwise the number alone.
std::optional<Label> first_label(const Task& task, Labeller& labeller) {
    for (const auto& [text, tolerance] :
         {std::pair(task.line->label, 0.5), std::pair(task.line->number, 0.8)}) {
        for (const Polyline& piece : task.line->curve) {
            const double total = length(piece);
            const Labeller::Wish wish = {0, total, task.share * total, tolerance};
            if (auto label = labeller.place_on(piece, task.id, unplaced(text, line_font_size), wish))
                return label;
        }
    }
    return std::nullopt;
}

/// More labels where the line is long or in several pieces, and there is room.
void add_more_labels(Task& task, Labeller& labeller, std::vector<Label>& labels) {
    for (const Polyline& piece : task.line->curve) {
        const double total = length(piece);
        const int parts = 1 + static_cast<int>(total / label_spacing);
        const double part = total / parts;
        for (int i = 0; i < parts; ++i) {
            const double at = (i + std::clamp(task.share, 0.3, 0.7)) * part;
            const auto is_near = [&](XY other) {
                const auto on_piece = [&](XY a, XY b) { return distance_to_segment(other, a, b) < 0.5; };
                return (other - point_along(piece, at)).length() < 0.75 * part &&
                       std::adjacent_find(piece.begin(), piece.end(), on_piece) != piece.end();
            };
            if (std::any_of(task.labelled.begin(), task.labelled.end(), is_near)) continue;
            const Labeller::Wish wish = {at - part / 3, at + part / 3, at, 0.25};
            const auto label =
                labeller.place_on(piece, task.id, unplaced(task.line->label, line_font_size), wish);
            if (!label) continue;
            task.labelled.push_back(label->centre);
            labels.push_back(*label);
        }
    }
}

void add_cycle(Drawing& drawing, const Cycle& cycle, bool open, const AnyModel& fluid, const Chart& chart) {
    const std::size_t count = cycle.states.size() - cycle.loose;
    for (std::size_t i = 0; i < cycle.states.size(); ++i) {
        if (i + 1 < count || (i + 1 == count && !open && count > 2)) {
            drawing.processes.push_back(
                process_line(cycle.states[i], cycle.states[(i + 1) % count], fluid, chart));
        }
        const XY at = chart.place(cycle.states[i]);
        if (!chart.frame.grown(1).contains(at)) {
            drawing.warnings.push_back(
                fmt::format("the state {} is outside the chart", excerpt(cycle.labels[i])));
            continue;
        }
        drawing.states.push_back({at, std::nullopt});
        if (!cycle.labels[i].empty())
            drawing.states.back().label = unplaced(cycle.labels[i], marker_font_size, 1.1);
    }
}

void label_states(Drawing& drawing, Labeller& labeller) {
    Polyline places;
    for (const Marker& state : drawing.states)
        places.push_back(state.at);
    if (drawing.critical_point) places.push_back(drawing.critical_point->at);
    for (const XY place : places)
        labeller.block({{place, place}}, 4);
    for (Marker& state : drawing.states) {
        if (!state.label) continue;
        const Label wanted = *state.label;
        state.label = labeller.place_beside(state.at, places, wanted);
        if (state.label) {
            labeller.block({{state.at, state.label->centre}}, 0.5);
        } else {
            drawing.warnings.push_back(fmt::format("no room for the label {}", excerpt(wanted.text)));
        }
    }
}

/// The words stand close by and on no line, or else in the legend.
void label_critical_point(Marker& point, Labeller& labeller) {
    point.label = labeller.place_beside(point.at, {}, unplaced("critical point", marker_font_size), 0);
    if (point.label && (point.label->nearest(point.at) - point.at).length() > 55) point.label.reset();
}

/// A line that is too short for its label, as around the critical point, is pointed at where it is furthest
/// out.
std::optional<Label> label_beside(const Isoline& line, XY critical, Labeller& labeller) {
    if (!line.vital || length(line.curve) > 200 || distance_to(critical, line.curve) > 30)
        return std::nullopt;
    const Polyline& piece = line.curve[0];
    XY anchor = point_along(piece, length(piece) / 2);
    for (const XY point : piece) {
        if (point.y < critical.y &&
            (anchor.y >= critical.y || (point - critical).length() > (anchor - critical).length()))
            anchor = point;
    }
    return labeller.point_at(anchor, unplaced(line.label, line_font_size));
}

/// The point of an area that is furthest from all borders, and of several such the most central.
XY roomiest(const Polyline& inside, const Curve& borders) {
    XY centre;
    for (const XY point : inside)
        centre = centre + 1.0 / static_cast<double>(inside.size()) * point;
    XY best;
    double most = -HUGE_VAL;
    for (const XY point : inside) {
        const double room = distance_to(point, borders) - (point - centre).length() / 100;
        if (room <= most) continue;
        most = room;
        best = point;
    }
    return best;
}

void label_areas(Drawing& drawing, Labeller& labeller, const Chart& chart) {
    const Box& frame = chart.frame;
    Curve borders = drawing.shading.borders;
    borders.insert(borders.end(), drawing.saturation.begin(), drawing.saturation.end());
    borders.push_back({{frame.left, frame.top},
                       {frame.right, frame.top},
                       {frame.right, frame.bottom},
                       {frame.left, frame.bottom},
                       {frame.left, frame.top}});
    std::vector<std::pair<XY, Label>> small;
    for (const ShadedArea& area : drawing.shading.areas) {
        const XY at = roomiest(area.inside, borders);
        const Label wanted = unplaced(area.text, marker_font_size);
        if (const auto label = labeller.place_at(at, wanted)) {
            drawing.area_labels.push_back(*label);
        } else if (distance_to(at, borders) > 0.4) {
            small.emplace_back(at, wanted);
        }
    }
    for (const auto& [at, wanted] : small) {
        if (const auto label = labeller.point_at(at, wanted)) drawing.area_labels.push_back(*label);
    }
}

/// On a p-T chart the wet regions have no area but the saturation line.
void label_wet_regions(Drawing& drawing, Labeller& labeller, const Chart& chart) {
    Curve regions;  // by their number
    for (const Polyline& piece : drawing.saturation) {
        walk(piece, 2, [&](XY at) {
            const auto region =
                static_cast<std::size_t>(chart.fluid.from_Tx(chart.state_at(at).T(), 0, exact).region());
            regions.resize(std::max(regions.size(), region + 1));
            regions[region].push_back(at);
        });
    }
    for (std::size_t region = 1; region < regions.size(); ++region) {
        const Polyline& line = regions[region];
        if (line.empty()) continue;
        const Label wanted = unplaced(fmt::format("region {}", region), marker_font_size);
        if (const auto label = labeller.point_at(line[line.size() / 2], wanted))
            drawing.area_labels.push_back(*label);
    }
}

/// Whether some isoline stops at a boundary between regions, and goes on from another point of it.
bool has_breaks(const Drawing& drawing, const Box& frame) {
    for (const Family& family : drawing.families) {
        for (const Isoline& line : family.lines) {
            for (std::size_t i = 1; i < line.curve.size(); ++i) {
                const XY start = line.curve[i].front();
                if (frame.grown(-1).contains(start) && distance_to(start, drawing.saturation) > 1)
                    return true;
            }
        }
    }
    return false;
}

void label_families(Drawing& drawing, Labeller& labeller, Plane chart) {
    std::vector<Task> tasks;
    for (const bool heavy : {true, false}) {
        std::size_t id = 0;
        for (std::size_t i = 0; i < drawing.families.size(); ++i) {
            Family& family = drawing.families[i];
            for (Isoline& line : family.lines) {
                ++id;
                if (line.heavy == heavy)
                    tasks.push_back({&line, id, i, preferred_share(family.property, chart), {}});
            }
        }
    }
    drawing.line_labels.resize(drawing.families.size());
    for (Task& task : tasks) {
        std::optional<Label> label = first_label(task, labeller);
        if (!label && drawing.critical_point)
            label = label_beside(*task.line, drawing.critical_point->at, labeller);
        if (label) {
            task.labelled = {label->centre};
            drawing.line_labels[task.family].push_back(*label);
        } else if (drawing.families[task.family].values_given) {
            drawing.warnings.push_back(
                fmt::format("the line {} {}", excerpt(task.line->label),
                            task.line->curve.empty() ? "is outside the chart" : "has no room for its label"));
        } else if (chart != Plane::pT || length(task.line->curve) < 200) {
            // A long line among even steps stays, as its value can be counted from its neighbours.
            task.line->curve.clear();
        }
    }
    for (Task& task : tasks)
        add_more_labels(task, labeller, drawing.line_labels[task.family]);
    for (Family& family : drawing.families) {
        std::erase_if(family.lines, [](const Isoline& line) { return line.curve.empty(); });
    }
}

}  // namespace

Drawing::Drawing(const ChartRequest& request, const Settings& settings, const Chart& chart,
                 const Cycle& cycle)
    : saturation(quality_line(0, settings.fluid, chart)),
      families(make_families(request.lines, settings, chart)) {
    const AnyModel& fluid = settings.fluid;
    if (chart.plane != Plane::pT) {
        for (Polyline& vapour : quality_line(1, fluid, chart))
            saturation.push_back(std::move(vapour));
    }
    if (chart.plane != Plane::pT && chart.plane != Plane::against_T)
        wet_base = trace([&](double x) { return fluid.from_Tx(fluid.T_sat_min, x, exact); }, chart);
    if (request.regions) {
        shading = shade_regions(chart);
    } else if (request.is_map()) {
        shading = shade_uncertainty(request.uncertainty, settings, chart);
    } else if (chart.plane == Plane::pT && fluid.has_regions && has_breaks(*this, chart.frame)) {
        shading = shade_regions(chart);
        shading.areas.clear();
    }
    const XY critical = chart.place(fluid.from_Tx(fluid.T_critical, 0, exact));
    if (chart.frame.contains(critical)) critical_point = {critical, std::nullopt};
    add_cycle(*this, cycle, request.open, fluid, chart);

    Labeller labeller(chart.frame);
    std::size_t id = 0;
    for (std::size_t i = 0; i < families.size(); ++i) {
        for (const Isoline& line : families[i].lines)
            labeller.add_line(line.curve, ++id, i);
    }
    labeller.add_line(wet_base, ++id, families.size());
    labeller.add_line(shading.borders, ++id, families.size());
    if (request.is_map()) labeller.block(shading.borders, 0.2);
    labeller.block(saturation, 0.5);
    for (const Curve& process : processes)
        labeller.block(process, 2);
    label_states(*this, labeller);
    label_areas(*this, labeller, chart);
    if (request.regions && chart.plane == Plane::pT) label_wet_regions(*this, labeller, chart);
    label_families(*this, labeller, chart.plane);
    if (critical_point) label_critical_point(*critical_point, labeller);
}

}  // namespace mollier::front
