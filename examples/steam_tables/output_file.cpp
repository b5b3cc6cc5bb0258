#include "output_file.hpp"

#include "common/error.hpp"
#include "common/text.hpp"

#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace mollier::front {
namespace {

std::atomic<const char*> unfinished_file = nullptr;

extern "C" void remove_unfinished_file(int signal_number) {
    if (const char* path = unfinished_file.load()) ::unlink(path);
    std::signal(signal_number, SIG_DFL);
    std::raise(signal_number);
}

void remove_on_signal(const char* path) {
    unfinished_file = path;
    for (const int signal_number : {SIGINT, SIGTERM, SIGHUP, SIGXFSZ}) {
        // Under nohup, a signal that is ignored stays ignored.
        if (std::signal(signal_number, remove_unfinished_file) == SIG_IGN)
            std::signal(signal_number, SIG_IGN);
    }
}

mode_t new_file_mode() {
    const mode_t mask = ::umask(0);
    ::umask(mask);
    return 0666 & ~mask;
}

std::string folder_of(const std::string& path) {
    return path.substr(0, path.rfind('/') + 1);
}

/// Where a chain of symbolic links ends, whether or not a file is there.
std::string behind_links(std::string path) {
    constexpr int most_links = 40;
    for (int i = 0; i < most_links; ++i) {
        char text[PATH_MAX];
        const ssize_t size = ::readlink(path.c_str(), text, sizeof text);
        if (size <= 0) break;
        path = (text[0] == '/' ? "" : folder_of(path)) + std::string(text, static_cast<std::size_t>(size));
    }
    return path;
}

void refuse_workbook(const std::string& path) {
    const std::string ending = lower(path.substr(std::min(path.rfind('.'), path.size())));
    std::string start(4, '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    const auto endings = split(".xlsx .xlsm .xlsb .xls .xltx .xltm .xlt .ods .ots .fods .numbers", ' ');
    if (contains(endings, ending) || is_workbook(start))
        throw Error("{} is a workbook, and the result is text; give -o another file, such as out.csv", path);
}

}  // namespace

bool is_workbook(std::string_view start) {
    return start.starts_with("PK\x03\x04") || start.starts_with("\xD0\xCF\x11\xE0");
}

OutputFile::OutputFile(const std::string& path) : name_(path), target_(path) {
    if (path.empty() || path == "-" || path == "/dev/stdout") {
        name_ = "the standard output";
        descriptor_ = ::dup(STDOUT_FILENO);
        if (descriptor_ < 0) fail();
        return;
    }
    struct stat existing {};
    const bool exists = ::stat(path.c_str(), &existing) == 0;
    if (exists && !S_ISREG(existing.st_mode)) {
        descriptor_ = ::open(path.c_str(), O_WRONLY);
        if (descriptor_ < 0) fail();
        return;
    }
    // Renaming would otherwise replace a read-only file, or a link in place of the file behind it.
    if (exists ? ::access(path.c_str(), W_OK) != 0 : errno != ENOENT) fail();
    target_ = behind_links(path);
    refuse_workbook(path);
    temporary_ = folder_of(target_) + ".mollier-XXXXXX";
    descriptor_ = ::mkstemp(temporary_.data());
    if (descriptor_ < 0) fail();
    remove_on_signal(temporary_.c_str());
    renames_ = !exists || ::fchown(descriptor_, existing.st_uid, existing.st_gid) == 0;
    if (renames_) ::fchmod(descriptor_, exists ? existing.st_mode & 0777 : new_file_mode());
}

OutputFile::~OutputFile() {
    if (descriptor_ >= 0) ::close(descriptor_);
    if (is_file() && unfinished_file.exchange(nullptr) != nullptr) ::unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view text) {
    while (!text.empty()) {
        const ssize_t written = ::write(descriptor_, text.data(), text.size());
        if (written < 0 && errno != EINTR) fail();
        if (written > 0) text.remove_prefix(static_cast<std::size_t>(written));
    }
}

void OutputFile::copy_to_target() {
    std::ifstream finished(temporary_, std::ios::binary);
    ::close(std::exchange(descriptor_, ::open(target_.c_str(), O_WRONLY)));
    if (!finished || descriptor_ < 0) fail();
    // From here on the temporary file may be the only whole copy.
    unfinished_file = nullptr;
    name_ += fmt::format(" (the result is in {})", temporary_);
    off_t size = 0;
    for (char buffer[65536]; finished.read(buffer, sizeof buffer).gcount() > 0; size += finished.gcount())
        write({buffer, static_cast<std::size_t>(finished.gcount())});
    if (finished.bad() || ::ftruncate(descriptor_, size) != 0 || ::fsync(descriptor_) != 0) fail();
    ::unlink(temporary_.c_str());
}

void OutputFile::commit(const std::function<void()>& last_check) {
    if (!is_file()) return;
    if (::fsync(descriptor_) != 0) fail();
    last_check();
    if (!renames_) return copy_to_target();
    if (::close(std::exchange(descriptor_, -1)) != 0) fail();
    if (std::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
    unfinished_file = nullptr;
}

bool OutputFile::is_terminal() const {
    return ::isatty(descriptor_) != 0;
}

void OutputFile::fail() const {
    throw Error("cannot write {}: {}", name_, std::strerror(errno));
}

}  // namespace mollier::front
