#include "core/files/dxf/names.h"

#include "core/files/text/encoding.h"
#include "core/support/text.h"

#include <algorithm>
#include <charconv>
#include <vector>

namespace gyradius::dxf {
namespace {

using Words = std::initializer_list<std::string_view>;

bool containsOneOf(std::string_view name, Words stems) {
    return std::ranges::any_of(stems, [&](std::string_view stem) { return name.find(stem) != std::string_view::npos; });
}

/// For words so short that they occur within others.
bool hasWordOf(std::string_view name, Words words) {
    const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c & 0x80) != 0; };
    while (!name.empty()) {
        const auto length = static_cast<std::size_t>(std::ranges::find_if_not(name, isLetter) - name.begin());
        if (std::ranges::find(words, name.substr(0, length)) != words.end()) return true;
        name.remove_prefix(std::min(length + 1, name.size()));
    }
    return false;
}

/// Linetypes and layers share these.
bool namesCentreOrHidden(std::string_view name) {
    return containsOneOf(name, {"center",  "centre",   "centro",     "hidden", "phantom", "construc", "dashed",
                                "mittel",  "verdeckt", "unsichtbar", "ocult",  "nascost", "caché",    "осев",
                                "невидим", "中心",     "虚线",       "虛線",   "破線",    "隠れ"}) ||
           hasWordOf(name, {"axis", "axes", "axe", "eje", "ejes", "eixo", "eixos", "asse", "assi", "achse", "achsen",
                            "mitte", "cache", "оси"});
}

/// "ANSI_1251" and "DOS850" are CP1251 and CP850.
std::string encodingOf(std::string_view codePage) {
    const std::string name = lowerCase(codePage);
    if (name.starts_with("ansi_")) return "CP" + name.substr(5);
    if (name.starts_with("dos")) return "CP" + name.substr(3);
    if (name.starts_with("iso8859-")) return "ISO-8859-" + name.substr(8);
    return name == "big5" ? "CP950" : name == "gb2312" ? "CP936" : name == "ksc5601" ? "CP949" : "CP1252";
}

}  // namespace

std::string decodeName(std::string_view bytes, std::string_view codePage) {
    const std::string text = decodeCodePage(bytes, encodingOf(codePage));
    std::string name;
    for (std::size_t i = 0; i < text.size(); ++i) {
        unsigned code = 0;
        const char* digits = text.data() + i + 3;
        const bool escape = i + 7 <= text.size() && text.compare(i, 3, "\\U+") == 0 &&
                            std::from_chars(digits, digits + 4, code, 16).ptr == digits + 4 && code > 0;
        if (escape) appendUtf8(name, code);
        else name += text[i];
        i += escape ? 6 : 0;
    }
    return name;
}

bool namesBrokenLine(std::string_view linetype) {
    // ISO 128 numbers its solid line 01, and all the others are broken.
    const std::size_t iso = linetype.find("iso");
    const std::string_view number = iso == std::string_view::npos ? "" : linetype.substr(iso + 3, 2);
    return (number >= "02" && number <= "15") || namesCentreOrHidden(linetype) ||
           containsOneOf(linetype, {"dash",     "dot",        "divide", "border",       "chain",  "strich", "punkt",
                                    "getrennt", "trazo",      "punto",  "línea_oculta", "fantas", "fantom", "tiret",
                                    "pointill", "interrompu", "tratt",  "tracej",       "streep", "kresk",  "штрих",
                                    "пункт",    "点画",       "点划",   "鎖線"});
}

bool namesAnnotation(std::string_view layer) {
    return namesCentreOrHidden(layer) ||
           containsOneOf(layer, {"dimension", "annot", "engrav", "lettering", "marking", "gravur", "grabado",
                                 "beschrift", "bemaß", "bemass", "hilfslini", "acotac", "cotation", "размер", "текст",
                                 "标注", "文字", "寸法"}) ||
           hasWordOf(layer, {"dim",    "dims", "anno",  "text",  "texts", "texte",  "texto", "textos",
                             "testo",  "txt",  "note",  "notes", "label", "labels", "etch",  "etching",
                             "scribe", "mark", "marks", "logo",  "bend",  "cota",   "cotas", "quote"});
}

bool namesVoid(std::string_view layer) {
    return containsOneOf(layer, {"hole",    "void",    "opening", "duct",    "inner", "inside", "interior", "hollow",
                                 "cut",     "drill",   "slot",    "pocket",  "bolt",  "cavit",  "loch",     "löch",
                                 "bohr",    "öffnung", "ausspar", "hohl",    "innen", "hueco",  "agujer",   "taladr",
                                 "abertur", "trou",    "perç",    "отверст", "孔",    "穴"}) ||
           hasWordOf(layer, {"bore", "bores", "cell", "cells", "foro", "fori", "furo", "furos"});
}

bool namesReinforcement(std::string_view layer) {
    return containsOneOf(layer, {"rebar", "reinf", "stirrup", "tendon", "strand", "bewehr", "bügel", "armad", "armat",
                                 "estribo", "ferraill", "армат", "钢筋", "鉄筋"}) ||
           hasWordOf(layer, {"bar", "bars", "barra", "barras", "rbar", "rein", "rft", "links", "ties"});
}

bool namesMaterial(std::string_view layer) {
    return namesReinforcement(layer) || hasWordOf(layer, {"conc", "core", "kern"}) ||
           containsOneOf(layer, {"steel", "concrete", "grout", "timber", "stahl", "beton", "béton", "acero", "hormig",
                                 "concreto", "acier", "бетон"});
}

bool namesSheet(std::string_view layer) {
    return containsOneOf(layer,
                         {"border", "title", "ttlb", "sheet", "format", "frame", "rahmen", "schriftfeld", "blatt",
                          "cajet", "marco", "cartouche", "cadre", "cartiglio", "рамк", "штамп", "图框", "図枠"});
}

}  // namespace gyradius::dxf
