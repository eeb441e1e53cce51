#pragma once

#include "core/files/outlines/import.h"

#include <filesystem>

namespace gyradius {

enum class FileKind { Section, Dxf, Table };

/// With their dots, in lower case.
inline constexpr std::array<std::string_view, 7> readableExtensions{".section", ".dxf", ".csv", ".tsv",
                                                                    ".txt",     ".dat", ".wkt"};

/// Refuses a file that cannot be read or is too large.
std::string readBytes(const std::filesystem::path& path);
/// By the extension, or else by how the file starts. Refuses a kind that we cannot read, with the way to convert it.
FileKind kindOf(const std::filesystem::path& path, std::string_view bytes);
/// Of a drawing or a table.
Import importOf(FileKind kind, std::string_view bytes, const ImportOptions& options = {});
Loaded loadFile(const std::filesystem::path& path, const ImportOptions& options = {});

}  // namespace gyradius
