#include "common/diagram/partition.hpp"

#include <algorithm>

namespace mollier::front {
namespace {

constexpr double border_precision = 0.04;  // pixels

/// The zones along a level line: zone i lies between ends i and i + 1.
struct Scan {
    double y;
    std::vector<int> zones;
    std::vector<double> ends;
};

/// Scans the frame from the top down, and more closely wherever the scans change.
class Scanner {
public:
    Scanner(const Box& frame, const std::function<int(XY)>& zone_at)
        : inner_(frame.grown(-border_precision)), zone_at_(zone_at) {}

    std::vector<Scan> run() {
        const int count = static_cast<int>(std::min(inner_.height() / 3, 300.0));
        scans_ = {scan(inner_.top)};
        for (int i = 1; i <= count; ++i)
            advance_to(scan(inner_.top + inner_.height() * i / count));
        return std::move(scans_);
    }

private:
    Scan scan(double y) const {
        const int count = static_cast<int>(std::min(inner_.width() / 5, 240.0));
        Scan found = {y, {zone_at_({inner_.left, y})}, {inner_.left}};
        const double step = inner_.width() / count;
        for (int i = 1; i <= count; ++i) {
            const double x = inner_.left + i * step;
            extend(found, x - step, x, zone_at_({x, y}));
        }
        found.ends.push_back(inner_.right);
        return found;
    }

    void extend(Scan& found, double from, double to, int zone) const {
        if (zone == found.zones.back()) return;
        const double middle = (from + to) / 2;
        if (to - from < border_precision) {
            found.zones.push_back(zone);
            found.ends.push_back(middle);
            return;
        }
        extend(found, from, middle, zone_at_({middle, found.y}));
        extend(found, middle, to, zone);
    }

    void advance_to(Scan next) {
        const auto near = [](double a, double b) { return std::abs(a - b) < 3; };
        while (next.y - scans_.back().y > border_precision) {
            const Scan& last = scans_.back();
            if (last.zones == next.zones &&
                std::equal(last.ends.begin(), last.ends.end(), next.ends.begin(), near))
                break;
            advance_to(scan((last.y + next.y) / 2));
        }
        scans_.push_back(std::move(next));
    }

    Box inner_;
    const std::function<int(XY)>& zone_at_;
    std::vector<Scan> scans_;
};

/// Runs of scans with the same zones. Each begins at the height at which the one before ends.
std::vector<std::vector<Scan>> bands_of(const std::vector<Scan>& scans) {
    std::vector<std::vector<Scan>> bands;
    for (std::size_t i = 0; i < scans.size(); ++i) {
        if (i == 0 || scans[i].zones != scans[i - 1].zones) {
            bands.emplace_back(1, scans[i]);
            if (i > 0) bands.back()[0].y = scans[i - 1].y;
        }
        bands.back().push_back(scans[i]);
    }
    return bands;
}

Partition::Patch patch_of(const std::vector<Scan>& band, std::size_t i, const Box& frame) {
    Partition::Patch patch = {band[0].zones[i], {}, {}};
    Polyline outline;
    for (const Scan& scan : band) {
        outline.push_back({scan.ends[i], scan.y});
        if (!patch.inside.empty() && scan.y < patch.inside.back().y + 2) continue;
        for (const double share : {0.25, 0.5, 0.75})
            patch.inside.push_back({std::lerp(scan.ends[i], scan.ends[i + 1], share), scan.y});
    }
    for (std::size_t k = band.size(); k-- > 0;)
        outline.push_back({band[k].ends[i + 1], band[k].y});
    patch.polygons = visible_part({outline}, frame);
    return patch;
}

}  // namespace

Partition::Partition(const Box& frame, const std::function<int(XY)>& zone_at) {
    const std::vector<std::vector<Scan>> bands = bands_of(Scanner(frame, zone_at).run());
    std::vector<std::size_t> joined;  // for each patch, an earlier one that it touches, or itself
    const auto first_of = [&](std::size_t i) {
        while (joined[i] != i)
            i = joined[i];
        return i;
    };
    for (std::size_t b = 0; b < bands.size(); ++b) {
        const Scan& below = bands[b][0];
        const std::size_t start = patches.size();
        for (std::size_t i = 0; i < below.zones.size(); ++i) {
            joined.push_back(patches.size());
            patches.push_back(patch_of(bands[b], i, frame));
            if (i == 0) continue;
            Polyline& border = borders.emplace_back();
            for (const Scan& scan : bands[b])
                border.push_back({scan.ends[i], scan.y});
        }
        if (b == 0) continue;
        const Scan& above = bands[b - 1].back();
        for (std::size_t i = 0; i < above.zones.size(); ++i) {
            for (std::size_t k = 0; k < below.zones.size(); ++k) {
                const double left = std::max(above.ends[i], below.ends[k]);
                const double right = std::min(above.ends[i + 1], below.ends[k + 1]);
                if (left >= right) continue;
                if (above.zones[i] != below.zones[k]) {
                    borders.push_back({{left, below.y}, {right, below.y}});
                    continue;
                }
                const std::size_t upper = first_of(start - above.zones.size() + i);
                const std::size_t lower = first_of(start + k);
                joined[std::max(upper, lower)] = std::min(upper, lower);
            }
        }
    }
    for (std::size_t i = 0; i < patches.size(); ++i) {
        if (joined[i] == i) continue;
        Patch& whole = patches[first_of(i)];
        whole.polygons.insert(whole.polygons.end(), patches[i].polygons.begin(), patches[i].polygons.end());
        whole.inside.insert(whole.inside.end(), patches[i].inside.begin(), patches[i].inside.end());
        patches[i].polygons.clear();
    }
    std::erase_if(patches, [](const Patch& patch) { return patch.polygons.empty(); });
    borders = visible_part(borders, frame);
}

}  // namespace mollier::front
