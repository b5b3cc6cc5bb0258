#pragma once

/// {fmt} without its library, which neither WebAssembly nor a wheel could link.

#define FMT_HEADER_ONLY 1
#define FMT_USE_FULL_CACHE_DRAGONBOX 1  // 10 kB of tables for faster numbers
#include <fmt/format.h>
