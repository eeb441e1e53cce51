#pragma once

#include "core/files/outlines/loops.h"

namespace gyradius {

/// The area within a loop and outside the loops that lie in it.
struct Piece {
    Loop loop;
    std::optional<std::size_t> parent{};
    std::vector<std::size_t> children{};
    int depth = 0;
    bool material = true;
};

/// The largest first, so a parent comes before its children. From the outside in, they are material and void in turn.
std::vector<Piece> nest(std::vector<Loop> loops);
/// The innermost one there.
std::optional<std::size_t> pieceAt(const std::vector<Piece>& pieces, Point at);
/// With the piece on its left.
Outline boundaryOf(const std::vector<Piece>& pieces, std::size_t index);

struct InnerPoint {
    Point at{};
    double width = 0;  ///< Of the piece there.
};
/// Points well inside a piece, the widest place first. A piece that its children fill has none.
std::vector<InnerPoint> pointsWithin(const std::vector<Piece>& pieces, std::size_t index);

/// Whether the piece's loop parts material from void.
bool isEdge(const std::vector<Piece>& pieces, std::size_t index);
/// Solids and holes that paint the material, with every coordinate multiplied by `scale`.
std::vector<Part> partsOf(const std::vector<Piece>& pieces, double scale);

}  // namespace gyradius
