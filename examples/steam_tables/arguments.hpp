#pragma once

#include "common/diagram/arguments.hpp"

#include <optional>
#include <string>
#include <vector>

namespace mollier::front {

/// How to read a delimited file. Whatever is empty is found from the file.
struct FileArguments {
    std::string path, encoding, delimiter, decimal;
    std::vector<std::string> columns;
    std::string ambient;                ///< the column of a barometer
    std::optional<std::size_t> header;  ///< its line, or 0 if there is none
};

/// The command line as it was typed. main.cpp says what each option means.
struct Arguments {
    std::vector<std::string> inputs, props, unit, outlet, dead_state;
    std::string fluid = "if97", format = "text";
    std::string units, output, wavelength, conductivity, metastable, ambient, phase, margin;
    std::string expand, compress, efficiency, reference;
    int digits = 0;
    bool molar = false, ideal_gas = false, backward = false, strict = false;
    bool first_root = false, middle_root = false, other_root = false;
    bool keep_layout = false, extrapolate = false, clamp = false, uncertainty = false, homogeneous = false;
    FileArguments file;
    DiagramArguments diagram;
};

}  // namespace mollier::front
