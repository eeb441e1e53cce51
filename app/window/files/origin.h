#pragma once

#include <QString>

class QWidget;

namespace gyradius {

/// Where a document came from, and what the file held then.
struct Origin {
    enum class Saving { Here, Elsewhere, Cancelled };

    QString path{};
    QByteArray fingerprint{};

    static Origin of(const QString& path, const std::string& bytes);
    /// Asks, if another program has changed the file. One that has no path is saved elsewhere.
    Saving whereToSave(QWidget& window) const;
};

}  // namespace gyradius
