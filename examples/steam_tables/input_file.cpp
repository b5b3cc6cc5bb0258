#include "input_file.hpp"

#include "common/error.hpp"
#include "common/point.hpp"

#include <cerrno>
#include <csignal>
#include <cstring>
#include <iostream>
#include <tuple>

#include <fcntl.h>
#include <unistd.h>

namespace mollier::front {
namespace {

auto version(const struct stat& facts) {
#ifdef __APPLE__
    const timespec written = facts.st_mtimespec;
#else
    const timespec written = facts.st_mtim;
#endif
    return std::tuple(facts.st_dev, facts.st_ino, facts.st_size, written.tv_sec, written.tv_nsec);
}

/// Linux refuses a lease on such a file, if it is the user's own. Elsewhere it cannot be told.
bool is_open_for_writing([[maybe_unused]] const std::string& path) {
    bool busy = false;
#ifdef F_SETLEASE
    std::signal(SIGIO, SIG_IGN);  // what the holder of a lease gets when a writer comes
    const int descriptor = ::open(path.c_str(), O_RDONLY);
    busy = ::fcntl(descriptor, F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
    ::close(descriptor);
#endif
    return busy;
}

}  // namespace

InputFile::InputFile(const std::string& path) {
    const bool found = (path == "-" ? ::fstat(STDIN_FILENO, &facts_) : ::stat(path.c_str(), &facts_)) == 0;
    if (path == "-") return;
    if (found && S_ISDIR(facts_.st_mode)) throw Error("{} is a folder, not a file", path);
    file_.open(path, std::ios::binary);
    if (!file_) throw Error("cannot read {}: {}", path, std::strerror(errno));
}

double InputFile::size() const {
    return S_ISREG(facts_.st_mode) ? static_cast<double>(facts_.st_size) : undefined;
}

bool InputFile::is_output(const std::string& output) const {
    struct stat out {};
    const bool standard = output.empty() || output == "-";
    return (standard ? ::fstat(STDOUT_FILENO, &out) : ::stat(output.c_str(), &out)) == 0 &&
           S_ISREG(facts_.st_mode) && facts_.st_dev == out.st_dev && facts_.st_ino == out.st_ino;
}

void InputFile::require_unchanged(const std::string& path) const {
    const bool busy = is_open_for_writing(path);
    struct stat now {};
    const bool changed = ::stat(path.c_str(), &now) != 0 || version(now) != version(facts_);
    if (!busy && !changed) return;
    throw Error("{} {}, so it is left as it is; give -o another file", path,
                changed ? "changed while it was read" : "is open for writing in another program");
}

std::istream& InputFile::stream() {
    return file_.is_open() ? file_ : std::cin;
}

}  // namespace mollier::front
