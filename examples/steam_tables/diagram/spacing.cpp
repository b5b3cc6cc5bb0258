#include "diagram/spacing.hpp"

#include <algorithm>

namespace mollier::cli {
namespace {

constexpr double cell_size = 2;  // pixels

std::size_t cell_index(double pixels) {
    return static_cast<std::size_t>(pixels / cell_size);
}

}  // namespace

Spacing::Spacing(const Box& frame, double room)
    : frame_(frame.grown(room + 2 * cell_size)), room_(room), columns_(cell_index(frame_.width()) + 1),
      distances_(columns_ * (cell_index(frame_.height()) + 1), static_cast<float>(2 * room)) {}

float& Spacing::distance(XY point) {
    return distances_[cell_index(point.y - frame_.top) * columns_ + cell_index(point.x - frame_.left)];
}

bool Spacing::take(const Polyline& line) {
    int all = 0;
    int roomy = 0;
    int cramped = 0;
    walk(line, cell_size, [&](XY point) {
        ++all;
        if (distance(point) >= room_) ++roomy;
        if (distance(point) < room_ / 4) ++cramped;
    });
    if (length(line) < 40 || roomy < 0.3 * all || cramped > std::max(0.25 * all, 0.75 * roomy)) return false;
    const int reach = static_cast<int>(room_ / cell_size) + 1;
    walk(line, cell_size, [&](XY point) {
        for (int i = -reach; i <= reach; ++i) {
            for (int j = -reach; j <= reach; ++j) {
                const XY offset = {j * cell_size, i * cell_size};
                float& nearest = distance(point + offset);
                nearest = std::min(nearest, static_cast<float>(offset.length()));
            }
        }
    });
    return true;
}

}  // namespace mollier::cli
