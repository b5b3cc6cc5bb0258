#include "request.hpp"

#include "common/decimal.hpp"
#include "common/error.hpp"
#include "common/text.hpp"

namespace mollier::web {

Request::Request(std::string_view bytes) {
    const auto take = [&] {
        const std::string_view part = bytes.substr(0, bytes.find('\0'));
        bytes.remove_prefix(std::min(part.size() + 1, bytes.size()));
        return part;
    };
    while (!bytes.empty()) {
        const std::string_view key = take();
        fields_.emplace_back(key, take());
    }
}

std::vector<std::string> Request::texts(std::string_view key) const {
    std::vector<std::string> values;
    for (const auto& [other, value] : fields_) {
        if (other == key) values.emplace_back(value);
    }
    return values;
}

std::string Request::text(std::string_view key) const {
    const std::vector<std::string> values = texts(key);
    return values.empty() ? "" : values.back();
}

std::vector<double> Request::numbers(std::string_view key, std::size_t count) const {
    std::vector<double> values;
    for (const std::string& value : texts(key)) {
        const std::optional<double> number = read_decimal(value, '.');
        if (!number) throw Error("{} is not a number", excerpt(value));
        values.push_back(*number);
    }
    if (values.size() != count) throw Error("a {} has {} numbers, not {}", key, count, values.size());
    return values;
}

Settings Request::settings() const {
    Settings settings(parse_fluid(text("fluid")));
    settings.units.molar = flag("molar");
    for (const std::string& choice : texts("unit"))
        settings.units.choose(choice);
    settings.ideal_gas = flag("ideal");
    settings.root = flag("other_root") ? Root::other : Root::first;
    if (flag("conductivity_1985")) settings.variants.conductivity = Conductivity::industrial_1985;
    if (std::string wavelength = plain_number(text("wavelength")); !wavelength.empty()) {
        if (read_decimal(wavelength, '.')) wavelength += "nm";
        settings.set_wavelength(parse_quantity(wavelength, Kind::length, settings.units));
    }
    for (const std::string& choice : texts("prefer")) {
        const auto [symbol, unit] = parse_assignment(choice);
        const Property property = parse_property(symbol);
        settings.prefer(property, settings.units.parse(unit, units::kind_of(property)));
    }
    settings.units.set = parse_unit_set(text("units"));
    return settings;
}

std::string plain_number(std::string_view text) {
    std::string plain(trim(text));
    replace_all(plain, "−", "-");
    if (std::count(plain.begin(), plain.end(), ',') == 1 && !contains(split_number(plain).first, '.'))
        replace_all(plain, ",", ".");
    return plain;
}

}  // namespace mollier::web
