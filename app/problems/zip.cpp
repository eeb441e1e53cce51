#include "app/problems/zip.h"

#include "core/diagnostics/diagnostic.h"

#include <memory>
#include <zip.h>

namespace gyradius {

QByteArray zipOf(const std::vector<std::pair<QString, QByteArray>>& files) {
    const auto require = [](bool done) {
        if (!done) refuse(Code::CannotWrite, {"zip"});
    };
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    require(memory != nullptr);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr),
                                                           zip_discard);
    require(archive != nullptr);
    zip_source_keep(memory.get());  // The archive would free it on closing.
    for (const auto& [name, bytes] : files) {
        zip_source_t* source =
            zip_source_buffer(archive.get(), bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0);
        const zip_int64_t index =
            source == nullptr ? -1 : zip_file_add(archive.get(), name.toUtf8().constData(), source, ZIP_FL_ENC_UTF_8);
        if (index < 0) zip_source_free(source);
        require(index >= 0);
        if (name.endsWith(".png"))
            zip_set_file_compression(archive.get(), static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0);
    }
    require(zip_close(archive.get()) == 0);
    static_cast<void>(archive.release());
    zip_stat_t stat;
    require(zip_source_stat(memory.get(), &stat) == 0 && zip_source_open(memory.get()) == 0);
    QByteArray bytes(static_cast<qsizetype>(stat.size), Qt::Uninitialized);
    require(zip_source_read(memory.get(), bytes.data(), stat.size) == bytes.size());
    zip_source_close(memory.get());
    return bytes;
}

}  // namespace gyradius
