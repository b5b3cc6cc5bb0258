#include "log/decoder.hpp"

#include "common/error.hpp"
#include "common/text.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <istream>
#include <utility>

#include <iconv.h>

namespace mollier::cli {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t piece_size = std::size_t{64} * 1024;
constexpr std::size_t longest_character = 4;

bool is_ascii(char c) {
    return static_cast<unsigned char>(c) < 0x80;
}

void refuse_if_binary(std::string_view start) {
    if (start.starts_with("PK\x03\x04") || start.starts_with("\xD0\xCF\x11\xE0")) {
        throw Error("the file is a workbook or a zip archive, not text; save the sheet as CSV");
    }
    if (start.starts_with("\x1F\x8B")) throw Error("the file is compressed; use zcat FILE | mollier batch -");
}

/// UTF-16 or UTF-32 with its byte order, or empty.
std::string wide_encoding(std::string_view start) {
    if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
    if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
    start = start.substr(0, 1024);
    std::size_t zeros[2] = {0, 0};
    for (std::size_t i = 0; i < start.size(); ++i)
        zeros[i % 2] += start[i] == '\0' ? 1U : 0U;
    if (zeros[1] > start.size() / 4 && zeros[0] <= zeros[1] / 8) return "UTF-16LE";
    if (zeros[0] > start.size() / 4 && zeros[1] <= zeros[0] / 8) return "UTF-16BE";
    return {};
}

}  // namespace

class Decoder::Converter {
public:
    explicit Converter(const std::string& encoding) : handle_(iconv_open("UTF-8", encoding.c_str())) {
        if (reinterpret_cast<std::intptr_t>(handle_) == -1) {
            throw Error("unknown encoding {}; `iconv --list` shows the names", excerpt(encoding));
        }
    }
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() { iconv_close(handle_); }

    /// Converts up to the first invalid or incomplete character, and returns the number of bytes taken.
    std::size_t append(char* bytes, std::size_t size, std::string& text) {
        std::size_t left = size;
        for (bool more = true; more;) {
            char buffer[4096];
            char* end = buffer;
            std::size_t room = sizeof buffer;
            more =
                iconv(handle_, &bytes, &left, &end, &room) == static_cast<std::size_t>(-1) && errno == E2BIG;
            text.append(buffer, sizeof buffer - room);
        }
        return size - left;
    }

    /// Some encodings hold a letter back in case an accent follows it.
    void flush(std::string& text) {
        char buffer[64];
        char* end = buffer;
        std::size_t room = sizeof buffer;
        iconv(handle_, nullptr, nullptr, &end, &room);
        text.append(buffer, sizeof buffer - room);
    }

private:
    iconv_t handle_;
};

Decoder::Decoder(std::istream& bytes, std::string encoding) : bytes_(bytes), encoding_(std::move(encoding)) {
    read();
    refuse_if_binary(pending_);
    if (encoding_.empty()) encoding_ = wide_encoding(pending_);
    if (!encoding_.empty()) converter_ = std::make_unique<Converter>(encoding_);
}

Decoder::~Decoder() = default;

void Decoder::read() {
    const std::size_t kept = pending_.size();
    pending_.resize(kept + piece_size);
    bytes_.read(pending_.data() + kept, piece_size);
    if (bytes_.bad()) throw Error("the file cannot be read after byte {}", bytes_read_);
    const auto count = static_cast<std::size_t>(bytes_.gcount());
    pending_.resize(kept + count);
    bytes_read_ += count;
    at_end_ = count < piece_size;
}

bool Decoder::append_to(std::string& text) {
    if (pending_.empty() && at_end_) return false;
    const std::size_t start = text.size();
    const std::size_t taken =
        converter_ ? converter_->append(pending_.data(), pending_.size(), text) : append_utf8(text);
    if (pending_.size() - taken > (at_end_ ? 0 : longest_character)) refuse(taken);
    pending_.erase(0, taken);
    if (std::exchange(at_start_, false) && text.compare(start, 3, "\xEF\xBB\xBF") == 0) {
        text.erase(start, 3);
        marked_ = true;
    }
    if (!at_end_) read();
    if (converter_ && at_end_ && pending_.empty()) converter_->flush(text);
    return true;
}

std::size_t Decoder::append_utf8(std::string& text) {
    const std::string_view bytes = pending_;
    const std::size_t end = at_end_ ? bytes.size() : bytes.size() - longest_character;
    std::size_t copied = 0;
    std::size_t i = 0;
    while (i < end) {
        const std::size_t length = is_ascii(bytes[i]) ? 1 : utf8_length(bytes.substr(i));
        i += length;
        if (length > 0) continue;
        // Western text has no four accented letters in a row; Cyrillic, Greek and Asian code pages do.
        const std::string_view run = bytes.substr(i, longest_character);
        if (run.size() == longest_character && std::none_of(run.begin(), run.end(), is_ascii)) refuse(i);
        if (!windows_1252_) windows_1252_ = std::make_unique<Converter>("WINDOWS-1252");
        text += bytes.substr(copied, i - copied);
        if (windows_1252_->append(&pending_[i], 1, text) == 0) refuse(i);
        copied = ++i;
    }
    text += bytes.substr(copied, i - copied);
    return i;
}

void Decoder::refuse(std::size_t position) const {
    const std::size_t byte = bytes_read_ - pending_.size() + position + 1;
    if (converter_) {
        throw Error("byte {} is not valid {}: the file is cut short, damaged or in another encoding", byte,
                    encoding_);
    }
    throw Error("the text at byte {} is neither UTF-8 nor Windows-1252; name the encoding, such as "
                "--encoding windows-1251 or --encoding gbk",
                byte);
}

}  // namespace mollier::cli
