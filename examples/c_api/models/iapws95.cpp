#include "bind.hpp"

#include <mollier/iapws95.hpp>

namespace mollier::c_api {

constinit const Functions iapws95_functions = Binding<IAPWS95>::functions();

}  // namespace mollier::c_api
