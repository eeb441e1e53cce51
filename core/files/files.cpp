#include "core/files/files.h"

#include "core/files/dxf/dxf.h"
#include "core/files/section/section_file.h"
#include "core/files/tables/table.h"
#include "core/files/text/encoding.h"
#include "core/support/input_limits.h"
#include "core/support/text.h"

#include <cerrno>
#include <fstream>

namespace gyradius {

std::string readBytes(const std::filesystem::path& path) {
    const auto tooLarge = [] { refuse(Code::FileTooLarge, {std::to_string(limits::fileMegabytes)}); };
    std::error_code error;
    if (std::filesystem::is_directory(path, error))
        refuse(Code::CannotRead, {std::make_error_code(std::errc::is_a_directory).message()});
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    if (!error && size > limits::fileBytes) tooLarge();
    std::ifstream file(path, std::ios::binary);
    if (!file) refuse(Code::CannotRead, {std::generic_category().message(errno)});
    std::string bytes;
    bytes.reserve(error ? 0 : size);
    // In blocks, since a pipe has no size.
    for (std::array<char, 65536> block{}; file.read(block.data(), block.size()) || file.gcount() > 0;) {
        bytes.append(block.data(), static_cast<std::size_t>(file.gcount()));
        if (bytes.size() > limits::fileBytes) tooLarge();
    }
    if (file.bad()) refuse(Code::CannotRead, {std::make_error_code(std::errc::io_error).message()});
    return bytes;
}

FileKind kindOf(const std::filesystem::path& path, std::string_view bytes) {
    const std::u8string suffix = path.extension().u8string();
    const std::string extension = lowerCase(decodeCodePage(std::string(suffix.begin(), suffix.end()), "CP1252"));
    if (extension == ".dwg") refuse(Code::DwgFile);
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) refuse(Code::Workbook);
    if (extension == ".dxf") return FileKind::Dxf;
    // Notepad adds .txt to a name without asking.
    const std::string_view start = bytes.substr(0, 512);
    const bool braced = start.find('{') < 8;
    if (extension == ".section" || braced) return FileKind::Section;
    if (std::ranges::find(readableExtensions, extension) != readableExtensions.end()) return FileKind::Table;
    refuse(Code::UnknownFileType, {extension});
}

Import importOf(FileKind kind, std::string_view bytes, const ImportOptions& options) {
    Import import = kind == FileKind::Dxf ? readDxf(bytes, options) : readTable(bytes);
    import.apply(options);
    return import;
}

Loaded loadFile(const std::filesystem::path& path, const ImportOptions& options) {
    const std::string bytes = readBytes(path);
    const FileKind kind = kindOf(path, bytes);
    if (kind != FileKind::Section) return importOf(kind, bytes, options).soundSection();
    // Not refused, since a folder may hold files of every kind.
    Loaded loaded = readSection(bytes);
    if (!options.empty()) loaded.warnings.push_back({Code::NotAnImport});
    return loaded;
}

}  // namespace gyradius
