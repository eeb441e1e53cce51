#include "app/drawing/style/theme.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>
#include <algorithm>
#include <array>

namespace gyradius {
namespace {

const Theme* current = nullptr;

QFont fontOf(const QStringList& families, QFont::StyleHint hint, double size) {
    QFont font(families);
    font.setStyleHint(hint);
    font.setPixelSize(std::max(1, qRound(size)));
    font.setHintingPreference(QFont::PreferNoHinting);
    // A glyph that shaping swaps in has no character in a PDF, so the text could not be searched or copied.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

}  // namespace

const Theme& Theme::light() {
    static const Theme theme{.dark = false,
                             .paper = 0xFFFFFF,
                             .panel = 0xF4F5F7,
                             .rule = 0xD8DCE2,
                             .minorGrid = 0xF1F3F6,
                             .majorGrid = 0xE0E4EA,
                             .ink = 0x1C2430,
                             .faint = 0x667080,
                             .material = 0xD9E2EE,
                             .dimension = 0x3C4656,
                             .centroid = 0xD55E00,
                             .principal = 0x0072B2,
                             .datum = 0x00875F,
                             .topic = 0xA8508A,
                             .selection = 0x5848D8,
                             .loose = 0xE69F00,
                             .warning = 0xA86A00,
                             .error = 0xC02828};
    return theme;
}

const Theme& Theme::night() {
    static const Theme theme{.dark = true,
                             .paper = 0x171A1F,
                             .panel = 0x21252C,
                             .rule = 0x3A404A,
                             .minorGrid = 0x1E2228,
                             .majorGrid = 0x2A2F37,
                             .ink = 0xE6EAF0,
                             .faint = 0x98A2B2,
                             .material = 0x35435A,
                             .dimension = 0xC0C8D4,
                             .centroid = 0xFF8A3D,
                             .principal = 0x56B4E9,
                             .datum = 0x2FCF9C,
                             .topic = 0xE39CC6,
                             .selection = 0xA498FF,
                             .loose = 0xF0E442,
                             .warning = 0xF0B840,
                             .error = 0xFF8080};
    return theme;
}

const Theme& Theme::projected() const {
    const auto sharpened = [](Theme theme) {
        theme.paper = theme.panel = theme.dark ? Qt::black : Qt::white;
        theme.ink = theme.faint = theme.dimension = theme.dark ? Qt::white : Qt::black;
        for (QColor* accent : {&theme.centroid, &theme.principal, &theme.datum, &theme.topic, &theme.warning})
            *accent = theme.dark ? *accent : accent->darker(125);
        theme.isProjected = true;
        return theme;
    };
    static const std::array themes{sharpened(light()), sharpened(night())};
    return themes[dark ? 1 : 0];
}

const Theme& currentTheme() {
    return current != nullptr ? *current : Theme::light();
}

void setCurrentTheme(const Theme& theme) {
    current = &theme;
}

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

void loadBundledFonts() {
    for (const char* folder : {"/fonts", "/../Resources/fonts"}) {
        for (const QFileInfo& font :
             QDir(QCoreApplication::applicationDirPath() + folder).entryInfoList({"*.ttf", "*.otf"}))
            QFontDatabase::addApplicationFont(font.filePath());
    }
}

QFont shapedFor(const QString& text, QFont font) {
    const auto needsShaping = [](QChar c) { return c.joiningType() != QChar::Joining_None || c.isMark(); };
    if (std::ranges::any_of(text, needsShaping)) font.setStyleStrategy(QFont::PreferDefault);
    return font;
}

QFont textFont(double size, bool bold) {
    QFont font = fontOf({"Inter", "Segoe UI", "Helvetica Neue", "DejaVu Sans"}, QFont::SansSerif, size);
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    return font;
}

QFont mathFont(double size, bool italic) {
    QFont font = fontOf({"Liberation Serif", "Times New Roman", "DejaVu Serif"}, QFont::Serif, size);
    font.setItalic(italic);
    return font;
}

}  // namespace gyradius
