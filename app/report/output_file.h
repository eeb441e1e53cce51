#pragma once

#include <QByteArray>
#include <QString>
#include <functional>

class QIODevice;

/// Every file that the program writes goes through here.
namespace gyradius {

/// Replaces the file all at once, or refuses with the system's reason and leaves it as it was.
void writeFile(const QString& path, const QByteArray& bytes);

/// Likewise, for what `write` puts in it. `write` need not check its writes. If it throws, nothing is left behind.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);

[[noreturn]] void cannotWrite(const QString& reason);

/// By default, a write beyond the limit on a file's size ends the program. After this it only fails.
void surviveFileSizeLimit();

}  // namespace gyradius
