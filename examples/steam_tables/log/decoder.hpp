#pragma once

#include <cstddef>
#include <iosfwd>
#include <memory>
#include <string>
#include <string_view>

namespace mollier::cli {

/// Reads a text file piece by piece and gives UTF-8 without a byte-order mark.
///
/// Unless an encoding is named, a byte-order mark or the pattern of zero bytes selects UTF-16 or UTF-32.
/// Anything else is UTF-8, in which a byte that is not valid is taken as Windows-1252.
class Decoder {
public:
    /// `encoding` is a name that iconv knows, or empty.
    Decoder(std::istream& bytes, std::string encoding);
    ~Decoder();

    /// Appends the next piece; false at the end of the file.
    bool append_to(std::string& text);

    std::size_t bytes_read() const { return bytes_read_; }

    /// Whether the file was anything but UTF-8 without a byte-order mark.
    bool was_marked_or_converted() const { return marked_ || converter_ || windows_1252_; }
    bool assumed_windows_1252() const { return windows_1252_ != nullptr; }

private:
    class Converter;

    void read();
    std::size_t append_utf8(std::string& text);
    [[noreturn]] void refuse(std::size_t position) const;

    std::istream& bytes_;
    std::string encoding_;
    std::string pending_;
    std::unique_ptr<Converter> converter_;
    std::unique_ptr<Converter> windows_1252_;
    std::size_t bytes_read_ = 0;
    bool at_start_ = true;
    bool at_end_ = false;
    bool marked_ = false;
};

}  // namespace mollier::cli
