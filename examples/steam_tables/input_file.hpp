#pragma once

#include <fstream>
#include <string>

namespace mollier::cli {

/// A file, or the standard input for "-".
class InputFile {
public:
    explicit InputFile(const std::string& path);

    std::istream& stream();
    /// In bytes; NaN for a pipe.
    double size() const { return size_; }
    /// Whether the path, which is empty or "-" for the standard output, leads to this file.
    bool is_output(const std::string& output) const;

private:
    std::string path_;
    std::ifstream file_;
    double size_;
};

}  // namespace mollier::cli
