#pragma once

#include <algorithm>
#include <memory>
#include <string>

namespace mollier::front {

/// From one encoding to another, by iconv.
class Converter {
public:
    Converter(const std::string& from, const std::string& to);

    /// Converts the front of `bytes`, and leaves what begins with an invalid or incomplete character.
    void append(std::string_view& bytes, std::string& text) const;
    /// With a question mark for each byte that cannot be converted.
    std::string operator()(std::string_view bytes) const;

private:
    std::shared_ptr<void> handle_;
};

/// The encoding of a file. Its rows are handled as the file's own bytes, unless it is `wide`, as UTF-16 is:
/// then they are UTF-8 between reading and writing, which loses nothing.
struct Encoding {
    /// `typed` is a name that iconv knows; if it is empty, uchardet tells from the `start` of the file.
    Encoding(std::string_view start, const std::string& typed);

    /// Whether this part of a row is the same in UTF-8.
    bool is_utf8(std::string_view text) const {
        return utf8_rows || std::ranges::all_of(text, [](char c) { return (c & 0x80) == 0; });
    }

    std::string name;
    Converter decode, encode;
    bool wide, utf8_rows;
};

}  // namespace mollier::front
