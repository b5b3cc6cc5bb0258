#pragma once

#include "common/text.hpp"

#include <memory>
#include <optional>

struct UConverter;

namespace mollier::front {

/// The encoding of a file. Its rows are handled as the file's own bytes, unless it is `wide`, as UTF-16 is:
/// then they are UTF-8 between reading and writing, which loses nothing.
class Encoding {
    std::shared_ptr<UConverter> own_, utf8_;

public:
    /// `typed` is a name that ICU knows; if it is empty, ICU tells from the `start` of the file.
    Encoding(std::string_view start, const std::string& typed);

    /// To UTF-8; nothing if the bytes are not valid. A wide file comes in pieces, which may cut a character.
    std::optional<std::string> decode(std::string_view bytes, bool last = true) const;
    /// From UTF-8. Text that could not be decoded stays as it is.
    std::string encode(std::string_view text) const;

    /// Whether this part of a row is the same in UTF-8.
    bool is_utf8(std::string_view text) const { return wide || std::ranges::all_of(text, is_ascii); }
    /// A part of a row in UTF-8, or as it is if it is not valid.
    std::string read(std::string_view text) const {
        return std::string(is_utf8(text) ? text : trim(decode(text).value_or(std::string(text))));
    }
    /// The reverse.
    std::string write(std::string_view text) const {
        return is_utf8(text) ? std::string(text) : encode(text);
    }

    std::string name;
    bool guessed;  ///< a code page that the user has not named
    bool wide;
};

}  // namespace mollier::front
