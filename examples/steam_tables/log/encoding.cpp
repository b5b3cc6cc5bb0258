#include "log/encoding.hpp"

#include "common/error.hpp"
#include "common/format.hpp"

#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>

namespace mollier::front {
namespace {

/// ICU's answer for the part of the file where ASCII ends.
std::string detected(std::string_view start) {
    const auto beyond = std::ranges::find_if_not(start, is_ascii);
    if (beyond != start.end())
        start.remove_prefix(static_cast<std::size_t>(beyond - start.begin()) / 4096 * 4096);
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    start = start.substr(0, 8192);
    ucsdet_setText(detector.getAlias(), start.data(), static_cast<int>(start.size()), &status);
    int count = 0;
    const UCharsetMatch** const matches = ucsdet_detectAll(detector.getAlias(), &count, &status);
    // A confidence of 10 is how ICU says that it has no answer, and then nothing is decoded. It knows Unicode
    // by the bytes, but a code page only by common words, which a column of remarks has in any encoding.
    std::string best = "ASCII";
    for (int i = count; i-- > 0;) {
        const std::string name = ucsdet_getName(matches[i], &status);
        if (ucsdet_getConfidence(matches[i], &status) > 10 &&
            (name.starts_with("UTF") || !best.starts_with("UTF")))
            best = name;
    }
    return best;
}

std::shared_ptr<UConverter> converter(const std::string& name) {
    UErrorCode status = U_ZERO_ERROR;
    std::shared_ptr<UConverter> opened(ucnv_open(name.c_str(), &status), ucnv_close);
    if (!opened)
        throw Error("unknown encoding {}; give --encoding a name from `uconv --list`", excerpt(name));
    ucnv_setToUCallBack(opened.get(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    return opened;
}

std::optional<std::string> convert(std::string_view bytes, UConverter* from, UConverter* to) {
    const std::size_t room = 4 * bytes.size();
    const std::unique_ptr<char[]> text(new char[room]);
    const char* source = bytes.data();
    char* end = text.get();
    UErrorCode status = U_ZERO_ERROR;
    ucnv_convertEx(to, from, &end, end + room, &source, source + bytes.size(), nullptr, nullptr, nullptr,
                   nullptr, true, true, &status);
    return U_SUCCESS(status) ? std::optional(std::string(text.get(), end)) : std::nullopt;
}

}  // namespace

Encoding::Encoding(std::string_view start, const std::string& typed)
    : name(typed.empty() ? detected(start) : typed) {
    // A typed UTF-16 or UTF-32 leaves the byte order open.
    if (contains(split("utf-16,utf16,utf-32,utf32,ucs-2,unicode", ','), lower(typed)))
        name = fmt::format("UTF-{}{}", typed.ends_with("32") ? 32 : 16,
                           detected(start).ends_with("BE") ? "BE" : "LE");
    own_ = converter(name);
    utf8_ = converter("UTF-8");
    wide = encode("a,\n") != "a,\n";
    guessed = typed.empty() && !name.starts_with("UTF");
}

std::optional<std::string> Encoding::decode(std::string_view bytes) const {
    return convert(bytes, own_.get(), utf8_.get());
}

std::string Encoding::encode(std::string_view text) const {
    return convert(text, utf8_.get(), own_.get()).value_or(std::string(text));
}

}  // namespace mollier::front
