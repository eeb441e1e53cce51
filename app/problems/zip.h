#pragma once

#include <QByteArray>
#include <QString>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

struct zip;

namespace gyradius {

/// An archive of these files, each under its path.
QByteArray zipOf(const std::vector<std::pair<QString, QByteArray>>& files);

/// Unpacks the parts of a workbook, up to a number of bytes in all. The sizes that the archive states are not trusted.
class ZipReader {
public:
    /// The bytes must outlive it.
    ZipReader(std::string_view bytes, std::size_t mostUnpacked);

    /// Empty if there is no such part.
    QByteArray read(const QString& path);

private:
    std::shared_ptr<zip> archive_;
    std::size_t most_;
    std::size_t unpacked_ = 0;
};

}  // namespace gyradius
