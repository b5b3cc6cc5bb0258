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

    /// A part of a row in UTF-8, or as it is if it is not valid; and the reverse.
    std::string read(const std::string& part) const { return wide ? part : decode(part).value_or(part); }
    std::string write(const std::string& text) const { return wide ? text : encode(text); }

    /// Puts a cell into the form in which it is understood: UTF-8, with ASCII for full-width signs.
    void regularise(std::string& cell) const {
        if (!std::ranges::all_of(cell, is_ascii)) cell = trim(narrowed(read(cell)));
    }

    std::string name;
    bool assumed;  ///< a code page that the user has not named
    bool wide;
};

}  // namespace mollier::front
