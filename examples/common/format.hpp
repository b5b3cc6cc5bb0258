#pragma once

/// {fmt} without its library, which neither WebAssembly nor a wheel could link.

#define FMT_HEADER_ONLY 1
#include <fmt/format.h>
