#pragma once

#include <QCoreApplication>
#include <QString>
#include <string_view>

/// One context for every string, so that a term is translated once.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

namespace gyradius {

inline QString qs(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// "en", "es" and "de".
QStringList languageCodes();
/// Sets the language and the locale. An empty code follows the system.
void setLanguage(const QString& code);

}  // namespace gyradius
