#pragma once

#include <fstream>
#include <string>

#include <sys/stat.h>

namespace mollier::front {

/// A file, or the standard input for "-".
class InputFile {
public:
    explicit InputFile(const std::string& path);

    std::istream& stream();
    /// In bytes; NaN for a pipe.
    double size() const;
    /// Whether the path, which is empty or "-" for the standard output, leads to this file.
    bool is_output(const std::string& output) const;
    /// Throws if the file at this path is no longer what was opened, or if a program has it open for writing.
    void require_unchanged(const std::string& path) const;

private:
    std::ifstream file_;
    struct stat facts_ {};  ///< before the first byte was read
};

}  // namespace mollier::front
