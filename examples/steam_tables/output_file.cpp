#include "output_file.hpp"

#include "error.hpp"

#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace mollier::cli {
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

}  // namespace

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
    if (exists) {
        // Renaming would otherwise replace a read-only file, or a link in place of the file behind it.
        char resolved[PATH_MAX];
        if (::access(path.c_str(), W_OK) != 0 || ::realpath(path.c_str(), resolved) == nullptr) fail();
        target_ = resolved;
    }
    temporary_ = target_.substr(0, target_.rfind('/') + 1) + ".mollier-XXXXXX";
    descriptor_ = ::mkstemp(temporary_.data());
    if (descriptor_ < 0) fail();
    remove_on_signal(temporary_.c_str());
    ::fchmod(descriptor_, exists ? existing.st_mode & 0777 : new_file_mode());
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

void OutputFile::commit() {
    if (!is_file()) return;
    if (::fsync(descriptor_) != 0 || ::close(std::exchange(descriptor_, -1)) != 0) fail();
    if (std::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
    unfinished_file = nullptr;
}

bool OutputFile::is_terminal() const {
    return ::isatty(descriptor_) != 0;
}

void OutputFile::fail() const {
    throw Error("cannot write {}: {}", name_, std::strerror(errno));
}

}  // namespace mollier::cli
