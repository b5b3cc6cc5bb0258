#include "input_file.hpp"

#include "common/error.hpp"
#include "common/point.hpp"

#include <cerrno>
#include <cstring>
#include <iostream>

#include <sys/stat.h>
#include <unistd.h>

namespace mollier::cli {

InputFile::InputFile(const std::string& path) : path_(path), size_(undefined) {
    if (path == "-") return;
    struct stat facts {};
    if (::stat(path.c_str(), &facts) == 0 && S_ISDIR(facts.st_mode))
        throw Error("{} is a folder, not a file", path);
    file_.open(path, std::ios::binary);
    if (!file_) throw Error("cannot read {}: {}", path, std::strerror(errno));
    if (S_ISREG(facts.st_mode)) size_ = static_cast<double>(facts.st_size);
}

bool InputFile::is_output(const std::string& output) const {
    const auto examine = [](const std::string& path, int standard, struct stat& facts) {
        return (path.empty() || path == "-" ? ::fstat(standard, &facts) : ::stat(path.c_str(), &facts)) == 0;
    };
    struct stat in {};
    struct stat out {};
    return examine(path_, STDIN_FILENO, in) && examine(output, STDOUT_FILENO, out) && S_ISREG(in.st_mode) &&
           in.st_dev == out.st_dev && in.st_ino == out.st_ino;
}

std::istream& InputFile::stream() {
    return file_.is_open() ? file_ : std::cin;
}

}  // namespace mollier::cli
