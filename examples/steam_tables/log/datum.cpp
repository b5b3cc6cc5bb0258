#include "log/datum.hpp"

#include "common/quantity.hpp"
#include "common/text.hpp"

#include <algorithm>
#include <initializer_list>

namespace mollier::cli {
namespace {

constexpr bool is_small_letter(char c) {
    return c >= 'a' && c <= 'z';
}

}  // namespace

std::string spaced_words(std::string_view text) {
    std::string words = " ";
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        const bool capital = c >= 'A' && c <= 'Z';
        const std::string_view next = text.substr(i + 1, 3);
        // GaugePressure is two words, and kPag is one.
        const bool starts_word =
            capital && next.size() == 3 && std::all_of(next.begin(), next.end(), is_small_letter);
        const bool in_word = capital || is_small_letter(c) || is_digit(c) || (c & 0x80) != 0;
        if ((starts_word || !in_word) && words.back() != ' ') words += ' ';
        if (in_word) words += c;
        if (std::string_view("()[]{},;:/").find(c) != std::string_view::npos) words += ", ";
    }
    words = lower(words) + (words.back() == ' ' ? ", " : " , ");
    for (const std::string_view spelling : {" gage ", " guage ", " gauged "})
        replace_all(words, spelling, " gauge ");
    for (const std::string_view spelling : {" pressure ", " pressures ", " press ", " pres "})
        replace_all(words, spelling, " pressure ");
    replace_all(words, "Ü", "ü");
    return words;
}

Datum datum_in(std::string_view text) {
    text = text.substr(0, 1000);  // a title may be a megabyte long
    const std::string words = spaced_words(text);
    const auto has = [&](std::initializer_list<std::string_view> phrases) {
        return std::any_of(phrases.begin(), phrases.end(),
                           [&](std::string_view phrase) { return words.find(phrase) != std::string::npos; });
    };
    bool gauge = has({" gauge pressure ",
                      " gauge p ",
                      " p gauge ,",
                      ", gauge ,",
                      ", g ,",
                      " overpressure ",
                      " relative pressure ",
                      " above atm",
                      " above amb",
                      "überdruck",
                      "ueberdruck",
                      ", ü ,",
                      "relativdruck",
                      " pression relative ",
                      " pressione relativa ",
                      " manométrica ",
                      " manométrique ",
                      "збыточн",
                      "表压",
                      "ゲージ圧"});
    bool absolute =
        has({" abs ", " absolu"}) || is_marked_absolute(text) || is_marked_absolute(split_unit(text).unit);
    for (const std::string_view word : split(words, ' ')) {
        if (word.size() <= 3) continue;  // ATG and PAA are likelier parts of a tag
        const std::optional<Unit> unit = find_unit(word, Kind::pressure, 1);
        gauge = gauge || (unit && unit->offset != 0);
        absolute = absolute || is_marked_absolute(word);
    }
    if (gauge) return absolute ? Datum::contradictory : Datum::gauge;
    if (absolute) return Datum::absolute;
    const bool hinted = has({"gauge", " pg ", " p g ", " pressure g ", " p e ", " pü ", " ü ", " rel ",
                             " relativ", " manom", " изб ", " over pressure ", " effecti", " over atm",
                             " vs atm", " vacuum ,", " vacuum pressure "});
    return hinted ? Datum::doubtful : Datum::unstated;
}

}  // namespace mollier::cli
