#include "app/text/paths.h"

#include "app/text/tr.h"
#include "core/files/text/encoding.h"

namespace gyradius {
namespace {

constexpr char16_t escapeBase = 0xDC00;

/// The byte that stands there, or zero.
char escapedAt(const QString& text, qsizetype i) {
    const char16_t unit = text[i].unicode();
    const bool lone =
        unit >= escapeBase + 0x80 && unit <= escapeBase + 0xFF && (i == 0 || !text[i - 1].isHighSurrogate());
    return lone ? static_cast<char>(unit - escapeBase) : '\0';
}

/// `convert` gets each escaped byte, and returns its replacement.
template <class Convert>
std::string bytesOf(const QString& text, const Convert& convert) {
    std::string bytes;
    qsizetype done = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (escapedAt(text, i) == 0) continue;
        bytes += text.mid(done, i - done).toStdString() + convert(std::string(1, escapedAt(text, i)));
        done = i + 1;
    }
    return bytes + text.mid(done).toStdString();
}

}  // namespace

QString textOfPath(const std::filesystem::path& path) {
#ifdef _WIN32
    return QString::fromStdWString(path.native());
#else
    QStringList names;
    for (const QByteArray& name : QByteArray::fromStdString(path.native()).split('/')) {
        QString& text = names.emplace_back(QString::fromUtf8(name));
        if (text.toUtf8() == name) continue;
        text.clear();
        for (const char byte : name)
            text += QChar(static_cast<unsigned char>(byte) + ((byte & 0x80) != 0 ? escapeBase : 0));
    }
    return names.join('/');
#endif
}

std::filesystem::path pathOf(const QString& path) {
#ifdef _WIN32
    return path.toStdWString();
#else
    return bytesOf(path, std::identity());
#endif
}

QString shownPath(const QString& path) {
    // Zip files use the DOS code page, whose letters lie below those of Windows.
    return qs(bytesOf(path, [](const std::string& byte) {
        return decodeCodePage(byte, static_cast<unsigned char>(byte[0]) < 0xC0 ? "CP850" : "CP1252");
    }));
}

QStringList commandLineOf([[maybe_unused]] int count, [[maybe_unused]] char** arguments) {
#ifdef _WIN32
    return QCoreApplication::arguments();
#else
    QStringList texts;
    for (int i = 0; i < count; ++i) texts += textOfPath(arguments[i]);
    return texts;
#endif
}

}  // namespace gyradius
