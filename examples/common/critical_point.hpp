#pragma once

/// Which results mean nothing at the critical point, where an equation gives some large or small number.

#include "common/column.hpp"

namespace mollier::front {

bool is_critical(const Point& point, const AnyModel& fluid);

/// "diverges", "vanishes" or nothing.
std::string_view at_critical_point(const Column& column);

/// A sentence that names those of the columns; empty if there are none.
std::string critical_point_remark(const std::vector<Column>& columns);

}  // namespace mollier::front
