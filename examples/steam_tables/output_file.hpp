#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace mollier::front {

/// Whether a file that begins so is a workbook, or another zip archive.
bool is_workbook(std::string_view start);

/// Where a result goes. A file is written under a temporary name and takes its own name in `commit`, so an
/// error, a full disk or Ctrl-C leaves an existing file as it was. One such file may be open at a time.
class OutputFile {
public:
    /// An empty path, or "-", is the standard output. Throws at a workbook, or the name of one.
    explicit OutputFile(const std::string& path);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile();

    void write(std::string_view text);
    /// `last_check` may throw, just before an existing file is touched.
    void commit(const std::function<void()>& last_check = [] {});

    /// False for the standard output, a device or a pipe.
    bool is_file() const { return !temporary_.empty(); }
    bool is_terminal() const;

private:
    void copy_to_target();
    [[noreturn]] void fail() const;

    std::string name_;
    std::string target_;
    std::string temporary_;
    int descriptor_ = -1;
    bool renames_ = true;  ///< false if only the old file can have its owner and group, and is written over
};

}  // namespace mollier::front
