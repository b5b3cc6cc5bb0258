#include "log/words.hpp"

#include "log/heading.hpp"

#include <utility>

namespace mollier::front {
namespace {

/// The last medium before the quantity, if it is one of `these` and not of `those`: "Air heater steam
/// pressure". One that only names a `device`, as in "Gas boiler", is none, nor is a place: "Steam after
/// spray".
std::string last_medium(std::string_view heading, std::string_view these, std::string_view those,
                        std::string_view device) {
    const std::string words = spaced_words(heading);
    std::string medium;
    bool named = false, place = false;
    for (const std::string_view word : split(words, ' ')) {
        const std::string spaced = ' ' + std::string(word) + ' ';
        place = place || (named && has_any(spaced, " to | from | after | before | at | for "));
        const bool names = has_any(spaced, these) || has_any(spaced, those);
        named = named || names;
        if (names && !std::exchange(place, false)) medium = has_any(spaced, those) ? "" : word;
        if (has_any(spaced, device) && has_any(words, medium + spaced)) medium.clear();
        if (!medium.empty() && word.size() > 1 && recognise(word, {})) break;
    }
    return medium;
}

}  // namespace

std::string spaced_words(std::string_view text) {
    text = text.substr(0, 1000);  // a title may be a megabyte long
    const auto is_small = [](char c) { return c >= 'a' && c <= 'z'; };
    std::string words = " ";
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        const bool capital = c >= 'A' && c <= 'Z';
        const std::string_view next = text.substr(i + 1, 3);
        // GaugePressure is two words, and kPag is one.
        const bool starts_word = capital && next.size() == 3 && std::ranges::all_of(next, is_small);
        const bool in_word = capital || is_small(c) || is_digit(c) || !is_ascii(c);
        if ((starts_word || !in_word) && words.back() != ' ') words += ' ';
        if (in_word) words += c;
        if (std::string_view("()[]{},;:/").find(c) != std::string_view::npos) words += ", ";
    }
    words = lower(words) + (words.back() == ' ' ? ", " : " , ");
    for (const std::string_view spelling : {" gage ", " guage ", " gauged "})
        replace_all(words, spelling, " gauge ");
    for (const std::string_view spelling : {" pressures ", " press ", " pres "})
        replace_all(words, spelling, " pressure ");
    replace_all(words, "Ü", "ü");
    return words;
}

bool has_any(std::string_view text, std::string_view phrases) {
    for (std::size_t start = 0, end = 0; start < phrases.size(); start = end + 1) {
        end = std::min(phrases.find('|', start), phrases.size());
        if (text.find(phrases.substr(start, end - start)) != std::string_view::npos) return true;
    }
    return false;
}

bool is_illegible(std::string_view text, std::size_t bytes, bool assumed) {
    const std::string words = spaced_words(text);
    return std::ranges::any_of(split(words, ' '), [&](std::string_view word) {
        const auto beyond = std::ranges::find_if_not(word, is_ascii);
        if (beyond == word.end() || (!assumed && utf8_length({beyond, word.end()}) > 0)) return false;
        const auto is = [](char c, bool ascii) { return is_ascii(c) == ascii; };
        const auto has_run = [&](int n) {
            return std::search_n(beyond, word.end(), n, false, is) != word.end();
        };
        const auto letters = std::ranges::count_if(word, [](char c) { return c >= 'a' && c <= 'z'; });
        // Windows-1252 shows other scripts as runs of accents, a Greek Δ as Ä, and Asian brackets as below.
        const bool bare = letters < 2 && (!assumed || has_run(4) || word.starts_with("Ä"));
        return (bare && word.size() >= bytes) || has_run(8) || has_any(word, "\u0081|£¨");
    });
}

Datum datum_in(std::string_view text) {
    const std::string words = spaced_words(text);
    // Überdruck without its first letter, which is lost if the encoding is mistaken.
    bool gauge = has_any(words, " gauge pressure | gauge p | p gauge ,|, gauge ,|, g ,| overpressure |, ü ,|"
                                " above atm| above amb| relative pressure | pression relative |berdruck|"
                                "relativdruck| pressione relativa | manométri|збыточн|表压|ゲージ圧");
    bool absolute = has_any(words, " abs | absolu") || is_marked_absolute(text) ||
                    is_marked_absolute(split_unit(text).unit);
    for (const std::string_view word : split(words, ' ')) {
        if (word.size() <= 3) continue;  // ATG and PAA are likelier parts of a tag
        const std::optional<Unit> unit = find_unit(word, Kind::pressure, 1);
        gauge = gauge || (unit && is_gauge(*unit));
        absolute = absolute || is_marked_absolute(word);
    }
    if (absolute) return gauge ? Datum::contradictory : Datum::absolute;
    if (has_any(words, "vacuum| vac | negative pressure |vakuum|unterdruck|真空|负压")) return Datum::vacuum;
    if (gauge) return Datum::gauge;
    constexpr std::string_view hints = "gauge| pg | p g | pressure g | p e | pü | ü | rel | relativ| manom|"
                                       " изб | over pressure | effecti| over atm| vs atm";
    return has_any(words, hints) ? Datum::doubtful : Datum::unstated;
}

bool is_barometer(std::string_view heading) {
    const auto [name, unit] = split_unit(heading);
    const std::string words = spaced_words(name);
    const bool has_unit = unit_in_heading(heading, Property::p).has_value();
    if (!has_unit && (!unit.empty() || has_any(words, " temp| t "))) return false;
    if (has_any(words, " above | over | vs ")) return false;
    if (has_any(words, " baro| pbaro| patm | pamb |luftdruck| qfe ")) return true;
    // In `p_atm`, atm is the unit.
    const bool of_the_air = has_any(words, " ambient | amb | atmosph| atmos | outdoor | outside ") ||
                            words.starts_with(" atm ") || words.starts_with(" air pressure ") ||
                            (has_any(words, " atm ") && !unit.empty());
    return of_the_air && (has_unit || has_any(words, " pressure | p "));
}

std::string other_medium(std::string_view heading, bool is_water) {
    const std::string water = " water | steam | feedwater | condensate ";
    const std::string refrigerant = " refrigerant | r32 ";
    const std::string others =
        (is_water ? refrigerant + "| gas " : water) +
        "| fuel | oil | diesel | coal | air | flue | fluegas | fuelgas | fueloil | lubeoil | biogas | lube |"
        " hydraulic | glycol | brine | nitrogen | hydrogen | oxygen | co2 | ammonia | methane | propane |"
        " bearing | metal | outdoor | outside | room | ambient | amb ";
    return last_medium(heading, others, is_water ? water : refrigerant, " boiler | fired | cooled ");
}

bool says_steam(std::string_view heading) {
    constexpr std::string_view steam =
        "steam| stm | vapo| exhaust| superheated|dampf| vapeur| пар |пара |蒸汽|蒸気";
    constexpr std::string_view liquids =
        "water|liquid|condensate| feed| drain| spray| blowdown|wasser|kondensat|"
        "verdampf|erzeuger| eau |вод|水";
    return !last_medium(heading, steam, liquids, " generator ").empty();
}

}  // namespace mollier::front
