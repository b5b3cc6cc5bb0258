#pragma once

#include <nlohmann/json.hpp>

namespace mollier::web {

using Json = nlohmann::json;

}  // namespace mollier::web
