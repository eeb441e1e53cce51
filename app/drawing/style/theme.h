#pragma once

#include <QColor>
#include <QFont>

namespace gyradius {

/// One colour to a meaning, on canvas, chart and report. The accents are from Okabe and Ito's set for colour-blind
/// readers, and each also has its own line style, for greyscale.
struct Theme {
    bool dark = false;
    QColor paper;
    QColor panel;
    QColor rule;
    QColor minorGrid;
    QColor majorGrid;
    QColor ink;
    QColor faint;
    QColor material;
    QColor dimension;
    QColor centroid;
    QColor principal;
    QColor datum;
    QColor topic;
    QColor selection;
    QColor loose;  ///< What the dimensions do not fix.
    QColor warning;
    QColor error;
    bool isProjected = false;  ///< No text is faint, and none is set smaller than the rest.

    /// The same at full contrast, for a lecture.
    const Theme& projected() const;

    static const Theme& light();
    static const Theme& night();
};

/// The theme of the windows.
const Theme& currentTheme();
void setCurrentTheme(const Theme& theme);

QColor withAlpha(QColor colour, int alpha);

/// The packages for Windows and macOS carry their fonts beside the program.
void loadBundledFonts();

/// Sizes are in pixels and unhinted, so that text has the same proportions on a screen and in a PDF.
QFont textFont(double size, bool bold = false);
QFont mathFont(double size, bool italic);
/// Those fonts set each letter by itself. This gives the font that joins them, if the text is in a script that needs
/// it.
QFont shapedFor(const QString& text, QFont font);

}  // namespace gyradius
