#include "bind.hpp"

#include <mollier/batch.hpp>
#include <mollier/if97.hpp>

namespace mollier::c_api {

constinit const Functions if97_functions = Binding<IF97>::functions(batch<IF97>);

}  // namespace mollier::c_api
