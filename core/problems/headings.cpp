#include "core/problems/headings.h"

#include "core/support/number_text.h"
#include "core/support/text.h"
#include "core/units/unit_text.h"
#include "core/working/checking/typed_number.h"

#include <algorithm>
#include <cmath>

namespace gyradius {
namespace {

using Vocabulary = std::initializer_list<std::string_view>;

bool isWordByte(char c) {
    return (c & 0x80) != 0 || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || (c >= '0' && c <= '9');
}

bool hasWordOf(const std::vector<std::string>& words, Vocabulary vocabulary) {
    return std::ranges::any_of(words,
                               [&](const std::string& word) { return std::ranges::count(vocabulary, word) > 0; });
}

/// A unit with any power of ten before it, or that power alone.
std::optional<units::NamedUnit> scaledUnit(std::string_view text, const units::NamedUnit& usual) {
    const std::string name(text = trimmed(text));
    if (const std::optional<units::WrittenUnit> plain = units::parseUnit(text)) return *plain;
    for (const std::string_view times : {"x", "X", "*", "×", "·"}) {
        if (text.starts_with(times)) text = trimmed(text.substr(times.size()));
    }
    const bool raised =
        text.size() > 2 && text.starts_with("10") && (text[2] == '^' || text[2] == '*' || (text[2] & 0x80) != 0);
    const std::string number = (raised ? "1×" : "") + std::string(text);
    const std::optional<TypedNumber> factor = TypedNumber::at(number, '.');
    if (!factor || !(factor->value > 0)) return std::nullopt;
    const double decades = std::log10(factor->value);
    if (std::abs(decades - std::round(decades)) > 1e-9) return std::nullopt;
    std::string_view rest = trimmed(factor->rest);
    for (const std::string_view times : {"*", "×", "·"}) {
        if (rest.starts_with(times)) rest = trimmed(rest.substr(times.size()));
    }
    // A plain (10) is more likely the points.
    if (rest.empty() && !raised && text.find_first_of("eE") == text.npos) return std::nullopt;
    if (rest.empty()) return units::NamedUnit{std::string(text) + " " + usual.name, factor->value * usual.size};
    const std::optional<units::WrittenUnit> unit = units::parseUnit(rest);
    return unit ? std::optional(units::NamedUnit{name, factor->value * unit->size}) : std::nullopt;
}

/// The texts that may be its unit, the last first: what stands in brackets, and what follows "in".
std::vector<std::string_view> unitTextsIn(std::string_view heading) {
    std::vector<std::string_view> texts;
    std::size_t depth = 0;
    std::size_t start = 0;
    for (std::size_t i = 0; i < heading.size(); ++i) {
        const char c = heading[i];
        if ((c == '(' || c == '[') && depth++ == 0) start = i + 1;
        const bool closes = (c == ')' || c == ']') && depth > 0 && --depth == 0;
        if (closes || (depth == 1 && (c == ',' || c == ';'))) {
            texts.insert(texts.begin(), trimmed(heading.substr(start, i - start)));
            start = i + 1;
        }
    }
    for (std::size_t i = 0, count = texts.size(); i <= count; ++i) {
        const std::string_view text = i < count ? texts[i] : heading;
        for (const std::string_view word : {"in ", "en "}) {
            const std::size_t at = text.rfind(word);
            if (at != text.npos && (at == 0 || text[at - 1] == ' ')) texts.push_back(text.substr(at + word.size()));
        }
    }
    return texts;
}

}  // namespace

std::string plainHeading(std::string_view cell) {
    std::string text = foldedCase(cell);
    std::erase_if(text, [](char c) { return !isWordByte(c) && c != '.'; });
    return text;
}

std::vector<std::string> wordsOfHeading(std::string_view cell) {
    std::string text = foldedCase(cell);
    for (const auto& [from, to] : {std::pair("ȳ", "ybar"),
                                   {"ī", "ibar"},
                                   {"\u0304", "bar"},
                                   {"\u0305", "bar"},
                                   {"-bar", "bar"},
                                   {"θ", "theta"},
                                   {"σ", "sigma"},
                                   {"τ", "tau"},
                                   {"₁", "1"},
                                   {"₂", "2"},
                                   {"ₓ", "x"},
                                   {"¿", ""},
                                   {"–", " "},
                                   {"—", " "},
                                   {"·", " "},
                                   {"e-mail", "email"},
                                   {"_", ""},
                                   {"{", ""},
                                   {"}", ""}})
        replaceAll(text, from, to);
    std::vector<std::string> words(1);
    for (const char c : withoutAccents(text)) {
        if (isWordByte(c)) words.back() += c;
        else if (!words.back().empty()) words.emplace_back();
    }
    if (words.back().empty()) words.pop_back();
    return words;
}

ColumnRole roleOfHeading(std::string_view cell) {
    constexpr std::size_t longest = 9;  // Words. A longer heading is a question about the section.
    const std::vector<std::string> words = wordsOfHeading(cell);
    const auto has = [&](Vocabulary vocabulary) { return hasWordOf(words, vocabulary); };
    if (words.size() > longest) return ColumnRole::Unused;
    if (has({"email", "emailaddress", "mail", "emailadresse", "mailadresse", "correo", "courriel"}))
        return ColumnRole::Email;
    if (has({"variant", "variante", "version"})) return ColumnRole::Variant;
    const bool ofStudent =
        has({"student", "matriculation", "registration", "candidate", "roll", "estudiante", "alumno", "etudiant"});
    if (has({"id", "idnumber", "studentid", "userid", "studentnumber", "netid", "login", "username", "matrikelnummer",
             "matrikelnr", "matrikel", "kennung", "anmeldename", "matricula", "dni", "identificacion",
             "identification"}) ||
        (ofStudent && has({"number", "no", "nr", "numero"})))
        return ColumnRole::Id;
    if (has({"timestamp", "zeitstempel", "horodateur", "temporal", "submitted", "completion", "time", "date", "datum",
             "fecha"}))
        return ColumnRole::Time;
    const bool named = has({"name", "names", "nom", "nome", "naam"});
    const bool first = has({"firstname", "givenname", "forename", "vorname", "prenom", "voornaam"}) ||
                       (named && has({"first", "given"}));
    const bool last = has({"lastname", "surname", "familyname", "nachname", "familienname", "apellido", "apellidos",
                           "achternaam", "cognome", "sobrenome"}) ||
                      (named && has({"last", "family", "famille"}));
    const bool both = (first || has({"nombre", "vor", "first"})) && last;
    if (!both && (first || last)) return first ? ColumnRole::FirstName : ColumnRole::LastName;
    return both || named || has({"nombre", "fullname", "studentname"}) || (ofStudent && words.size() == 1)
               ? ColumnRole::Name
               : ColumnRole::Unused;
}

bool soundsLikeHeading(std::string_view cell) {
    return hasWordOf(wordsOfHeading(cell), {"name",         "names",
                                            "student",      "students",
                                            "participant",  "participants",
                                            "learner",      "learners",
                                            "pupil",        "pupils",
                                            "candidate",    "member",
                                            "members",      "attendee",
                                            "person",       "people",
                                            "user",         "class",
                                            "list",         "roster",
                                            "group",        "course",
                                            "enrolled",     "teilnehmende",
                                            "teilnehmerin", "teilnehmerliste",
                                            "studentin",    "studenten",
                                            "namen",        "liste",
                                            "kurs",         "gruppe",
                                            "schuler",      "nombre",
                                            "alumna",       "alumnos",
                                            "alumnado",     "estudiantes",
                                            "participante", "lista",
                                            "nom",          "prenom",
                                            "etudiant",     "etudiants",
                                            "eleve",        "nome",
                                            "cognome",      "studente",
                                            "aluno",        "naam",
                                            "voornaam",     "deelnemer",
                                            "namn",         "navn",
                                            "nimi",         "etunimi",
                                            "imie",         "nazwisko",
                                            "jmeno",        "soyad",
                                            "имя",          "фио",
                                            "студент",      "姓名",
                                            "氏名",         "名前",
                                            "이름"});
}

NameColumns NameColumns::in(const Spreadsheet::Row& header) {
    const auto column = [&](std::initializer_list<std::string_view> headings) -> std::optional<std::size_t> {
        for (const std::string_view heading : headings) {
            const auto found = std::ranges::find(header.cells, heading, plainHeading);
            if (found != header.cells.end()) return found - header.cells.begin();
        }
        return std::nullopt;
    };
    const auto first =
        column({"firstname", "first", "givenname", "forename", "vorname", "nombre", "nombres", "prénom", "voornaam"});
    const auto last = column({"lastname", "last", "surname", "familyname", "nachname", "familienname", "apellidos",
                              "apellido", "nomdefamille", "achternaam"});
    const auto whole = column({"fullname", "studentname", "name", "names", "student", "students", "vollständigername",
                               "nombrecompleto", "estudiante", "alumno", "studierende", "teilnehmer", "nom", "naam"});
    if (first && last) return {{*first, *last}};
    // In German, Name beside Vorname is the surname, and so is Nom in French.
    if (first && whole &&
        (plainHeading(header.cells[*first]) == "vorname" || plainHeading(header.cells[*first]) == "prénom"))
        return {{*first, *whole}};
    for (const auto& only : {whole, last, first}) {
        if (only) return {{*only}};
    }
    return {};
}

std::string NameColumns::nameIn(const Spreadsheet::Row& row) const {
    std::string name;
    for (const std::size_t column : columns) name += " " + row.at(column);
    return std::string(trimmed(name));
}

HeadingUnit HeadingUnit::in(std::string_view heading, const units::NamedUnit& usual) {
    heading = heading.substr(0, heading.find_last_not_of(" :?*.=") + 1);
    const std::vector<std::string_view> texts = unitTextsIn(heading);
    for (const std::string_view text : texts) {
        // The (m) of "(m) Find the centroid" is a label.
        const bool isLabel = text.size() == 1 && text.data() == heading.data() + 1;
        const std::optional<units::NamedUnit> unit = scaledUnit(text, usual);
        if (unit && !isLabel && units::standingFor(unit->size, usual.size.dimension)) return {unit};
    }
    if (texts.empty() || (!heading.ends_with(')') && !heading.ends_with(']')) || usual.size.dimension == units::none)
        return {};
    if (const std::optional<units::NamedUnit> unit = texts[0].size() > 1 ? scaledUnit(texts[0], usual) : std::nullopt)
        return {unit};
    const bool unitLike = texts[0].find('^') != std::string_view::npos ||
                          hasWordOf(wordsOfHeading(texts[0]), {"mm", "cm", "m", "ft", "mm2", "mm3", "mm4", "cm2", "cm3",
                                                               "cm4", "millions", "thousands"});
    return {{}, unitLike ? std::string(texts[0]) : std::string()};
}

bool asksForCompression(std::string_view heading) {
    const std::vector<std::string> words = wordsOfHeading(heading);
    return hasWordOf(words, {"compression", "compressive", "druck", "druckspannung", "compresion"}) &&
           !hasWordOf(words,
                      {"tensile", "zug", "zugspannung", "traccion", "negative", "negativ", "negativa", "sign"}) &&
           (!hasWordOf(words, {"tension"}) || hasWordOf(words, {"compresion"}));
}

std::string_view withoutBrackets(std::string_view heading) {
    return trimmed(heading.substr(0, heading.find_first_of("([")));
}

}  // namespace gyradius
