#include "app/problems/zip.h"

#include "core/diagnostics/diagnostic.h"

#include "core/support/progress.h"
#include <array>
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

ZipReader::ZipReader(std::string_view bytes, std::size_t mostUnpacked) : most_(mostUnpacked) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    zip_t* archive = source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr);
    if (archive == nullptr) {
        zip_source_free(source);
        refuse(Code::BadWorkbook);
    }
    archive_.reset(archive, zip_discard);
}

QByteArray ZipReader::read(const QString& path) {
    const zip_int64_t index = zip_name_locate(archive_.get(), path.toUtf8().constData(), ZIP_FL_NOCASE);
    if (index < 0) return {};
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(archive_.get(), static_cast<zip_uint64_t>(index), 0), zip_fclose);
    QByteArray bytes;
    for (std::array<char, 65536> block{};;) {
        const zip_int64_t count = file ? zip_fread(file.get(), block.data(), block.size()) : -1;
        if (count < 0) refuse(Code::BadWorkbook);
        if (count == 0) return bytes;
        unpacked_ += static_cast<std::size_t>(count);
        if (unpacked_ > most_) refuse(Code::WorkbookTooLarge, {std::to_string(most_ >> 20U)});
        bytes.append(block.data(), count);
        checkCancelled();
    }
}

}  // namespace gyradius
