#include "app/window/style.h"

#include <QApplication>
#include <QFile>
#include <QIcon>
#include <QSettings>
#include <QStyleFactory>
#include <QToolTip>

namespace gyradius {
namespace {

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.dark ? theme.panel.lighter(135) : theme.paper, theme.panel);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, withAlpha(theme.faint, 150));
    }
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::AlternateBase, theme.panel);
    palette.setColor(QPalette::ToolTipBase, theme.paper);
    palette.setColor(QPalette::PlaceholderText, withAlpha(theme.faint, 190));
    palette.setColor(QPalette::Highlight, theme.selection);
    palette.setColor(QPalette::HighlightedText, theme.paper);
    palette.setColor(QPalette::Link, theme.principal);
    palette.setColor(QPalette::Disabled, QPalette::Light, Qt::transparent);
    return palette;
}

QString styleSheetOf(const Theme& theme) {
    QFile file(":/window.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::array<std::pair<const char*, QColor>, 11> colours{{{"@paper", theme.paper},
                                                                  {"@panel", theme.panel},
                                                                  {"@rule", theme.rule},
                                                                  {"@ink", theme.ink},
                                                                  {"@faint", theme.faint},
                                                                  {"@selection", theme.selection},
                                                                  {"@error", theme.error},
                                                                  {"@warning", theme.warning},
                                                                  {"@chosen", withAlpha(theme.selection, 44)},
                                                                  {"@hover", withAlpha(theme.faint, 36)},
                                                                  {"@thumb", withAlpha(theme.faint, 110)}}};
    for (const auto& [name, colour] : colours) sheet.replace(name, colour.name(QColor::HexArgb));
    return sheet;
}

}  // namespace

QString chosenTheme() {
    return QSettings().value("theme").toString();
}

void chooseTheme(const QString& name) {
    static const bool desktopIsDark = QApplication::palette().window().color().lightness() < 110;
    if (name != chosenTheme()) QSettings().setValue("theme", name);
    setCurrentTheme(name == "dark" || (name != "light" && desktopIsDark) ? Theme::night() : Theme::light());
    QApplication::setPalette(paletteOf(currentTheme()));
    QToolTip::setPalette(paletteOf(currentTheme()));
    qApp->setStyleSheet(styleSheetOf(currentTheme()));
}

void setUpApplication() {
    QApplication::setOrganizationName("gyradius");
    QApplication::setApplicationName("gyradius");
    QApplication::setApplicationDisplayName("Gyradius");
    QApplication::setDesktopFileName("gyradius");
    QApplication::setWindowIcon(QIcon(":/icons/gyradius.svg"));
    setLanguage(QSettings().value("language").toString());
    QApplication::setStyle(QStyleFactory::create("Fusion"));
    loadBundledFonts();
    QFont font = textFont(13);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    font.setStyleStrategy(QFont::PreferDefault);
    QApplication::setFont(font);
    chooseTheme(chosenTheme());
}

Display savedDisplay() {
    const QSettings settings;
    return {std::nullopt, std::clamp(settings.value("figures", 4).toInt(), 3, 10), settings.value("lettersYZ").toBool(),
            settings.value("negativeProduct").toBool() ? -1.0 : 1.0, settings.value("europeanSymbols").toBool()};
}

void saveDisplay(const Display& display) {
    QSettings settings;
    settings.setValue("figures", display.figures);
    settings.setValue("lettersYZ", display.lettersYZ);
    settings.setValue("europeanSymbols", display.european);
    settings.setValue("negativeProduct", display.productSign < 0);
}

}  // namespace gyradius
