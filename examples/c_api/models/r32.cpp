#include "bind.hpp"

#include <mollier/r32.hpp>

namespace mollier::c_api {

constinit const Functions r32_functions = Binding<R32>::functions();

}  // namespace mollier::c_api
