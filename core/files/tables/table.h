#pragma once

#include "core/files/outlines/import.h"

namespace gyradius {

/// The rows of a table of corners.
struct CornerTable {
    std::vector<Vertex> corners{};
    std::vector<int> lines{};
    std::vector<std::size_t> breaks{};     ///< Corners before which another loop may start.
    std::vector<std::size_t> captioned{};  ///< Those of them that have text before them, other than a comment.
    std::optional<Unit> unit{};
    std::vector<Diagnostic> warnings{};

    void add(const Vertex& corner, int line) {
        corners.push_back(corner);
        lines.push_back(line);
    }
    /// Ends the loop that starts at that corner, by coming back to it.
    void close(std::size_t first) {
        if (corners.size() > first && corners.back().at != corners[first].at) add({corners[first].at}, lines.back());
    }
};

CornerTable readCornerTable(std::string_view bytes);

/// Rows of corners, WKT, or what AutoCAD's LIST command prints.
Import readTable(std::string_view bytes);

}  // namespace gyradius
