#include "tests/support/cases.h"

#include "core/files/section/json_text.h"
#include "core/support/text.h"
#include "tests/support/sections.h"

#include <algorithm>
#include <filesystem>
#include <set>
#include <sstream>

namespace gyradius::test {
namespace {

void demand(bool condition, const std::string& fault) {
    if (!condition) throw std::runtime_error(fault);
}

std::string fromBase64(std::string_view text) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string bytes;
    std::size_t bits = 0;
    int count = 0;
    for (const char c : text.substr(0, text.find('='))) {
        demand(digits.find(c) != digits.npos, "bad base64");
        bits = bits << 6 | digits.find(c);
        count += 6;
        if (count < 8) continue;
        count -= 8;
        bytes += static_cast<char>(bits >> count & 0xFF);
    }
    return bytes;
}

/// The encodings have Python's names, and only the characters whose code is their code point.
std::string encodedAs(const std::string& encoding, const std::string& text) {
    if (encoding == "utf-8") return text;
    if (encoding == "utf-8-sig") return "\xEF\xBB\xBF" + text;
    const bool wide = encoding == "utf-16";
    demand(wide || encoding == "cp1252", "unknown encoding " + encoding);
    std::string bytes = wide ? "\xFF\xFE" : "";
    for (const char32_t c : codePointsOf(text)) {
        demand(c <= (wide ? 0xFFFFU : 0xFFU), "a character that cannot be written as " + encoding);
        bytes += static_cast<char>(c & 0xFF);
        if (wide) bytes += static_cast<char>(c >> 8);
    }
    return bytes;
}

void checkFields(const Json& json) {
    static const std::set<std::string> known{"name",      "section", "text",         "base64",     "suffix",
                                             "encoding",  "args",    "refused",      "expect",     "letters",
                                             "variables", "prints",  "never_prints", "or_warning", "or_refused"};
    for (const auto& field : json.items()) {
        demand(known.contains(field.key()), "unknown field " + field.key());
        demand(field.key() == "text" || field.key() == "section" ||
                   (!field.value().empty() && field.value().dump() != R"("")"),
               "empty field " + field.key());
    }
    const auto among = [&](std::initializer_list<const char*> fields) {
        return std::ranges::count_if(fields, [&](const char* field) { return json.contains(field); });
    };
    demand(among({"section", "text", "base64"}) == 1, "it needs one input");
    demand(among({"refused", "expect", "letters", "prints", "never_prints"}) > 0, "it checks nothing");
    demand(!json.contains("refused") || among({"expect", "letters", "prints", "never_prints", "or_refused"}) == 0,
           "a refused call has no output to check");
    demand(!json.contains("or_warning") || among({"expect", "letters"}) > 0, "or_warning needs expect or letters");
    demand(!json.contains("variables") || json.contains("letters"), "variables needs letters");
    demand(among({"base64", "encoding"}) < 2, "base64 has no encoding");
}

Expectation expectationOf(const std::string& path, const Json& wanted) {
    if (wanted.is_string()) {
        const auto text = wanted.get<std::string>();
        if (text.starts_with('!')) return {.path = path, .kind = Expectation::Kind::NoSuchText, .text = text.substr(1)};
        return {.path = path, .kind = Expectation::Kind::Text, .text = text};
    }
    demand(wanted.is_array() && wanted.size() == 2 && wanted[0].is_number() && wanted[1].is_number(),
           path + " must be a text or [number, allowed error]");
    return {.path = path, .number = wanted[0].get<double>(), .allowedError = wanted[1].get<double>()};
}

AcceptanceCase caseFrom(const std::string& suite, const Json& json) {
    checkFields(json);
    const auto textAt = [&](const char* field) {
        return json.contains(field) ? std::optional(json[field].get<std::string>()) : std::nullopt;
    };
    AcceptanceCase item{.suite = suite,
                        .name = json.at("name").get<std::string>(),
                        .suffix = textAt("suffix").value_or(".section"),
                        .args = json.value("args", std::vector<std::string>{"props"}),
                        .refused = textAt("refused"),
                        .letters = json.value("letters", std::map<std::string, std::string>{}),
                        .prints = textAt("prints"),
                        .neverPrints = textAt("never_prints"),
                        .orWarning = textAt("or_warning"),
                        .orRefused = textAt("or_refused")};
    item.bytes = json.contains("base64") ? fromBase64(*textAt("base64"))
                                         : encodedAs(textAt("encoding").value_or("utf-8"),
                                                     json.contains("text") ? *textAt("text") : json["section"].dump(2));
    const Json expected = json.value("expect", Json::object());
    for (const auto& wanted : expected.items()) item.expect.push_back(expectationOf(wanted.key(), wanted.value()));
    if (item.letters.empty()) return item;
    Json values = json.value("section", Json::object()).value("parameters", Json::object());
    values.update(json.value("variables", Json::object()));
    for (const auto& letter : values.items()) {
        if (letter.value().is_number()) item.letterValues.emplace_back(letter.key(), letter.value().get<double>());
    }
    return item;
}

}  // namespace

AcceptanceCase AcceptanceCase::read(const std::string& suite, const std::string& line) {
    try {
        return caseFrom(suite, Json::parse(line));
    } catch (const std::exception& error) {
        throw std::runtime_error(suite + ": " + excerpt(line) + ": " + error.what());
    }
}

std::vector<std::string> suiteNames() {
    std::vector<std::string> names;
    for (const auto& file : std::filesystem::directory_iterator("tests/cases")) {
        if (file.path().extension() == ".jsonl") names.push_back(file.path().stem().string());
    }
    std::ranges::sort(names);
    return names;
}

std::vector<AcceptanceCase> casesOf(const std::string& suite) {
    std::istringstream lines(fileText("tests/cases/" + suite + ".jsonl"));
    std::vector<AcceptanceCase> cases;
    std::set<std::string> names;
    for (std::string line; std::getline(lines, line);) {
        cases.push_back(AcceptanceCase::read(suite, line));
        demand(names.insert(cases.back().name).second, suite + " has two cases named " + cases.back().name);
    }
    demand(!cases.empty(), suite + " has no cases");
    return cases;
}

}  // namespace gyradius::test
