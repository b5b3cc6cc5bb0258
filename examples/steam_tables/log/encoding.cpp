#include "log/encoding.hpp"

#include "common/error.hpp"

#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>

namespace mollier::front {
namespace {

/// ICU knows Unicode by its bytes; a confidence of 10 says that it found no sign. Its code pages are guesses
/// from common words, which UTF-8 has too. It takes long over each byte, so it gets the first few, and those
/// from the first beyond ASCII.
std::string detected(std::string_view start) {
    const auto ascii =
        static_cast<std::size_t>(std::ranges::find_if_not(start, is_ascii) - start.begin()) / 4 * 4;
    const std::string sample =
        std::string(start.substr(0, std::min<std::size_t>(ascii, 32))).append(start, ascii, 256);
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), sample.data(), static_cast<int>(sample.size()), &status);
    int count = 0;
    const UCharsetMatch** const found = ucsdet_detectAll(detector.getAlias(), &count, &status);
    for (int i = 0; i < count && ucsdet_getConfidence(found[i], &status) > 10; ++i) {
        if (std::string name = ucsdet_getName(found[i], &status); name.starts_with("UTF")) return name;
    }
    return "windows-1252";
}

std::shared_ptr<UConverter> converter(const std::string& name) {
    UErrorCode status = U_ZERO_ERROR;
    std::shared_ptr<UConverter> opened(ucnv_open(name.c_str(), &status), ucnv_close);
    if (!opened)
        throw Error("unknown encoding {}; give --encoding a name from `uconv --list`", excerpt(name));
    ucnv_setToUCallBack(opened.get(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    return opened;
}

std::optional<std::string> convert(std::string_view bytes, UConverter* from, UConverter* to, bool first,
                                   bool last) {
    const std::size_t room = 4 * bytes.size() + 4;
    const std::unique_ptr<char[]> text(new char[room]);
    const char* source = bytes.data();
    char* end = text.get();
    UChar pivot[1024], *read = pivot, *written = pivot;
    UErrorCode status = U_ZERO_ERROR;
    ucnv_convertEx(to, from, &end, end + room, &source, source + bytes.size(), pivot, &read, &written,
                   std::end(pivot), first, last, &status);
    return U_SUCCESS(status) ? std::optional(std::string(text.get(), end)) : std::nullopt;
}

}  // namespace

Encoding::Encoding(std::string_view start, const std::string& typed)
    : name(typed.empty() ? detected(start) : typed), assumed(typed.empty() && !name.starts_with("UTF")) {
    UErrorCode status = U_ZERO_ERROR;
    const std::string form = ucnv_getName(converter(name).get(), &status);
    // These two leave the byte order open.
    if (form == "UTF-16" || form == "UTF-32") name = form + (detected(start).ends_with("BE") ? "BE" : "LE");
    own_ = converter(name);
    utf8_ = converter("UTF-8");
    wide = encode("a,\n") != "a,\n";
}

std::optional<std::string> Encoding::decode(std::string_view bytes, bool last) const {
    return convert(bytes, own_.get(), utf8_.get(), !wide, last);
}

std::string Encoding::encode(std::string_view text) const {
    return convert(text, utf8_.get(), own_.get(), true, true).value_or(std::string(text));
}

}  // namespace mollier::front
